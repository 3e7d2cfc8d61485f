package org.mosaig.io.blif;

import java.io.IOException;
import java.util.function.Consumer;
import org.mosaig.io.naming.NetNames;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.text.TextSink;

/** Writes a circuit as BLIF: a table of one row for each gate and each output. */
public final class BlifWriter {
    private final NetNames names;
    private final TextSink out;

    private BlifWriter(NetNames names, TextSink out) {
        this.names = names;
        this.out = out;
    }

    public static void write(Circuit circuit, TextSink out, Consumer<String> warnings) throws IOException {
        BlifFrame frame = new BlifFrame(circuit, BlifFrame.TABLES, out, warnings);
        frame.begin();
        new BlifWriter(frame.names(), out).tables(circuit.logic());
        frame.end();
    }

    private void tables(Aig logic) throws IOException {
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            int a = logic.fanin0(node);
            int b = logic.fanin1(node);
            int trivial = Literal.trivialAnd(a, b);
            if (trivial == Literal.NONE) {
                out.text(".names ").text(net(a)).put(' ').text(net(b));
                out.put(' ').text(names.node(node)).newline();
                out.put(column(a)).put(column(b)).text(" 1\n");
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

    private void copy(int literal, String target) throws IOException {
        out.text(".names ");
        if (Literal.isConstant(literal)) {
            out.text(target).text(literal == Literal.TRUE ? "\n1\n" : "\n");
        } else {
            out.text(net(literal)).put(' ').text(target).newline();
            out.put(column(literal)).text(" 1\n");
        }
    }

    private String net(int literal) {
        return names.node(Literal.node(literal));
    }

    private static char column(int literal) {
        return Literal.isComplemented(literal) ? '0' : '1';
    }
}
