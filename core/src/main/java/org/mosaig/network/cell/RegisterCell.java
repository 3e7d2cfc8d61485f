package org.mosaig.network.cell;

import org.mosaig.library.Cell;

/**
 * The flip-flop of a library that stands for a latch.
 *
 * @param cell the flip-flop, by the output that gives the latch's value
 * @param sources for each of its pins, the position of the netlist's output that it reads, or {@link #OUTSIDE_CLOCK}
 * @param storesComplement whether its output is inverted, so that the netlist gives it the inverted next state
 */
public record RegisterCell(Cell cell, int[] sources, boolean storesComplement) {
    /** The latch's clock, where that is only a name. */
    public static final int OUTSIDE_CLOCK = -1;
}
