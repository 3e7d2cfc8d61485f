package org.mosaig.network.cover;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;

/** When each signal of a cover arrives, and by when its readers need it, in ticks. */
public final class ArrivalAndRequired {
    /** A time that constrains nothing, and stays clear of overflow. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    private final Choices graph;
    private final MappingState cover;
    private final int gateDelay;
    private final long[] arrivals;
    private final long[] limits;

    /** Starts with every limit at 0, under which the fastest match is the best. */
    ArrivalAndRequired(Choices graph, MappingState cover, int gateDelay) {
        this.graph = graph;
        this.cover = cover;
        this.gateDelay = gateDelay;
        arrivals = new long[cover.signalCount()];
        limits = new long[cover.signalCount()];
    }

    public long arrival(int signal) {
        return arrivals[signal];
    }

    void setArrival(int signal, long time) {
        arrivals[signal] = time;
    }

    /** The latest arrival that suits outputs and later nodes. An inverter on the signal is not counted. */
    public long limit(int signal) {
        return limits[signal];
    }

    /** When each output arrives. */
    public long[] outputArrivals() {
        return Arrays.stream(graph.aig().outputs())
                .mapToLong(output -> arrivals[cover.signalOfLiteral(output)])
                .toArray();
    }

    /** Sets the limits under which the cover, freshly counted, meets each output's deadline. */
    public void require(long[] deadlines) {
        require(deadlines, false);
    }

    /**
     * Also gives limits to the signals that nothing reads, by those of the gates above them. Left free, such a signal
     * takes its cheapest match, and comes too late for every critical gate that might have used it.
     */
    public void requireWithAdvice(long[] deadlines) {
        require(deadlines, true);
    }

    private void require(long[] deadlines, boolean advising) {
        Arrays.fill(limits, NEVER);
        if (Arrays.stream(deadlines).allMatch(deadline -> deadline == NEVER)) {
            return;
        }
        Aig aig = graph.aig();
        for (int i = 0; i < deadlines.length; i++) {
            tighten(cover.signalOfLiteral(aig.output(i)), deadlines[i]);
        }
        for (int node = aig.nodeCount() - 1; node >= aig.firstGate(); node--) {
            int first = cover.firstSignal(node);
            int last = first ^ (cover.phases() - 1);
            limitInputs(first, last);
            if (advising) {
                boolean used = cover.isHeld(first) || cover.isHeld(last);
                adviseFanins(node, Math.min(limits[first], limits[last]) - (used ? gateDelay : 0));
            }
        }
    }

    /** Passes on the limits of a node's signals, which are one and the same without phases. */
    private void limitInputs(int first, int last) {
        long limit = limits[first];
        if (cover.isHeld(last) && cover.isInverted(last)) {
            long forInverter = limits[last] - cover.implementation(last).delay(0);
            limit = cover.isNeeded(first) ? Math.min(limit, forInverter) : forInverter;
        } else if (last != first && cover.isHeld(last)) {
            limitMatch(last, limits[last]);
        }
        if (cover.isHeld(first)) {
            limitMatch(first, limit);
        }
    }

    private void limitMatch(int signal, long limit) {
        Implementation implementation = cover.implementation(signal);
        for (int i = 0; i < cover.inputCount(signal); i++) {
            tighten(cover.input(signal, i), limit - implementation.delay(i));
        }
    }

    private void adviseFanins(int node, long limit) {
        for (int structure = 0; structure < graph.structureCount(node); structure++) {
            advise(graph.fanin0(node, structure), limit);
            advise(graph.fanin1(node, structure), limit);
        }
    }

    private void advise(int literal, long limit) {
        for (int phase = 0; phase < cover.phases(); phase++) {
            int signal = cover.signal(Literal.node(literal)) + phase;
            if (!cover.isNeeded(signal)) {
                tighten(signal, limit);
            }
        }
    }

    private void tighten(int signal, long limit) {
        limits[signal] = Math.min(limits[signal], limit);
    }
}
