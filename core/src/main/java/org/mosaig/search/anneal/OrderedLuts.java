package org.mosaig.search.anneal;

import java.util.Arrays;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;

/** What {@link OrderedGates} and {@link GateRows} are for gates, for tables of up to six inputs. */
final class OrderedLuts {
    private static final int WORD_WORK = 45;

    final int[][] fanins;
    final long[][] rows;

    /** The constant, the inputs and the tables, each after its fanins. */
    final int[] order;

    private final int firstTable;
    private final int[] outputs;
    private final long[] functions;
    private final int[] references;
    private final boolean[] drivesOutput;
    private final boolean[] isMarked;
    private final long[][] spares;
    private final long[] care;
    private final LutEvaluator evaluator = new LutEvaluator();
    private final long[][] operands = new long[Word.VARIABLES][];
    private final IntList unused = new IntList();
    private final IntList listed = new IntList();
    private int size;
    private int place;
    private int tableCount;
    private long work;

    /** A copy of a network, which may grow to so many nodes, and its values for a row of each input. */
    OrderedLuts(LutNetwork network, int capacity, long[][] inputs) {
        firstTable = network.firstTable();
        size = network.nodeCount();
        outputs = network.outputs();
        fanins = new int[capacity][0];
        functions = new long[capacity];
        references = new int[capacity];
        drivesOutput = new boolean[capacity];
        isMarked = new boolean[capacity];
        order = new int[capacity];
        care = new long[inputs[0].length];
        rows = new long[capacity][care.length];
        spares = new long[capacity][care.length];
        System.arraycopy(inputs, 0, rows, 1, inputs.length);
        Arrays.setAll(order, node -> node);
        Arrays.stream(outputs).forEach(output -> drivesOutput[Literal.node(output)] = true);
        for (int node = firstTable; node < size; node++) {
            connect(node, network.faninsOf(node), network.functionOf(node)[0]);
            evaluate(node, rows[node]);
        }
        for (int node = capacity - 1; node >= size; node--) {
            unused.add(node);
        }
    }

    int size() {
        return size;
    }

    int firstTable() {
        return firstTable;
    }

    /** Constants, buffers and inverters do not count. */
    int tableCount() {
        return tableCount;
    }

    boolean hasRoom() {
        return !unused.isEmpty();
    }

    /** In about nanoseconds. */
    long work() {
        return work;
    }

    int references(int node) {
        return references[node];
    }

    /** Whether the node is a table that would go with the last of its readers. */
    boolean isRemovable(int node) {
        return node >= firstTable && !drivesOutput[node];
    }

    int pivot() {
        return order[place];
    }

    /** The pivot's place in the order. What follows it depends on it, and nothing else does. */
    int place() {
        return place;
    }

    /** Makes the table at a place the pivot. */
    void moveTo(int start) {
        mark(order[start]);
        place = start;
        for (int i = start + 1; i < size; i++) {
            if (readsMarked(order[i])) {
                mark(order[i]);
            } else {
                order[place++] = order[i];
            }
        }
        for (int i = 0; i < listed.size(); i++) {
            order[place + i] = listed.get(i);
        }
        work += 12L * (size - start);
        unmark();
    }

    /** The patterns under which the pivot matters, in a reused array. */
    long[] care() {
        int pivot = pivot();
        Arrays.fill(care, drivesOutput[pivot] ? -1 : 0);
        if (!drivesOutput[pivot]) {
            Arrays.setAll(spares[pivot], word -> ~rows[pivot][word]);
            propagate();
            for (int i = 0; i < listed.size(); i++) {
                int node = listed.get(i);
                for (int word = 0; drivesOutput[node] && word < care.length; word++) {
                    care[word] |= rows[node][word] ^ spares[node][word];
                }
            }
            unmark();
        }
        return care;
    }

    /** Gives the pivot a table of some divisors, and removes what nothing needs any more. */
    void replace(int[] divisors, long function) {
        int pivot = pivot();
        int[] old = fanins[pivot];
        connect(pivot, divisors, function);
        evaluate(pivot, spares[pivot]);
        propagate();
        for (int i = 0; i < listed.size(); i++) {
            int node = listed.get(i);
            long[] row = rows[node];
            rows[node] = spares[node];
            spares[node] = row;
        }
        unmark();
        release(old);
    }

