package org.mosaig.sta.sdc;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.sta.constraint.Clocking.NO_CLOCK;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Renumbering;
import org.mosaig.sta.constraint.SdcClock;
import org.mosaig.sta.tcl.Position;
import org.mosaig.util.IntList;
import org.mosaig.util.text.Utf8;

/** The clocks while they are being defined, and the pins that they reach. A clock keeps its number to the end. */
final class ClockTable {
    /** Clocks are generated from each other up to this depth, and beyond it they are taken to form a cycle. */
    private static final int LONGEST_CHAIN = 100;

    /** One clock. */
    static final class Entry {
        EdgeValues sourceLatency = EdgeValues.UNSET;
        EdgeValues latency = EdgeValues.UNSET;
        EdgeValues transition = EdgeValues.UNSET;
        float uncertainty;
        private final List<Integer> sources = new ArrayList<>();
        private final Position position;
        private @Nullable ClockEdges waveform;
        private ClockEdges.@Nullable Derivation derivation;
        private int source;
        private int master;

        Entry(Position position) {
            this.position = position;
        }

        void setWaveform(ClockEdges given) {
            waveform = given;
            derivation = null;
        }

        /** Without a master, it is the clock that reaches the source. */
        void derive(ClockEdges.Derivation how, int sourcePin, int masterClock) {
            waveform = null;
            derivation = how;
            source = sourcePin;
            master = masterClock;
        }

        boolean isGenerated() {
            return derivation != null;
        }

        List<Integer> sources() {
            return sources;
        }
    }

    private final SdcContext context;
    private final FlatDesign flat;
    private final List<String> names;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, List<Integer>> byPin = new HashMap<>();

    /** For a clock, twice the number of each pin that it reaches, plus 1 where it is inverted. */
    private final Map<Integer, BitSet> reached = new HashMap<>();

    ClockTable(SdcContext context) {
        this.context = context;
        flat = context.catalog().flat();
        names = context.clockNames();
    }

    Entry get(int clock) {
        return entries.get(clock);
    }

    List<Integer> startingAt(int pin) {
        return byPin.getOrDefault(pin, List.of());
    }

    /** Takes the place of a clock of that name. Unless it adds, other clocks lose its pins, and go with their last. */
    Entry define(String name, List<Integer> sources, boolean adds) {
        context.tcl().spend(names.size() / 8);
        reached.clear();
        if (!names.contains(name)) {
            names.add(name);
            entries.add(new Entry(context.tcl().position()));
        }
        Integer clock = names.indexOf(name);
        Entry entry = entries.get(clock);
        entry.sources.forEach(pin -> startingAt(pin).remove(clock));
        entry.sources.clear();
        for (Integer pin : sources) {
            List<Integer> there = byPin.computeIfAbsent(pin, key -> new ArrayList<>());
            while (!adds && !there.isEmpty()) {
                int other = there.remove(0);
                entries.get(other).sources.remove(pin);
                names.set(other, entries.get(other).sources.isEmpty() ? "" : names.get(other));
            }
            there.add(clock);
            entry.sources.add(pin);
        }
        return entry;
    }

    /** Null for a generated clock whose master is not known. */
    @Nullable
    ClockEdges waveform(int clock) {
        return waveform(clock, 0);
    }

    private @Nullable ClockEdges waveform(int clock, int depth) {
        Entry entry = entries.get(clock);
        ClockEdges.Derivation derivation = entry.derivation;
        if (derivation == null) {
            return entry.waveform;
        }
        int master = master(clock);
        ClockEdges followed = master == NO_CLOCK || depth > LONGEST_CHAIN ? null : waveform(master, depth + 1);
        ClockEdges derived = followed == null ? null : derivation.of(followed);
        return derived != null && derived.period() > 0 && Float.isFinite(derived.period()) ? derived : null;
    }

    /** Whether a clock is another, or is generated from it in any number of steps. */
    boolean derivesFrom(int clock, int ancestor) {
        int at = clock;
        for (int depth = 0; depth < LONGEST_CHAIN && at != ancestor && at != NO_CLOCK; depth++) {
            at = entries.get(at).isGenerated() ? master(at) : NO_CLOCK;
        }
        return at == ancestor;
    }

