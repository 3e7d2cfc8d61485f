package org.mosaig.network.lut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntArrays;

/**
 * Builds a {@link LutNetwork} table by table, with structural hashing. Constants, buffers and inverters take no table,
 * and every table is false where all its fanins are, so that a function and its complement share one.
 */
public final class LutBuilder {
    private static final int TABLES_A_PIECE = 4096;
    private static final int[] NO_FANINS = {};

    private final int firstTable;
    private final List<Lut> tables = new ArrayList<>();
    private final Map<Lut, Integer> nodes;

    public LutBuilder(int inputCount) {
        this(inputCount, 0);
    }

    /** A builder with room for so many tables; more are taken as they come. */
    public LutBuilder(int inputCount, int tableCount) {
        firstTable = inputCount + 1;
        nodes = new HashMap<>(2 * tableCount);
    }

    /** The literal of a function of some literals. */
    public int add(int[] literals, long[] function) {
        Lut lut = Lut.of(literals, function);
        boolean complemented = (lut.function()[0] & 1) != 0;
        if (lut.size() < 2) {
            return Literal.of(lut.size() == 0 ? 0 : lut.fanins()[0], complemented);
        }
        Lut normal = complemented ? new Lut(lut.fanins(), Table.not(lut.function())) : lut;
        Integer known = nodes.putIfAbsent(normal, firstTable + tables.size());
        if (known != null) {
            return Literal.of(known, complemented);
        }
        tables.add(normal);
        return Literal.of(firstTable + tables.size() - 1, complemented);
    }

    /** Makes a copy of a network that reads {@code inputs}, and returns the literals of its outputs. */
    public int[] copy(LutNetwork network, int[] inputs) {
        int[] images = new int[network.nodeCount()];
        System.arraycopy(inputs, 0, images, 1, inputs.length);
        for (int node = network.firstTable(); node < images.length; node++) {
            images[node] = add(IntArrays.select(images, network.faninsOf(node)), network.functionOf(node));
        }
        return Literal.mapAll(images, network.outputs());
    }

    /** The tables that these outputs need, in the order in which they were made. */
    public LutNetwork build(int[] outputs) {
        boolean[] isNeeded = new boolean[firstTable + tables.size()];
        Arrays.stream(outputs).forEach(output -> isNeeded[Literal.node(output)] = true);
        for (int node = isNeeded.length - 1; node >= firstTable; node--) {
            for (int fanin : isNeeded[node] ? tables.get(node - firstTable).fanins() : NO_FANINS) {
                isNeeded[fanin] = true;
            }
        }
        int[] numbers = new int[isNeeded.length];
        List<Lut> kept = new ArrayList<>(tables.size());
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = node < firstTable ? node : firstTable + kept.size();
            if (node >= firstTable && isNeeded[node]) {
                kept.add(tables.get(node - firstTable));
            }
        }
        int[][] fanins = new int[kept.size()][];
        long[][] functions = new long[fanins.length][];
        Forks.forRanges(fanins.length, TABLES_A_PIECE, (from, to) -> {
            for (int table = from; table < to; table++) {
                fanins[table] = IntArrays.select(numbers, kept.get(table).fanins());
                functions[table] = kept.get(table).function();
            }
        });
        Arrays.setAll(numbers, node -> Literal.of(numbers[node]));
        return new LutNetwork(firstTable - 1, fanins, functions, Literal.mapAll(numbers, outputs));
    }
}
