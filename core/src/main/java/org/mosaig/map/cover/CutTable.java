package org.mosaig.map.cover;

/**
 * The matched cuts of every gate, kept so that a round of covering need not enumerate them again.
 *
 * <p>A gate's cuts lie side by side in one page. Each is a header with its key and size, then the first signal of each
 * leaf; {@link #END} follows the last. Pages are never copied, and one whose gates all got newer cuts is garbage.
 */
final class CutTable {
    static final int END = -1;

    private static final int PAGE = 1 << 14;
    private static final int SIZE_BITS = 4;

    /** Room for the most cuts that a gate can have. */
    private static final int LONGEST_LIST = 1200;

    private final int[][] pages;
    private final int[] starts;

    CutTable(int nodeCount) {
        pages = new int[nodeCount][];
        starts = new int[nodeCount];
    }

    static int key(int header) {
        return header >> SIZE_BITS;
    }

    static int size(int header) {
        return header & ((1 << SIZE_BITS) - 1);
    }

    int[] page(int node) {
        return pages[node];
    }

    /** Where the header of the node's first cut lies in its page. */
    int start(int node) {
        return starts[node];
    }

    /** Stores cuts on pages of its own, so that each thread can have one. */
    final class Writer {
        private int[] page = new int[0];
        private int used;

        /** Starts a new list of the node's cuts. */
        void open(int node) {
            if (used + LONGEST_LIST > page.length) {
                page = new int[Math.min(PAGE, 2 * (page.length + LONGEST_LIST))];
                used = 0;
            }
            pages[node] = page;
            starts[node] = used;
        }

        /** Starts a cut, whose leaves follow. */
        void addCut(int key, int size) {
            page[used++] = key << SIZE_BITS | size;
        }

        void addLeaf(int signal) {
            page[used++] = signal;
        }

        void close() {
            page[used++] = END;
        }
    }
}