    private int master(int clock) {
        Entry entry = entries.get(clock);
        if (entry.master != NO_CLOCK) {
            return names.get(entry.master).isEmpty() ? NO_CLOCK : entry.master;
        }
        return IntStream.concat(
                        startingAt(entry.source).stream().mapToInt(other -> other), IntStream.range(0, entries.size()))
                .filter(other -> other != clock && reaches(other, entry.source))
                .findFirst()
                .orElse(NO_CLOCK);
    }

    boolean reaches(int clock, int pin) {
        return reaches(clock, pin, false) || reaches(clock, pin, true);
    }

    boolean reaches(int clock, int pin, boolean inverted) {
        return reached.computeIfAbsent(clock, this::follow).get(2 * pin + (inverted ? 1 : 0));
    }

    boolean isOnClockNetwork(int pin) {
        return IntStream.range(0, entries.size()).anyMatch(clock -> reaches(clock, pin));
    }

    /** Through wires and gates, up to registers and to the sources of other clocks. */
    private BitSet follow(int clock) {
        BitSet seen = new BitSet();
        IntList pending = new IntList();
        entries.get(clock).sources.forEach(pin -> pending.add(2 * pin));
        while (!pending.isEmpty()) {
            int next = pending.pop();
            int pin = next / 2;
            if (seen.get(next)
                    || (!startingAt(pin).isEmpty() && !startingAt(pin).contains(clock))) {
                continue;
            }
            seen.set(next);
            if (pin < flat.pinCount()) {
                addSuccessors(pin, next % 2, pending);
            }
        }
        context.tcl().count(seen.cardinality() / 4);
        return seen;
    }

    private void addSuccessors(int pin, int inversion, IntList pending) {
        int net = flat.net(pin);
        for (int index = 0; flat.isDriver(pin) && net != FlatDesign.NONE && index < flat.netPinCount(net); index++) {
            if (!flat.isDriver(flat.netPin(net, index))) {
                pending.add(2 * flat.netPin(net, index) + inversion);
            }
        }
        if (!flat.isPort(pin)) {
            for (CellTiming.DelayArc arc :
                    flat.cell(flat.instance(pin)).timing().arcs()) {
                if (arc.from() == flat.cellPin(pin)
                        && arc.role() == CellTiming.Role.COMBINATIONAL
                        && arc.fromEdge() == (inversion == 0 ? RISE : FALL)) {
                    pending.add(2 * (flat.firstPin(flat.instance(pin)) + arc.to()) + (arc.toEdge() == RISE ? 0 : 1));
                }
            }
        }
    }

    /** All entries, of which {@link #finalNumbers} tells those that count. */
    List<SdcClock> clocks() {
        List<SdcClock> clocks = new ArrayList<>();
        for (Entry entry : entries) {
            int clock = clocks.size();
            ClockEdges waveform = waveform(clock);
            clocks.add(
                    waveform == null
                            ? SdcClock.plain("", 1, List.of())
                            : new SdcClock(
                                    names.get(clock),
                                    waveform.period(),
                                    waveform.rise(),
                                    waveform.fall(),
                                    entry.sources,
                                    entry.isGenerated() ? new SdcClock.Generated(master(clock), entry.source) : null,
                                    entry.sourceLatency,
                                    entry.latency,
                                    entry.transition,
                                    entry.uncertainty));
        }
        return clocks;
    }

    /** For each clock its number among those that stand at the end, or {@link Renumbering#GONE}. */
    int[] finalNumbers(Consumer<String> warnings) {
        int[] numbers = new int[entries.size()];
        int next = 0;
        for (int clock = 0; clock < numbers.length; clock++) {
            boolean isDefined = !names.get(clock).isEmpty();
            numbers[clock] = isDefined && waveform(clock) != null ? next++ : Renumbering.GONE;
            if (isDefined && numbers[clock] == Renumbering.GONE) {
                warnings.accept(entries.get(clock)
                        .position
                        .at("no clock reaches the source of the generated clock " + Utf8.quote(names.get(clock))
                                + ", so its paths are not timed"));
            }
        }
        return numbers;
    }
}
