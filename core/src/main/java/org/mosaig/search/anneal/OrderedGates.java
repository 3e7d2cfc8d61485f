package org.mosaig.search.anneal;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.util.IntList;

/**
 * A small graph that is edited at one pivot after another. It keeps a topological order instead of fanout lists and a
 * hash table: one scan sorts the pivot's transitive fanout to the end, and all that comes before may be a divisor.
 */
final class OrderedGates {
    final int[] fanin0;
    final int[] fanin1;
    final int[] outputs;

    /** The constant, the inputs and the gates, each after its fanins. */
    final int[] order;

    private final int firstGate;
    private final int[] references;
    private final byte[] isAbove;
    private final int[] above;
    private final IntList unused = new IntList();
    private final IntList mffc = new IntList();
    private final long[] keptBy;
    private int size;
    private int place;

    /** A copy of a graph without dangling gates, which may grow to so many nodes. */
    OrderedGates(Aig aig, int capacity) {
        firstGate = aig.firstGate();
        size = aig.nodeCount();
        outputs = aig.outputs().clone();
        references = Arrays.copyOf(aig.referenceCounts(), capacity);
        fanin0 = new int[capacity];
        fanin1 = new int[capacity];
        order = new int[capacity];
        isAbove = new byte[capacity];
        above = new int[capacity];
        keptBy = new long[capacity];
        Arrays.setAll(order, node -> node);
        for (int node = firstGate; node < size; node++) {
            fanin0[node] = aig.fanin0(node);
            fanin1[node] = aig.fanin1(node);
        }
        for (int node = capacity - 1; node >= size; node--) {
            unused.add(node);
        }
    }

    int size() {
        return size;
    }

    int firstGate() {
        return firstGate;
    }

    int gateCount() {
        return size - firstGate;
    }

    /** How many more gates there is room for. */
    int room() {
        return unused.size();
    }

    int references(int node) {
        return references[node];
    }

    int pivot() {
        return order[place];
    }

    /** The pivot's place in the order. What follows it depends on it, and nothing else does. */
    int place() {
        return place;
    }

    /** Makes the gate at a place the pivot. */
    void moveTo(int start) {
        int pivot = order[start];
        isAbove[pivot] = 1;
        above[0] = pivot;
        int count = 1;
        int next = start;
        for (int i = start + 1; i < size; i++) {
            int node = order[i];
            int depends = isAbove[Literal.node(fanin0[node])] | isAbove[Literal.node(fanin1[node])];
            isAbove[node] = (byte) depends;
            above[count] = node;
            order[next] = node;
            count += depends;
            next += 1 - depends;
        }
        place = next;
        for (int i = 0; i < count; i++) {
            order[place + i] = above[i];
            isAbove[above[i]] = 0;
        }
        findMffc();
    }

    /** The gates that would go with the pivot, itself included, less those that some literals need. Exact up to 64. */
    int freed(int a, int b, int c) {
        long kept = keptBy[Literal.node(a)] | keptBy[Literal.node(b)] | keptBy[Literal.node(c)];
        return Math.min(Long.SIZE, mffc.size()) - Long.bitCount(kept);
    }

    private void findMffc() {
        for (int i = 0; i < mffc.size(); i++) {
            keptBy[mffc.get(i)] = 0;
        }
        dereference(pivot());
        for (int i = mffc.size() - 1; i >= 0; i--) {
            int node = mffc.get(i);
            references[Literal.node(fanin0[node])]++;
            references[Literal.node(fanin1[node])]++;
            keptBy[node] = 1L << i | keptBy[Literal.node(fanin0[node])] | keptBy[Literal.node(fanin1[node])];
        }
    }

    /** Takes away a gate's references, and lists it and the gates that are left without any. */
    private void dereference(int root) {
        mffc.clear();
        mffc.add(root);
        for (int i = 0; i < mffc.size(); i++) {
            release(Literal.node(fanin0[mffc.get(i)]));
            release(Literal.node(fanin1[mffc.get(i)]));
        }
    }

