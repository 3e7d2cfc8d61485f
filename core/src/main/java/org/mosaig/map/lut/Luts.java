package org.mosaig.map.lut;

import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.library.Cell;
import org.mosaig.library.LutLibrary;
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

    private final LutLibrary library;
    private final Match[][] bySize;

    /** Tables that each count as one, and as one level. */
    public Luts(int maxInputs) {
        this(LutLibrary.unit(checkSize(maxInputs)));
    }

    /** A library's tables. One of fewer than two inputs is free, as its readers absorb it. */
    public Luts(LutLibrary library) {
        this.library = library;
        bySize = new Match[library.maxInputs() + 1][];
        for (int size = 0; size < bySize.length; size++) {
            int[] pins = IntStream.range(0, size).toArray();
            Cell table = size < SMALLEST ? Cell.table(Cell.tablePins(size)) : priced(size);
            PinAssignment assignment = new PinAssignment(table, pins, size, 1);
            bySize[size] =
                    new Match[] {new Match(IntStream.of(pins).map(Literal::of).toArray(), List.of(assignment))};
        }
    }

    private Cell priced(int size) {
        List<Cell.Pin> plain = Cell.tablePins(size);
        List<Cell.Pin> pins = IntStream.range(0, size)
                .mapToObj(pin ->
                        new Cell.Pin(plain.get(pin).name(), plain.get(pin).load(), library.delay(size, pin)))
                .toList();
        return Cell.table(plain).priced(library.area(size), pins);
    }

    /** Throws a {@link BadInputException} unless tables may have so many inputs. */
    public static int checkSize(int inputs) {
        if (inputs < SMALLEST || inputs > LARGEST) {
            throw new BadInputException(
                    "a look-up table has " + SMALLEST + " to " + LARGEST + " inputs, not " + inputs);
        }
        return inputs;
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
        return library.delay(library.usualSize(), 0);
    }

    @Override
    public boolean sortsLeaves() {
        return !library.isUnit();
    }
}
