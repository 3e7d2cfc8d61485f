package org.mosaig.map.lut;

import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.PinAssignment;
import org.mosaig.map.cover.Technology;
import org.mosaig.util.BadInputException;

/** Look-up tables: every cut has one match, and its size is its key. The contents are found after covering. */
public final class Luts implements Technology {
    public static final int SMALLEST = 2;
    public static final int LARGEST = 8;

    private final Match[][] bySize;

    public Luts(int maxInputs) {
        checkSize(maxInputs);
        bySize = new Match[maxInputs + 1][];
        for (int size = 0; size <= maxInputs; size++) {
            int[] pins = IntStream.range(0, size).toArray();
            PinAssignment assignment = new PinAssignment(Cell.table(Cell.tablePins(size)), pins, size, 1);
            bySize[size] =
                    new Match[] {new Match(IntStream.of(pins).map(Literal::of).toArray(), List.of(assignment))};
        }
    }

    /** Throws a {@link BadInputException} unless tables may have so many inputs. */
    public static void checkSize(int inputs) {
        if (inputs < SMALLEST || inputs > LARGEST) {
            throw new BadInputException(
                    "a look-up table has " + SMALLEST + " to " + LARGEST + " inputs, not " + inputs);
        }
    }

    @Override
    public boolean hasPhases() {
        return false;
    }

    @Override
    public int maxInputs() {
        return bySize.length - 1;
    }

    @Override
    public int key(Cuts cuts, int cut) {
        return cuts.size(cut);
    }

    @Override
    public int keyOfGate(int lowFanin, int highFanin) {
        return 2;
    }

    @Override
    public Match[] matches(int key, int phase) {
        return bySize[key];
    }

    @Override
    public Match[] inverters() {
        return bySize[1];
    }

    @Override
    public int gateDelay() {
        return 1;
    }
}
