package org.mosaig.network.cell;

import java.util.Arrays;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.util.IntList;

/**
 * A netlist of Liberty cells as ints, for tasks and checkpoints: a version, the counts of inputs and outputs, each
 * instance's cell and fanins, and the outputs. Version 2 has the resized flip-flops before the instances: their count, and
 * each one's input and cell. A netlist without any is written as version 1.
 */
public final class PackedNetlists {
    private static final int PLAIN = 1;
    private static final int WITH_DRIVERS = 2;

    private PackedNetlists() {}

    public static int[] pack(MappedNetlist netlist, TimedLibrary library) {
        IntList ints = new IntList();
        ints.add(netlist.drivers().isEmpty() ? PLAIN : WITH_DRIVERS);
        ints.add(netlist.inputCount());
        ints.add(netlist.outputCount());
        if (!netlist.drivers().isEmpty()) {
            ints.add(netlist.drivers().size());
            netlist.drivers().forEach((input, cell) -> {
                ints.add(input);
                ints.add(library.of(cell).number());
            });
        }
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
        if (ints[0] != PLAIN && ints[0] != WITH_DRIVERS) {
            throw new IllegalArgumentException("a netlist of version " + ints[0] + " needs a later release");
        }
        MappedNetlist.Builder builder = new MappedNetlist.Builder(ints[1]);
        int end = ints.length - ints[2];
        int at = 3;
        for (int left = ints[0] == WITH_DRIVERS ? ints[at++] : 0; left > 0; left--, at += 2) {
            builder.drive(ints[at], library.get(ints[at + 1]).cell());
        }
        while (at < end) {
            Cell cell = library.get(ints[at++]).cell();
            builder.add(cell, Arrays.copyOfRange(ints, at, at + cell.pins().size()));
            at += cell.pins().size();
        }
        return builder.build(Arrays.copyOfRange(ints, end, ints.length));
    }
}
