package org.mosaig.network.cover;

import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/** Area flow: the cost of each signal's whole cone, shared out among the readers that the signal is expected to get. */
public final class AreaFlow {
    /** Where expectations are too low, flows grow exponentially with the depth. This keeps their sums finite. */
    private static final float MOST_FLOW = 1e30f;

    private final MappingState cover;
    private final float[] flows;
    private final float[] expectedReaders;

    /** Starts by expecting the fanouts of the graph, without those that only other structures add. */
    AreaFlow(Aig aig, MappingState cover) {
        this.cover = cover;
        flows = new float[cover.signalCount()];
        expectedReaders = new float[cover.signalCount()];
        int[] fanouts = fanouts(aig);
        for (int signal = 0; signal < flows.length; signal++) {
            expectedReaders[signal] = Math.max(1, fanouts[cover.node(signal)]);
        }
    }

    /** A gate that the outputs need only through some choice is expected to get all of its readers. */
    private static int[] fanouts(Aig aig) {
        int[] own = new int[aig.nodeCount()];
        for (int output : aig.outputs()) {
            own[Literal.node(output)]++;
        }
        int[] fanouts = aig.referenceCounts();
        for (int node = own.length - 1; node > 0; node--) {
            if (own[node] > 0) {
                fanouts[node] = own[node];
                if (aig.isGate(node)) {
                    own[Literal.node(aig.fanin0(node))]++;
                    own[Literal.node(aig.fanin1(node))]++;
                }
            }
        }
        return fanouts;
    }

    /** One reader's share of the signal's cone. */
    public float of(int signal) {
        return flows[signal];
    }

    /** One reader's share of a cost. */
    float share(int signal, float cost) {
        return cost / expectedReaders[signal];
    }

    /** Follows a change of the signal's match. */
    void update(int signal) {
        float cone = cover.cost(signal);
        for (int i = 0; i < cover.inputCount(signal); i++) {
            cone += flows[cover.input(signal, i)];
        }
        flows[signal] = Math.min(share(signal, cone), MOST_FLOW);
    }

    /** Moves the expectations towards the cover's readers, by a weight from 0 to 1. */
    public void learn(float weight) {
        for (int signal = 0; signal < flows.length; signal++) {
            expectedReaders[signal] += weight * (Math.max(1, cover.readers(signal)) - expectedReaders[signal]);
        }
    }

    /** Expects more readers of some signals, at random, so that the next round tries other ways to share. */
    public void shake(SplittableRandom random, float strength) {
        for (int signal = 0; signal < flows.length; signal++) {
            float chance = random.nextFloat();
            expectedReaders[signal] += strength * chance * chance * chance;
        }
    }
}
