package org.mosaig.map.cell.size;

import java.util.BitSet;
import org.mosaig.network.cell.EditableNetlist;

/**
 * The part of a window's netlist that stands for the rest of the design, and that no edit may change: its first ports
 * are the readers outside, and its first gates are copies of the buffers and inverters that it shares with other windows.
 */
final class Context {
    private final EditableNetlist netlist;
    private final int firstPort;
    private final int portEnd;
    private final int firstGate;
    private final int gateEnd;
    private final BitSet shared = new BitSet();

    /** Of a netlist that has not been edited yet. A whole design has no such ports and gates. */
    Context(EditableNetlist netlist, int ports, int gates) {
        this.netlist = netlist;
        firstPort = netlist.inputCount();
        portEnd = firstPort + ports;
        firstGate = firstPort + netlist.outputCount();
        gateEnd = firstGate + gates;
        for (int output = 0; output < ports; output++) {
            shared.set(netlist.netAt(netlist.port(output)));
        }
    }

    /** Whether a gate must keep its cell and its fanins. */
    boolean isFrozen(int gate) {
        return gate >= firstGate && gate < gateEnd;
    }

    /** Whether a pin must stay on its net. One that counts for nothing is a clock pin, which gets no buffer. */
    boolean isFixed(int pin) {
        int owner = EditableNetlist.owner(pin);
        return (owner >= firstPort && owner < portEnd) || isFrozen(owner) || netlist.weight(pin) == 0;
    }

    /** Whether a net must stay, as it is read outside. */
    boolean isShared(int net) {
        return shared.get(net);
    }
}
