package org.mosaig.sta.search;

import java.util.Arrays;
import org.mosaig.util.IntList;

/**
 * The latest arrival of each tag and edge at every pin, with the step that it came by. An <i>entry</i> is one of a
 * pin's arrivals, by its place there. Sixteen bytes an entry; most pins have two.
 */
public final class Arrivals {
    /** In place of the previous pin, where a path starts. */
    public static final int START = -1;

    private static final int KEY = 0;
    private static final int TIME = 1;
    private static final int PREVIOUS_PIN = 2;
    private static final int PREVIOUS_KEY = 3;
    private static final int WIDTH = 4;
    private static final int[] NONE = {};

    private final Tags tags;
    private final int[][] entries;

    Arrivals(int pinCount, Tags tags) {
        this.tags = tags;
        entries = new int[pinCount][];
        Arrays.fill(entries, NONE);
    }

    public int count(int pin) {
        return entries[pin].length / WIDTH;
    }

    int key(int pin, int entry) {
        return entries[pin][WIDTH * entry + KEY];
    }

    public Tag tag(int pin, int entry) {
        return tags.tag(key(pin, entry));
    }

    public int edge(int pin, int entry) {
        return Tags.edge(key(pin, entry));
    }

    /** Counted from the start of the launching clock's first period. */
    public float time(int pin, int entry) {
        return Float.intBitsToFloat(entries[pin][WIDTH * entry + TIME]);
    }

    /** The pin before this one on the latest path, or {@link #START}. */
    public int previousPin(int pin, int entry) {
        return entries[pin][WIDTH * entry + PREVIOUS_PIN];
    }

    /** The entry at the previous pin; -1 if that is the clock or the data of a register, and so starts the path. */
    public int previousEntry(int pin, int entry) {
        int key = entries[pin][WIDTH * entry + PREVIOUS_KEY];
        return key < 0 ? -1 : find(previousPin(pin, entry), key);
    }

    /** The edge at the previous pin. */
    public int previousEdge(int pin, int entry) {
        return Tags.edge(entries[pin][WIDTH * entry + PREVIOUS_KEY]);
    }

    /** In place of a previous key, for an edge at the pin of a register that starts a path. */
    static int launchedBy(int edge) {
        return Tags.withEdge(-2, edge);
    }

    /** The entry with a key, or -1. Linear in the pin's entries. */
    int find(int pin, int key) {
        for (int entry = count(pin) - 1; entry >= 0; entry--) {
            if (key(pin, entry) == key) {
                return entry;
            }
        }
        return -1;
    }

    /** Collects the arrivals of one pin, in the order in which their keys first come. Scratch space. */
    final class Merger {
        private final IntList merged = new IntList();

        /** For each key, one more than its place in the list, or 0. */
        private int[] places = new int[16];

        /** Keeps an arrival if it is the latest of its key. That of a false path is dropped. */
        void offer(int key, float time, int previousPin, int previousKey) {
            if (key == Tags.FALSE) {
                return;
            }
            places = key < places.length ? places : Arrays.copyOf(places, 2 * key);
            int at = places[key] - 1;
            if (at < 0) {
                at = merged.size();
                places[key] = at + 1;
                for (int field = 0; field < WIDTH; field++) {
                    merged.add(key);
                }
            } else if (time <= Float.intBitsToFloat(merged.get(at + TIME))) {
                return;
            }
            merged.set(at + TIME, Float.floatToRawIntBits(time));
            merged.set(at + PREVIOUS_PIN, previousPin);
            merged.set(at + PREVIOUS_KEY, previousKey);
        }

        /** Gives a pin what was collected, and starts afresh. Returns whether the pin's arrivals have changed. */
        boolean store(int pin) {
            for (int at = 0; at < merged.size(); at += WIDTH) {
                places[merged.get(at + KEY)] = 0;
            }
            int[] fresh = merged.isEmpty() ? NONE : merged.toArray();
            merged.clear();
            boolean differs = !Arrays.equals(fresh, entries[pin]);
            entries[pin] = fresh;
            return differs;
        }
    }
}
