package org.mosaig.logic.aig;

import java.util.Arrays;
import org.mosaig.util.IntList;

/**
 * Builds an {@link Aig} gate by gate, with structural hashing and constant propagation.
 *
 * <p>Gates are chained under their later fanin instead of being scattered over one table. That fanin is usually
 * recent, so a lookup stays in the cache however large the graph is. A node with many such gates gets a small table
 * of its own, which keeps every lookup at constant expected cost. About twenty bytes a gate.
 */
public final class AigBuilder implements Graph, Gates {
    /** Longer chains save tables, but are traversed on every lookup. */
    private static final int LONGEST_CHAIN = 7;

    private static final int FIRST_SLOTS = 32;

    private final int firstGate;
    private final IntList outputs = new IntList();
    private int nodeCount;
    private int[] fanins;
    private int[] chainHeads;
    private int[] chainNext;

    /**
     * Each has a power of two of slots, each a {@link #key} and a gate, and then the count of its gates. A chain's head of ~i
     * stands for table i.
     */
    private int[][] tables = new int[4][];

    private int tableCount;

    public AigBuilder(int inputCount) {
        this(inputCount, 16);
    }

    public AigBuilder(int inputCount, int expectedGates) {
        firstGate = inputCount + 1;
        nodeCount = firstGate;
        fanins = new int[2 * expectedGates];
        chainNext = new int[expectedGates];
        chainHeads = new int[firstGate + expectedGates];
    }

    /** The graph with constants propagated, structural twins merged and dangling gates removed. Linear. */
    public static Aig strash(Aig aig) {
        return Strash.of(aig).aig();
    }

    /** The literals of all inputs. */
    public int[] inputs() {
        int[] literals = new int[inputCount()];
        for (int input = 0; input < literals.length; input++) {
            literals[input] = Aig.input(input);
        }
        return literals;
    }

    @Override
    public int and(int a, int b) {
        int found = find(a, b);
        return found != Literal.NONE ? found : Literal.of(append(Math.min(a, b), Math.max(a, b)));
    }

    /** The literal that {@link #and} would return without adding a gate, or {@link Literal#NONE}. */
    public int find(int a, int b) {
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        int node = chainHeads[Literal.node(high)];
        if (node < 0) {
            int[] table = tables[~node];
            node = table[slot(table, key(low, high)) + 1];
        } else {
            while (node != 0 && !reads(node, low, high)) {
                node = chainNext[node - firstGate];
            }
        }
        return node == 0 ? Literal.NONE : Literal.of(node);
    }

    public void addOutput(int literal) {
        outputs.add(literal);
    }

    /** The gates that the outputs need, in the order in which they were made. The builder stays usable. */
    public Aig build() {
        return Cones.extract(this, outputs.toArray());
    }

    /** Every gate that was made, dangling or not, with these outputs. It is a plain copy. */
    public Aig allGates(int[] roots) {
        return new Aig(inputCount(), Arrays.copyOf(fanins, 2 * gateCount()), roots);
    }

    @Override
    public int nodeCount() {
        return nodeCount;
    }

    @Override
    public int inputCount() {
        return firstGate - 1;
    }

    /** Gates made so far, dangling ones included. */
    public int gateCount() {
        return nodeCount - firstGate;
    }

    @Override
    public boolean isGate(int node) {
        return node >= firstGate;
    }

    @Override
    public int fanin0(int node) {
        return fanins[2 * (node - firstGate)];
    }

    @Override
    public int fanin1(int node) {
        return fanins[2 * (node - firstGate) + 1];
    }

    private int append(int low, int high) {
        int gate = gateCount();
        if (gate == chainNext.length) {
            grow();
        }
        int node = nodeCount++;
        fanins[2 * gate] = low;
        fanins[2 * gate + 1] = high;
        int owner = Literal.node(high);
        int head = chainHeads[owner];
        if (head < 0) {
            addToTable(~head, key(low, high), node);
        } else {
            chainNext[gate] = head;
            chainHeads[owner] = node;
            if (head != 0 && chainLength(owner) > LONGEST_CHAIN) {
                turnIntoTable(owner);
            }
        }
        return node;
    }

    private boolean reads(int node, int low, int high) {
        return fanin0(node) == low && fanin1(node) == high;
    }

    private int chainLength(int owner) {
        int length = 0;
        for (int node = chainHeads[owner]; node != 0; node = chainNext[node - firstGate]) {
            length++;
        }
        return length;
    }

    private void turnIntoTable(int owner) {
        if (tableCount == tables.length) {
            tables = Arrays.copyOf(tables, 2 * tableCount);
        }
        tables[tableCount] = new int[2 * FIRST_SLOTS + 1];
        for (int node = chainHeads[owner]; node != 0; node = chainNext[node - firstGate]) {
            addToTable(tableCount, key(fanin0(node), fanin1(node)), node);
        }
        chainHeads[owner] = ~tableCount++;
    }

    private void addToTable(int index, int key, int node) {
        int[] table = tables[index];
        int end = table.length - 1;
        int slot = slot(table, key);
        table[slot] = key;
        table[slot + 1] = node;
        if (++table[end] > end / 4) {
            tables[index] = new int[2 * end + 1];
            for (int old = 0; old < end; old += 2) {
                if (table[old] != 0) {
                    addToTable(index, table[old], table[old + 1]);
                }
            }
        }
    }

    /** What tells the gates of one table apart, so that a lookup need not read their fanins. It is never 0. */
    private static int key(int low, int high) {
        return Literal.of(low, Literal.isComplemented(high));
    }

    /** Where the slot with this key starts, or the empty one where it belongs. */
    private static int slot(int[] table, int key) {
        int mask = table.length - 3;
        int slot = hash(key, 0) & mask;
        while (table[slot] != 0 && table[slot] != key) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    /** Mixes a gate's two fanins, for any table of gates. */
    public static int hash(int low, int high) {
        return (int) (((long) low * 0x9E3779B97F4A7C15L + (long) high * 0xC2B2AE3D27D4EB4FL) >>> 32);
    }

    private void grow() {
        if (nodeCount >= Aig.MAX_NODES) {
            throw new IllegalStateException("the graph is past the limit of " + Aig.MAX_NODES + " nodes");
        }
        int capacity = Math.min(gateCount() + gateCount() / 2 + 16, Aig.MAX_NODES - firstGate);
        fanins = Arrays.copyOf(fanins, 2 * capacity);
        chainNext = Arrays.copyOf(chainNext, capacity);
        chainHeads = Arrays.copyOf(chainHeads, firstGate + capacity);
    }
}
