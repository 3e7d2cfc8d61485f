package org.mosaig.io.mapped;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.mosaig.library.Cell;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;
import org.mosaig.logic.sop.Isop;
import org.mosaig.parallel.Scratch;

/** The contents of look-up tables as sums of products, worked out once for each function. Safe for threads. */
final class LutCovers {
    /**
     * A table's contents.
     *
     * @param value what the table gives where a row matches
     * @param rows for each product, a character for each pin: 1, 0, or - for either
     */
    record Rows(boolean value, String[] rows) {}

    private final Scratch<Isop> isops = new Scratch<>(Isop::new);
    private final Map<Cell, Rows> known = new ConcurrentHashMap<>();

    /** The rows of the function or of its complement, whichever are fewer; for a constant, those of the function. */
    Rows of(Cell table) {
        return known.computeIfAbsent(table, cell -> isops.with(isop -> cover(cell, isop)));
    }

    private static Rows cover(Cell table, Isop isop) {
        long[] function = table.function();
        int pins = table.pins().size();
        Cover ones = Objects.requireNonNull(isop.cover(function, function, pins, Integer.MAX_VALUE));
        Cover zeros = pins == 0 ? null : isop.coverComplement(function, function, pins, ones.size() - 1);
        Cover cover = zeros == null ? ones : zeros;
        String[] rows = new String[cover.size()];
        char[] row = new char[pins];
        for (int i = 0; i < rows.length; i++) {
            for (int pin = 0; pin < pins; pin++) {
                row[pin] = column(cover.cube(i), pin);
            }
            rows[i] = new String(row);
        }
        return new Rows(zeros == null, rows);
    }

    private static char column(long cube, int pin) {
        if (Cube.divides(Cube.literal(pin, false), cube)) {
            return '1';
        }
        return Cube.divides(Cube.literal(pin, true), cube) ? '0' : '-';
    }
}
