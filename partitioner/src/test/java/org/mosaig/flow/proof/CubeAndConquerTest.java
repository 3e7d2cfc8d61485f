package org.mosaig.flow.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.InlineEngine;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.gen.Generators;
import org.mosaig.proof.cec.Miter;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.sat.Budget;
import org.mosaig.sat.ClauseSolver;
import org.mosaig.sat.Outcome;

class CubeAndConquerTest {
    private static final int CONFLICTS = 1000;
    private static final Aig PRODUCT = Generators.generate("gen:multiplier:16").logic();
    private static final Aig MITER = Miter.of(PRODUCT, withOperandsSwapped(PRODUCT));

    private final CubeAndConquer cubes = new CubeAndConquer(new InlineEngine(), CONFLICTS);

    @Test
    void provesAnOutputThatOneCallLeavesOpen() {
        assertThat(ClauseSolver.allOf(MITER, MITER.output(6)).solve(Budget.ofConflicts(CONFLICTS)))
                .isEqualTo(Outcome.UNDECIDED);
        assertThat(cubes.decide(MITER, new int[] {5, 6})).isEqualTo(new Verdict.Equivalent());
    }

    @Test
    void namesTheOutputAtWhichItGivesUpAndTheDeeperOnes() {
        assertThat(cubes.decide(MITER, new int[] {5, 14, 15}))
                .isInstanceOfSatisfying(
                        Verdict.Undecided.class,
                        open -> assertThat(open.outputs()).containsExactly(14, 15));
    }

    @Test
    void findsTheOnlyTwoPatternsOfAnOutput() {
        Aig multiplier = Generators.generate("gen:multiplier:10").logic();
        for (int product : new int[] {601 * 1021, 709 * 887}) {
            AigBuilder builder = new AigBuilder(multiplier.inputCount());
            int[] bits = builder.copy(multiplier, builder.inputs());
            int isProduct = Literal.TRUE;
            for (int i = 0; i < bits.length; i++) {
                isProduct = builder.and(isProduct, Literal.notIf(bits[i], (product >> i & 1) == 0));
            }
            builder.addOutput(Literal.FALSE);
            builder.addOutput(isProduct);
            Aig miter = builder.build();

            assertThat(cubes.decide(miter, new int[] {1})).isInstanceOfSatisfying(Verdict.Different.class, found -> {
                assertThat(found.output()).isEqualTo(1);
                assertThat(Simulator.evaluate(miter, found.pattern())).containsExactly(false, true);
            });
        }
    }

    @Test
    void theCheckerRewritesAndSplitsWhatItsRoundsLeaveOpen() {
        Aig middleBits = PRODUCT.withOutputs(PRODUCT.output(6), PRODUCT.output(15));

        assertThat(new EquivalenceChecker(new InlineEngine(), CONFLICTS, 1)
                        .compare(middleBits, withOperandsSwapped(middleBits)))
                .isInstanceOfSatisfying(
                        Verdict.Undecided.class,
                        open -> assertThat(open.outputs()).containsExactly(1));
    }

    private static Aig withOperandsSwapped(Aig aig) {
        AigBuilder builder = new AigBuilder(aig.inputCount());
        int[] inputs = new int[aig.inputCount()];
        Arrays.setAll(inputs, i -> Aig.input((i + inputs.length / 2) % inputs.length));
        Arrays.stream(builder.copy(aig, inputs)).forEach(builder::addOutput);
        return builder.build();
    }
}
