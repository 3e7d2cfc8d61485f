package org.mosaig.network.design;

import org.jspecify.annotations.Nullable;

/**
 * A port of a Verilog module. Among the inputs or outputs of a circuit, its bits stand side by side by rising index.
 *
 * @param range null for a port that is no vector
 */
public record PortDeclaration(
        String name, boolean isInput, @Nullable Range range, boolean signed) {
    public int width() {
        return range == null ? 1 : (int) range.width();
    }
}
