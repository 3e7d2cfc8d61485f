package org.mosaig.logic.aig;

import java.util.Arrays;

/**
 * When a graph's inputs arrive, and by when its outputs are needed.
 *
 * @param inputLevels the arrival level of each input
 * @param outputLimits the latest level for each output, or {@link Levels#UNBOUNDED}
 */
public record Timing(int[] inputLevels, int[] outputLimits) {
    /** Every input arrives at 0, and every output is needed by {@code depth}. */
    public static Timing within(Aig aig, int depth) {
        return new Timing(new int[aig.inputCount()], new int[aig.outputCount()]).withLimit(depth);
    }

    /** The same arrivals, with one limit for every output. */
    public Timing withLimit(int depth) {
        int[] limits = new int[outputLimits.length];
        Arrays.fill(limits, depth);
        return new Timing(inputLevels, limits);
    }

    /** This timing, earlier by the levels that the worst output has won since it had that {@link #lateness}. */
    public Timing keepingLevelsWon(int earlierLateness, Aig aig) {
        return earlierBy(Math.max(0, Math.min(0, earlierLateness) - lateness(aig)));
    }

    /** The same arrivals, with every limit so many levels earlier. */
    public Timing earlierBy(int levels) {
        int[] limits = outputLimits.clone();
        for (int i = 0; i < limits.length; i++) {
            limits[i] -= levels;
        }
        return new Timing(inputLevels, limits);
    }

    /** The arrival level of each node. */
    public int[] arrival(Aig aig) {
        return Levels.arrival(aig, inputLevels);
    }

    /** The most levels by which an output is late; zero or less if all are in time. */
    public int lateness(Aig aig) {
        int[] arrival = arrival(aig);
        int lateness = -Levels.UNBOUNDED;
        for (int i = 0; i < outputLimits.length; i++) {
            lateness = Math.max(lateness, arrival[Literal.node(aig.output(i))] - outputLimits[i]);
        }
        return lateness;
    }

    /** This timing, with the limit of each late output moved to its present arrival, so that {@code aig} meets it. */
    public Timing relaxedFor(Aig aig) {
        int[] arrival = arrival(aig);
        int[] limits = new int[outputLimits.length];
        Arrays.setAll(limits, i -> Math.max(outputLimits[i], arrival[Literal.node(aig.output(i))]));
        return new Timing(inputLevels, limits);
    }
}
