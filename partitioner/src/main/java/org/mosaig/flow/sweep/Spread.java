package org.mosaig.flow.sweep;

import java.io.Serializable;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Pages;
import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.sim.Probe;

/**
 * How the simulation of many signals is shared among tasks: each takes one block of patterns, and one slice of the
 * signals with their cones.
 *
 * <p>Cones overlap, so slices add work and pay only on cores that would else be idle. Their number therefore follows
 * the cores; the signatures do not depend on it. Splitting the patterns further would gain little, as a simulation with a
 * 32nd of them still takes half the time.
 */
public record Spread(int signals, int slices) implements Serializable {
    /**
     * The tuned constants of this algorithm.
     *
     * @param fewestSlices the cones of fewer slices cover most of a graph, each
     * @param fewestNodes with fewer nodes for each slice, scheduling a task takes longer than running it
     * @param mostSignals the signatures of a slice stay well within one message
     */
    private record Tuning(int fewestSlices, int fewestNodes, int mostSignals) {}

    private static final Tuning TUNING =
            new Tuning(/* fewestSlices= */ 8, /* fewestNodes= */ 1 << 15, /* mostSignals= */ 1 << 26);

    /** The blocks of patterns in one job. */
    public static final int BLOCKS = 2;

    /** The spread of so many signals of a graph over so many cores. A task is sent its signals in at most so many bytes. */
    public static Spread of(Aig aig, int signals, int cores, long inputBytes) {
        int mostSignals = (int) Math.max(1, Math.min(TUNING.mostSignals(), inputBytes / Integer.BYTES));
        int useful = Math.min(Math.min(cores / BLOCKS, aig.nodeCount() / TUNING.fewestNodes()), signals);
        return new Spread(signals, Math.max(1 + signals / mostSignals, useful < TUNING.fewestSlices() ? 1 : useful));
    }

    /** The number of tasks. Those of a slice follow each other. */
    public int tasks() {
        return slices * BLOCKS;
    }

    public int block(int task) {
        return task % BLOCKS;
    }

    /** The position of a task's first signal. */
    public int from(int task) {
        return (int) ((long) (task / BLOCKS) * signals / slices);
    }

    /** The position after a task's last signal. */
    public int to(int task) {
        return from(task + BLOCKS);
    }

    /** Shares a graph so that an executor fetches only the cones of its slices. */
    public Pages share(Engine engine, Aig aig) {
        return slices == 1 ? new Pages.Single(engine.share(aig)) : engine.shareInPages(aig);
    }

    /** What simulates the literals of one slice. */
    public Probe probe(Pages graph, int[] literals) {
        return slices == 1
                ? Probe.ofWhole(graph.whole(), literals)
                : Probe.ofCones(graph.get(), graph::whole, literals);
    }
}
