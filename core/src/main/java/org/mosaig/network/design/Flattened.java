package org.mosaig.network.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A circuit, and what its file calls the things in it. Paths are written with {@code /}.
 *
 * @param origins for each latch and then each box, the path of its instance, or else a key that is no path. It is the
 *     same however much is kept.
 * @param modules the module of each instance that was flattened, by its path
 * @param nets every name of every net; each call takes time in proportion to the design
 */
public record Flattened(
        Circuit circuit, List<String> origins, Map<String, String> modules, Supplier<Map<String, NamedNet>> nets) {
    /** Stands for the input of a net that plain logic drives, or nothing. */
    public static final int NO_INPUT = -1;

    /** Whether the name of a net is also a pin of a module's instance. */
    public enum Role {
        INNER,
        MODULE_INPUT,
        MODULE_OUTPUT
    }

    /** A name for the input of the logic at some position: a port, or the output of a latch or a box. */
    public record NamedNet(int input, Role role) {}

    /** From the circuit's structure. One without any stays as it is. */
    public static Flattened of(Circuit circuit, Keeping keeping, Consumer<String> warnings) {
        Structure structure = circuit.structure();
        return structure == null ? of(circuit) : structure.flatten(keeping, warnings);
    }

    private static Flattened of(Circuit circuit) {
        Ports ports = circuit.ports();
        int count = ports.latches().size() + ports.boxes().list().size();
        return new Flattened(
                circuit, IntStream.range(0, count).mapToObj(Flattened::key).toList(), Map.of(), () -> {
                    Map<String, NamedNet> nets = new LinkedHashMap<>();
                    for (int input = 0; input < ports.logicInputCount(); input++) {
                        nets.putIfAbsent(ports.inputName(input), new NamedNet(input, Role.INNER));
                    }
                    return nets;
                });
    }

    /** The origin of what is no instance, by its place among its kind. */
    public static String key(int place) {
        return " " + place;
    }
}
