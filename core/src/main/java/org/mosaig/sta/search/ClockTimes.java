package org.mosaig.sta.search;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mosaig.sta.constraint.Clocking;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.PathException;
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

    /** The tag of a path that a register or the clock itself starts. */
    Tag launch(int clock, int edge, float latency) {
        boolean isCredited = false;
        for (int own = clock; own != Clocking.NO_CLOCK; own = master(own)) {
            isCredited |= spread(own, RISE) > 0 || spread(own, FALL) > 0;
        }
        return new Tag(clock, edge, latency, isCredited, List.of());
    }

    /** The tag of a path from an input. Only a generated clock has its network inside the design. */
    Tag launch(PortDelay port) {
        float latency = latency(port, true);
        return isGenerated(port.clock())
                ? launch(port.clock(), port.clockEdge(), latency)
                : new Tag(port.clock(), port.clockEdge(), latency, false, List.of());
    }

    boolean isGenerated(int clock) {
        return clock != Clocking.NO_CLOCK && master(clock) != Clocking.NO_CLOCK;
    }

    /**
     * The clock reconvergence pessimism of a path: a source that both ends share cannot be late for one
     * and early for the other. A generated clock is taken to follow its master's rising edge.
     */
    float credit(Tag tag, int clock, int edge) {
        for (int from = tag.clock(); tag.isCredited() && from != Clocking.NO_CLOCK; from = master(from)) {
            for (int to = clock; to != Clocking.NO_CLOCK; to = master(to)) {
                if (from == to) {
                    return Math.min(
                            spread(from, from == tag.clock() ? tag.clockEdge() : RISE),
                            spread(to, to == clock ? edge : RISE));
                }
            }
        }
        return 0;
    }

    private float spread(int clock, int edge) {
        return Math.abs(sourceLatency(clock, edge, true) - sourceLatency(clock, edge, false));
    }

    private int master(int clock) {
        SdcClock.Generated generated = clocks.get(clock).generated();
        return generated == null ? Clocking.NO_CLOCK : generated.master();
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
            return time > period(clock) ? time : time + period(clock);
        }
        Pair pair = new Pair(tag.clock(), tag.clockEdge(), clock, edge);
        Float known = separations.get(pair);
        return edgeTime(tag) + (known != null ? known : separations.computeIfAbsent(pair, this::separation));
    }

    /** What an exception adds to the time of capture, if it is a multicycle path. */
    float moreCycles(@Nullable PathException exception, Tag tag, int clock) {
        if (exception == null || Exceptions.isDelay(exception)) {
            return 0;
        }
        boolean countsLaunches = exception.kind() == PathException.Kind.MULTICYCLE_START && tag.isClocked();
        return (exception.value() - 1) * period(countsLaunches ? tag.clock() : clock);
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
