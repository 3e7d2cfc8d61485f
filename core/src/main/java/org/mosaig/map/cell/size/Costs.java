package org.mosaig.map.cell.size;

import org.mosaig.library.LibraryCell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.sta.Power;
import org.mosaig.sta.Stage;

/** What cells and loads cost apart from their delay: area or power, in units of the smallest inverter. */
public final class Costs {
    /** The activity of a signal that is 1 half of the time, as an input is. */
    private static final float BUSY = 0.5f;

    /** Where power counts, so much of the area counts too, so that idle logic does not grow for free. */
    private static final float TRACE_OF_AREA = 0.05f;

    private final float[] fixed;
    private final float[] perSwitch;
    private final float perSwitchedLoad;

    private Costs(float[] fixed, float[] perSwitch, float perSwitchedLoad) {
        this.fixed = fixed;
        this.perSwitch = perSwitch;
        this.perSwitchedLoad = perSwitchedLoad;
    }

    public static Costs area(TimedLibrary library) {
        double unit = library.inverter().cell().area();
        float[] areas = new float[library.size()];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = unit > 0 ? (float) (library.get(i).cell().area() / unit) : 1;
        }
        return new Costs(areas, new float[areas.length], 0);
    }

    /** The energy of a cycle of that period, with each cell's internal energy taken at a typical slew and load. */
    public static Costs power(TimedLibrary library, float period) {
        TimedCell inverter = library.inverter();
        float load = 3 * inverter.capacitance(0);
        Stage stage = new Stage();
        stage.evaluate(inverter, load, load);
        float slew = 2 * stage.slew(LibraryCell.RISE);
        double switching = Power.energyPerLoad(library);
        double unit = BUSY * (switching * inverter.capacitance(0) + Math.max(0, inverter.energy(slew, load)))
                + Power.leakedEnergy(inverter, period);
        Costs costs = area(library);
        if (unit <= 0) {
            return costs;
        }
        for (int i = 0; i < library.size(); i++) {
            TimedCell cell = library.get(i);
            double energy = cell.energy(slew, load);
            for (int pin = 0; pin < cell.pinCount(); pin++) {
                energy += Power.pinEnergy(cell, pin, slew);
            }
            costs.fixed[i] = TRACE_OF_AREA * costs.fixed[i] + (float) (Power.leakedEnergy(cell, period) / unit);
            costs.perSwitch[i] = (float) (Math.max(0, energy) / unit);
        }
        return new Costs(costs.fixed, costs.perSwitch, (float) (switching / unit));
    }

    /** Whether activities matter. */
    public boolean isPower() {
        return perSwitchedLoad > 0;
    }

    /** Of a cell whose output switches in that part of the cycles. */
    public float of(TimedCell cell, float activity) {
        return fixed[cell.number()] + activity * perSwitch[cell.number()];
    }

    /** Of a load on a net that switches in that part of the cycles. */
    public float ofLoad(float load, float activity) {
        return perSwitchedLoad * load * activity;
    }
}
