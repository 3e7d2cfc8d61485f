package org.mosaig.network.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.sop.Factorizer;

/**
 * A netlist as a graph again, with each cell's function factored. It knows only the cells' truth tables and what their
 * pins read, so it can check a mapper.
 */
public final class Unmapped {
    private final Aig aig;
    private final int[] literals;

    private Unmapped(Aig aig, int[] literals) {
        this.aig = aig;
        this.literals = literals;
    }

    /** Linear in the netlist. */
    public static Unmapped of(MappedNetlist netlist) {
        Factorizer factorizer = new Factorizer(Integer.MAX_VALUE);
        Map<Cell, Aig> structures = new HashMap<>();
        AigBuilder builder = new AigBuilder(netlist.inputCount(), netlist.netCount());
        int[] literals = new int[netlist.netCount()];
        System.arraycopy(builder.inputs(), 0, literals, 0, netlist.inputCount());
        for (int net = netlist.inputCount(); net < literals.length; net++) {
            Aig structure = structures.computeIfAbsent(netlist.cell(net), cell -> factor(cell, factorizer));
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
