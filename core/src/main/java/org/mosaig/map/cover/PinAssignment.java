package org.mosaig.map.cover;

import org.mosaig.library.Cell;
import org.mosaig.network.cover.Implementation;

/** One way to connect the inputs of a {@link Match} to a cell's pins. An input may go to several pins. */
public final class PinAssignment implements Implementation {
    private final Cell cell;
    private final int[] pinInputs;
    private final int[] delays;

    /** Delays are whole ticks, so that sums along a path are exact and a met deadline stays met. */
    public PinAssignment(Cell cell, int[] pinInputs, int inputCount, double ticksPerUnit) {
        this.cell = cell;
        this.pinInputs = pinInputs;
        delays = new int[inputCount];
        for (int pin = 0; pin < pinInputs.length; pin++) {
            int ticks = (int) Math.round(cell.pins().get(pin).delay() * ticksPerUnit);
            delays[pinInputs[pin]] = Math.max(delays[pinInputs[pin]], ticks);
        }
    }

    public Cell cell() {
        return cell;
    }

    @Override
    public int inputCount() {
        return delays.length;
    }

    /** The input that a pin reads. */
    public int inputAt(int pin) {
        return pinInputs[pin];
    }

    @Override
    public int delay(int input) {
        return delays[input];
    }
}
