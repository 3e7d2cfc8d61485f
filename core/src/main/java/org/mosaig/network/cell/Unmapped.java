package org.mosaig.network.cell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.parallel.Forks;

/**
 * A netlist as a graph again, with each cell's function factored. It knows only the cells' truth tables and what their
 * pins read, so it can check a mapper.
 */
public final class Unmapped {
    /** So many functions make a piece of a few milliseconds. */
    private static final int GRAIN = 256;

    private final Aig aig;
    private final int[] literals;

    private Unmapped(Aig aig, int[] literals) {
        this.aig = aig;
        this.literals = literals;
    }

    /** Linear in the netlist. */
    public static Unmapped of(MappedNetlist netlist) {
        Map<Cell, Integer> kinds = new LinkedHashMap<>();
        int[] kindOfNet = new int[netlist.netCount()];
        for (int net = netlist.inputCount(); net < kindOfNet.length; net++) {
            kindOfNet[net] = kinds.computeIfAbsent(netlist.cell(net), cell -> kinds.size());
        }
        Aig[] structures = factor(List.copyOf(kinds.keySet()));
        AigBuilder builder = new AigBuilder(netlist.inputCount(), netlist.netCount());
        int[] literals = new int[netlist.netCount()];
        System.arraycopy(builder.inputs(), 0, literals, 0, netlist.inputCount());
        for (int net = netlist.inputCount(); net < literals.length; net++) {
            Aig structure = structures[kindOfNet[net]];
            int[] inputs = netlist.fanins(net);
            for (int pin = 0; pin < inputs.length; pin++) {
                inputs[pin] = literals[inputs[pin]];
            }
            literals[net] = builder.copy(structure, inputs)[0];
        }
        int[] outputs = new int[netlist.outputCount()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = literals[netlist.output(i)];
        }
        int[] fanins = new int[2 * builder.gateCount()];
        for (int gate = 0; gate < builder.gateCount(); gate++) {
            fanins[2 * gate] = builder.fanin0(netlist.inputCount() + 1 + gate);
            fanins[2 * gate + 1] = builder.fanin1(netlist.inputCount() + 1 + gate);
        }
        return new Unmapped(new Aig(netlist.inputCount(), fanins, outputs), literals);
    }

    /** Look-up tables have many thousands of functions. */
    private static Aig[] factor(List<Cell> cells) {
        Aig[] structures = new Aig[cells.size()];
        Forks.forRanges(structures.length, GRAIN, (from, to) -> {
            Factorizer factorizer = new Factorizer(Integer.MAX_VALUE);
            for (int i = from; i < to; i++) {
                structures[i] = factor(cells.get(i), factorizer);
            }
        });
        return structures;
    }

    /** The graph, which has every net even if no output needs it. */
    public Aig aig() {
        return aig;
    }

    public int literal(int net) {
        return literals[net];
    }

    /** The gates of one cell. */
    public static Aig factor(Cell cell, Factorizer factorizer) {
        return Objects.requireNonNull(
                factorizer.factor(cell.function(), cell.function(), cell.pins().size()));
    }
}
