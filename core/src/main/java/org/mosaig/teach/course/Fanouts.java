package org.mosaig.teach.course;

import org.mosaig.logic.aig.Literal;

/** Who reads each gate of a {@link CourseNetlist}, in the order of connection. Built in linear time. */
public final class Fanouts {
    private final int[] starts;
    private final int[] pins;

    public Fanouts(CourseNetlist netlist) {
        starts = new int[netlist.size() + 1];
        pins = new int[netlist.pins.length];
        for (int pin : netlist.pins) {
            starts[Literal.node(netlist.fanins[pin])]++;
        }
        for (int gate = 1; gate < starts.length; gate++) {
            starts[gate] += starts[gate - 1];
        }
        for (int i = pins.length - 1; i >= 0; i--) {
            int pin = netlist.pins[i];
            pins[--starts[Literal.node(netlist.fanins[pin])]] = pin;
        }
    }

    /** How many pins read the gate. A gate that reads it at both inputs counts twice. */
    public int count(int gate) {
        return starts[gate + 1] - starts[gate];
    }

    public int reader(int gate, int index) {
        return CourseNetlist.gateOf(pin(gate, index));
    }

    int pin(int gate, int index) {
        return pins[starts[gate] + index];
    }
}
