package org.mosaig.map.cell.size;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.network.cell.EditableNetlist.NONE;

import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.cell.size.EquivalentCells.Variant;
import org.mosaig.map.cell.size.RemappingSweep.Choice;
import org.mosaig.map.cell.size.Replacements.Replacement;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.sta.Stage;
import org.mosaig.sta.Timer;

/**
 * Resubstitution on cells: computes a gate with another cell from other nets nearby, with inverters where a phase is
 * missing. It finds the don't-cares that covering cannot see, and it knows the real loads and arrival times.
 *
 * <p>A proposal is only the nets that the best cell reads. The commit derives the gate's function of them anew, since the
 * edits in between may have used up its don't-cares.
 */
final class Remapping implements Edit<Remapping.Support> {
    /**
     * The nets from which a gate can be computed for less.
     *
     * @param sides what its window needs to show that again
     */
    record Support(int[] roots, int[] sides) {}

    /** Below this penalty, in inverters, only the smallest size of a cell is tried. */
    private static final float CRITICAL = 0.5f;

    /** If a cell costs so many times what it may, a larger size of it seldom costs little enough. */
    private static final float MOST_COST_RATIO = 4;

    private final LagrangianCosts lagrangian;
    private final EquivalentCells equivalents;
    private final Replacements replacements;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final TimedCell inverter;

    /** What an inverter takes to drive another. Hardly any cell is quicker. */
    private final float leastDelay;

    private final LocalFunctions window;
    private final SupportCandidates supports;
    private final FreedCone freed;
    private final RemappingSweep sweep;

    private final Stage stage = new Stage();
    private final Stage side = new Stage();
    private final SinkPenalty sinks = new SinkPenalty();

    private final int[] members = new int[Cell.MAX_PINS];
    private final int[] nets = new int[Cell.MAX_PINS];
    private final int[] placed = new int[Cell.MAX_PINS];

    /** For each literal of a divisor, the net to read it from. */
    private final int[] sources = new int[2 * Long.SIZE];

    private int pivot;
    private boolean critical;
    private float least;
    private @Nullable Choice best;

    /** The set of divisors that is being tried, and that of the best choice. */
    private long support;

    private long bestSupport;

    Remapping(LagrangianCosts lagrangian, Replacements replacements, int mostLeaves, RemappingSweep sweep) {
        this.lagrangian = lagrangian;
        this.replacements = replacements;
        this.sweep = sweep;
        equivalents = replacements.equivalents();
        timer = lagrangian.timer();
        netlist = timer.netlist();
        inverter = timer.library().inverter();
        side.evaluate(inverter, timer.pinLoad(inverter, 0), timer.pinLoad(inverter, 0));
        leastDelay = Math.min(side.arrival(RISE), side.arrival(FALL));
        window = new LocalFunctions(netlist);
        freed = new FreedCone(lagrangian);
        supports = new SupportCandidates(netlist, window, freed, mostLeaves, this::trySupport);
    }

    @Override
    public @Nullable Support propose(int gate) {
        if (netlist.cell(gate).pinCount() == 0 || netlist.twin(gate) != NONE) {
            return null;
        }
        window.collect(gate);
        moveTo(gate);
        supports.search(gate, critical, timely());
        return best == null ? null : new Support(window.nets(bestSupport), window.sidesOf(bestSupport, gate));
    }

    @Override
    public void commit(int gate, Support proposal) {
        window.collect(gate, proposal.sides());
        moveTo(gate);
        long proposed = 0;
        boolean isInWindow = true;
        for (int root : proposal.roots()) {
            int divisor = window.divisor(root);
            if (divisor == NONE) {
                isInWindow = false;
            } else {
                proposed |= 1L << divisor;
                retimeSources(divisor);
            }
        }
        if (isInWindow) {
            supports.check(proposed);
        }
        if (best != null) {
            sweep.apply(gate, best);
        }
    }

