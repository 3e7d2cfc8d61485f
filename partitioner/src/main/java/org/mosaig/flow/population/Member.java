package org.mosaig.flow.population;

/**
 * One circuit of a {@link Population}, and its past.
 *
 * @param method the number of the start method that it descends from, or {@link WalkOrder#AS_IT_IS} for the input
 * @param age the work of its walks so far, in about milliseconds
 * @param idle the part of that since it last became cheaper
 */
public record Member<T>(T circuit, int method, int age, int idle) {
    private static final int WORK_A_MILLISECOND = 1_000_000;

    /** A circuit that has had a millisecond of work for each gate is thought to have this part of its cost still to lose. */
    private static final double HOPE = 0.15;

    /** Each millisecond for a gate that was spent in vain counts as this part more cost. */
    private static final double WEARINESS = 0.004;

    /** This member after a walk of some work, in about nanoseconds. */
    Member<T> walkedTo(T next, long work, boolean isCheaper) {
        int spent = (int) Math.min(work / WORK_A_MILLISECOND, Integer.MAX_VALUE - age);
        return new Member<>(next, method, age + spent, isCheaper ? 0 : idle + spent);
    }

    /** The cost that it may come down to, which decides who gets work: the young and those that improve are favoured. */
    double prospect(Fitness fitness) {
        double gates = fitness.gates() + 1;
        double hope = HOPE / Math.sqrt(Math.max(age / gates, HOPE));
        return fitness.cost() * (1 - hope + WEARINESS * idle / gates);
    }
}
