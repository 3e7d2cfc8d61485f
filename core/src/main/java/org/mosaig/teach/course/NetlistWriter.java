package org.mosaig.teach.course;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;

/** Writes a {@link CourseNetlist} as ASCII AIGER under its own numbers, with the gates in depth-first order. */
public final class NetlistWriter {
    private final CourseNetlist netlist;
    private final Consumer<String> lines;

    public NetlistWriter(CourseNetlist netlist, Consumer<String> lines) {
        this.netlist = netlist;
        this.lines = lines;
    }

    /** All ports, and the gates that the outputs need. */
    public void writeAll() {
        int[] outputs = netlist.outputs();
        int[] drivers =
                Arrays.stream(outputs).map(output -> netlist.fanin(output, 0)).toArray();
        writeLogic(netlist.maxVariable(), netlist.inputs(), drivers, netlist.depthFirst());
        writeNames('i', netlist.inputs());
        writeNames('o', outputs);
        writeComment();
    }

    /** The cone of one AND gate, with only the inputs that it reads, and one output named by the gate's number. */
    public void writeCone(int root) {
        int[] cone = netlist.depthFirst(new int[] {root});
        int[] sorted = IntStream.of(cone).sorted().toArray();
        int[] inputs = Arrays.stream(netlist.inputs())
                .filter(input -> Arrays.binarySearch(sorted, input) >= 0)
                .toArray();
        writeLogic(sorted[sorted.length - 1], inputs, new int[] {Literal.of(root)}, cone);
        writeNames('i', inputs);
        lines.accept("o0 " + root);
        writeComment();
    }

    private void writeLogic(int maxVariable, int[] inputs, int[] outputLiterals, int[] gates) {
        int[] ands = netlist.andsOf(gates);
        lines.accept("aag " + maxVariable + " " + inputs.length + " 0 " + outputLiterals.length + " " + ands.length);
        for (int input : inputs) {
            lines.accept(Integer.toString(Literal.of(input)));
        }
        for (int literal : outputLiterals) {
            lines.accept(Integer.toString(literal));
        }
        for (int gate : ands) {
            lines.accept(Literal.of(gate) + " " + netlist.fanin(gate, 0) + " " + netlist.fanin(gate, 1));
        }
    }

    private void writeNames(char kind, int[] ports) {
        for (int position = 0; position < ports.length; position++) {
            String name = netlist.name(ports[position]);
            if (name != null) {
                lines.accept(String.valueOf(kind) + position + " " + name);
            }
        }
    }

    private void writeComment() {
        lines.accept("c");
        lines.accept("written by mosaig");
    }
}
