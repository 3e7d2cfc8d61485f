package org.mosaig.io.bench;

import java.io.IOException;
import java.util.BitSet;
import java.util.function.Consumer;
import org.mosaig.io.naming.NetNames;
import org.mosaig.io.naming.Spelling;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.util.text.TextSink;

/** Writes a circuit as BENCH, in AND, NOT, BUFF and DFF. Constants and reset values take ABC's words. */
public final class BenchWriter {
    private static final Spelling SPELLING = new Spelling("BENCH", "#=(),", "", false, true);

    private final Aig logic;
    private final NetNames names;
    private final TextSink out;
    private final BitSet inverted = new BitSet();

    private BenchWriter(Aig logic, NetNames names, TextSink out) {
        this.logic = logic;
        this.names = names;
        this.out = out;
    }

    public static void write(Circuit circuit, TextSink out, Consumer<String> warnings) throws IOException {
        if (circuit.ports().latches().stream().anyMatch(latch -> latch.reset().isKnown())) {
            warnings.accept(
                    "BENCH has no reset values: they are written as DFF0 and DFF1, which only ABC and mosaig read");
        }
        BenchWriter writer = new BenchWriter(circuit.logic(), new NetNames(circuit, SPELLING, warnings), out);
        writer.ports(circuit.ports());
        writer.gates();
    }

    private void ports(Ports ports) throws IOException {
        out.text("# ").text(names.model()).newline();
        for (int input = 0; input < ports.inputs().size(); input++) {
            out.text("INPUT(").text(names.input(input)).text(")\n");
        }
        for (int output = 0; output < ports.outputs().size(); output++) {
            out.text("OUTPUT(").text(names.output(output)).text(")\n");
        }
        for (int latch = 0; latch < ports.latches().size(); latch++) {
            Latch.Reset reset = ports.latches().get(latch).reset();
            String kind = reset.isKnown() ? "DFF" + reset.blifDigit() : "DFF";
            gate(names.input(ports.latchOutput(latch)), kind, names.output(ports.nextState(latch)));
        }
    }

    private void gates() throws IOException {
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            int trivial = Literal.trivialAnd(logic.fanin0(node), logic.fanin1(node));
            if (trivial == Literal.NONE) {
                gate(names.node(node), "AND", operand(logic.fanin0(node)) + ", " + operand(logic.fanin1(node)));
            } else {
                copy(trivial, names.node(node));
            }
        }
        for (int position = 0; position < logic.outputCount(); position++) {
            if (names.needsDriver(position)) {
                copy(logic.output(position), names.output(position));
            }
        }
    }

    /** The net of a literal; its inverter is written at the first use. */
    private String operand(int literal) throws IOException {
        int node = Literal.node(literal);
        if (!Literal.isComplemented(literal)) {
            return names.node(node);
        }
        String inverse = names.inner(node) + "_not";
        if (!inverted.get(node)) {
            inverted.set(node);
            copy(literal, inverse);
        }
        return inverse;
    }

    private void copy(int literal, String target) throws IOException {
        if (Literal.isConstant(literal)) {
            out.text(target).text(literal == Literal.TRUE ? " = vdd\n" : " = gnd\n");
        } else {
            gate(target, Literal.isComplemented(literal) ? "NOT" : "BUFF", names.node(Literal.node(literal)));
        }
    }

    private void gate(String target, String kind, String operands) throws IOException {
        out.text(target).text(" = ").text(kind).put('(').text(operands).text(")\n");
    }
}
