package org.mosaig.sta.constraint;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.WireLoads.Tree;

/**
 * What drives and loads the design. The maps go by pin.
 *
 * @param netLoads the capacitance of the wire at a driving pin, in place of the wire-load model's
 * @param wireLoad the name of a wire-load model, {@link #NO_WIRES}, or null for the library's choice
 * @param tree that of the chosen operating conditions, or null if none are chosen
 */
public record Environment(
        Map<Integer, Drive> drives,
        Map<Integer, PortLoad> portLoads,
        Map<Integer, Float> netLoads,
        @Nullable String wireLoad,
        @Nullable Tree tree) {
    public static final String NO_WIRES = "none";
    public static final Environment NONE = new Environment(Map.of(), Map.of(), Map.of(), null, null);

    /**
     * What drives an input. A driving cell, where there is one, takes the place of the other two.
     *
     * @param resistance in kΩ, so that its product with a load is a time
     */
    public record Drive(@Nullable DrivingCell cell, EdgeValues resistance, EdgeValues transition) {
        public static final Drive IDEAL = new Drive(null, EdgeValues.UNSET, EdgeValues.UNSET);
    }

    /**
     * A cell of the library, of any kind, which adds what the load adds to its delay.
     *
     * @param fromPin empty for the first input with an arc to {@code pin}
     * @param riseSlew at {@code fromPin}
     */
    public record DrivingCell(String cell, String fromPin, String pin, float riseSlew, float fallSlew) {}

    /**
     * What lies outside an input or an output.
     *
     * @param fanout the pins that a wire-load model counts outside
     */
    public record PortLoad(EdgeValues pins, EdgeValues wire, int fanout) {
        public static final PortLoad NONE = new PortLoad(EdgeValues.UNSET, EdgeValues.UNSET, 0);
    }

    public Environment withWireLoad(String name) {
        return new Environment(drives, portLoads, netLoads, name, tree);
    }
}
