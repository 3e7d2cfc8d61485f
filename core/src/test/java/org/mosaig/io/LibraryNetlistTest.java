package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mosaig.io.Reading.assertComputes;
import static org.mosaig.io.Reading.assertEquivalent;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.written;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.read.LibraryLoader;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.text.TextSource;

class LibraryNetlistTest {
    private static final String LIBERTY = """
            library (small) {
              cell (half) { area : 3; dont_use : true;
                pin (A) { direction : input; } pin (B) { direction : input; }
                pin (S) { direction : output; function : "A ^ B"; } pin (C) { direction : output; function : "A B"; } }
              cell (flop) { area : 5;
                ff (IQ, IQN) { next_state : "D"; clocked_on : "!CK"; clear : "!RN"; preset : "S"; clear_preset_var1 : H; }
                pin (D) { direction : input; } pin (CK) { direction : input; }
                pin (RN) { direction : input; } pin (S) { direction : input; }
                pin (Q) { direction : output; function : "IQ"; } pin (QN) { direction : output; function : "IQN"; } }
              type (two) { base_type : array; data_type : bit; bit_width : 2; bit_from : 1; bit_to : 0; }
              cell (rom) { area : 90;
                bus (A) { bus_type : two; direction : input; } bus (Y) { bus_type : two; direction : output; } }
            }
            """;

    private static Circuit read(String file, String library) {
        CellLibrary cells = new LibraryLoader(warning -> {})
                .add(TextSource.of(library, "cells"))
                .library(List.of());
        return Reading.of(file, new ReadOptions("", () -> Optional.of(cells))).circuit();
    }

    @Test
    void cellsAndFlipFlopsAreTheirFunctions() {
        String header = "module m (input c, r, s, a, output q, y, z);";
        Circuit mapped = read(
                header + "half h (.A(a), .B(n), .S(y), .C(z)); flop f (.D(y), .CK(c), .RN(r), .S(s), .Q(q), .QN(n));"
                        + " endmodule (* blackbox *) module half (input A, B, output S, C); endmodule",
                LIBERTY);
        assertEquivalent(
                mapped,
                clean(header + "assign y = a ^ ~q, z = a & ~q; always @(negedge c, negedge r, posedge s)"
                        + " if (s) q <= 1; else if (!r) q <= 0; else q <= y; endmodule"));
    }

    @Test
    void aMacroIsABlackBoxWithItsBuses() {
        Circuit circuit = read("module m (input a, b, output [1:0] y); rom r (.A({a, b}), .Y(y)); endmodule", LIBERTY);
        assertThat(written(circuit, Format.VERILOG))
                .contains("rom r (.A({a, b}), .Y(y));")
                .doesNotContain("module rom");
        assertThat(written(circuit, Format.BLIF)).contains(".subckt rom A[0]=b A[1]=a Y[0]=y[0] Y[1]=y[1]");
        assertEquivalent(read(written(circuit, Format.BLIF), LIBERTY), circuit);
    }

    @Test
    void genlibCellsMayHaveThePrimitivesNames() {
        String genlib = "GATE nand 1 O=!(a*b); PIN * INV 1 9 1 0 1 0";
        assertComputes(
                read(".inputs p q\n.outputs y\n.gate nand a=p b=q O=y\n.end", genlib), 0, in -> !(in[0] && in[1]));
        assertComputes(
                read("module m (input p, q, output y); nand g (.O(y), .a(p), .b(q)); endmodule", genlib),
                0,
                in -> !(in[0] && in[1]));
    }

    @Test
    void theConstantsThatAbcAddsToALibraryAreKnown() {
        Circuit circuit = read(".outputs y z\n.gate _const0_ z=y\n.gate _const1_ z=z\n.end", LIBERTY);
        assertComputes(circuit, 0, in -> false);
        assertComputes(circuit, 1, in -> true);
    }

    @Test
    void aLibraryMayHaveNoBreakSpaces() {
        String module = "module m (input a, b, output y); half h (.A(a), .B(b), .C(y)); endmodule";
        String library = LIBERTY.replace(' ', (char) 0xA0).replaceFirst("library.", "library ");
        assertComputes(read(module, library), 0, in -> in[0] && in[1]);
    }

    @Test
    void aWrongUseOfACellIsNamed() {
        String module = "module m (input a, output y); %s; endmodule";
        assertThatThrownBy(() -> read(module.formatted("half h (a, a, y)"), LIBERTY))
                .hasMessageContaining("by name");
        assertThatThrownBy(() -> read(module.formatted("half h (.X(a))"), LIBERTY))
                .hasMessageContaining("'X' of 'half'");
        assertThatThrownBy(() -> read(module.formatted("full h (.A(a))"), LIBERTY))
                .hasMessageContaining("or in cells");
        assertRefused("/* a licence */\n" + LIBERTY, "a cell library", "--library");
    }
}
