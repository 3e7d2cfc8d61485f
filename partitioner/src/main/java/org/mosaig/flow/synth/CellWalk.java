package org.mosaig.flow.synth;

import org.jspecify.annotations.Nullable;
import org.mosaig.aig.Aig;
import org.mosaig.aig.Levels;
import org.mosaig.aig.Timing;
import org.mosaig.cells.synth.CellMapper;
import org.mosaig.flow.population.WalkOrder;
import org.mosaig.map.MappingObjective;
import org.mosaig.search.Payoffs;
import org.mosaig.search.Tactic;
import org.mosaig.search.Walk;
import org.mosaig.timing.Constraints;

/** Finds another graph of some hashed logic, for the cell mapper to try. It aims to be no deeper if time counts. */
record CellWalk(Aig logic, CellMapper mapper, MappingObjective objective, Constraints constraints) {
    private static final long WALK_WORK = 1_000_000_000;
    private static final long MOST_WORK_A_GATE = 1_000_000;

    /** A start with more than so many times the gates of the logic is not worth mapping. */
    private static final int HOPELESS = 3;

    /** The work of a walk on so many gates, in about nanoseconds. */
    static long budget(long gates) {
        return Math.min(WALK_WORK, MOST_WORK_A_GATE * gates);
    }

    /** The end of a walk on a window, or its logic if the mapper cannot take that. */
    Aig run(long seed) {
        Aig other = Walk.elsewhere(logic, timing(), budget(logic.gateCount()), seed);
        return mapper.canMap(other) ? other : logic;
    }

    /** The end of a population's walk, or null if it has no start or the mapper cannot take it. */
    @Nullable
    Aig run(WalkOrder<?> order) {
        Timing timing = timing();
        Aig start = order.firstGraph(logic, timing);
        if (start == null || start.gateCount() > HOPELESS * logic.gateCount()) {
            return null;
        }
        Aig other = Walk.run(start, timing, Payoffs.none(Tactic.COUNT), order.budget(), order.seed())
                .logic();
        // A walk may find an output constant where the library has no tie cell.
        return mapper.canMap(other) ? other : null;
    }

    private Timing timing() {
        boolean isTimed = CellMapper.isTimed(objective, constraints);
        return Timing.within(logic, isTimed ? Levels.depth(logic) : Levels.UNBOUNDED);
    }
}
