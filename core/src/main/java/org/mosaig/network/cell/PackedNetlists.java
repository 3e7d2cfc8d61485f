package org.mosaig.network.cell;

import java.util.Arrays;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.util.IntList;

/**
 * A netlist of Liberty cells as ints, for tasks and checkpoints: a version, the counts of inputs and outputs, each
 * instance's cell and fanins, and the outputs.
 */
public final class PackedNetlists {
    private static final int VERSION = 1;

    private PackedNetlists() {}

    public static int[] pack(MappedNetlist netlist, TimedLibrary library) {
        IntList ints = new IntList();
        ints.add(VERSION);
        ints.add(netlist.inputCount());
        ints.add(netlist.outputCount());
        for (int net = netlist.inputCount(); net < netlist.netCount(); net++) {
            ints.add(library.of(netlist.cell(net)).number());
            for (int fanin : netlist.fanins(net)) {
                ints.add(fanin);
            }
        }
        for (int output = 0; output < netlist.outputCount(); output++) {
            ints.add(netlist.output(output));
        }
        return ints.toArray();
    }

    public static MappedNetlist unpack(int[] ints, TimedLibrary library) {
        if (ints[0] != VERSION) {
            throw new IllegalArgumentException("a netlist of version " + ints[0] + " needs a later release");
        }
        MappedNetlist.Builder builder = new MappedNetlist.Builder(ints[1]);
        int end = ints.length - ints[2];
        for (int at = 3; at < end; ) {
            Cell cell = library.get(ints[at++]).cell();
            builder.add(cell, Arrays.copyOfRange(ints, at, at + cell.pins().size()));
            at += cell.pins().size();
        }
        return builder.build(Arrays.copyOfRange(ints, end, ints.length));
    }
}
