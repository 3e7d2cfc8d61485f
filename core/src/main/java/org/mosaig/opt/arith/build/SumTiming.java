package org.mosaig.opt.arith.build;

/**
 * What is asked of the circuit for one word.
 *
 * @param inputLevels when each input is there
 * @param isRead the bits that are needed
 * @param aims the level by which each of them should be there
 * @param limits the level by which each must be
 * @param levelShare the share of its size that a circuit may add to be one level less past its aims
 */
public record SumTiming(int[] inputLevels, boolean[] isRead, int[] aims, int[] limits, double levelShare) {
    /** The most levels by which a bit that is needed comes after some deadline, or 0. */
    public int lateness(int[] levels, int[] deadlines) {
        int lateness = 0;
        for (int i = 0; i < levels.length; i++) {
            lateness = isRead[i] ? Math.max(lateness, levels[i] - deadlines[i]) : lateness;
        }
        return lateness;
    }

    /** Lower is better. */
    public double cost(double size, int[] levels) {
        return size * (1 + levelShare * lateness(levels, aims));
    }
}
