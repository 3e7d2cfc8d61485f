package org.mosaig.search.anneal;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.resub.SmallFormula;

/** The values of a graph's nodes under some patterns, and beside them those that a change at the pivot would give. */
final class GateRows {
    private static final int ROW_WORK = 12;

    private final OrderedGates graph;
    private final int words;
    private final long[][] rows;
    private final long[][] spares;

    /** For each node, its row, or its spare if the last change reached it. */
    private final long[][] changed;

    private final int[] reached;
    private final long[] seen;
    private int reachedCount;
    private long work;

    /** Simulates a graph, given a row for each input. */
    GateRows(OrderedGates graph, long[][] inputs) {
        this.graph = graph;
        words = inputs[0].length;
        rows = new long[graph.order.length][words];
        spares = new long[graph.order.length][words];
        reached = new int[graph.order.length];
        seen = new long[words];
        System.arraycopy(inputs, 0, rows, 1, inputs.length);
        changed = rows.clone();
        for (int place = graph.firstGate(); place < graph.size(); place++) {
            simulate(graph.order[place]);
        }
    }

    int words() {
        return words;
    }

    /** In about nanoseconds. */
    long work() {
        return work;
    }

    long[][] rows() {
        return rows;
    }

    /** Computes a new gate's row. */
    void simulate(int node) {
        and(rows[node], rows, graph.fanin0[node], graph.fanin1[node]);
    }

    /** The patterns under which the pivot matters, in a reused array. */
    long[] care() {
        int pivot = graph.pivot();
        for (int output : graph.outputs) {
            if (Literal.node(output) == pivot) {
                Arrays.fill(seen, -1L);
                return seen;
            }
        }
        return follow(Literal.of(pivot, true));
    }

    /** The patterns under which some output would change if a literal took the pivot's place, in a reused array. */
    long[] follow(int literal) {
        int pivot = graph.pivot();
        and(spares[pivot], rows, literal, literal);
        return followSpare();
    }

    /** The same, for a formula of divisors. */
    long[] follow(SmallFormula formula) {
        formula.evaluate(rows, spares[graph.pivot()]);
        work += 2 * ROW_WORK + words;
        return followSpare();
    }

    private long[] followSpare() {
        forget();
        Arrays.fill(seen, 0);
        if (!reach(graph.pivot())) {
            return seen;
        }
        int[] order = graph.order;
        for (int place = graph.place() + 1; place < graph.size(); place++) {
            int node = order[place];
            int a = graph.fanin0[node];
            int b = graph.fanin1[node];
            if (isReached(Literal.node(a)) || isReached(Literal.node(b))) {
                and(spares[node], changed, a, b);
                reach(node);
            }
        }
        work += 3L * (graph.size() - graph.place()) + graph.outputs.length;
        for (int output : graph.outputs) {
            if (isReached(Literal.node(output))) {
                long[] before = rows[Literal.node(output)];
                long[] after = spares[Literal.node(output)];
                for (int word = 0; word < seen.length; word++) {
                    seen[word] |= before[word] ^ after[word];
                }
            }
        }
        return seen;
    }

    private boolean isReached(int node) {
        return changed[node] != rows[node];
    }

    private boolean reach(int node) {
        if (Arrays.equals(rows[node], spares[node])) {
            return false;
        }
        changed[node] = spares[node];
        reached[reachedCount++] = node;
        return true;
    }

    /** Makes the change that was last followed. */
    void commit() {
        for (int i = 0; i < reachedCount; i++) {
            int node = reached[i];
            spares[node] = rows[node];
            rows[node] = changed[node];
        }
        reachedCount = 0;
    }

    private void forget() {
        for (int i = 0; i < reachedCount; i++) {
            changed[reached[i]] = rows[reached[i]];
        }
        reachedCount = 0;
    }

    /** Replaces a pattern with one of another simulation of the same graph. */
    void copyPattern(int pattern, GateRows source, int sourcePattern) {
        for (int place = 0; place < graph.size(); place++) {
            int node = graph.order[place];
            long bit = source.rows[node][sourcePattern / Long.SIZE] >>> sourcePattern & 1;
            long[] row = rows[node];
            row[pattern / Long.SIZE] = (row[pattern / Long.SIZE] & ~(1L << pattern)) | bit << pattern;
        }
        work += (long) ROW_WORK * graph.size();
    }

    private void and(long[] result, long[][] operands, int a, int b) {
        long[] first = operands[Literal.node(a)];
        long[] second = operands[Literal.node(b)];
        long firstMask = Literal.mask(a);
        long secondMask = Literal.mask(b);
        for (int word = 0; word < result.length; word++) {
            result[word] = (first[word] ^ firstMask) & (second[word] ^ secondMask);
        }
        work += ROW_WORK + words / 2;
    }
}
