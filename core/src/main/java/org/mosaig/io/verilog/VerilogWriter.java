package org.mosaig.io.verilog;

import java.io.IOException;
import java.util.function.Consumer;
import org.mosaig.io.naming.NetNames;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.text.TextSink;

/** Writes a circuit as Verilog: an {@code assign} for each gate and each output. */
public final class VerilogWriter {
    private VerilogWriter() {}

    public static void write(Circuit circuit, TextSink out, Consumer<String> warnings) throws IOException {
        Aig logic = circuit.logic();
        VerilogFrame frame = new VerilogFrame(circuit, true, null, out, warnings);
        NetNames names = frame.names();
        frame.begin();
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            out.text("  wire ").text(names.node(node)).text(";\n");
        }
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            out.text("  assign ").text(names.node(node)).text(" = ");
            out.text(operand(logic.fanin0(node), frame)).text(" & ");
            out.text(operand(logic.fanin1(node), frame)).text(";\n");
        }
        for (int position = 0; position < logic.outputCount(); position++) {
            if (names.needsDriver(position)) {
                out.text("  assign ").text(frame.identifier(names.output(position)));
                out.text(" = ").text(operand(logic.output(position), frame)).text(";\n");
            }
        }
        frame.end();
    }

    private static String operand(int literal, VerilogFrame frame) {
        if (Literal.isConstant(literal)) {
            return literal == Literal.TRUE ? "1'b1" : "1'b0";
        }
        String net = frame.identifier(frame.names().node(Literal.node(literal)));
        return Literal.isComplemented(literal) ? "~" + net : net;
    }
}