    /** Gives the pivot a copy of one of its fanins for itself, and makes the copy the pivot. */
    void duplicate(int index) {
        int original = fanins[pivot()][index];
        int copy = unused.pop();
        connect(copy, fanins[original].clone(), functions[original]);
        System.arraycopy(rows[original], 0, rows[copy], 0, care.length);
        int[] changed = fanins[pivot()].clone();
        changed[index] = copy;
        fanins[pivot()] = changed;
        references[original]--;
        references[copy]++;
        System.arraycopy(order, place, order, place + 1, size++ - place);
        order[place] = copy;
    }

    private void connect(int node, int[] nodes, long function) {
        tableCount += (nodes.length > 1 ? 1 : 0) - (fanins[node].length > 1 ? 1 : 0);
        fanins[node] = nodes;
        functions[node] = function;
        for (int fanin : nodes) {
            references[fanin]++;
        }
    }

    private void release(int[] nodes) {
        dereference(nodes);
        for (int i = 0; i < listed.size(); i++) {
            int node = listed.get(i);
            dereference(fanins[node]);
            connect(node, new int[0], 0);
            unused.add(node);
        }
        if (!listed.isEmpty()) {
            int next = firstTable;
            for (int i = firstTable; i < size; i++) {
                order[next] = order[i];
                next += isMarked[order[i]] ? 0 : 1;
            }
            place -= size - next;
            size = next;
            unmark();
        }
    }

    private void dereference(int[] nodes) {
        for (int node : nodes) {
            if (--references[node] == 0 && isRemovable(node)) {
                mark(node);
            }
        }
    }

    /** Marks the nodes that the pivot's spare row changes, and computes their spare rows. */
    private void propagate() {
        for (int i = place; i < size && (i == place || !listed.isEmpty()); i++) {
            int node = order[i];
            if (i > place && readsMarked(node)) {
                evaluate(node, spares[node]);
            } else if (i > place) {
                continue;
            }
            if (!Arrays.equals(rows[node], spares[node])) {
                mark(node);
            }
        }
    }

    private void evaluate(int node, long[] result) {
        for (int i = 0; i < operands.length; i++) {
            int fanin = i < fanins[node].length ? fanins[node][i] : 0;
            operands[i] = isMarked[fanin] ? spares[fanin] : rows[fanin];
        }
        int variables = Math.max(2, fanins[node].length);
        evaluator.evaluate(functions[node], variables, operands, result);
        work += (long) result.length * (WORD_WORK >> ((Word.VARIABLES - variables) / 2));
    }

    private boolean readsMarked(int node) {
        boolean reads = false;
        for (int fanin : fanins[node]) {
            reads |= isMarked[fanin];
        }
        return reads;
    }

    private void mark(int node) {
        isMarked[node] = true;
        listed.add(node);
    }

    private void unmark() {
        while (!listed.isEmpty()) {
            isMarked[listed.pop()] = false;
        }
    }

    /** Writes the levels of the divisors, and returns the latest that the pivot may have. */
    int levels(Timing timing, int[] levels) {
        System.arraycopy(timing.inputLevels(), 0, levels, 1, timing.inputLevels().length);
        for (int i = firstTable; i < size; i++) {
            int level = i == place ? Levels.UNBOUNDED : 0;
            for (int fanin : fanins[order[i]]) {
                level = Math.max(level, levels[fanin] + 1);
            }
            levels[order[i]] = level;
        }
        work += 12L * size;
        return OrderedGates.pivotLimit(timing, outputs, levels);
    }

    /** The network as it stands, hashed. */
    LutNetwork toNetwork() {
        LutBuilder builder = new LutBuilder(firstTable - 1);
        int[] images = new int[order.length];
        for (int i = 0; i < size; i++) {
            int node = order[i];
            images[node] = node < firstTable
                    ? Literal.of(node)
                    : builder.add(IntArrays.select(images, fanins[node]), new long[] {functions[node]});
        }
        work += 3000L * size;
        return builder.build(Literal.mapAll(images, outputs));
    }
}
