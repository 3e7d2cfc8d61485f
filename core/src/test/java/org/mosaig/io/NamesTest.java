package org.mosaig.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mosaig.io.Reading.assertSameFunction;
import static org.mosaig.io.Reading.clean;
import static org.mosaig.io.Reading.written;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;

class NamesTest {
    private static final List<String> PIECES = List.of(
            "", "a", "n", "_", "1", "12", "_not", "i0", "o1", "[0]", "[1]", " ", "\t", "\n", "\r", "\\", "#", "=", "(",
            ")", ",", ";", "\"", "`", "//", "/*", "(*", ".end", "module", "gnd", "INPUT", "$true", "%20", "é");

    @ParameterizedTest
    @EnumSource(names = {"BLIF", "VERILOG", "BENCH"})
    void noNameBreaksOutOfANetlist(Format format) {
        Seeds.forEach(300, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Aig logic = RandomAigs.of(seed, 6, 30);
            String model = names(random, 1).get(0);
            Circuit circuit = new Circuit(logic, Ports.of(model, names(random, 6), names(random, logic.outputCount())));
            List<String> warnings = new ArrayList<>();
            Circuit back = clean(written(circuit, format, warnings::add));
            assertSameFunction(back, circuit);
            for (int i = 0; warnings.isEmpty() && i < logic.inputCount(); i++) {
                assertThat(circuit.ports().inputs().get(i))
                        .isIn("", back.ports().inputs().get(i));
            }
        });
    }

    private static List<String> names(SplittableRandom random, int count) {
        return Stream.generate(() -> String.join(
                        "",
                        random.ints(random.nextInt(1, 4), 0, PIECES.size())
                                .mapToObj(PIECES::get)
                                .toList()))
                .limit(count)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"AIGER", "ASCII_AIGER", "BLIF", "BENCH"})
    void bytesOfAnyCodePageSurvive(Format format) {
        String latin1AndUtf8 = "gr\366\337e_\303\251_\357\277\275";
        Circuit circuit = clean("aag 1 1 0 1 0\n2\n3\ni0 " + latin1AndUtf8);
        assertThat(written(circuit, format)).contains(latin1AndUtf8);
    }

    @Test
    void aLegalNameIsNeverDisplacedByAnEscapedOne() {
        Aig logic = new Aig(4, new int[] {2, 4}, new int[] {10});
        Circuit circuit = new Circuit(logic, Ports.of("", List.of("a b", "a%20b", "", "i2"), List.of("i2")));
        List<String> warnings = new ArrayList<>();
        Ports back = clean(written(circuit, Format.BLIF, warnings::add)).ports();
        assertThat(back.inputs()).containsExactly("a%20b_1", "a%20b", "i2_1", "i2");
        assertThat(back.outputs()).containsExactly("i2_2");
        assertThat(warnings).singleElement().asString().contains("'a b' to 'a%20b_1'", "'i2' to 'i2_2'");
    }

    @Test
    void anOutputKeepsTheNameOfItsOwnInputWhereTheFormatAllows() {
        Circuit wire = clean(".inputs a\n.outputs a\n.end");
        assertThat(clean(written(wire, Format.BLIF)).ports().outputs()).containsExactly("a");
        assertThat(clean(written(wire, Format.BENCH)).ports().outputs()).containsExactly("a");
        assertThat(clean(written(wire, Format.VERILOG)).ports().outputs()).containsExactly("a_1");
    }

    @Test
    void aPictureHasNamesOnlyWithinItsLabels() {
        Circuit circuit = clean("aag 2 1 0 1 1\n2\n5\n4 2 1\ni0 \"]; x \\\no0 &lt;\1");
        assertThat(written(circuit, Format.DOT)).isEqualTo("""
                digraph circuit {
                  rankdir=BT;
                  node [shape=circle];
                  n0 [shape=plaintext, label="0"];
                  n1 [shape=house, label="\\"]; x \\\\"];
                  n2 [label=2];
                  n0 -> n2 [style=dashed];
                  n1 -> n2;
                  o0 [shape=invhouse, label="&amp;lt;\\\\x01"];
                  n2 -> o0 [style=dashed];
                }
                """);
    }

    @ParameterizedTest
    @EnumSource(names = {"BLIF", "VERILOG", "BENCH"})
    void propertiesAreRefusedByName(Format format) {
        assertThatThrownBy(() -> written(clean(Samples.AIGER), format))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(format.title(), "'overflow'", "'quiet'", "justice", "'fair'");
    }
}
