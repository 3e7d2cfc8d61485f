package org.mosaig.flow.search;

/**
 * One circuit of a {@link Population}, and its past.
 *
 * @param method the number of the start method that it descends from, or {@link TrajectoryOrder#AS_IT_IS} for the input
 * @param age the work of its trajectories so far, in about milliseconds
 * @param idle the part of that since it last became cheaper
 */
public record Member<T>(T circuit, int method, int age, int idle) {
    private static final int WORK_A_MILLISECOND = 1_000_000;

    /** A circuit that has had a millisecond of work for each gate is thought to have this part of its cost still to lose. */
    private static final double PRIOR_GAIN_SHARE = 0.15;

    /** Each millisecond for a gate that was spent in vain counts as this part more cost. */
    private static final double IDLE_PENALTY_SHARE = 0.004;

    /** This member after a trajectory of some work, in about nanoseconds. */
    Member<T> movedTo(T next, long work, boolean isCheaper) {
        int spent = (int) Math.min(work / WORK_A_MILLISECOND, Integer.MAX_VALUE - age);
        return new Member<>(next, method, age + spent, isCheaper ? 0 : idle + spent);
    }

    /** The cost that it may come down to, which decides who gets work: the young and those that improve are favoured. */
    double prospect(Fitness fitness) {
        double gates = fitness.gates() + 1;
        double hope = PRIOR_GAIN_SHARE / Math.sqrt(Math.max(age / gates, PRIOR_GAIN_SHARE));
        return fitness.cost() * (1 - hope + IDLE_PENALTY_SHARE * idle / gates);
    }
}