    /** Prices the gate of the window as it stands. */
    private void moveTo(int gate) {
        pivot = gate;
        freed.collect(gate);
        findSources();
        lagrangian.collectSinks(gate, true, sinks);
        for (int pin = 0; pin < netlist.cell(gate).pinCount(); pin++) {
            timer.feed(netlist.fanin(gate, pin), stage, pin);
        }
        float penalty = lagrangian.penalty(netlist.cell(gate), stage, sinks);
        critical = penalty > CRITICAL;
        least = freed.total() + penalty - GateSizing.LEAST_GAIN + sweep.allowance();
        best = null;
    }

    /** A divisor may lie in a level that the sweep has not reached, or have lost load since it was timed. */
    private void retimeSources(int divisor) {
        timer.update(sources[Literal.of(divisor)]);
        if (sources[Literal.of(divisor, true)] >= 0) {
            timer.update(sources[Literal.of(divisor, true)]);
        }
    }

    /** The divisors that come early enough for some cell on them to cost less than the gate does now. */
    private long timely() {
        float latest = lagrangian.latestArrival(pivot, least) - leastDelay;
        long set = 0;
        for (int divisor = 0; divisor < window.divisorCount(); divisor++) {
            set |= timer.arrival(window.net(divisor)) < latest ? 1L << divisor : 0;
        }
        return set;
    }

    /** A literal is read where the old cone read it, or else at the root of its tree or an inverter on that. */
    private void findSources() {
        for (int divisor = 0; divisor < window.divisorCount(); divisor++) {
            int net = window.net(divisor);
            int complement = sweep.complement(net);
            sources[Literal.of(divisor)] = net;
            sources[Literal.of(divisor, true)] = complement != NONE && complement != pivot ? complement : ~net;
        }
        for (int i = freed.netCount() - 1; i >= 0; i--) {
            int net = freed.net(i);
            int divisor = netlist.isRepeater(net) ? window.divisor(net) : NONE;
            if (divisor != NONE && (freed.cone(net) == 0 || Literal.isComplemented(window.root(net)))) {
                sources[Literal.substitute(window.root(net), Literal.of(divisor))] = net;
            }
        }
    }

    private void trySupport(long divisors, long ones, long care) {
        support = divisors;
        int count = 0;
        for (long rest = divisors; rest != 0; rest &= rest - 1) {
            members[count++] = Long.numberOfTrailingZeros(rest);
        }
        for (Replacement replacement : replacements.of(ones, care, count)) {
            tryReplacement(replacement);
        }
    }

    private void tryReplacement(Replacement replacement) {
        int cone = 0;
        float fixed = replacement.inverted() ? lagrangian.ofCell(inverter, pivot) : 0;
        TimedCell cell = replacement.cell();
        if (cell != null && fixed + lagrangian.ofCell(cell, pivot) >= least) {
            return;
        }
        int[] pins = replacement.pins();
        for (int pin = 0; pin < pins.length; pin++) {
            int net = sources[Literal.substitute(pins[pin], Literal.of(members[Literal.node(pins[pin])]))];
            nets[pin] = net;
            cone |= freed.cone(net < 0 ? ~net : net);
            fixed += net < 0 ? lagrangian.ofCell(inverter, ~net) : 0;
        }
        fixed += freed.cost(cone);
        if (cell == null) {
            tryWire(nets[0], fixed);
        } else if (fixed + lagrangian.ofCell(cell, pivot) < least && !isPresent(replacement, cell)) {
            fixed += sweep.noise(pivot, cell, nets);
            trySizes(cell, replacement.inverted(), fixed);
        }
    }

    /** Goes from the smallest size upwards, while the price falls and is within reach of the best. */
    private void trySizes(TimedCell cell, boolean inverted, float fixed) {
        float last = Float.POSITIVE_INFINITY;
        for (Variant size : equivalents.sizes(cell)) {
            if (critical || size.cell().equals(cell)) {
                float price = tryCell(size, inverted, fixed);
                if (price >= last || price - fixed >= MOST_COST_RATIO * (least - fixed)) {
                    return;
                }
                last = price;
            }
        }
    }

