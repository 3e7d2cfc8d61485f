package org.mosaig.sta.design;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.delay.Delays;
import org.mosaig.sta.delay.NetLoads;
import org.mosaig.sta.delay.WireLoadChoice;
import org.mosaig.sta.graph.ClockNetwork;
import org.mosaig.sta.graph.Levelization;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.sta.search.Arrivals;
import org.mosaig.sta.search.PathEnd;
import org.mosaig.sta.search.PathSearch;
import org.mosaig.sta.search.Requireds;

/**
 * Times a whole design under its constraints, for setup. Times are in ns and loads in pF.
 *
 * <p>It is linear in the pins times their tags, and any number of threads may read it. The backward sweep is made only
 * when the slack inside a path is asked for.
 */
public final class DesignTimer {
    private static final int GRAIN = 8192;

    private final FlatDesign design;
    private final CellLibrary library;
    private final Sdc sdc;
    private final WireLoad wireLoad;
    private final Levelization levels;
    private final PathSearch search;
    private final List<PathEnd> ends;
    private volatile @Nullable Requireds requireds;

    public DesignTimer(FlatDesign design, CellLibrary library, Sdc sdc) {
        this.design = design;
        this.library = library;
        this.sdc = sdc;
        wireLoad = WireLoadChoice.of(design, library, sdc.environment());
        TimingGraph graph = new TimingGraph(design, sdc.disabled());
        ClockNetwork clocks = new ClockNetwork(graph, sdc.clocking());
        levels = new Levelization(graph, clocks);
        NetLoads loads = new NetLoads(graph, sdc.environment(), wireLoad);
        Delays delays = new Delays(graph, clocks, levels, loads, sdc.environment(), library);
        search = new PathSearch(graph, clocks, levels, delays, sdc);
        ends = Forks.map(design.pinCount() / GRAIN + 1, this::endsInPiece).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<PathEnd> endsInPiece(int piece) {
        List<PathEnd> found = new ArrayList<>();
        for (int pin = piece * GRAIN; pin < Math.min(design.pinCount(), (piece + 1L) * GRAIN); pin++) {
            search.checks().at(pin, end -> keepWorst(found, end));
        }
        return found;
    }

    private static void keepWorst(List<PathEnd> found, PathEnd end) {
        for (int i = found.size() - 1; i >= 0 && found.get(i).pin() == end.pin(); i--) {
            if (found.get(i).clock() == end.clock()) {
                found.set(i, PathEnd.WORST_FIRST.compare(end, found.get(i)) < 0 ? end : found.get(i));
                return;
            }
        }
        found.add(end);
    }

    public FlatDesign design() {
        return design;
    }

    public CellLibrary library() {
        return library;
    }

    public Sdc sdc() {
        return sdc;
    }

    /** The model in force. */
    public WireLoad wireLoad() {
        return wireLoad;
    }

    public Levelization levels() {
        return levels;
    }

    public PathSearch search() {
        return search;
    }

    /** The worst check of each endpoint under each clock that captures there, in the order of the pins. */
    public List<PathEnd> ends() {
        return ends;
    }

    /** Empty if no path is timed. */
    public Optional<PathEnd> worst() {
        return ends.stream().min(PathEnd.WORST_FIRST);
    }

    /** {@link Requireds#NEVER} if no path is timed. */
    public float worstSlack() {
        return worst().map(PathEnd::slack).orElse(Requireds.NEVER);
    }

    /** The latest of all tags, each counted from the start of its clock's first period; minus infinity without any. */
    public float arrival(int pin, int edge) {
        Arrivals arrivals = search.arrivals();
        float latest = Float.NEGATIVE_INFINITY;
        for (int entry = 0; entry < arrivals.count(pin); entry++) {
            latest = arrivals.edge(pin, entry) == edge ? Math.max(latest, arrivals.time(pin, entry)) : latest;
        }
        return latest;
    }

    /** The least slack of the paths through an edge at a pin, or {@link Requireds#NEVER}. */
    public float slack(int pin, int edge) {
        return requireds().slack(pin, edge);
    }

    public float slack(int pin) {
        return Math.min(slack(pin, RISE), slack(pin, FALL));
    }

    /** The required time of every arrival. */
    public Requireds requireds() {
        Requireds known = requireds;
        if (known == null) {
            // Without a lock, since the sweep forks. Two threads would only find the same twice.
            known = Requireds.of(search, levels);
            requireds = known;
        }
        return known;
    }

    public float slew(int pin, int edge) {
        return search.delays().slew(pin, edge);
    }

    /** All that a driver charges: pins, its own among them, wire, and what lies outside the ports. */
    public float load(int driver, int edge) {
        return (float) search.delays().loads().of(driver, edge).total();
    }

    /** Whether a clock passes a pin on its way to a register. */
    public boolean isOnClockNet(int pin) {
        return search.clocks().leadsToRegister(pin);
    }
}
