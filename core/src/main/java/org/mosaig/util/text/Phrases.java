package org.mosaig.util.text;

import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Parts of messages that several formats share. */
public final class Phrases {
    /** Enough to find the place, and still one line. */
    private static final int MOST_LISTED = 8;

    private Phrases() {}

    /** The first few of {@code count} items, and how many are left out. */
    public static String some(int count, IntFunction<String> item) {
        StringJoiner list = new StringJoiner(", ");
        for (int i = 0; i < Math.min(count, MOST_LISTED); i++) {
            list.add(item.apply(i));
        }
        return count > MOST_LISTED ? list + " and " + (count - MOST_LISTED) + " more" : list.toString();
    }
}
