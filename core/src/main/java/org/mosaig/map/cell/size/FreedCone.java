package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import org.mosaig.library.TimedCell;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/**
 * The maximum fanout-free cone of a gate: the gates that go with it, what each of them costs, and how much load they
 * take off the nets that stay. Sets of its gates are bit masks, and the gate itself is not among them.
 */
final class FreedCone {
    /** Gates beyond so many stay out of the account. */
    private static final int MOST_GATES = 24;

    private static final int MOST_NETS = 160;

    private final LagrangianCosts lagrangian;
    private final EditableNetlist netlist;
    private final Numbering nets = new Numbering();
    private final IntList gates = new IntList();

    // By the number of a net.
    private final int[] lostReaders = new int[MOST_NETS];
    private final float[] lostLoads = new float[MOST_NETS];
    private final int[] cones = new int[MOST_NETS];

    private final float[] costs = new float[MOST_GATES + 1];
    private float total;

    FreedCone(LagrangianCosts lagrangian) {
        this.lagrangian = lagrangian;
        netlist = lagrangian.timer().netlist();
    }

    void collect(int pivot) {
        nets.reset(netlist.size());
        gates.clear();
        gates.add(pivot);
        for (int i = 0; i < gates.size(); i++) {
            release(gates.get(i));
        }
        total = 0;
        for (int i = gates.size() - 1; i >= 0; i--) {
            int gate = gates.get(i);
            TimedCell cell = netlist.cell(gate);
            int cone = 1 << i;
            costs[i] = lagrangian.ofCell(cell, gate);
            for (int pin = 0; pin < cell.pinCount(); pin++) {
                int fanin = netlist.fanin(gate, pin);
                float load = lagrangian.timer().pinLoad(cell, pin);
                cone |= cone(fanin);
                // Within the cone, the effect of load on time is part of the pivot's own penalty.
                costs[i] += cone(fanin) != 0 ? lagrangian.ofSwitching(fanin, load) : -lagrangian.ofLoad(fanin, -load);
            }
            if (i > 0) {
                cones[nets.numberOf(gate)] = cone;
            }
            total += costs[i];
        }
    }

    private void release(int gate) {
        TimedCell cell = netlist.cell(gate);
        for (int pin = 0; pin < cell.pinCount(); pin++) {
            int fanin = netlist.fanin(gate, pin);
            if (!nets.has(fanin)) {
                int fresh = nets.add(fanin);
                lostReaders[fresh] = 0;
                lostLoads[fresh] = 0;
                cones[fresh] = 0;
            }
            int number = nets.numberOf(fanin);
            lostLoads[number] += lagrangian.timer().pinLoad(cell, pin);
            if (++lostReaders[number] == netlist.fanout(fanin)
                    && netlist.isGate(fanin)
                    && netlist.twin(fanin) == NONE
                    && gates.size() <= MOST_GATES) {
                gates.add(fanin);
            }
        }
    }

    /** What the gate and its whole cone cost. */
    float total() {
        return total;
    }

    /** The gates of the cone that a net needs; none if it stays anyway. */
    int cone(int net) {
        return nets.has(net) ? cones[nets.numberOf(net)] : 0;
    }

    float cost(int set) {
        float cost = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            cost += costs[Integer.numberOfTrailingZeros(rest)];
        }
        return cost;
    }

    /** The load that the gate and its cone put on a net. */
    float load(int net) {
        return nets.has(net) ? lostLoads[nets.numberOf(net)] : 0;
    }

    /** How many nets the gate and its cone read. */
    int netCount() {
        return nets.size();
    }

    /** One of them, the nearest to the gate first. */
    int net(int number) {
        return nets.item(number);
    }
}
