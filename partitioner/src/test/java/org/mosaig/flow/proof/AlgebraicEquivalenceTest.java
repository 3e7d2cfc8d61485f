package org.mosaig.flow.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.InlineEngine;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.arith.SharedWords;
import org.mosaig.proof.cec.Miter;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Seeds;
import org.mosaig.testing.Sums;
import org.mosaig.testing.Sums.Carries;
import org.mosaig.testing.Sums.Tree;
import org.mosaig.testing.Variants;

class AlgebraicEquivalenceTest {
    /** Far too few for SAT alone, which so stalls early. */
    private static final int CONFLICTS = 100;

    private static final Aig PLAIN = Sums.multiplier(16, false, Tree.ARRAY, Carries.SKLANSKY);
    private static final Aig BOOTH = Sums.multiplier(16, true, Tree.WALLACE, Carries.KOGGE_STONE);

    @Test
    void twoMultipliersThatShareNoInnerSignalAreProvedEqual() {
        assertThat(compare(PLAIN, BOOTH)).isInstanceOf(Verdict.Equivalent.class);
    }

    @Test
    void aFaultOnOnePatternInFourBillionIsFound() {
        int output = 13;
        assertThat(compare(PLAIN, Variants.spoiled(BOOTH, output, 1)))
                .isInstanceOfSatisfying(
                        Verdict.Different.class,
                        verdict -> assertThat(verdict.output()).isEqualTo(output));
    }

    /** Simulation would find most of these faults before algebra is asked, so this asks it directly. */
    @Test
    void algebraNeverChangesWhatAMiterComputesWhereverAFaultLies() {
        Aig plain = Sums.multiplier(6, false, Tree.DADDA, Carries.RIPPLE);
        Aig other = Sums.multiplier(6, false, Tree.WALLACE, Carries.KOGGE_STONE);
        assertThat(SharedWords.miter(plain, other).orElseThrow().gateCount()).isZero();
        int[] shared = {0};
        Seeds.forEach(100, seed -> {
            Aig faulty = Sums.withFault(other, new SplittableRandom(seed).nextInt(other.gateCount()));
            SharedWords.miter(plain, faulty).ifPresent(miter -> {
                assertThat(Exhaustive.outputs(miter)).isEqualTo(Exhaustive.outputs(Miter.of(plain, faulty)));
                shared[0]++;
            });
        });
        assertThat(shared[0]).isPositive();
    }

    private static Verdict compare(Aig a, Aig b) {
        return new EquivalenceChecker(new InlineEngine(), CONFLICTS, 1).compare(a, b);
    }
}
