package org.mosaig.sta.sdc;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.IntList;
import org.mosaig.util.Wildcards;

/**
 * Finds the names that match {@link Wildcards}, where a dot and a slash are the same. An empty name matches nothing.
 *
 * <p>A pattern is tried only on the names that start as it does, or on those that end as it does, or on those that have
 * its rarest three letters in a row, whichever are fewest. Each of the three tables is made when it is first needed.
 */
final class NameIndex {
    /** For so few candidates, no further table is asked. */
    private static final int FEW = 32;

    private static final int GRAM = 3;

    private final String[] names;
    private final LongConsumer work;
    private @Nullable Sorted byStart;
    private @Nullable Sorted byEnd;
    private @Nullable Map<String, IntList> byGram;

    /** Reports to {@code work} how many names each pattern is tried on. */
    NameIndex(List<String> names, LongConsumer work) {
        this.names = names.stream().map(NameIndex::withSlashes).toArray(String[]::new);
        this.work = work;
    }

    static String withSlashes(String path) {
        return path.replace('.', '/');
    }

    /** The numbers of the names, rising. */
    IntStream matching(String given) {
        String pattern = withSlashes(given);
        List<String> literals = List.of(pattern.split("[*?]", -1));
        List<Integer> candidates = fewer(null, starting(literals.get(0)));
        if (isMany(candidates)) {
            candidates = fewer(candidates, ending(literals.get(literals.size() - 1)));
        }
        for (String literal : literals) {
            for (int at = 0; at + GRAM <= literal.length() && isMany(candidates); at++) {
                candidates = fewer(candidates, having(literal.substring(at, at + GRAM)));
            }
        }
        work.accept(candidates == null ? names.length : candidates.size());
        return (candidates == null
                        ? IntStream.range(0, names.length)
                        : candidates.stream().mapToInt(id -> id))
                .filter(id -> !names[id].isEmpty() && Wildcards.matches(pattern, names[id]))
                .sorted();
    }

    private boolean isMany(@Nullable List<Integer> candidates) {
        return (candidates == null ? names.length : candidates.size()) > FEW;
    }

    private static @Nullable List<Integer> fewer(@Nullable List<Integer> some, @Nullable List<Integer> others) {
        return some == null || (others != null && others.size() < some.size()) ? others : some;
    }

    private @Nullable List<Integer> starting(String start) {
        if (start.isEmpty()) {
            return null;
        }
        byStart = byStart != null ? byStart : new Sorted(names);
        return byStart.starting(start);
    }

    private @Nullable List<Integer> ending(String end) {
        if (end.isEmpty()) {
            return null;
        }
        byEnd = byEnd != null
                ? byEnd
                : new Sorted(Arrays.stream(names).map(NameIndex::reversed).toArray(String[]::new));
        return byEnd.starting(reversed(end));
    }

    private static String reversed(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    private List<Integer> having(String gram) {
        if (byGram == null) {
            byGram = new HashMap<>();
            for (int id = 0; id < names.length; id++) {
                for (int at = 0; at + GRAM <= names[id].length(); at++) {
                    IntList ids = byGram.computeIfAbsent(names[id].substring(at, at + GRAM), key -> new IntList());
                    if (ids.isEmpty() || ids.get(ids.size() - 1) != id) {
                        ids.add(id);
                    }
                }
            }
        }
        IntList ids = byGram.getOrDefault(gram, new IntList());
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return ids.get(index);
            }

            @Override
            public int size() {
                return ids.size();
            }
        };
    }

    /** The numbers of some keys, in the order of the keys. */
    private static final class Sorted {
        private final String[] keys;
        private final List<Integer> ids;

        Sorted(String[] keys) {
            this.keys = keys;
            ids = IntStream.range(0, keys.length)
                    .boxed()
                    .sorted(Comparator.comparing(id -> keys[id]))
                    .toList();
        }

        List<Integer> starting(String start) {
            return ids.subList(firstFrom(start), firstFrom(start + Character.MAX_VALUE));
        }

        private int firstFrom(String key) {
            int low = 0;
            for (int high = keys.length; low < high; ) {
                int middle = (low + high) >>> 1;
                if (keys[ids.get(middle)].compareTo(key) < 0) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}
