package org.mosaig.map.cell.match;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.sta.Power;
import org.mosaig.sta.Stage;

/**
 * A Liberty library as covering sees it: the smallest cell of each function, with one delay for each pin. That is the
 * delay at a typical slew and load, plus what the pin's load and the output's slew cost the neighbours. Drive
 * strengths are left to sizing.
 */
public final class TypicalCells {
    /**
     * The tuned constants of this algorithm.
     *
     * @param fanout the typical load, in inputs of the smallest inverter
     * @param slewSensitivity the part of a slew that shows in the next gate's delay
     * @param slowerEdge edges alternate along a path, but the timer picks the worse sequence, so the slower edge weighs
     *     this much
     * @param weakness a typical driver is this many times as weak as the smallest inverter
     * @param wireShare so much of the shortest wire counts towards the typical load. More of it makes covers prefer
     *     cells with output buffers, where sizing would do better
     */
    private record Tuning(float fanout, float slewSensitivity, float slowerEdge, float weakness, float wireShare) {}

    private static final Tuning TUNING = new Tuning(
            /* fanout= */ 2.5f,
            /* slewSensitivity= */ 0.25f,
            /* slowerEdge= */ 0.65f,
            /* weakness= */ 1.5f,
            /* wireShare= */ 0.5f);

    private final TimedLibrary library;
    private final float load;
    private final float pinLoad;
    private final float slew;
    private final float resistance;

    /** By the number of a cell and its pin; 0 until it is asked for. Threads that race here write the same value. */
    private final float[] pinDelays;

    /** The load of a typical net is that of its pins and its wire. */
    public TypicalCells(TimedLibrary library, WireLoad wires) {
        this.library = library;
        pinDelays = new float[Cell.MAX_PINS * library.size()];
        TimedCell inverter = library.inverter();
        load = TUNING.fanout() * inverter.capacitance(0) + TUNING.wireShare() * wires.capacitance(1);
        pinLoad = inverter.capacitance(0);
        Stage stage = new Stage();
        stage.evaluate(inverter, load, load);
        slew = stage.slew(RISE) + stage.slew(FALL);
        float loaded = stage.arrival(RISE) + stage.arrival(FALL);
        stage.evaluate(inverter, 0, 0);
        resistance = load > 0 ? TUNING.weakness() * (loaded - stage.arrival(RISE) - stage.arrival(FALL)) / 2 / load : 0;
    }

    /** The load of a typical net. */
    public float load() {
        return load;
    }

    /** The slew of a typical net. */
    public float slew() {
        return slew;
    }

    /** The delay of a typical inverter. */
    public double stageDelay() {
        return delay(library.inverter(), 0);
    }

    /** The typical delay from a pin of a cell. */
    public float pinDelay(TimedCell cell, int pin) {
        int place = Cell.MAX_PINS * cell.number() + pin;
        if (pinDelays[place] == 0) {
            pinDelays[place] = (float) delay(cell, pin);
        }
        return pinDelays[place];
    }

    /** One cell for each function. */
    public CellLibrary library() {
        Map<List<Long>, Cell> byFunction = new LinkedHashMap<>();
        for (TimedCell cell : library.usable()) {
            byFunction.merge(
                    List.of((long) cell.pinCount(), cell.function()),
                    priced(cell, cell.cell().area()),
                    (first, later) ->
                            later.area() == first.area() && totalDelay(later) < totalDelay(first) ? later : first);
        }
        CellLibrary whole = library.library();
        return new CellLibrary(whole.name(), List.copyOf(byFunction.values()), whole.definitions(), whole.units());
    }

    private static double totalDelay(Cell cell) {
        return cell.pins().stream().mapToDouble(Cell.Pin::delay).sum();
    }

    /** A cell with its typical delays. A pin's load includes its share of the internal energy, for pricing power. */
    Cell priced(TimedCell cell, double area) {
        List<Cell.Pin> pins = new ArrayList<>();
        for (int pin = 0; pin < cell.pinCount(); pin++) {
            double energy = cell.energy(slew, load) / cell.pinCount() + Power.pinEnergy(cell, pin, slew);
            double switched = cell.capacitance(pin) + Math.max(0, energy) / Power.energyPerLoad(library);
            pins.add(new Cell.Pin(cell.cell().pins().get(pin).name(), switched, delay(cell, pin)));
        }
        return cell.cell().priced(area, pins);
    }

    private double delay(TimedCell cell, int pin) {
        float[] edges = new float[2];
        for (Arc arc : cell.arcs()) {
            if (arc.pin() == pin) {
                float onward = TUNING.slewSensitivity() * (arc.slew().at(slew, load) - slew);
                edges[arc.to()] = Math.max(edges[arc.to()], arc.delay().at(slew, load) + onward);
            }
        }
        float own = TUNING.slowerEdge() * Math.max(edges[RISE], edges[FALL])
                + (1 - TUNING.slowerEdge()) * Math.min(edges[RISE], edges[FALL]);
        float capacitance = cell.definition().inputs().get(pin).capacitance();
        return Math.max(own / 2, own + resistance * (capacitance - pinLoad));
    }
}
