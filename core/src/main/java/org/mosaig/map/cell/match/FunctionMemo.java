package org.mosaig.map.cell.match;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.Hashes;

/**
 * Remembers a value for each incompletely specified function of one word, for any number of threads. A look-up takes no
 * lock and allocates nothing, since covering and remapping make millions of them.
 */
public final class FunctionMemo<V> {
    private record Entry<V>(long ones, long care, V value) {}

    /** Open addressing. A reader of an outgrown table only misses what came later. */
    private volatile AtomicReferenceArray<@Nullable Entry<V>> table = new AtomicReferenceArray<>(64);

    private int size;

    /** The value of the function that equals {@code ones} wherever {@code care} has a 1, if it has been put. */
    public @Nullable V get(long ones, long care) {
        AtomicReferenceArray<@Nullable Entry<V>> slots = table;
        for (int slot = home(ones, care, slots); ; slot = next(slot, slots)) {
            Entry<V> entry = slots.get(slot);
            if (entry == null) {
                return null;
            }
            if (entry.ones() == ones && entry.care() == care) {
                return entry.value();
            }
        }
    }

    /** Gives a function a value unless another thread was first, and returns the value that it has. */
    public synchronized V keep(long ones, long care, V value) {
        V earlier = get(ones, care);
        if (earlier != null) {
            return earlier;
        }
        if (++size > table.length() / 2) {
            grow();
        }
        insert(new Entry<>(ones, care, value), table);
        return value;
    }

    private void grow() {
        AtomicReferenceArray<@Nullable Entry<V>> larger = new AtomicReferenceArray<>(4 * table.length());
        for (int slot = 0; slot < table.length(); slot++) {
            Entry<V> entry = table.get(slot);
            if (entry != null) {
                insert(entry, larger);
            }
        }
        table = larger;
    }

    private void insert(Entry<V> entry, AtomicReferenceArray<@Nullable Entry<V>> slots) {
        int slot = home(entry.ones(), entry.care(), slots);
        while (slots.get(slot) != null) {
            slot = next(slot, slots);
        }
        slots.set(slot, entry);
    }

    private static int home(long ones, long care, AtomicReferenceArray<?> slots) {
        return (int) Hashes.mix(ones + Hashes.mix(care)) & (slots.length() - 1);
    }

    private static int next(int slot, AtomicReferenceArray<?> slots) {
        return (slot + 1) & (slots.length() - 1);
    }
}
