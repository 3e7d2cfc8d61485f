package org.mosaig.teach.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.teach.explain.Explanation.Decomposition;
import org.mosaig.teach.explain.Explanation.Kernel;
import org.mosaig.teach.explain.Explanation.Size;
import org.mosaig.teach.explain.Explanation.Unateness;
import org.mosaig.teach.explain.Explanation.Variable;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;

class ExplainerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "ab + a'c + bc; 4",
                "x1x3 + x2x3 + x1x4x5 + x2x4x5; 5",
                "a'c + a'd + bc + bd; 4",
                "x1x2 + x1x3x4 + x2x3 + x5x4' + x5x2; 9",
                "abxy + abxz + abyz + cdxy + cdxz + cdyz + exyz + wx; 14",
                "ab' + a'b + ac' + a'c + bc' + b'c; 6",
                "a ^ b ^ c ^ d; 16",
                "!(a & b) * ~c | c''c; 3",
                "a + a'; 0",
            })
    void factorsToSoFewLiterals(String expression, int literals) {
        Explanation.Formula best = explain(expression).best();

        assertEqual(best.text(), expression);
        assertThat(best.literals()).isLessThanOrEqualTo(literals);
        assertThat(Subject.parse(best.text()).writtenLiterals()).hasValue(best.literals());
    }

    @Test
    void explainsTheConsensusExample() {
        Explanation explanation = explain("ab + a'c + bc");

        assertThat(explanation.given()).isEqualTo(new Size(6, 5, 3));
        assertThat(explanation.algebraicForm().literals()).isEqualTo(5);
        assertThat(explanation.booleanForm().literals()).isEqualTo(4);
        assertThat(explanation.kernels()).contains(new Kernel("b", "a + c"), new Kernel("c", "a' + b"));
        assertThat(explanation.variables())
                .extracting(Variable::unateness)
                .containsExactly(Unateness.BINATE, Unateness.POSITIVE, Unateness.POSITIVE);
        assertEqual(explanation.variables().get(0).difference().text(), "b ^ c");
        assertThat(explanation.probability()).isEqualTo(0.5);
        assertThat(explanation.shannon()).isEqualTo(new Explanation.Expansion("a", "b", "c"));
    }

    @Test
    void probabilityIsExactUnderReconvergence() {
        Explanation explanation = explain("ab + ac");

        assertThat(explanation.probability()).isEqualTo(3 / 8.0);
        assertThat(explanation.switchingActivity()).isEqualTo(2 * 3 / 8.0 * 5 / 8.0);
    }

    @Test
    void findsSimpleDecompositionsUnderAFreshName() {
        assertThat(explain("ag + bg + c").decompositions())
                .containsExactly(new Decomposition(List.of("a", "b"), "g1", "a + b", "g1g + c"));
    }

    @Test
    void everyFormOfACircuitOutputIsItsFunction() {
        Seeds.forEach(30, seed -> {
            Aig aig = RandomAigs.of(seed, 7, 80);
            Subject subject = Subject.of(Circuit.of(aig.withOutputs(Literal.of(aig.nodeCount() - 1))), 0);
            String allVariables = "0*" + String.join("", subject.names()) + "*0 + ";
            Explanation explanation = Explainer.explain(subject);
            for (var formula : List.of(explanation.cover(), explanation.algebraicForm(), explanation.best())) {
                assertThat(Exhaustive.outputs(
                                Subject.parse(allVariables + formula.text()).aig()))
                        .isEqualTo(Exhaustive.outputs(subject.aig()));
            }
        });
    }

    @Test
    void diagramsAgreeWithWholeTruthTables() {
        Seeds.forEach(5, seed -> {
            Aig graph = RandomAigs.of(seed, 9, 150);
            Aig aig = graph.withOutputs(Literal.of(graph.nodeCount() - 1));
            BddFunctions diagrams = new BddFunctions(aig);
            BigInteger table = Exhaustive.outputs(aig).get(0);
            Cover cover = diagrams.cover(diagrams.subject(), 300);

            assertThat(diagrams.probability(diagrams.subject())).isEqualTo(table.bitCount() / 512.0);
            assertThat(Forms.algebraic(cover, 9).table()).isEqualTo(Table.of(aig));
        });
    }

    @Test
    void factorsBeyondTruthTables() {
        Explanation explanation = explain(joined(20, " + ", i -> "a" + i + "x"));

        assertThat(explanation.best().literals()).isEqualTo(21);
        assertThat(explanation.probability()).isEqualTo((1 - Math.pow(2, -20)) / 2);
        assertThat(explanation.variables()).hasSize(21).allMatch(variable -> variable.difference() != null);
    }

    @Test
    void analysesTheCarryOfAWideAdder() {
        Explanation explanation = Explainer.explain(Subject.of(Generators.generate("gen:adder:40"), 40));

        assertThat(explanation.probability()).isEqualTo((1 - Math.pow(2, -40)) / 2);
        assertThat(explanation.variables()).hasSize(80).allMatch(v -> v.unateness() == Unateness.POSITIVE);
    }

    @Test
    void saysSoWhenTheDiagramIsTooLarge() {
        Explanation explanation = Explainer.explain(Subject.of(Generators.generate("gen:multiplier:24"), 24));

        assertThat(explanation.probability()).isNull();
        assertThat(explanation.given().gates()).isPositive();
        assertThat(explanation.notes()).anyMatch(note -> note.contains("outgrew"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"ab + + c; 6", "a(b + c; 8", "a)b; 2", "a $ b; 3", "ab +; 5", "''; 1", "a 2; 3"})
    void aSyntaxErrorPointsAtItsColumn(String expression, int column) {
        assertThatThrownBy(() -> Subject.parse(expression))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("column " + column + ":")
                .hasMessageEndingWith("\n  " + " ".repeat(column - 1) + "^");
    }

    @Test
    void refusesNestingThatWouldOverflowTheStack() {
        assertThatThrownBy(() -> Subject.parse("(".repeat(100_000))).hasMessageContaining("nested");
    }

    private static Explanation explain(String expression) {
        return Explainer.explain(Subject.parse(expression));
    }

    private static String joined(int count, String operator, IntFunction<String> term) {
        return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(operator));
    }

    private static void assertEqual(String first, String second) {
        assertThat(Exhaustive.outputs(
                        Subject.parse("(" + first + ") ^ (" + second + ")").aig()))
                .as("%s against %s", first, second)
                .containsExactly(BigInteger.ZERO);
    }
}
