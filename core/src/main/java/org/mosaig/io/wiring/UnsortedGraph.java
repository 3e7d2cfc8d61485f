package org.mosaig.io.wiring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;

/**
 * A graph as a text file gives it: a node may be read before it is driven, and there may be wires and cycles.
 *
 * <p>Node 0 is constant false. Eight bytes a node; {@link #sort} makes an {@link Aig} of it in linear time.
 */
public final class UnsortedGraph implements Gates {
    /** Tells the user about nodes, which only the reader can name. */
    public interface Faults {
        /** The error for nodes that each read the next, and the last the first. */
        BadInputException cycle(int[] nodes);

        /** Hears of the nodes that are read but never driven, if any. They read as false. */
        void undriven(int[] nodes);
    }

    private static final int UNDRIVEN = -1;
    private static final int SOURCE = -2;
    private static final int UNSEEN = -1;
    private static final int OPEN = -2;

    /** A literal, or one of UNDRIVEN and SOURCE. */
    private final IntList first = new IntList();

    /** A gate's other literal, else {@link Literal#NONE}. */
    private final IntList second = new IntList();

    public UnsortedGraph() {
        driveFromOutside(newNode());
    }

    public int nodeCount() {
        return first.size();
    }

    /** A node that nothing drives yet. */
    public int newNode() {
        first.add(UNDRIVEN);
        second.add(Literal.NONE);
        return first.size() - 1;
    }

    public boolean isDriven(int node) {
        return first.get(node) != UNDRIVEN;
    }

    /** Makes the node an input or a latch's output. */
    public void driveFromOutside(int node) {
        first.set(node, SOURCE);
    }

    /** Makes the node a wire. */
    public void drive(int node, int literal) {
        first.set(node, literal);
    }

    /** Makes the node a gate, even a trivial one. */
    public void driveByAnd(int node, int a, int b) {
        first.set(node, a);
        second.set(node, b);
    }

    UnsortedGraph copy() {
        UnsortedGraph copy = new UnsortedGraph();
        copy.append(this);
        return copy;
    }

    /** Gives a node's driver to another node. */
    void moveDriver(int from, int to) {
        driveByAnd(to, first.get(from), second.get(from));
        driveByAnd(from, UNDRIVEN, Literal.NONE);
    }

    /** Takes away the node's driver. */
    void release(int node) {
        first.set(node, UNDRIVEN);
    }

    /** Copies the other's nodes but for the constant, and returns by how much their numbers grew. */
    int append(UnsortedGraph other) {
        int offset = nodeCount() - 1;
        for (int node = 1; node < other.nodeCount(); node++) {
            first.add(shift(other.first.get(node), offset));
            second.add(shift(other.second.get(node), offset));
        }
        return offset;
    }

    /** The literal with its node moved by {@code offset}. Constants and the negative marks stay as they are. */
    static int shift(int literal, int offset) {
        return literal > Literal.TRUE ? literal + Literal.of(offset) : literal;
    }

    /** The literal at the far end of a chain of wires, or somewhere on it if they form a cycle. */
    int throughWires(int literal) {
        int end = literal;
        for (int step = 0; step < nodeCount() && isWire(Literal.node(end)); step++) {
            end = Literal.substitute(end, first.get(Literal.node(end)));
        }
        return end;
    }

    /** The nodes that the roots depend on. */
    BitSet cone(int[] roots) {
        BitSet cone = new BitSet();
        IntList pending = new IntList();
        Arrays.stream(roots).forEach(pending::add);
        while (!pending.isEmpty()) {
            int literal = pending.pop();
            if (literal >= 0 && !cone.get(Literal.node(literal))) {
                cone.set(Literal.node(literal));
                pending.add(first.get(Literal.node(literal)));
                pending.add(second.get(Literal.node(literal)));
            }
        }
        return cone;
    }

    /** Whether any node is a gate or an inverter. */
    boolean hasGates() {
        return IntStream.range(1, nodeCount())
                .anyMatch(node ->
                        first.get(node) > Literal.TRUE && (!isWire(node) || Literal.isComplemented(first.get(node))));
    }

    private boolean isWire(int node) {
        return first.get(node) >= 0 && second.get(node) == Literal.NONE;
    }

    @Override
    public int and(int a, int b) {
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        int node = newNode();
        driveByAnd(node, a, b);
        return Literal.of(node);
    }

    /**
     * All gates in topological order, which is their own order if that is one.
     *
     * @param sources the nodes that become the inputs: all that are driven from outside
     * @param roots the literals that become the outputs
     */
    public Aig sort(int[] sources, int[] roots, Faults faults) {
        int[] images = new int[nodeCount()];
        Arrays.fill(images, 1, images.length, UNSEEN);
        for (int i = 0; i < sources.length; i++) {
            images[sources[i]] = Aig.input(i);
        }
        IntList fanins = new IntList();
        IntList undriven = new IntList();
        IntList path = new IntList();
        for (int start = 1; start < images.length; start++) {
            if (images[start] == UNSEEN && isDriven(start)) {
                path.add(start);
            }
            while (!path.isEmpty()) {
                int node = path.last();
                images[node] = OPEN;
                int waitedFor = unfinishedFanin(node, images);
                if (waitedFor == 0) {
                    images[path.pop()] = place(node, images, sources.length, fanins);
                } else if (images[waitedFor] == OPEN) {
                    throw faults.cycle(Arrays.copyOfRange(path.toArray(), path.indexOf(waitedFor), path.size()));
                } else if (isDriven(waitedFor)) {
                    path.add(waitedFor);
                } else {
                    ground(waitedFor, images, undriven);
                }
            }
        }
        int[] outputs = new int[roots.length];
        for (int i = 0; i < roots.length; i++) {
            if (images[Literal.node(roots[i])] == UNSEEN) {
                ground(Literal.node(roots[i]), images, undriven);
            }
            outputs[i] = Literal.map(images, roots[i]);
        }
        if (!undriven.isEmpty()) {
            faults.undriven(undriven.toArray());
        }
        return new Aig(sources.length, fanins.toArray(), outputs);
    }

    /** A fanin that has no image yet, or 0. */
    private int unfinishedFanin(int node, int[] images) {
        int fanin = Literal.node(first.get(node));
        if (images[fanin] < 0) {
            return fanin;
        }
        int other = second.get(node);
        return other != Literal.NONE && images[Literal.node(other)] < 0 ? Literal.node(other) : 0;
    }

    private int place(int node, int[] images, int inputCount, IntList fanins) {
        int a = Literal.map(images, first.get(node));
        if (second.get(node) == Literal.NONE) {
            return a;
        }
        int b = Literal.map(images, second.get(node));
        fanins.add(Math.min(a, b));
        fanins.add(Math.max(a, b));
        return Literal.of(inputCount + fanins.size() / 2);
    }

    private static void ground(int node, int[] images, IntList undriven) {
        images[node] = Literal.FALSE;
        undriven.add(node);
    }
}
