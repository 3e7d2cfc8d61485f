package org.mosaig.network.edit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.util.IntList;

/**
 * A graph whose gates can be replaced in place. It stays hashed and free of dangling gates.
 *
 * <p>The nodes of the starting graph keep their numbers. One buffer for each output follows them, so that an output
 * is a fanout like any other; then come the new gates. A number is never used twice, and numbers are not in
 * topological order once something has been replaced.
 */
public final class EditableAig implements Graph, Gates {
    /** Hears of each gate that is replaced, whether by the caller or because it became trivial or a twin. */
    @FunctionalInterface
    public interface Heirs {
        Heirs NONE = (node, literal) -> {};

        void replaced(int node, int literal);
    }

    /** Ends a node's list of fanout edges. */
    public static final int NO_EDGE = FanoutEdges.END;

    /** A node with more fanouts does not count as changed by one more: it would wake too much of the graph. */
    private static final int FEW_FANOUTS = 6;

    private final FanoutEdges edges = new FanoutEdges();
    private final GateTable table = new GateTable(edges);
    private final LazyLevels levels;
    private final IntList replaced = new IntList();
    private final IntList unread = new IntList();
    private int inputCount;
    private int firstOutput;
    private int outputCount;
    private Heirs heirs = Heirs.NONE;
    private boolean[] changed = new boolean[0];
    private int nodeCount;
    private int gateCount;
    /** Stands for the gates as they are now, and is the same in a copy until that is taken of other gates. */
    private Object version = new Object();

    private boolean isEdited;

    /** Copies a graph that is hashed and has no dangling gates. An output that is late may stay as late. */
    public EditableAig(Aig start, Timing timing) {
        inputCount = start.inputCount();
        firstOutput = start.nodeCount();
        outputCount = start.outputCount();
        nodeCount = firstOutput + outputCount;
        gateCount = start.gateCount();
        levels = new LazyLevels(this, start, timing);
        grow(nodeCount + gateCount / 4 + 16);
        for (int node = start.firstGate(); node < firstOutput; node++) {
            edges.connect(2 * node, start.fanin0(node));
            edges.connect(2 * node + 1, start.fanin1(node));
            table.add(node);
        }
        for (int i = 0; i < outputCount; i++) {
            edges.connect(2 * (firstOutput + i), start.output(i));
        }
    }

    private EditableAig(EditableAig source) {
        levels = new LazyLevels(this);
        grow(source.changed.length);
    }

    /**
     * A copy that can be edited apart from this graph, at the cost of copying about seventy bytes a gate. Threads may take
     * copies at once.
     *
     * @param earlier a copy of any graph, whose memory is used again if it suits; or null. If it was taken of this graph as it
     *     is now, its few edits are undone, which costs about ten bytes a gate.
     */
    public EditableAig copy(@Nullable EditableAig earlier) {
        int room = earlier == null ? 0 : earlier.changed.length;
        boolean suits = room >= nodeCount + nodeCount / 8 && room <= 4 * changed.length;
        EditableAig copy = earlier != null && suits ? earlier : new EditableAig(this);
        Object present = version();
        copy.edges.copy(edges, nodeCount, copy.version.equals(present));
        copy.table.copy(table, nodeCount, copy.version.equals(present));
        copy.levels.copy(levels, nodeCount);
        System.arraycopy(changed, 0, copy.changed, 0, nodeCount);
        copy.version = present;
        copy.inputCount = inputCount;
        copy.firstOutput = firstOutput;
        copy.outputCount = outputCount;
        copy.nodeCount = nodeCount;
        copy.gateCount = gateCount;
        return copy;
    }

    private synchronized Object version() {
        if (isEdited) {
            version = new Object();
            isEdited = false;
        }
        return version;
    }

    public void tell(Heirs listener) {
        heirs = listener;
    }

    @Override
    public int nodeCount() {
        return nodeCount;
    }

    @Override
    public int inputCount() {
        return inputCount;
    }

    public int gateCount() {
        return gateCount;
    }

    /** Whether the node is a gate that is still there. */
    @Override
    public boolean isGate(int node) {
        return fanin1(node) != Literal.NONE;
    }

    @Override
    public int fanin0(int node) {
        return edges.literal(2 * node);
    }

    @Override
    public int fanin1(int node) {
        return edges.literal(2 * node + 1);
    }

    public LazyLevels levels() {
        return levels;
    }

