package org.mosaig.network.cell;

import java.util.BitSet;
import java.util.List;
import org.mosaig.library.Cell;

/**
 * The flip-flop of a library that stands for a latch.
 *
 * @param cell the flip-flop, by the output that gives the latch's value
 * @param sources for each of its pins, the position of the netlist's output that it reads, or {@link #OUTSIDE_CLOCK}
 * @param storesComplement whether its output is inverted, so that the netlist gives it the inverted next state
 * @param standsForComplement whether the latch of the netlist is the complement of the circuit's, as when a flip-flop that
 *     only clears stands between two inverters for a latch that is set
 */
public record RegisterCell(Cell cell, int[] sources, boolean storesComplement, boolean standsForComplement) {
    /** The latch's clock, where that is only a name. */
    public static final int OUTSIDE_CLOCK = -1;

    /** The places of those that stand for a complement. */
    public static BitSet complemented(List<RegisterCell> registers) {
        BitSet places = new BitSet();
        for (int latch = 0; latch < registers.size(); latch++) {
            places.set(latch, registers.get(latch).standsForComplement());
        }
        return places;
    }
}
