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

    /** Each has a power of two of slots, and then the count of its gates. A chain's head of ~i stands for table i. */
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
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount());
        for (int output : builder.copy(aig, builder.inputs())) {
            builder.addOutput(output);
        }
        return builder.build();
    }

    /** The literals of all inputs. */
    public int[] inputs() {
        int[] literals = new int[inputCount()];
        Arrays.setAll(literals, Aig::input);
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
            node = table[slot(table, low, high)];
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
            addToTable(~head, node);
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
        tables[tableCount] = new int[FIRST_SLOTS + 1];
        for (int node = chainHeads[owner]; node != 0; node = chainNext[node - firstGate]) {
            addToTable(tableCount, node);
        }
        chainHeads[owner] = ~tableCount++;
    }

    private void addToTable(int index, int node) {
        int[] table = tables[index];
        int slots = table.length - 1;
        table[slot(table, fanin0(node), fanin1(node))] = node;
        if (++table[slots] > slots / 2) {
            tables[index] = new int[2 * slots + 1];
            for (int i = 0; i < slots; i++) {
                if (table[i] != 0) {
                    addToTable(index, table[i]);
                }
            }
        }
    }

    /** The slot that holds this gate, or the empty one where it belongs. */
    private int slot(int[] table, int low, int high) {
        int mask = table.length - 2;
        int slot = hash(low, high) & mask;
        while (table[slot] != 0 && !reads(table[slot], low, high)) {
            slot = (slot + 1) & mask;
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
