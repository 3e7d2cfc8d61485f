package org.mosaig.sta.search;

import static org.mosaig.library.LibraryCell.RISE;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.mosaig.sta.constraint.Clocking;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.PortDelay;
import org.mosaig.sta.constraint.SdcClock;

/** When clocks launch and capture: their edges, latencies and uncertainties, and the closest edges of any two. */
public final class ClockTimes {
    /** Clocks without a common period are compared over so many cycles, as in OpenSTA. */
    private static final int MOST_CYCLES = 1000;

    /** The same if the capturing clock is the slower one. */
    private static final int MOST_SLOWER_CYCLES = 100;

    /** Times that differ by less than this part of the larger are the same. */
    private static final double SAME = 1e-6;

    private record Pair(int launch, int launchEdge, int capture, int captureEdge) {}

    private final Clocking clocking;
    private final List<SdcClock> clocks;
    private final ConcurrentHashMap<Pair, Float> separations = new ConcurrentHashMap<>();

    ClockTimes(Clocking clocking) {
        this.clocking = clocking;
        clocks = clocking.clocks();
    }

    /** The time of an edge in the clock's first period; 0 without a clock. */
    public float edgeTime(int clock, int edge) {
        if (clock == Clocking.NO_CLOCK) {
            return 0;
        }
        return edge == RISE ? clocks.get(clock).rise() : clocks.get(clock).fall();
    }

    /** The time of the edge that launches a path. */
    public float edgeTime(Tag tag) {
        return edgeTime(tag.clock(), tag.clockEdge());
    }

    float period(int clock) {
        return clocks.get(clock).period();
    }

    /** The time from an edge of a clock to its next one. */
    float pulseWidth(int clock, int edge) {
        float width = edgeTime(clock, 1 - edge) - edgeTime(clock, edge);
        return width < 0 ? width + period(clock) : width;
    }

    float sourceLatency(int clock, int edge, boolean late) {
        return clocks.get(clock).sourceLatency().get(late, edge, 0);
    }

    /** To a register, with the latency that holds at its pin. */
    float latency(int clock, int edge, EdgeValues network, boolean late) {
        return sourceLatency(clock, edge, late) + network.get(late, edge, 0);
    }

    /** To the register outside a port, as far as the port's delay does not include it. */
    float latency(PortDelay port, boolean late) {
        if (port.clock() == Clocking.NO_CLOCK) {
            return 0;
        }
        float source = sourceLatency(port.clock(), port.clockEdge(), late);
        float network = clocks.get(port.clock()).latency().get(late, port.clockEdge(), 0);
        return (port.includesSourceLatency() ? 0 : source) + (port.includesNetworkLatency() ? 0 : network);
    }

    /** Whether paths from a tag's clock to this one are timed. */
    boolean areRelated(Tag tag, int clock) {
        return !tag.isClocked() || clocking.groups().isEmpty() || clocking.areRelated(tag.clock(), clock);
    }

    float uncertainty(Tag tag, int clock, int edge) {
        float uncertainty = clocks.get(clock).uncertainty();
        for (Clocking.Uncertainty between : clocking.uncertainties()) {
            if (between.from() == tag.clock()
                    && between.to() == clock
                    && between.fromEdges().has(tag.clockEdge())
                    && between.toEdges().has(edge)) {
                uncertainty = between.value();
            }
        }
        return uncertainty;
    }

    /** The time of the first capturing edge after the launch, in the pair of cycles in which it follows soonest. */
    float capture(Tag tag, int clock, int edge) {
        if (!tag.isClocked()) {
            float time = edgeTime(clock, edge);
            return time > period(clock) ? time - period(clock) : time > 0 ? time : period(clock);
        }
        Pair pair = new Pair(tag.clock(), tag.clockEdge(), clock, edge);
        Float known = separations.get(pair);
        return edgeTime(tag) + (known != null ? known : separations.computeIfAbsent(pair, this::separation));
    }

    /** How many of its clock's periods later, as a time, a path is launched for that capture to fall on a real edge. */
    public float cyclesUntilEdge(Tag tag, int clock, int edge, float capture) {
        for (int cycle = 0; tag.isClocked() && clock != Clocking.NO_CLOCK && cycle <= MOST_CYCLES; cycle++) {
            double shift = (double) cycle * period(tag.clock());
            double off = Math.IEEEremainder(capture + shift - edgeTime(clock, edge), period(clock));
            if (Math.abs(off) <= SAME * (Math.abs(capture) + shift + period(clock))) {
                return (float) shift;
            }
        }
        return 0;
    }

    private float separation(Pair pair) {
        double launchPeriod = period(pair.launch());
        double capturePeriod = period(pair.capture());
        if (launchPeriod <= 0 || capturePeriod <= 0) {
            return 0;
        }
        double offset =
                (double) edgeTime(pair.capture(), pair.captureEdge()) - edgeTime(pair.launch(), pair.launchEdge());
        double cycles = capturePeriod > launchPeriod
                ? MOST_SLOWER_CYCLES
                : Math.max(MOST_CYCLES, Math.ceil(launchPeriod / capturePeriod));
        double least = launchPeriod;
        for (long cycle = 0; cycle <= cycles; cycle++) {
            double start = cycle * capturePeriod;
            double tolerance = SAME * (start + Math.abs(offset) + launchPeriod);
            if (cycle > 0 && Math.abs(Math.IEEEremainder(start, launchPeriod)) <= tolerance) {
                break;
            }
            double after = start + offset - launchPeriod * Math.floor((start + offset) / launchPeriod);
            least = after > tolerance ? Math.min(least, after) : least;
        }
        return (float) least;
    }
}
