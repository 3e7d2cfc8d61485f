package org.mosaig.opt.refactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.opt.local.Acceptance;
import org.mosaig.opt.local.LocalSearch;
import org.mosaig.teach.explain.Subject;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class RefactoringTest {
    @Test
    void everyCandidateKeepsTheFunctionAndTheDepth() {
        RandomAigs.forEach(25, (aig, seed) -> {
            Aig result = refactored(aig, true, true);

            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
        });
    }

    @Test
    void decompositionFindsTheXorsInASumOfMinterms() {
        Aig parity = Subject.parse("a'b'c'd + a'b'cd' + a'bc'd' + ab'c'd' + abcd' + abc'd + ab'cd + a'bcd")
                .aig();

        assertThat(refactored(parity, false, true).gateCount()).isEqualTo(9);
    }

    @Test
    void booleanFactoringBeatsAlgebra() {
        int saved = 0;
        for (long function : new SplittableRandom(1).longs(10).toArray()) {
            long[] table = {function};
            Aig aig = new Factorizer(64).factor(table, table, 6);
            saved += refactored(aig, false, false).gateCount()
                    - refactored(aig, true, false).gateCount();
        }
        assertThat(saved).isGreaterThan(5);
    }

    private static Aig refactored(Aig aig, boolean booleanFactoring, boolean decompositions) {
        Refactoring move = new Refactoring(new Refactoring.Options(8, 2, booleanFactoring, decompositions));
        Aig result =
                new LocalSearch(List.of(move), Acceptance.GAIN, 1, 1).run(aig, Timing.within(aig, Levels.depth(aig)));
        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
        return result;
    }
}
