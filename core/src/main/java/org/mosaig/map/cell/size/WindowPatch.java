package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.function.IntUnaryOperator;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * What a sweep changed in a window, as ints. Each entry is a gate that is new or changed, with its cell, its activity and
 * its fanins, or else the complement of a port with the net that it now reads. Nets have their numbers in the window's
 * {@link EditableNetlist}, and a new one is listed before its readers. So the driver's work follows the edits, and not the
 * size of the design.
 */
final class WindowPatch {
    private WindowPatch() {}

    /** From a netlist to the edited copy of it. */
    static int[] between(MappedNetlist start, LagrangianCosts lagrangian) {
        EditableNetlist edited = lagrangian.timer().netlist();
        IntList patch = new IntList();
        for (int gate : edited.order()) {
            if (edited.isGate(gate) && differs(start, edited, gate)) {
                patch.add(gate);
                patch.add(edited.cell(gate).number());
                patch.add(Float.floatToRawIntBits(lagrangian.activity(gate)));
                for (int pin = 0; pin < edited.cell(gate).pinCount(); pin++) {
                    patch.add(edited.fanin(gate, pin));
                }
            }
        }
        for (int output = 0; output < edited.outputCount(); output++) {
            int net = edited.netAt(edited.port(output));
            if (net != edited.shifted(start.output(output))) {
                patch.add(~EditableNetlist.owner(edited.port(output)));
                patch.add(net);
            }
        }
        return patch.drain();
    }

    private static boolean differs(MappedNetlist start, EditableNetlist edited, int gate) {
        int net = gate - edited.outputCount();
        if (net >= start.netCount() || !start.cell(net).equals(edited.cell(gate).cell())) {
            return true;
        }
        for (int pin = 0; pin < edited.cell(gate).pinCount(); pin++) {
            if (edited.fanin(gate, pin) != edited.shifted(start.fanin(net, pin))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Makes the same edits in the whole design, within a {@link EditableNetlist#batch}.
     *
     * @param originals for each net and port of the window, that of the design
     */
    static void apply(int[] patch, int[] originals, LagrangianCosts whole) {
        EditableNetlist netlist = whole.timer().netlist();
        LongIntMap added = new LongIntMap();
        IntUnaryOperator image = net -> net < originals.length ? originals[net] : added.get(net, NONE);
        int[] fanins = new int[Cell.MAX_PINS];
        for (int at = 0; at < patch.length; ) {
            int gate = patch[at++];
            if (gate < 0) {
                netlist.move(EditableNetlist.pin(originals[~gate], 0), image.applyAsInt(patch[at++]));
                continue;
            }
            TimedCell cell = whole.timer().library().get(patch[at++]);
            float activity = Float.intBitsToFloat(patch[at++]);
            for (int pin = 0; pin < cell.pinCount(); pin++) {
                fanins[pin] = image.applyAsInt(patch[at++]);
            }
            if (gate < originals.length) {
                netlist.change(originals[gate], cell, fanins);
            } else {
                added.put(gate, whole.add(cell, activity, fanins));
            }
        }
    }
}
