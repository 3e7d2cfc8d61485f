package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mosaig.io.Reading.assertEquivalent;
import static org.mosaig.io.Reading.assertRefused;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.difference;
import static org.mosaig.io.Reading.throughYosys;
import static org.mosaig.io.Reading.written;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.Circuit;

class BlackBoxTest {
    private static final String STUB = "(* blackbox *) module s (input a, output y); endmodule\n";
    private static final String USER = "module m (input p, output q); s u (p, q); endmodule\n";

    @Test
    void aBoxInALoopComesBackWithItsNameParametersAndConnections() {
        Circuit chip = clean(Samples.CHIP.replace("x#y", "x  # y"));
        String file = written(chip, Format.VERILOG);
        assertThat(file)
                .contains("ram #(.W(2), .MODE(\"x  # y\")) bank (.clk(clk), .address({")
                .doesNotContain(".spare(");
        assertEquivalent(clean(file), chip);
        assertEquivalent(clean(written(chip, Format.BLIF)), chip);
    }

    @Test
    void aBoxOfBlifGetsVectorsAndParametersInVerilog() {
        Circuit circuit = clean(Samples.BOXES);
        assertThat(written(circuit, Format.BLIF))
                .contains(".subckt sum x[0]=a x[1]=y s=y\n.cname adder\n.param INIT 01x\n");
        String file = written(circuit, Format.VERILOG);
        assertThat(file).contains("sum #(.INIT(3'b01x), .NAME(\"ab\")) adder (.x({y, a}), .s(y));");
        assertEquivalent(clean(file), circuit);
    }

    @Test
    void yosysReadsTheBoxesThatWeWrite(@TempDir Path folder) throws IOException {
        Circuit circuit = clean(Samples.BOXES);
        String script = "hierarchy -check -top top; proc; techmap; opt_clean; write_blif -blackbox -cname -param";
        assertEquivalent(
                Reading.of(throughYosys(folder, written(circuit, Format.VERILOG), script))
                        .circuit(),
                circuit);
    }

    @Test
    void aStubThatYosysStrippedOfItsParametersGetsThemBack(@TempDir Path folder) throws IOException {
        String file = written(clean(STUB + USER.replace("s u", "s #(.INIT(2'b10)) u")), Format.VERILOG);
        assertThat(throughYosys(folder, file, "hierarchy -check -top m; write_blif -param"))
                .contains(".param INIT 10");
    }

    @Test
    void aPinThatReadsAWholePortNamesIt() {
        Circuit circuit = clean("""
                (* blackbox *) module s (input [1:0] a, b, output y); endmodule
                module m (input signed [0:1] p, output q); s u (p, {p[1], p[0]}, q); endmodule""");
        assertThat(written(circuit, Format.VERILOG)).contains("s u (.a(p), .b({p[1], p[0]}), .y(q));");
    }

    @Test
    void aFullModelReplacesAStubWhereverItStands() {
        String model = "module s (input a, output y); assign y = ~a; endmodule\n";
        for (String file : List.of(STUB + USER + model, model + STUB + USER)) {
            assertThat(clean(file).logic().outputs()).containsExactly(3);
        }
    }

    @Test
    void anEmptyModuleIsABoxAndAnInnerBoxIsNamedByItsPath() {
        String file =
                STUB.replace("(* blackbox *)", "") + USER + "module t (input i, output o); m inner (i, o); endmodule";
        assertThat(clean(file).ports().boxes().list()).extracting(Box::name).containsExactly("inner.u");
    }

    @ParameterizedTest
    @EnumSource(names = {"AIGER", "ASCII_AIGER", "BENCH"})
    void aFormatWithoutBoxesRefusesThemByName(Format format) {
        assertThatThrownBy(() -> written(clean(STUB + USER), format))
                .hasMessageContainingAll("black box", "'u'", "'s'");
    }

    @Test
    void anInoutPortMayNotBeConnectedUnlessItIsASupply() {
        assertRefused(Samples.CHIP.replace("vdd", "pad").replace(".spare()", ".pad(en)"), "line 15", "'pad'", "inout");
        assertThat(Reading.of(Samples.CHIP.replace(".spare()", ".vdd(en)")).warnings())
                .singleElement()
                .asString()
                .contains("power and ground");
    }

    @Test
    void boxesArePairedByNameAndComparedByInputsAndParameters() {
        String two = STUB + "module m (input p, r, output q); wire i, j; %s assign q = i & ~j; endmodule";
        Circuit circuit = clean(two.formatted("s u (p, i); s v (r, j);"));
        assertEquivalent(circuit, clean(two.formatted("s v (r, j); s u (p, i);")));
        assertThat(difference(circuit, clean(two.formatted("s u (p, i); s v (~r, j);"))))
                .isEqualTo("v.a");
        assertThat(difference(circuit, clean(two.formatted("s u (p, j); s v (r, i);"))))
                .isEqualTo("q");
        assertThat(difference(clean(Samples.CHIP), clean(Samples.CHIP.replace("x#y", "z"))))
                .contains("'bank'", "'MODE'");
        assertThatThrownBy(() -> difference(circuit, clean(two.formatted("s u (p, i); assign j = r;"))))
                .hasMessageContainingAll("'v'", "no partner");
    }
}
