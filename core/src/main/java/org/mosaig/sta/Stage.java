package org.mosaig.sta;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import org.mosaig.library.Cell;
import org.mosaig.library.ChainedArcs;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LookupTable;
import org.mosaig.library.TimedCell;

/**
 * The delay calculation of one cell with a lumped load: scratch space that is set, evaluated and read. As in OpenSTA,
 * an edge's slew is the worst of its arcs', whichever of them comes last.
 */
public final class Stage {
    /** The arrival of a signal that never switches. */
    public static final float CONSTANT = -1e9f;

    private final float[] pinArrivals = new float[2 * Cell.MAX_PINS];
    private final float[] pinSlews = new float[2 * Cell.MAX_PINS];
    private final float[] delays = new float[TimedCell.MAX_ARCS];
    private final float[] arrivals = new float[2];
    private final float[] slews = new float[2];

    public void setPin(int pin, int edge, float arrival, float slew) {
        pinArrivals[2 * pin + edge] = arrival;
        pinSlews[2 * pin + edge] = slew;
    }

    /** Gives the first pins the same signal. */
    public void setPins(int count, float arrival, float slew) {
        for (int i = 0; i < 2 * count; i++) {
            pinArrivals[i] = arrival;
            pinSlews[i] = slew;
        }
    }

    public void evaluate(TimedCell cell, float riseLoad, float fallLoad) {
        setOutput(RISE, CONSTANT, 0);
        setOutput(FALL, CONSTANT, 0);
        Arc[] arcs = cell.arcs();
        for (int i = 0; i < arcs.length; i++) {
            Arc arc = arcs[i];
            LookupTable table = arc.delay();
            int from = 2 * arc.pin() + arc.from();
            int to = arc.to();
            float load = to == RISE ? riseLoad : fallLoad;
            int row = LookupTable.interval(table.slews(), pinSlews[from]);
            int column = LookupTable.interval(table.loads(), load);
            float down = LookupTable.part(table.slews(), row, pinSlews[from]);
            float across = LookupTable.part(table.loads(), column, load);
            int corner = row * table.loads().length + column;
            delays[i] = table.blend(corner, down, across);
            float arrival = pinArrivals[from] + delays[i];
            float slew = arc.slew().blend(corner, down, across);
            // Math.max minds NaN and the sign of zero, which costs as much as the rest of the loop.
            arrivals[to] = arrival > arrivals[to] ? arrival : arrivals[to];
            slews[to] = slew > slews[to] ? slew : slews[to];
        }
    }

    /** After {@link #evaluate}, times the paths through the cell's other output with that one's true loads. */
    void followChain(TimedCell cell, ChainedArcs chain, float... loads) {
        Arc[] arcs = cell.arcs();
        int direct = arcs.length - chain.arcs().size();
        setOutput(RISE, CONSTANT, 0);
        setOutput(FALL, CONSTANT, 0);
        chain.evaluate(pinSlews, loads, delays, direct, slews);
        for (int i = 0; i < arcs.length; i++) {
            int to = arcs[i].to();
            arrivals[to] = Math.max(arrivals[to], start(arcs[i]) + delays[i]);
            if (i < direct) {
                slews[to] = Math.max(
                        slews[to], arcs[i].slew().at(pinSlews[2 * arcs[i].pin() + arcs[i].from()], loads[2 + to]));
            }
        }
    }

    void setOutput(int edge, float arrival, float slew) {
        arrivals[edge] = arrival;
        slews[edge] = slew;
    }

    /** Writes the arrivals of the two edges, and then their slews. */
    void copyOutput(float[] into, int start) {
        for (int edge = RISE; edge <= FALL; edge++) {
            into[start + edge] = arrivals[edge];
            into[start + 2 + edge] = slews[edge];
        }
    }

    public float arrival(int edge) {
        return arrivals[edge];
    }

    public float slew(int edge) {
        return slews[edge];
    }

    /** The delay of an arc, by its position in the cell. */
    public float delay(int arc) {
        return delays[arc];
    }

    /** When the edge that starts an arc arrives. */
    public float start(Arc arc) {
        return pinArrivals[2 * arc.pin() + arc.from()];
    }
}
