package org.mosaig.search.initial;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.truth.Table;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class InitialStructureTest {
    private static final long BUDGET = 200_000_000;

    @ParameterizedTest
    @EnumSource(InitialStructure.class)
    void aStartHasTheFunctionAndIsRepeatable(InitialStructure method) {
        RandomAigs.forEach(12, (aig, seed) -> {
            Aig start = method.build(Specification.of(aig), BUDGET, seed).graph();

            assertThat(method.build(Specification.of(aig), BUDGET, seed).graph())
                    .isEqualTo(start);
            assertThat(Exhaustive.outputs(start == null ? aig : start)).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"DECISION_DIAGRAM", "KRONECKER_DIAGRAM", "BI_DECOMPOSITION", "WEIGHT_COFACTORS", "POLYNOMIAL"})
    void theGeneralMethodsBuildAnySmallFunction(InitialStructure method) {
        for (int seed = 0; seed < 30; seed++) {
            Specification function = Specification.of(RandomAigs.of(seed, 3 + seed % 5, 40));

            assertThat(method.build(function, BUDGET, seed).graph())
                    .as("seed %d", seed)
                    .isNotNull();
        }
    }

    @Test
    void siftingInterleavesTheOperandsOfAComparison() {
        // A multiplexer and two gates for each pair of bits but the lowest; with the operands apart there would be
        // hundreds.
        assertThat(gates(InitialStructure.DECISION_DIAGRAM, 12, 1, x -> (x & 63) < x >> 6 ? 1 : 0))
                .isLessThanOrEqualTo(5 * 5 + 1);
    }

    @Test
    void biDecompositionFindsAFormulaThatReadsEachInputOnce() {
        IntUnaryOperator formula = x -> ((x & 3) == 3 || (x & 12) == 4 ? 1 : 0) ^ ((x & 0xF0) == 0x50 ? 1 : 0);

        assertThat(gates(InitialStructure.BI_DECOMPOSITION, 8, 1, formula)).isEqualTo(9);
    }

    @Test
    void aProductIsFoundWithItsBitsShuffledAndComplemented() {
        IntUnaryOperator product = x -> Integer.reverse(((x ^ 5) & 15) * (x >> 4) ^ 0x12) >>> 24;

        // Sixteen products, eight full adders and four half adders, which take four gates if they also add a constant.
        assertThat(gates(InitialStructure.POLYNOMIAL, 8, 8, product)).isLessThanOrEqualTo(16 + 8 * 7 + 4 * 4);
    }

    @Test
    void aQuantisedWeightedSumBecomesAdders() {
        IntUnaryOperator neuron = x -> Math.max(0, Math.min(7, (4 * (x & 15) - 2 * (x >> 4 & 15) + (x >> 8) + 5) >> 3));

        assertThat(gates(InitialStructure.THRESHOLD, 12, 3, neuron))
                .isLessThan(90)
                .isLessThan(gates(InitialStructure.SUM_OF_PRODUCTS, 12, 3, neuron));
    }

    @Test
    void aFunctionThatIsNotMonotoneHasNoThresholds() {
        Specification parity = tabulate(4, 1, x -> Integer.bitCount(x) & 1);

        assertThat(InitialStructure.THRESHOLD.build(parity, BUDGET, 1).graph()).isNull();
    }

    @Test
    void symmetricInputsAreCountedWhateverTheirPolarity() {
        // Four full adders.
        assertThat(gates(InitialStructure.SYMMETRIC, 7, 3, x -> Integer.bitCount(x ^ 0x15)))
                .isEqualTo(28);
    }

    @Test
    void aBoundSetIsSharedByAllOutputs() {
        IntUnaryOperator selected = x -> (0x6B2D >> (x & 15) & 1) == 0 ? x >> 4 & 3 : x >> 6;
        int inner = gates(InitialStructure.BI_DECOMPOSITION, 4, 1, x -> 0x6B2D >> x & 1);

        assertThat(gates(InitialStructure.CURTIS, 8, 2, selected)).isLessThanOrEqualTo(inner + 2 * 3 + 2);
    }

    @Test
    void theHiddenWeightedBitIsACounterAndAMultiplexer() {
        IntUnaryOperator hidden = x -> 2 * x >> Integer.bitCount(x) & 1;

        assertThat(gates(InitialStructure.WEIGHT_COFACTORS, 11, 1, hidden)).isLessThanOrEqualTo(8 * 7 + 11 * 3);
    }

    private static int gates(InitialStructure method, int inputs, int outputs, IntUnaryOperator function) {
        return requireNonNull(method.bestOfTries(tabulate(inputs, outputs, function), BUDGET, 1))
                .gateCount();
    }

    private static Specification tabulate(int inputs, int outputs, IntUnaryOperator function) {
        Specification tables = Specification.blank(inputs, outputs);
        Arrays.fill(tables.care(), -1L);
        for (int output = 0; output < outputs; output++) {
            for (int minterm = 0; minterm < 1 << inputs; minterm++) {
                tables.outputs()[output][minterm / Long.SIZE] |=
                        (long) (function.applyAsInt(minterm) >> output & 1) << minterm;
            }
            Table.repeat(tables.outputs()[output], inputs);
        }
        return tables;
    }
}
