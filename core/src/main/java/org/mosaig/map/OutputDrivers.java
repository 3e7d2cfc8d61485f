package org.mosaig.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.sta.CriticalPath;

/**
 * Gives outputs nets of their own. A BLIF net has one name, and a netlist of cells has no way to join two names but a
 * cell. So an output on an input's net gets a buffer; one on another output's net gets a buffer or a copy of its
 * driver, whichever is smaller, but never a buffer that would make the netlist slower.
 */
public final class OutputDrivers {
    private OutputDrivers() {}

    /**
     * The netlist in which each output that {@code needsOwn} names is the only such one on its instance.
     *
     * @param buffer the cells of a buffer, in series, each with all of its pins tied; asked for only if needed
     */
    public static MappedNetlist separate(MappedNetlist netlist, IntPredicate needsOwn, Supplier<List<Cell>> buffer) {
        double[] arrivals = CriticalPath.arrivals(netlist);
        double deadline = 0;
        for (int position = 0; position < netlist.outputCount(); position++) {
            deadline = Math.max(deadline, arrivals[netlist.output(position)]);
        }
        MappedNetlist.Builder builder = new MappedNetlist.Builder(netlist);
        BitSet taken = new BitSet();
        taken.set(0, netlist.inputCount());
        int[] outputs = new int[netlist.outputCount()];
        for (int position = 0; position < outputs.length; position++) {
            int net = netlist.output(position);
            if (!needsOwn.test(position)) {
                outputs[position] = net;
            } else if (!taken.get(net)) {
                taken.set(net);
                outputs[position] = net;
            } else if (net < netlist.inputCount()
                    || netlist.cell(net).isPaired()
                    || suits(buffer, netlist.cell(net), deadline - arrivals[net])) {
                outputs[position] = addBuffer(builder, buffer.get(), net);
            } else {
                outputs[position] = builder.add(netlist.cell(net), netlist.fanins(net));
            }
        }
        return builder.build(outputs);
    }

    private static boolean suits(Supplier<List<Cell>> buffer, Cell driver, double slack) {
        if (driver.pins().isEmpty()) {
            return false;
        }
        double area = 0;
        double delay = 0;
        for (Cell cell : buffer.get()) {
            area += cell.area();
            delay += cell.pins().stream().mapToDouble(Cell.Pin::delay).max().orElse(0);
        }
        return area < driver.area() && delay <= slack;
    }

    private static int addBuffer(MappedNetlist.Builder builder, List<Cell> cells, int source) {
        int net = source;
        for (Cell cell : cells) {
            int[] pins = new int[cell.pins().size()];
            Arrays.fill(pins, net);
            net = builder.add(cell, pins);
        }
        return net;
    }
}