    /** How many gates and outputs read the node. */
    public int references(int node) {
        return edges.count(node);
    }

    /** The first edge that reads the node, or {@link #NO_EDGE}. */
    public int firstFanout(int node) {
        return edges.first(node);
    }

    public int nextFanout(int edge) {
        return edges.next(edge);
    }

    /** The gate or output buffer that an edge leads into. */
    public static int reader(int edge) {
        return edge >> 1;
    }

    /** The literal at the other input of an edge's reader; {@link Literal#NONE} if that is an output. */
    public int sibling(int edge) {
        return edges.literal(edge ^ 1);
    }

    /** Whether an edit has made the node, or changed its fanins or its fanouts in a way that opens new moves. */
    public boolean isChanged(int node) {
        return changed[node];
    }

    /** The literal that {@link #and} would return without adding a gate, or {@link Literal#NONE}. */
    public int find(int a, int b) {
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        int node = table.find(a, b);
        return node == GateTable.ABSENT ? Literal.NONE : Literal.of(node);
    }

    /** A new gate dangles until a {@link #replace} makes something read it. */
    @Override
    public int and(int a, int b) {
        int found = find(a, b);
        if (found != Literal.NONE) {
            return found;
        }
        if (nodeCount == changed.length) {
            grow(nodeCount + nodeCount / 2);
        }
        int node = nodeCount++;
        gateCount++;
        edges.open(node);
        table.open(node);
        levels.open(node);
        connect(2 * node, a);
        connect(2 * node + 1, b);
        table.add(node);
        levels.refresh(node);
        return Literal.of(node);
    }

    /**
     * Makes all that reads an unsettled gate read {@code literal}, which must not depend on that gate. Gates that lose
     * their last reader go, and gates that become trivial or twins are replaced in turn.
     */
    public void replace(int node, int literal) {
        table.remove(node);
        turnIntoBuffer(node, literal);
        while (!replaced.isEmpty()) {
            int buffer = replaced.pop();
            while (edges.first(buffer) != NO_EDGE) {
                bypass(edges.first(buffer), fanin0(buffer));
            }
        }
    }

    /** The literals that drive the outputs. */
    public int[] outputs() {
        int[] literals = new int[outputCount];
        for (int i = 0; i < outputCount; i++) {
            literals[i] = fanin0(firstOutput + i);
        }
        return literals;
    }

    /** A replaced gate waits for its turn as a buffer, whose edge follows any later replacement of its heir. */
    private void turnIntoBuffer(int node, int literal) {
        levels.inherit(Literal.node(literal), node);
        heirs.replaced(node, literal);
        int first = edges.disconnect(2 * node);
        int second = edges.disconnect(2 * node + 1);
        connect(2 * node, literal);
        gateCount--;
        replaced.add(node);
        dereference(first);
        dereference(second);
    }

    /** Moves an edge from a buffer to what the buffer reads. */
    private void bypass(int edge, int image) {
        int reader = reader(edge);
        boolean isGate = isGate(reader);
        if (isGate) {
            table.remove(reader);
        }
        int literal = Literal.substitute(edges.literal(edge), image);
        int buffer = edges.disconnect(edge);
        connect(edge, literal);
        if (isGate) {
            int twin = find(literal, sibling(edge));
            if (twin == Literal.NONE) {
                table.add(reader);
            } else {
                turnIntoBuffer(reader, twin);
            }
        }
        dereference(buffer);
    }

    private void connect(int edge, int literal) {
        isEdited = true;
        edges.connect(edge, literal);
        changed[reader(edge)] = true;
        changed[Literal.node(literal)] |= references(Literal.node(literal)) <= FEW_FANOUTS;
    }

    /** Removes a node that has lost a reader if it was the last, and so on towards the inputs. */
    private void dereference(int root) {
        unread.add(root);
        while (!unread.isEmpty()) {
            int node = unread.pop();
            if (references(node) > 0) {
                changed[node] |= references(node) == 1;
            } else if (fanin0(node) != Literal.NONE) {
                if (isGate(node)) {
                    table.remove(node);
                    gateCount--;
                    unread.add(edges.disconnect(2 * node + 1));
                }
                unread.add(edges.disconnect(2 * node));
            }
        }
    }

    private void grow(int nodes) {
        edges.grow(nodes);
        table.grow(nodes);
        levels.grow(nodes);
        changed = Arrays.copyOf(changed, nodes);
    }
}
