package org.mosaig.network.lut;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.IntList;

/**
 * Combinational logic as look-up tables. Nobody writes to its arrays.
 *
 * <p>Nodes are numbered as in a graph: the constant, the inputs, then the tables, each after all that it reads. A table
 * depends on each of its fanins, and has at least two.
 *
 * @param fanins for each table, the nodes that it reads, in rising order
 * @param functions for each table, its truth table, in which fanin {@code i} is variable {@code i}
 * @param outputs literals
 */
public record LutNetwork(int inputCount, int[][] fanins, long[][] functions, int[] outputs) {
    /** A graph as a network that is good only for timing: each gate is a table of its two fanins, and has no function. */
    public static LutNetwork shapeOf(Aig aig) {
        int[][] fanins = IntStream.range(aig.firstGate(), aig.nodeCount())
                .mapToObj(node -> new int[] {Literal.node(aig.fanin0(node)), Literal.node(aig.fanin1(node))})
                .toArray(int[][]::new);
        return new LutNetwork(aig.inputCount(), fanins, new long[0][], aig.outputs());
    }

    public int tableCount() {
        return fanins.length;
    }

    public int firstTable() {
        return inputCount + 1;
    }

    public int nodeCount() {
        return firstTable() + tableCount();
    }

    /** The nodes that the table at a node reads. */
    public int[] faninsOf(int node) {
        return fanins[node - firstTable()];
    }

    public long[] functionOf(int node) {
        return functions[node - firstTable()];
    }

    /** The inputs of all tables together. */
    public long edgeCount() {
        return Arrays.stream(fanins).mapToLong(nodes -> nodes.length).sum();
    }

    public double area(LutLibrary library) {
        double area = 0;
        for (int[] nodes : fanins) {
            area += library.area(nodes.length);
        }
        return area;
    }

    /**
     * The graph of the same shape, in which each table is an AND of its fanins. After the network's outputs it has one for
     * each table, by which that is found again.
     */
    public Aig skeleton() {
        AigBuilder builder = new AigBuilder(inputCount, (int) (edgeCount() - tableCount()));
        int[] images = new int[nodeCount()];
        for (int node = 0; node < images.length; node++) {
            images[node] = node < firstTable() ? Literal.of(node) : Literal.TRUE;
            for (int i = 0; node >= firstTable() && i < faninsOf(node).length; i++) {
                images[node] = builder.and(images[node], images[faninsOf(node)[i]]);
            }
        }
        Arrays.stream(Literal.mapAll(images, outputs)).forEach(builder::addOutput);
        Arrays.stream(images, firstTable(), images.length).forEach(builder::addOutput);
        return builder.build();
    }

    /** The most tables on any path. */
    public int depth() {
        int[] arrival = arrival(new int[0]);
        return Arrays.stream(outputs)
                .map(output -> arrival[Literal.node(output)])
                .max()
                .orElse(0);
    }

    /** The level of each node, given those of the inputs. */
    public int[] arrival(int[] inputLevels) {
        int[] levels = new int[nodeCount()];
        System.arraycopy(inputLevels, 0, levels, 1, inputLevels.length);
        for (int node = firstTable(); node < levels.length; node++) {
            for (int fanin : faninsOf(node)) {
                levels[node] = Math.max(levels[node], levels[fanin] + 1);
            }
        }
        return levels;
    }

    /** The rank of each node, as {@link org.mosaig.network.box.TimedBoxes} defines it, given those of the inputs. */
    public int[] ranks(int[] inputRanks) {
        int[] ranks = new int[nodeCount()];
        System.arraycopy(inputRanks, 0, ranks, 1, inputRanks.length);
        for (int node = firstTable(); node < ranks.length; node++) {
            for (int fanin : faninsOf(node)) {
                ranks[node] = Math.max(ranks[node], ranks[fanin]);
            }
        }
        return ranks;
    }

    /** The level of each output, given those of the inputs. */
    public int[] outputLevels(int[] inputLevels) {
        int[] arrival = arrival(inputLevels);
        return Arrays.stream(outputs)
                .map(output -> arrival[Literal.node(output)])
                .toArray();
    }

    /** The network as numbers: the counts, each table's size, fanins and halves of words, then the outputs. */
    public int[] pack() {
        IntList numbers = new IntList();
        numbers.add(inputCount);
        numbers.add(tableCount());
        for (int table = 0; table < tableCount(); table++) {
            numbers.add(fanins[table].length);
            for (int fanin : fanins[table]) {
                numbers.add(fanin);
            }
            for (long word : functions[table]) {
                numbers.add((int) (word >>> Integer.SIZE));
                numbers.add((int) word);
            }
        }
        Arrays.stream(outputs).forEach(numbers::add);
        return numbers.toArray();
    }

    /** The inverse of {@link #pack}. */
    public static LutNetwork unpack(int[] packed) {
        IntBuffer numbers = IntBuffer.wrap(packed);
        int inputCount = numbers.get();
        int[][] fanins = new int[numbers.get()][];
        long[][] functions = new long[fanins.length][];
        for (int table = 0; table < fanins.length; table++) {
            fanins[table] = new int[numbers.get()];
            numbers.get(fanins[table]);
            functions[table] = new long[Table.words(fanins[table].length)];
            Arrays.setAll(
                    functions[table],
                    word -> (long) numbers.get() << Integer.SIZE | Integer.toUnsignedLong(numbers.get()));
        }
        return new LutNetwork(
                inputCount, fanins, functions, Arrays.copyOfRange(packed, numbers.position(), packed.length));
    }
}
