package org.mosaig.sta.graph;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.library.CellTiming;
import org.mosaig.library.CellTiming.Check;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.library.LibraryCell;

/** A cell's arcs, checks and capacitances by pin. Its arrays are shared by all instances, and not to be changed. */
public final class CellPins {
    private final LibraryCell cell;
    private final DelayArc[] arcs;
    private final int[][] into;
    private final int[][] outOf;
    private final List<List<Check>> checks;
    private final boolean[] launches;
    private final float[] capacitances;
    private final boolean isLatch;

    CellPins(LibraryCell cell) {
        this.cell = cell;
        CellTiming timing = cell.timing();
        isLatch = timing.isLatch();
        int inputs = cell.inputs().size();
        int pins = inputs + cell.outputs().size();
        arcs = timing.arcs().toArray(DelayArc[]::new);
        into = arcsBy(pins, arc -> arcs[arc].to());
        outOf = arcsBy(pins, arc -> arcs[arc].from());
        checks = IntStream.range(0, pins)
                .mapToObj(pin -> timing.checks().stream()
                        .filter(check -> check.pin() == pin)
                        .toList())
                .toList();
        launches = new boolean[pins];
        for (DelayArc arc : arcs) {
            launches[arc.from()] |= arc.role() == Role.LAUNCH;
        }
        capacitances = new float[2 * pins];
        for (int pin = 0; pin < pins; pin++) {
            float[] own = pin < inputs
                    ? cell.inputs().get(pin).capacitances()
                    : timing.drivers().get(pin - inputs).capacitances();
            System.arraycopy(own, 0, capacitances, 2 * pin, 2);
        }
    }

    private int[][] arcsBy(int pins, IntUnaryOperator pinOfArc) {
        return IntStream.range(0, pins)
                .mapToObj(pin -> IntStream.range(0, arcs.length)
                        .filter(arc -> pinOfArc.applyAsInt(arc) == pin)
                        .toArray())
                .toArray(int[][]::new);
    }

    public LibraryCell cell() {
        return cell;
    }

    public boolean isLatch() {
        return isLatch;
    }

    public int arcCount() {
        return arcs.length;
    }

    public DelayArc arc(int index) {
        return arcs[index];
    }

    /** The indices of the arcs that end at a pin. */
    public int[] arcsInto(int pin) {
        return into[pin];
    }

    public int[] arcsOutOf(int pin) {
        return outOf[pin];
    }

    /** The checks on the data at a pin. */
    public List<Check> checks(int pin) {
        return checks.get(pin);
    }

    /** Whether a pin is a register's clock. */
    public boolean launches(int pin) {
        return launches[pin];
    }

    public float capacitance(int pin, int edge) {
        return capacitances[2 * pin + edge];
    }

    /** The arc from the edge that opens the latch behind an output. */
    public DelayArc opening(int output) {
        for (int index : into[output]) {
            if (arcs[index].role() == Role.LAUNCH) {
                return arcs[index];
            }
        }
        throw new IllegalArgumentException(cell.name() + " has no latch at pin " + output);
    }
}
