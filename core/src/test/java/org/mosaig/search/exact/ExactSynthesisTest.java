package org.mosaig.search.exact;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class ExactSynthesisTest {
    @Test
    void aMajorityNeedsFourGatesAndAnXorThree() {
        Relation majority = function(3, 1, x -> Integer.bitCount(x) / 2);
        Relation xor = function(2, 1, x -> Integer.bitCount(x) % 2);

        assertThat(ExactSynthesis.ofGates(1).synthesize(majority, 3)).isNull();
        assertThat(majority.violations(requireNonNull(ExactSynthesis.ofGates(1).synthesize(majority, 4))))
                .isEmpty();
        assertThat(ExactSynthesis.ofGates(1).synthesize(xor, 2)).isNull();
        assertThat(ExactSynthesis.ofGates(1).synthesize(xor, 3)).isNotNull();
    }

    @Test
    void aFullAdderNeedsFiveTablesOfTwoInputsOrTwoOfThree() {
        Relation adder = function(3, 2, Integer::bitCount);

        assertThat(ExactSynthesis.ofTables(2, 1).synthesize(adder, 3)).isNull();
        assertThat(ExactSynthesis.ofTables(2, 1).synthesize(adder, 5)).isNotNull();
        assertThat(ExactSynthesis.ofTables(3, 1).synthesize(adder, 2)).isNotNull();
    }

    @Test
    void twoRootsMayChangeTogetherWhereNeitherMayAlone() {
        long a = Word.variable(0);
        long b = Word.variable(1);
        LutBuilder builder = new LutBuilder(2);
        int[] inputs = {Aig.input(0), Aig.input(1)};
        int[] roots = {builder.add(inputs, new long[] {a & b}), builder.add(inputs, new long[] {a | b})};
        LutNetwork network = builder.build(new int[] {builder.add(roots, new long[] {a ^ b})});
        Slicing.Slice slice = new Slicing.Slice(
                new int[] {1, 2}, Arrays.stream(roots).map(Literal::node).toArray(), network);
        Relation relation = Relation.of(network, slice);

        assertThat(relation.forbidden()).containsExactly(0b0110, 0b1001, 0b1001, 0b0110);
        assertThat(requireNonNull(ExactSynthesis.ofGates(1).synthesize(relation, 0))
                        .tableCount())
                .isZero();
    }

    @Test
    void aGraphStaysEquivalentAndInTimeAndShrinks() {
        SplittableRandom random = new SplittableRandom(1);
        int saved = 0;
        for (int seed = 0; seed < 10; seed++) {
            Aig aig = AigBuilder.strash(RandomAigs.of(seed, random.nextInt(4, 15), 60));
            Timing timing = Timing.within(aig, Levels.depth(aig));
            Aig result = ExactSynthesis.ofGates(seed).run(aig, timing, 40_000_000);

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(timing.lateness(result)).isLessThanOrEqualTo(0);
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            saved += aig.gateCount() - result.gateCount();
        }
        assertThat(saved).isPositive();
    }

    private static Relation function(int inputs, int outputs, IntUnaryOperator function) {
        long[] forbidden = new long[1 << inputs];
        Arrays.setAll(forbidden, minterm -> ~(1L << function.applyAsInt(minterm)));
        return new Relation(inputs, outputs, forbidden);
    }
}
