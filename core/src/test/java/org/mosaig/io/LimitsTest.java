package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.bytes;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.gzipped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Levels;
import org.mosaig.util.text.TextSource;

class LimitsTest {
    private static final int DEEPER_THAN_A_STACK = 100_000;

    @Test
    void aChainOfAnyDepthMayBeListedBackwards() {
        List<String> gates = new ArrayList<>();
        for (int k = 0; k < DEEPER_THAN_A_STACK; k++) {
            gates.add("g" + (k + 1) + " = NAND(g" + k + ", a)");
        }
        Collections.reverse(gates);
        String file = "INPUT(a)\nINPUT(g0)\nOUTPUT(g" + DEEPER_THAN_A_STACK + ")\n" + String.join("\n", gates);
        assertThat(Levels.depth(clean(file).logic())).isEqualTo(DEEPER_THAN_A_STACK);
    }

    @Test
    void aChainOfOperatorsIsNoNesting() {
        assertThat(clean(assigning("a ? b : ".repeat(DEEPER_THAN_A_STACK) + "a | ".repeat(DEEPER_THAN_A_STACK) + "b"))
                        .ports()
                        .outputs())
                .containsExactly("y");
    }

    @Test
    void nestingIsLimited() {
        assertThat(clean(assigning("(".repeat(499) + "a" + ")".repeat(499)))
                        .logic()
                        .outputs())
                .containsExactly(2);
        for (String opening : List.of("(", "~", "{", "{1", "a ? ")) {
            assertRefused(assigning(opening.repeat(DEEPER_THAN_A_STACK)), "line 1", "limit");
        }
    }

    @Test
    void hierarchyIsLimitedInDepthAndInSize() {
        assertThat(clean(nested(1_000, 1)).logic().outputs()).containsExactly(3);
        assertRefused(nested(1_001, 1), "limit of 1000 levels");
        assertRefused(nested(70, 2), "flattened", "limit");
    }

    @Test
    void vectorsCannotOutgrowTheirFile() {
        assertRefused(assigning("&{1000000{a}} & ".repeat(9) + "a"), "limit");
    }

    @Test
    void statementsMacrosArraysAndParametersAreLimited() {
        String start = "module m (input a, output reg y); ";
        assertRefused(start + "always @(posedge a) " + "begin ".repeat(DEEPER_THAN_A_STACK), "nesting", "limit of 100");
        assertRefused(start + "always @* " + "if (a) y = 0; else ".repeat(9) + "; endmodule", "limit of 8");
        assertRefused("`define A `A `A\n`A", "macros", "limit");
        assertRefused(start + "m u[9999999:0] (); endmodule", "limit");
        assertRefused(
                start + "s #(1) u (a, y); endmodule module s (input a, output y); parameter P = 0; assign y = a;"
                        + " wire w;".repeat(200_000) + " endmodule",
                "parameters",
                "limit");
        assertThat(clean(start + "always @(posedge a) " + "if (a) y <= 0; else ".repeat(10_000) + "; endmodule")
                        .ports()
                        .latches())
                .hasSize(1);
    }

    @Test
    void tablesAreLimited() {
        assertRefused("0".repeat(1 << 21), "limit of 20 inputs");
        assertRefused(".i 999999999\n.o 1\n", "limit");
    }

    @Test
    void aLineIsLimited() {
        assertRefused(".model " + "m".repeat(TextSource.LONGEST_LINE + (1 << 20)), "line 1", "limit");
    }

    @Test
    void gzipMayNotExpandWithoutEnd() {
        byte[] header = bytes("aag 0 0 0 0 0\nc\n");
        assertRefused(gzipped(Arrays.copyOf(header, 48 << 20)), "limit", "gunzip");
    }

    private static String assigning(String expression) {
        return "module m (input a, b, output y); assign y = " + expression + "; endmodule";
    }

    /** Models that each hold {@code copies} of the next in a row, with an inverter at the bottom. */
    private static String nested(int depth, int copies) {
        StringBuilder file = new StringBuilder();
        for (int level = 0; level <= depth; level++) {
            file.append(".model m%d\n.inputs n0\n.outputs n%d\n".formatted(level, copies));
            for (int k = 0; level < depth && k < copies; k++) {
                file.append(".subckt m%d n0=n%d n%d=n%d\n".formatted(level + 1, k, copies, k + 1));
            }
            file.append(level < depth ? ".end\n" : ".names n0 n" + copies + "\n0 1\n.end\n");
        }
        return file.toString();
    }
}
