package org.mosaig.cluster;

import org.mosaig.engine.Pages;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;

/** A graph's gates in pages, of which an executor fetches only those that its tasks read. */
record SharedPages(int inputCount, int nodeCount, SharedInts fanins) implements Pages {
    /** A page fills one of Spark's blocks of 4 MB. Smaller ones would follow a region better, but lengthen each task. */
    private static final int PAGE_BITS = 20;

    private static final int PAGE_INTS = 1 << PAGE_BITS;

    SharedPages(Aig aig, Placement placement) {
        this(aig.inputCount(), aig.nodeCount(), new SharedInts(aig.fanins(), PAGE_INTS, placement));
    }

    @Override
    public Graph get() {
        return fanins.isAtHand() ? whole() : new Reader();
    }

    @Override
    public Aig whole() {
        return new Aig(inputCount, fanins.get(), new int[0]);
    }

    @Override
    public void close() {
        fanins.close();
    }

    /** One task's view. */
    private final class Reader implements Graph {
        private final int[][] pages = new int[2 * nodeCount / PAGE_INTS + 1][];

        @Override
        public int nodeCount() {
            return nodeCount;
        }

        @Override
        public int inputCount() {
            return inputCount;
        }

        @Override
        public boolean isGate(int node) {
            return node > inputCount;
        }

        @Override
        public int fanin0(int node) {
            return read(2 * (node - inputCount - 1));
        }

        @Override
        public int fanin1(int node) {
            return read(2 * (node - inputCount - 1) + 1);
        }

        private int read(int position) {
            int page = position >>> PAGE_BITS;
            if (pages[page] == null) {
                pages[page] = fanins.chunk(page);
            }
            return pages[page][position & (PAGE_INTS - 1)];
        }
    }
}
