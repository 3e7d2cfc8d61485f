package org.mosaig.io.mapped;

import org.mosaig.io.naming.NetNames;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Ports;

/** The name of each net of a netlist. An instance that drives outputs takes the name of the first. */
final class Nets {
    private final MappedNetlist netlist;
    private final NetNames names;

    /** For each net, one more than the position of the output that names it, or 0. */
    private final int[] namers;

    Nets(MappedNetlist netlist, NetNames names, Ports ports) {
        this.netlist = netlist;
        this.names = names;
        namers = new int[netlist.netCount()];
        for (int position = ports.logicOutputCount() - 1; position >= 0; position--) {
            if (isNamed(position, names, ports) && netlist.output(position) >= netlist.inputCount()) {
                namers[netlist.output(position)] = position + 1;
            }
        }
    }

    /** Whether an output's name is one that must appear. A latch or a black box can read a net of any name. */
    static boolean isNamed(int position, NetNames names, Ports ports) {
        boolean isNextState = position >= ports.nextState(0) && position < ports.firstProperty();
        return !isNextState && position < ports.firstBoxInput() && names.needsDriver(position);
    }

    String name(int net) {
        if (net < netlist.inputCount()) {
            return names.input(net);
        }
        return isInner(net) ? names.inner(net) : names.output(namers[net] - 1);
    }

    /** Whether an instance's net is no port. */
    boolean isInner(int net) {
        return namers[net] == 0;
    }

    /** Whether an output must be wired to its net, which goes by the name of an input or of another output. */
    boolean needsWire(int position) {
        return names.needsDriver(position) && namers[netlist.output(position)] != position + 1;
    }
}