    private void release(int node) {
        if (--references[node] == 0 && node >= firstGate) {
            mffc.add(node);
        }
    }

    /** Adds the AND of two divisors just before the pivot. It must be part of what replaces the pivot next. */
    int add(int a, int b) {
        int node = unused.pop();
        fanin0[node] = a;
        fanin1[node] = b;
        references[Literal.node(a)]++;
        references[Literal.node(b)]++;
        System.arraycopy(order, place, order, place + 1, size++ - place);
        order[place++] = node;
        return Literal.of(node);
    }

    /** Lets the pivot's readers read a divisor, and removes the gates that nothing needs any more. */
    void replace(int literal) {
        int pivot = pivot();
        for (int i = place + 1; i < size; i++) {
            int node = order[i];
            fanin0[node] = redirected(fanin0[node], pivot, literal);
            fanin1[node] = redirected(fanin1[node], pivot, literal);
        }
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = redirected(outputs[i], pivot, literal);
        }
        references[Literal.node(literal)] += references[pivot];
        references[pivot] = 0;
        for (int i = 0; i < mffc.size(); i++) {
            keptBy[mffc.get(i)] = 0;
        }
        dereference(pivot);
        for (int i = 0; i < mffc.size(); i++) {
            unused.add(mffc.get(i));
        }
        int end = place + 1;
        int from = end;
        for (int dead = 0; dead < mffc.size(); ) {
            dead += references[order[--from]] == 0 ? 1 : 0;
        }
        int next = from;
        for (int i = from; i < end; i++) {
            order[next] = order[i];
            next += references[order[i]] > 0 ? 1 : 0;
        }
        System.arraycopy(order, end, order, next, size - end);
        size -= mffc.size();
    }

    private static int redirected(int fanin, int pivot, int literal) {
        return Literal.node(fanin) == pivot ? Literal.substitute(fanin, literal) : fanin;
    }

    /** Writes the levels of the divisors, and returns the latest that the pivot may have. */
    int levels(Timing timing, int[] levels) {
        System.arraycopy(timing.inputLevels(), 0, levels, 1, timing.inputLevels().length);
        for (int i = firstGate; i < size; i++) {
            int node = order[i];
            // From the pivot on, these are levels above it, past those of all other paths.
            levels[node] = i == place
                    ? Levels.UNBOUNDED
                    : 1 + Math.max(levels[Literal.node(fanin0[node])], levels[Literal.node(fanin1[node])]);
        }
        return pivotLimit(timing, outputs, levels);
    }

    /** Whether some output has a limit that a small graph could pass. */
    static boolean isBinding(Timing timing) {
        return Arrays.stream(timing.outputLimits()).anyMatch(limit -> limit < Levels.UNBOUNDED / 4);
    }

    /** The latest level for a pivot, given the levels that there are if its own is {@link Levels#UNBOUNDED}. */
    static int pivotLimit(Timing timing, int[] outputs, int[] levels) {
        int limit = Levels.UNBOUNDED;
        for (int i = 0; i < outputs.length; i++) {
            int distance = levels[Literal.node(outputs[i])] - Levels.UNBOUNDED;
            limit = distance < 0 ? limit : Math.min(limit, timing.outputLimits()[i] - distance);
        }
        return limit;
    }

    /** The graph as it stands, hashed. */
    Aig toGraph() {
        AigBuilder builder = new AigBuilder(firstGate - 1, gateCount());
        int[] images = new int[order.length];
        for (int i = 0; i < size; i++) {
            int node = order[i];
            images[node] = node < firstGate
                    ? Literal.of(node)
                    : builder.and(Literal.map(images, fanin0[node]), Literal.map(images, fanin1[node]));
        }
        for (int output : outputs) {
            builder.addOutput(Literal.map(images, output));
        }
        return builder.build();
    }
}
