package org.mosaig.opt.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.opt.refactor.Refactoring;
import org.mosaig.opt.resub.CutWindow;
import org.mosaig.opt.resub.Resubstitution;
import org.mosaig.opt.resub.SampledWindow;
import org.mosaig.opt.rewrite.Rewriting;
import org.mosaig.testing.Consistency;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class LocalSearchTest {
    @ParameterizedTest
    @EnumSource(Acceptance.class)
    void theGraphIsConsistentAfterEveryEdit(Acceptance acceptance) {
        RandomAigs.forEach(60, (aig, seed) -> {
            Move resubstitution = Resubstitution.inCut(new CutWindow.Options(8, true), 3);
            Move rewriting = new Rewriting(new Rewriting.Options(1, 0));
            Move refactoring = new Refactoring(new Refactoring.Options(10, 2));
            Move simulating = Resubstitution.bySimulation(new SampledWindow.Options(100, 12, 500), 2, seed);
            for (Move move : List.of(resubstitution, rewriting, refactoring, simulating)) {
                Aig result = runChecked(move, acceptance, aig, seed);
                assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            }
        });
    }

    /** At most one edit is made at a gate, so a check at each gate and one at the end follow them all. */
    private static Aig runChecked(Move move, Acceptance acceptance, Aig aig, long seed) {
        Set<EditableAig> edited = new HashSet<>();
        Move checking = pivot -> {
            Consistency.check(pivot.aig());
            edited.add(pivot.aig());
        };
        Aig result = new LocalSearch(List.of(checking, move), acceptance, 2, seed)
                .run(aig, Timing.within(aig, Levels.UNBOUNDED));
        edited.forEach(Consistency::check);
        return result;
    }
}
