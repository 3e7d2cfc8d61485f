package org.mosaig.sta.search;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the tags, for any number of threads. A <i>key</i> is a tag's number together with an edge of the signal.
 *
 * <p>The numbers depend on the threads' schedule, so nothing may be ordered by them.
 */
final class Tags {
    /** The key of a path that has turned out to be false. */
    static final int FALSE = -1;

    private final Exceptions exceptions;
    private final ConcurrentHashMap<Tag, Integer> numbers = new ConcurrentHashMap<>();
    private volatile Tag[] tags = new Tag[16];

    Tags(Exceptions exceptions) {
        this.exceptions = exceptions;
    }

    static int edge(int key) {
        return key & 1;
    }

    static int withEdge(int key, int edge) {
        return (key & ~1) | edge;
    }

    Tag tag(int key) {
        return tags[key >> 1];
    }

    int key(@Nullable Tag tag, int edge) {
        if (tag == null) {
            return FALSE;
        }
        Integer known = numbers.get(tag);
        return 2 * (known != null ? known : add(tag)) + edge;
    }

    private synchronized int add(Tag tag) {
        Integer known = numbers.get(tag);
        if (known != null) {
            return known;
        }
        int number = numbers.size();
        Tag[] grown = number < tags.length ? tags : Arrays.copyOf(tags, 2 * number);
        grown[number] = tag;
        tags = grown;
        numbers.put(tag, number);
        return number;
    }

    /** The key of a path once it has reached a pin with that edge. */
    int through(int key, int pin, int edge) {
        if (key == FALSE) {
            return FALSE;
        }
        return exceptions.isThrough(pin) ? key(exceptions.through(tag(key), pin, edge), edge) : withEdge(key, edge);
    }
}
