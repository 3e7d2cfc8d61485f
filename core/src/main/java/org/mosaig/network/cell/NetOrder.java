package org.mosaig.network.cell;

import java.util.Arrays;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.util.IntList;

/** Sorts the nets of an {@link EditableNetlist} topologically, by a depth-first search from its outputs. Linear. */
final class NetOrder {
    private final EditableNetlist netlist;
    private final IntList sorted;
    private final boolean[] seen;

    /** An entry of {@code ~gate} says that the gate's fanins are done. */
    private final IntList stack = new IntList();

    private NetOrder(EditableNetlist netlist) {
        this.netlist = netlist;
        sorted = new IntList(netlist.size());
        seen = new boolean[netlist.size()];
    }

    static int[] of(EditableNetlist netlist) {
        return new NetOrder(netlist).sort();
    }

    static int[][] byLevel(EditableNetlist netlist) {
        // Levels count from 1 here, so that a net which no output needs has none.
        int[] levels = new int[netlist.size()];
        IntList sizes = new IntList();
        for (int net : netlist.order()) {
            int below = 0;
            for (int index = netlist.isGate(net) ? netlist.cell(net).pinCount() - 1 : -1; index >= 0; index--) {
                below = Math.max(below, levels[netlist.fanin(net, index)]);
            }
            levels[net] = below + 1;
            if (below == sizes.size()) {
                sizes.add(0);
            }
            sizes.set(below, sizes.get(below) + 1);
        }
        int[] unfilled = sizes.toArray();
        int[][] nets = new int[unfilled.length][];
        Arrays.setAll(nets, level -> new int[unfilled[level]]);
        for (int net = levels.length - 1; net >= 0; net--) {
            if (levels[net] > 0) {
                nets[levels[net] - 1][--unfilled[levels[net] - 1]] = net;
            }
        }
        return nets;
    }

    static MappedNetlist snapshot(EditableNetlist netlist) {
        MappedNetlist.Builder builder = new MappedNetlist.Builder(netlist.inputCount());
        int[] images = new int[netlist.size()];
        int[] read = new int[Cell.MAX_PINS];
        for (int net : netlist.order()) {
            if (netlist.isGate(net)) {
                for (int index = 0; index < netlist.cell(net).pinCount(); index++) {
                    read[index] = images[netlist.fanin(net, index)];
                }
                images[net] = builder.add(netlist.cell(net).cell(), read);
            } else {
                images[net] = net;
                TimedCell driver = netlist.driver(net);
                if (driver != null) {
                    builder.drive(net, driver.cell());
                }
            }
        }
        int[] outputs = new int[netlist.outputCount()];
        Arrays.setAll(outputs, output -> images[netlist.netAt(netlist.port(output))]);
        return builder.build(outputs);
    }

    private int[] sort() {
        for (int input = 0; input < netlist.inputCount(); input++) {
            sorted.add(input);
            seen[input] = true;
        }
        for (int output = 0; output < netlist.outputCount(); output++) {
            stack.add(netlist.netAt(netlist.port(output)));
            while (!stack.isEmpty()) {
                visit(stack.pop());
            }
        }
        return sorted.toArray();
    }

    private void visit(int entry) {
        if (entry < 0) {
            sorted.add(~entry);
        } else if (!seen[entry]) {
            seen[entry] = true;
            int twin = netlist.twin(entry);
            stack.add(~Math.max(entry, twin));
            if (twin != EditableNetlist.NONE) {
                seen[twin] = true;
                stack.add(~Math.min(entry, twin));
            }
            for (int index = netlist.cell(entry).pinCount() - 1; index >= 0; index--) {
                stack.add(netlist.fanin(entry, index));
            }
        }
    }
}
