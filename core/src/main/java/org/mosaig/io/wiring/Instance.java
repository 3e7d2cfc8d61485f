package org.mosaig.io.wiring;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Range;

/**
 * A use of another model, which may be defined later in the file, or in a library.
 *
 * @param name empty if the file gives none
 * @param array the indices of an array of instances, or null for a single one
 * @param advice what to tell the user if nothing defines {@code model}
 * @param isMarked whether it has the attribute keep or dont_touch
 */
public record Instance(
        String model,
        String name,
        int line,
        List<Parameter> parameters,
        @Nullable Range array,
        List<Connection> connections,
        String advice,
        boolean isMarked) {

    /**
     * What an instance puts on one port.
     *
     * @param port the port's name; empty if the connection's position tells the port
     * @param actual null if the port is left open
     */
    public record Connection(String port, @Nullable Actual actual) {}

    /** A value that makes its gates only once the port's width is known, since Verilog widens before it operates. */
    public interface Actual {
        /** The width that it has by itself. */
        int width();

        /** Its literals on a target of that width, the least significant first. */
        int[] assignedTo(int targetWidth);
    }

    /** One net, as BLIF connects it. */
    public record SingleNet(int net) implements Actual {
        @Override
        public int width() {
            return 1;
        }

        @Override
        public int[] assignedTo(int targetWidth) {
            return Arrays.copyOf(new int[] {net}, targetWidth);
        }
    }
}
