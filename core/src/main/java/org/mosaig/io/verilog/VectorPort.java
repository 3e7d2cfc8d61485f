package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.network.design.PortDeclaration;
import org.mosaig.network.design.Range;

/**
 * A port as it is written, and where its bits lie among the inputs or the outputs.
 *
 * @param first the place of the first of its bits, which stand side by side
 * @param falling whether their indices fall from there
 */
record VectorPort(PortDeclaration declaration, int first, boolean falling) {
    private static final Pattern BIT = Pattern.compile("(.+)\\[(0|-?[1-9][0-9]{0,8})]");

    /** The ports that Verilog declared; without a {@code header}, those that the names of the bits suggest. */
    static List<VectorPort> of(List<PortDeclaration> header, List<String> inputs, List<String> outputs) {
        List<VectorPort> ports = new ArrayList<>();
        if (header.isEmpty()) {
            Set<String> taken = new HashSet<>(inputs);
            taken.addAll(outputs);
            infer(inputs, true, taken, ports);
            infer(outputs, false, taken, ports);
        }
        int[] places = new int[2];
        for (PortDeclaration declaration : header) {
            int side = declaration.isInput() ? 0 : 1;
            ports.add(new VectorPort(declaration, places[side], false));
            places[side] += declaration.width();
        }
        return ports;
    }

    boolean isInput() {
        return declaration.isInput();
    }

    int width() {
        return declaration.width();
    }

    /** The place of the bit that has a significance. */
    int place(int bit) {
        Range range = declaration.range();
        return range == null || falling ? first + bit : first + range.index(bit) - range.lowest();
    }

    /** What stands between the direction and the name, such as {@code "signed [7:0] "}. */
    String type(boolean withSign) {
        return (withSign && declaration.signed() ? "signed " : "")
                + (declaration.range() == null ? "" : declaration.range() + " ");
    }

    private static void infer(List<String> bits, boolean isInput, Set<String> taken, List<VectorPort> ports) {
        Map<String, Integer> widths = new HashMap<>();
        for (String bit : bits) {
            widths.merge(bit.substring(0, bit.lastIndexOf('[') + 1), 1, Integer::sum);
        }
        int at = 0;
        while (at < bits.size()) {
            Matcher bit = BIT.matcher(bits.get(at));
            Range range = null;
            if (bit.matches() && taken.add(bit.group(1))) {
                int width = widths.getOrDefault(bit.group(1) + "[", 1);
                range = range(bit.group(1), Integer.parseInt(bit.group(2)), bits, at, width);
            }
            String name = range == null ? bits.get(at) : bit.group(1);
            PortDeclaration declaration = new PortDeclaration(name, isInput, range, false);
            ports.add(new VectorPort(declaration, at, range != null && range.left() < range.right()));
            at += declaration.width();
        }
    }

    /** Yosys and ABC list the least significant bit first, so falling indices are a range such as [0:7]. */
    private static @Nullable Range range(String vector, int firstIndex, List<String> bits, int at, int width) {
        for (int step : new int[] {1, -1}) {
            if (at + width <= bits.size()
                    && IntStream.range(0, width)
                            .allMatch(i -> bits.get(at + i).equals(vector + "[" + (firstIndex + step * i) + "]"))) {
                return new Range(firstIndex + step * (width - 1), firstIndex);
            }
        }
        return null;
    }
}
