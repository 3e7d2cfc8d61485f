package org.mosaig.network.lut;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntArrays;

/**
 * Turns a network of look-up tables into a netlist that can be written. A table computes the phase that the first
 * output on it wants, and any other output that wants the other phase gets an inverter.
 */
public final class LutCells {
    /** So many tables make a piece of a few tenths of a millisecond. */
    private static final int GRAIN = 1024;

    private final LutNetwork network;
    private final MappedNetlist.Builder netlist;

    /** By the number of inputs: the pins, and one cell for each function. */
    private final Map<Integer, List<Cell.Pin>> pins = new HashMap<>();

    private final Map<Integer, Map<LongBuffer, Cell>> known = new HashMap<>();

    /** For each input and table, the literal of its net that equals it. */
    private final int[] images;

    private LutCells(LutNetwork network) {
        this.network = network;
        netlist = new MappedNetlist.Builder(network.inputCount());
        images = new int[network.nodeCount()];
        Arrays.setAll(images, Literal::of);
    }

    public static MappedNetlist of(LutNetwork network) {
        LutCells cells = new LutCells(network);
        cells.addTables();
        return cells.connectOutputs();
    }

    private void addTables() {
        int[] outputs = network.outputs();
        for (int i = outputs.length - 1; i >= 0; i--) {
            if (Literal.node(outputs[i]) >= network.firstTable()) {
                images[Literal.node(outputs[i])] = outputs[i];
            }
        }
        int[][] nets = new int[network.tableCount()][];
        long[][] functions = new long[nets.length][];
        Forks.forRanges(nets.length, GRAIN, (from, to) -> {
            for (int table = from; table < to; table++) {
                int node = network.firstTable() + table;
                Lut lut = Lut.of(IntArrays.select(images, network.faninsOf(node)), network.functionOf(node));
                functions[table] = Literal.isComplemented(images[node]) ? Table.not(lut.function()) : lut.function();
                nets[table] = Arrays.stream(lut.fanins()).map(LutCells::net).toArray();
            }
        });
        for (int table = 0; table < nets.length; table++) {
            netlist.add(cell(nets[table].length, functions[table]), nets[table]);
        }
    }

    private MappedNetlist connectOutputs() {
        Map<Integer, Integer> made = new HashMap<>();
        int[] nets = Literal.mapAll(images, network.outputs());
        for (int i = 0; i < nets.length; i++) {
            boolean isPlain = !Literal.isConstant(nets[i]) && !Literal.isComplemented(nets[i]);
            nets[i] = isPlain ? net(Literal.node(nets[i])) : made.computeIfAbsent(nets[i], this::addDriver);
        }
        return netlist.build(nets);
    }

    private int addDriver(int literal) {
        return Literal.isConstant(literal)
                ? netlist.add(cell(0, Literal.mask(literal)))
                : netlist.add(cell(1, ~Word.variable(0)), net(Literal.node(literal)));
    }

    private static int net(int node) {
        return node - 1;
    }

    private Cell cell(int size, long... function) {
        return known.computeIfAbsent(size, key -> new HashMap<>())
                .computeIfAbsent(
                        LongBuffer.wrap(function),
                        key -> Cell.table(pins.computeIfAbsent(size, Cell::tablePins), function));
    }
}