    /** Whether it is the gate as it stands, which is for sizing to improve. */
    private boolean isPresent(Replacement replacement, TimedCell cell) {
        TimedCell present = netlist.cell(pivot);
        if (replacement.inverted() || cell.function() != present.function() || cell.pinCount() != present.pinCount()) {
            return false;
        }
        int difference = 0;
        for (int pin = 0; pin < cell.pinCount(); pin++) {
            difference += nets[pin] - netlist.fanin(pivot, pin);
        }
        return difference == 0;
    }

    private void tryWire(int net, float fixed) {
        if (net < 0
                || (netlist.isNamed(pivot) && netlist.isNamed(net))
                || lagrangian.context().isShared(pivot)) {
            return;
        }
        float load = sinks.meanLoad();
        lagrangian.collectSinks(pivot, false, sinks);
        float price = fixed + ofReading(net, load) + lagrangian.penalty(net, load - freed.load(net), sinks);
        lagrangian.collectSinks(pivot, true, sinks);
        if (price < least) {
            keep(new Choice(null, new int[] {net}, false), price);
        }
    }

    /** The cell's price; infinite if it and its load cost too much even if it were in time. */
    private float tryCell(Variant size, boolean inverted, float fixed) {
        TimedCell cell = size.cell();
        float price = fixed + lagrangian.ofCell(cell, pivot);
        for (int pin = 0; pin < cell.pinCount() && price < least; pin++) {
            placed[pin] = nets[size.pins()[pin]];
            price += connect(placed[pin], pin, timer.pinLoad(cell, pin));
        }
        if (price >= least) {
            return Float.POSITIVE_INFINITY;
        }
        if (inverted) {
            float load = timer.pinLoad(inverter, 0) + timer.wires().beyondPins(1);
            stage.evaluate(cell, load, load);
            pass(stage, side, 0);
            lagrangian.collectSinks(pivot, false, sinks);
            price += lagrangian.penalty(inverter, side, sinks)
                    + lagrangian.ofSwitching(pivot, timer.pinLoad(inverter, 0));
            lagrangian.collectSinks(pivot, true, sinks);
        } else {
            price += lagrangian.penalty(cell, stage, sinks);
        }
        if (price < least) {
            keep(new Choice(cell, placed.clone(), inverted), price);
        }
        return price;
    }

    private void keep(Choice choice, float price) {
        best = choice;
        bestSupport = support;
        least = price;
    }

    /** Puts a source on a pin of the stage, and returns what its load costs others. */
    private float connect(int source, int pin, float capacitance) {
        int net = source < 0 ? ~source : source;
        float load = source < 0 ? timer.pinLoad(inverter, 0) : capacitance;
        float extra = freed.cone(net) != 0 ? load - freed.load(net) : Math.max(0, load - freed.load(net));
        if (source >= 0) {
            lagrangian.feed(net, extra, stage, pin);
            return ofReading(net, load);
        }
        lagrangian.feed(net, extra, side, 0);
        float driven = capacitance + timer.wires().beyondPins(1);
        side.evaluate(inverter, driven, driven);
        pass(side, stage, pin);
        return ofReading(net, load) + lagrangian.ofSwitching(net, capacitance);
    }

    /** What a load costs a net that the freed cone has left. */
    private float ofReading(int net, float load) {
        if (freed.cone(net) != 0) {
            return lagrangian.ofSwitching(net, load);
        }
        float returning = Math.min(load, freed.load(net));
        return lagrangian.ofLoad(net, load - returning) - lagrangian.ofLoad(net, -returning);
    }

    private static void pass(Stage from, Stage to, int pin) {
        to.setPin(pin, RISE, from.arrival(RISE), from.slew(RISE));
        to.setPin(pin, FALL, from.arrival(FALL), from.slew(FALL));
    }
}
