package org.mosaig.map.choice;

import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * Finds the pairs of literals that many small products have in common, such as the two halves of a decoded address. With
 * a table of its own, such a pair frees an input in each of them.
 */
final class CommonPairs {
    /** A pair in fewer products seldom repays its table. */
    private static final int LEAST_PRODUCTS = 6;

    /** A product's pairs are quadratic in its literals. */
    private static final int MOST_LITERALS = 6;

    private final LongIntMap counts = new LongIntMap();

    void count(IntList product) {
        for (int i = 1; i < product.size() && isSmall(product); i++) {
            for (int j = 0; j < i; j++) {
                long pair = key(product.get(i), product.get(j));
                counts.put(pair, counts.get(pair, 0) + 1);
            }
        }
    }

    /** Moves the product's most common pair to its front, if it has a common one. */
    boolean moveToFront(IntList product) {
        int most = LEAST_PRODUCTS - 1;
        int first = -1;
        int second = -1;
        for (int i = 1; i < product.size() && isSmall(product); i++) {
            for (int j = 0; j < i; j++) {
                int count = counts.get(key(product.get(i), product.get(j)), 0);
                if (count > most) {
                    most = count;
                    first = j;
                    second = i;
                }
            }
        }
        if (first >= 0) {
            swap(product, 0, first);
            swap(product, 1, second);
        }
        return first >= 0;
    }

    private static boolean isSmall(IntList product) {
        return product.size() > 2 && product.size() <= MOST_LITERALS;
    }

    private static long key(int a, int b) {
        return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
    }

    private static void swap(IntList list, int i, int j) {
        int value = list.get(i);
        list.set(i, list.get(j));
        list.set(j, value);
    }
}
