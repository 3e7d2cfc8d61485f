package org.mosaig.flow.cell;

import org.jspecify.annotations.Nullable;
import org.mosaig.flow.search.TrajectoryOrder;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.search.Operator;
import org.mosaig.search.Rewards;
import org.mosaig.search.Trajectory;
import org.mosaig.sta.Constraints;

/** Finds another graph of some hashed logic, for the cell mapper to try. It aims to be no deeper if time counts. */
record CellTrajectory(Aig logic, CellMapper mapper, MappingObjective objective, Constraints constraints) {
    /** A rough cost of a trajectory on a window. */
    static final int MICROS_A_GATE = 250;

    private static final long TRAJECTORY_WORK = 1_000_000_000;
    private static final long MOST_WORK_A_GATE = 1_000_000;

    /** A start with more than so many times the gates of the logic is not worth mapping. */
    private static final int MOST_GATE_RATIO = 3;

    /** The work of a trajectory on so many gates, in about nanoseconds. */
    static long budget(long gates) {
        return Math.min(TRAJECTORY_WORK, MOST_WORK_A_GATE * gates);
    }

    /** The end of a trajectory on a window, or its logic if the mapper cannot take that. */
    Aig run(long seed) {
        Aig other = Trajectory.elsewhere(logic, timing(), budget(logic.gateCount()), seed);
        return mapper.canMap(other) ? other : logic;
    }

    /** The end of a population's trajectory, or null if it has no start or the mapper cannot take it. */
    @Nullable
    Aig run(TrajectoryOrder<?> order) {
        Timing timing = timing();
        Aig start = order.firstGraph(logic, timing);
        if (start == null || start.gateCount() > MOST_GATE_RATIO * logic.gateCount()) {
            return null;
        }
        Aig other = Trajectory.run(start, timing, Rewards.none(Operator.COUNT), order.budget(), order.seed())
                .logic();
        // A trajectory may find an output constant where the library has no tie cell.
        return mapper.canMap(other) ? other : null;
    }

    private Timing timing() {
        boolean isTimed = CellMapper.isTimed(objective, constraints);
        return Timing.within(logic, isTimed ? Levels.depth(logic) : Levels.UNBOUNDED);
    }
}
