package org.mosaig.proof.cec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.gen.Generators;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.testing.Variants;

class EquivalenceTest {
    @Test
    void agreesWithTruthTablesWhenOneFaninIsComplemented() {
        Seeds.forEach(150, seed -> {
            Aig aig = RandomAigs.of(seed, 9, 150);
            Aig other = Variants.disguised(aig, seed);
            int[] fanins = other.fanins().clone();
            fanins[(int) (seed * 31 % fanins.length)] ^= 1;
            Aig changed = new Aig(aig.inputCount(), fanins, other.outputs());

            boolean isEqual = Exhaustive.outputs(aig).equals(Exhaustive.outputs(changed));
            assertThat(Equivalence.check(aig, changed, 1000, seed))
                    .isInstanceOf(isEqual ? Verdict.Equivalent.class : Verdict.Different.class);
        });
    }

    @Test
    void provesDisguisedGraphsAndFindsTheOnePatternThatSpoilsThem() {
        Seeds.forEach(25, seed -> {
            Aig aig = RandomAigs.of(seed, 60, 800);
            Aig other = Variants.disguised(aig, seed);

            assertThat(Equivalence.check(aig, other, 1000, seed)).isEqualTo(new Verdict.Equivalent());
            assertDiffersAt(aig, Variants.spoiled(other, 7, seed), 7);
        });
    }

    @Test
    void findsOnePatternThroughDeepArithmetic() {
        Aig aig = Generators.generate("gen:hypotenuse:24").logic();

        assertDiffersAt(aig, Variants.spoiled(Variants.disguised(aig, 1), 0, 1), 0);
    }

    @Test
    void triesEveryPatternWhereSatFailsAndInputsAreFew() {
        Aig product = Generators.generate("gen:multiplier:10").logic();

        assertThat(Equivalence.check(product, withOperandsSwapped(product), 10, 1))
                .isEqualTo(new Verdict.Equivalent());
    }

    @Test
    void namesTheOutputsThatStayOpen() {
        Aig product = Generators.generate("gen:multiplier:20").logic();

        assertThat(Equivalence.check(product, withOperandsSwapped(product), 10, 1))
                .isInstanceOfSatisfying(
                        Verdict.Undecided.class,
                        open -> assertThat(open.outputs()).contains(20).doesNotContain(0, 1));
    }

    @Test
    void structureIgnoresHashingButNotARegrouping() {
        Aig repeated = new Aig(3, new int[] {2, 4, 4, 2, 8, 10, 12, 1, 14, 6, 2, 3}, new int[] {16, 18});
        Aig regrouped = new Aig(3, new int[] {4, 6, 2, 8}, new int[] {10, Literal.FALSE});

        assertThat(StructuralNames.isSame(repeated, AigBuilder.strash(repeated)))
                .isTrue();
        assertThat(StructuralNames.isSame(repeated, regrouped)).isFalse();
    }

    private static void assertDiffersAt(Aig a, Aig b, int output) {
        assertThat(Equivalence.check(a, b, 1000, 1)).isInstanceOfSatisfying(Verdict.Different.class, different -> {
            assertThat(different.output()).isEqualTo(output);
            assertThat(Simulator.evaluate(a, different.pattern())[output])
                    .isNotEqualTo(Simulator.evaluate(b, different.pattern())[output]);
        });
    }

    private static Aig withOperandsSwapped(Aig aig) {
        int count = aig.inputCount();
        AigBuilder builder = new AigBuilder(count);
        int[] inputs = new int[count];
        for (int i = 0; i < count; i++) {
            inputs[i] = Aig.input((i + count / 2) % count);
        }
        for (int output : builder.copy(aig, inputs)) {
            builder.addOutput(output);
        }
        return builder.build();
    }
}
