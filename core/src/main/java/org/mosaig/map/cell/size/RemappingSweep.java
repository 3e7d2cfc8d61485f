package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.TimedCell;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.util.Hashes;

/** What the threads of a {@link Remapping} share during a sweep: the noise, the known inverters, and the edit itself. */
final class RemappingSweep {
    /**
     * A cell on some nets. A negative net {@code ~n} stands for a new inverter on {@code n}.
     *
     * @param cell null for a wire
     * @param inverted whether an inverter follows
     */
    record Choice(@Nullable TimedCell cell, int[] nets, boolean inverted) {}

    private final LagrangianCosts lagrangian;
    private final EditableNetlist netlist;
    private final TimedCell inverter;

    /** For each net, an inverter that read it when the sweep began, or that was added since. */
    private int[] complements = {};

    private float noise;
    private long salt;

    RemappingSweep(LagrangianCosts lagrangian, long seed) {
        this.lagrangian = lagrangian;
        netlist = lagrangian.timer().netlist();
        inverter = lagrangian.timer().library().inverter();
        salt = seed;
    }

    /** Prepares a sweep, in which a change may cost up to {@code allowance}: a way out of a local minimum. */
    void start(float allowance) {
        noise = allowance;
        salt = Hashes.mix(salt);
        complements = new int[netlist.size()];
        Arrays.fill(complements, NONE);
        for (int net : netlist.order()) {
            if (netlist.isGate(net) && netlist.cell(net).isInverter()) {
                complements[netlist.fanin(net, 0)] = net;
            }
        }
    }

    float allowance() {
        return noise;
    }

    /** A random part of the allowance. It depends on the candidate alone, so a commit draws what its proposal drew. */
    float noise(int gate, TimedCell cell, int[] nets) {
        long hash = Hashes.mix(salt + gate) + cell.number();
        for (int pin = 0; pin < cell.pinCount(); pin++) {
            hash = Hashes.mix(hash) + nets[pin];
        }
        return noise * (Hashes.mix(hash) >>> Integer.SIZE) * 0x1p-32f;
    }

    /** An inverter that reads a net, or {@link EditableNetlist#NONE} if none is known. */
    int complement(int net) {
        int gate = net < complements.length ? complements[net] : NONE;
        boolean stands = gate != NONE
                && netlist.isGate(gate)
                && netlist.cell(gate).isInverter()
                && netlist.fanin(gate, 0) == net;
        return stands ? gate : NONE;
    }

    /** Puts a choice in the place of a gate. */
    void apply(int pivot, Choice choice) {
        int[] read = choice.nets();
        TimedCell cell = choice.cell();
        if (cell == null) {
            netlist.replace(pivot, read[0]);
            lagrangian.refresh(read[0]);
            return;
        }
        int firstNew = netlist.size();
        for (int pin = 0; pin < cell.pinCount(); pin++) {
            if (read[pin] < 0) {
                int net = ~read[pin];
                read[pin] = lagrangian.add(inverter, net, net);
                if (net < complements.length) {
                    complements[net] = read[pin];
                }
            }
        }
        if (choice.inverted()) {
            netlist.change(pivot, inverter, lagrangian.add(cell, pivot, read));
        } else {
            netlist.change(pivot, cell, read);
        }
        lagrangian.refresh(pivot);
        for (int gate = netlist.size() - 1; gate >= firstNew; gate--) {
            lagrangian.refresh(gate);
        }
    }
}
