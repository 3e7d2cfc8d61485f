package org.mosaig.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;

/** Reads what {@link IntWriter} wrote. */
class IntReader {
    private final int[] ints;
    private final List<LookupTable> tables = new ArrayList<>();
    private int position;

    IntReader(int[] ints) {
        this.ints = ints;
    }

    LookupTable table() {
        int known = next();
        if (known < 0) {
            tables.add(new LookupTable(reals(), reals(), reals()));
        }
        return tables.get(known < 0 ? tables.size() - 1 : known);
    }

    Aig graph() {
        return new Aig(next(), numbers(), numbers());
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int count = next(); count > 0; count--) {
            items.add(reader.get());
        }
        return List.copyOf(items);
    }

    <T> @Nullable T optional(Supplier<T> reader) {
        return next() == 0 ? null : reader.get();
    }

    String text() {
        int[] codePoints = numbers();
        return new String(codePoints, 0, codePoints.length);
    }

    int[] numbers() {
        int length = next();
        position += length;
        return Arrays.copyOfRange(ints, position - length, position);
    }

    float[] reals() {
        float[] values = new float[next()];
        for (int i = 0; i < values.length; i++) {
            values[i] = real();
        }
        return values;
    }

    float real() {
        return Float.intBitsToFloat(next());
    }

    double precise() {
        long high = next();
        return Double.longBitsToDouble((high << Integer.SIZE) | Integer.toUnsignedLong(next()));
    }

    int next() {
        return ints[position++];
    }
}
