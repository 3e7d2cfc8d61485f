package org.mosaig.library;

import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.util.IntList;

/** Writes the plain parts of a library as ints, for {@link IntReader}. A table that arcs share is written once. */
class IntWriter {
    private final IntList ints = new IntList();
    private final IdentityHashMap<LookupTable, Integer> tables = new IdentityHashMap<>();

    int[] toArray() {
        return ints.toArray();
    }

    void whole(int... values) {
        for (int value : values) {
            ints.add(value);
        }
    }

    void table(LookupTable table) {
        Integer known = tables.putIfAbsent(table, tables.size());
        ints.add(known == null ? -1 : known);
        if (known == null) {
            reals(table.slews());
            reals(table.loads());
            reals(table.values());
        }
    }

    void graph(Aig aig) {
        ints.add(aig.inputCount());
        numbers(aig.fanins());
        numbers(aig.outputs());
    }

    <T> void list(Collection<T> items, Consumer<T> writer) {
        ints.add(items.size());
        items.forEach(writer);
    }

    <T> void optional(@Nullable T item, Consumer<T> writer) {
        list(item == null ? List.of() : List.of(item), writer);
    }

    void text(String text) {
        numbers(text.codePoints().toArray());
    }

    void numbers(int[] values) {
        ints.add(values.length);
        Arrays.stream(values).forEach(ints::add);
    }

    void reals(float[] values) {
        ints.add(values.length);
        for (float value : values) {
            real(value);
        }
    }

    void real(float value) {
        ints.add(Float.floatToRawIntBits(value));
    }

    void precise(double... values) {
        for (double value : values) {
            long bits = Double.doubleToRawLongBits(value);
            ints.add((int) (bits >>> Integer.SIZE));
            ints.add((int) bits);
        }
    }

    void flag(boolean value) {
        ints.add(value ? 1 : 0);
    }
}
