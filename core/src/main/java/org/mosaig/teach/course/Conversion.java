package org.mosaig.teach.course;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;

/**
 * The way between a {@link CourseNetlist} and the graphs that the rest of mosaig works on.
 *
 * @param logic the netlist's function, hashed, with 0 for an undefined gate. Every gate that an output of the netlist
 *     reaches has its node, even if hashing leaves that dangling.
 * @param literals for each gate, its literal in {@code logic}; the constant 0 for a gate that no output reaches
 */
public record Conversion(Aig logic, int[] literals) {
    public static Conversion of(CourseNetlist netlist) {
        int[] inputs = netlist.inputs();
        int[] ands = netlist.andsOf(netlist.depthFirst());
        AigBuilder builder = new AigBuilder(inputs.length, ands.length);
        int[] literals = new int[netlist.size()];
        for (int i = 0; i < inputs.length; i++) {
            literals[inputs[i]] = Aig.input(i);
        }
        for (int gate : ands) {
            literals[gate] = builder.and(
                    Literal.map(literals, netlist.fanin(gate, 0)), Literal.map(literals, netlist.fanin(gate, 1)));
        }
        int[] outputs = netlist.outputs();
        for (int i = 0; i < outputs.length; i++) {
            literals[outputs[i]] = Literal.map(literals, netlist.fanin(outputs[i], 0));
            outputs[i] = literals[outputs[i]];
        }
        int[] fanins = new int[2 * builder.gateCount()];
        for (int gate = 0; gate < builder.gateCount(); gate++) {
            fanins[2 * gate] = builder.fanin0(inputs.length + 1 + gate);
            fanins[2 * gate + 1] = builder.fanin1(inputs.length + 1 + gate);
        }
        return new Conversion(new Aig(inputs.length, fanins, outputs), literals);
    }

    /** The netlist's inputs and outputs, with their names. */
    public static Ports ports(CourseNetlist netlist) {
        return Ports.of("", names(netlist, netlist.inputs()), names(netlist, netlist.outputs()));
    }

    private static List<String> names(CourseNetlist netlist, int[] gates) {
        return Arrays.stream(gates)
                .mapToObj(gate -> Objects.requireNonNullElse(netlist.name(gate), ""))
                .toList();
    }

    /** The circuit's logic under its node numbers, with the lines that it would have in an ASCII AIGER file. */
    public static CourseNetlist toNetlist(Circuit circuit) {
        Aig aig = circuit.logic();
        GateType[] types = new GateType[aig.nodeCount() + aig.outputCount()];
        int[] fanins = new int[2 * types.length];
        int[] lines = new int[types.length];
        int[] inputs = new int[aig.inputCount()];
        int line = 1;
        types[0] = GateType.CONST;
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = Literal.node(Aig.input(i));
            types[inputs[i]] = GateType.PI;
            lines[inputs[i]] = ++line;
        }
        for (int output = aig.nodeCount(); output < types.length; output++) {
            types[output] = GateType.PO;
            lines[output] = ++line;
            fanins[CourseNetlist.pin(output, 0)] = aig.output(output - aig.nodeCount());
        }
        for (int gate = aig.firstGate(); gate < aig.nodeCount(); gate++) {
            types[gate] = GateType.AIG;
            lines[gate] = ++line;
            fanins[CourseNetlist.pin(gate, 0)] = aig.fanin0(gate);
            fanins[CourseNetlist.pin(gate, 1)] = aig.fanin1(gate);
        }
        @Nullable String[] names = new String[types.length];
        placeNames(circuit.ports().inputs(), names, 1);
        placeNames(circuit.ports().outputs(), names, aig.nodeCount());
        return CourseNetlist.connect(
                new CourseNetlist.Declarations(aig.nodeCount() - 1, inputs, lines, names), types, fanins);
    }

    private static void placeNames(List<String> ports, @Nullable String[] names, int firstGate) {
        for (int i = 0; i < ports.size(); i++) {
            if (!ports.get(i).isEmpty()) {
                names[firstGate + i] = ports.get(i);
            }
        }
    }
}
