package org.mosaig.flow.cell;

import java.util.BitSet;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * The cells of a netlist that lie on its longest paths.
 *
 * @param reach those paths take more than so many ns
 */
record CriticalCells(MappedNetlist netlist, Constraints constraints, BitSet nets, float reach) {
    /** Those on paths that take more than some part of the delay. */
    static CriticalCells of(MappedNetlist netlist, Timer timer, float part) {
        Constraints constraints = timer.constraints();
        float[] slacks = timer.slacks();
        float reach = part * timer.delay();
        BitSet nets = new BitSet();
        for (int net = netlist.inputCount(); net < netlist.netCount(); net++) {
            nets.set(net, constraints.period() - slacks[timer.netlist().shifted(net)] > reach);
        }
        return new CriticalCells(netlist, constraints, nets, reach);
    }

    /** Their part of all cells. */
    float share() {
        return nets.cardinality() / (float) netlist.cells().size();
    }
}
