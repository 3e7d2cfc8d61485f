package org.mosaig.network.design;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A port of a Verilog module. Among the inputs or outputs of a circuit, its bits stand side by side by rising index.
 *
 * @param range null for a port that is no vector
 * @param passive the direction of a port that carries no logic, such as a supply, and so has no bits there; else empty
 */
public record PortDeclaration(
        String name, boolean isInput, @Nullable Range range, boolean signed, String passive) {
    public PortDeclaration(String name, boolean isInput, @Nullable Range range, boolean signed) {
        this(name, isInput, range, signed, "");
    }

    /** The names of its bits. */
    public List<String> bits() {
        Range indices = range;
        return indices == null
                ? List.of(name)
                : IntStream.range(0, (int) indices.width())
                        .mapToObj(bit -> name + "[" + indices.index(bit) + "]")
                        .toList();
    }

    public int width() {
        return !passive.isEmpty() ? 0 : range == null ? 1 : (int) range.width();
    }
}
