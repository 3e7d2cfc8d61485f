package org.mosaig.io.dot;

import java.io.IOException;
import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.util.text.TextSink;
import org.mosaig.util.text.Utf8;

/** Draws a circuit from the inputs upwards. A dashed edge inverts; users' names appear only within quoted labels. */
public final class DotWriter {
    private final Aig logic;
    private final Ports ports;
    private final TextSink out;

    private DotWriter(Circuit circuit, TextSink out) {
        this.logic = circuit.logic();
        this.ports = circuit.ports();
        this.out = out;
    }

    public static void write(Circuit circuit, TextSink out) throws IOException {
        DotWriter writer = new DotWriter(circuit, out);
        out.text("digraph circuit {\n  rankdir=BT;\n  node [shape=circle];\n");
        writer.sources();
        writer.gates();
        writer.roots();
        out.text("}\n");
    }

    private void sources() throws IOException {
        if (Arrays.stream(logic.fanins()).anyMatch(Literal::isConstant)
                || Arrays.stream(logic.outputs()).anyMatch(Literal::isConstant)) {
            vertex("n0", "plaintext", "0");
        }
        for (int input = 0; input < ports.inputs().size(); input++) {
            vertex(id(Aig.input(input)), "house", ports.inputName(input));
        }
        for (int latch = 0; latch < ports.latches().size(); latch++) {
            Latch.Reset reset = ports.latches().get(latch).reset();
            int position = ports.latchOutput(latch);
            String label = ports.inputName(position) + " = " + (reset.isKnown() ? reset.blifDigit() : 'x');
            vertex(id(Aig.input(position)), "box", label);
        }
        for (int position = ports.firstBoxOutput(); position < logic.inputCount(); position++) {
            vertex(id(Aig.input(position)), "box3d", ports.inputName(position));
        }
    }

    private void gates() throws IOException {
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            String gate = id(Literal.of(node));
            out.text("  ").text(gate).text(" [label=").number(node).text("];\n");
            edge(logic.fanin0(node), gate);
            edge(logic.fanin1(node), gate);
        }
    }

    private void roots() throws IOException {
        for (int position = 0; position < logic.outputCount(); position++) {
            String shape = position < ports.outputs().size()
                    ? "invhouse"
                    : position < ports.firstProperty() ? "box" : position < ports.firstBoxInput() ? "diamond" : "box3d";
            vertex("o" + position, shape, ports.outputName(position));
            edge(logic.output(position), "o" + position);
        }
    }

    private void vertex(String id, String shape, String label) throws IOException {
        // Graphviz expands backslash sequences and HTML entities even in a quoted label.
        String quoted = Utf8.printable(label)
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("&", "&amp;");
        out.text("  ").text(id).text(" [shape=").text(shape);
        out.text(", label=\"").text(quoted).text("\"];\n");
    }

    private void edge(int literal, String target) throws IOException {
        out.text("  ").text(id(literal)).text(" -> ").text(target);
        out.text(Literal.isComplemented(literal) ? " [style=dashed];\n" : ";\n");
    }

    private static String id(int literal) {
        return "n" + Literal.node(literal);
    }
}
