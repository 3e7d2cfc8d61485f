package org.mosaig.io.aiger;

import java.io.IOException;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Properties;
import org.mosaig.parallel.ForkedText;
import org.mosaig.util.text.TextSink;

/** Writes AIGER 1.9. An {@link Aig} is already numbered as the binary form demands, so nothing is copied. */
public final class AigerWriter {
    private static final int ITEMS_A_PIECE = 8192;

    private final Aig logic;
    private final Ports ports;
    private final boolean binary;
    private final TextSink out;

    private AigerWriter(Circuit circuit, boolean binary, TextSink out) {
        this.logic = circuit.logic();
        this.ports = circuit.ports();
        this.binary = binary;
        this.out = out;
    }

    public static void write(Circuit circuit, boolean binary, TextSink out) throws IOException {
        AigerWriter writer = new AigerWriter(circuit, binary, out);
        writer.header();
        writer.sources();
        writer.roots();
        writer.gates();
        writer.symbols();
    }

    /** Trailing zero counts are left out, so that readers of the older format take what they can hold. */
    private void header() throws IOException {
        Properties properties = ports.properties();
        int[] counts = {
            logic.nodeCount() - 1,
            ports.inputs().size(),
            ports.latches().size(),
            ports.outputs().size(),
            logic.gateCount(),
            properties.bad().size(),
            properties.constraints().size(),
            properties.justice().size(),
            properties.fairness().size()
        };
        int length = counts.length;
        while (length > Header.FEWEST_COUNTS && counts[length - 1] == 0) {
            length--;
        }
        out.text(binary ? "aig" : "aag");
        for (int i = 0; i < length; i++) {
            out.put(' ').number(counts[i]);
        }
        out.newline();
    }

    private void sources() throws IOException {
        for (int input = 0; !binary && input < ports.inputs().size(); input++) {
            out.number(Aig.input(input)).newline();
        }
        for (int latch = 0; latch < ports.latches().size(); latch++) {
            int own = Aig.input(ports.latchOutput(latch));
            if (!binary) {
                out.number(own).put(' ');
            }
            out.number(logic.output(ports.nextState(latch)));
            Latch.Reset reset = ports.latches().get(latch).reset();
            if (reset != Latch.Reset.ZERO) {
                out.put(' ').number(reset == Latch.Reset.ONE ? Literal.TRUE : own);
            }
            out.newline();
        }
    }

    private void roots() throws IOException {
        Properties properties = ports.properties();
        int firstJustice = ports.firstProperty()
                + properties.bad().size()
                + properties.constraints().size();
        literals(0, ports.outputs().size());
        literals(ports.firstProperty(), firstJustice);
        for (int size : properties.justiceSizes()) {
            out.number(size).newline();
        }
        literals(firstJustice, ports.firstGatedClock());
    }

    private void literals(int from, int to) throws IOException {
        ForkedText.write(
                from,
                to,
                ITEMS_A_PIECE,
                out,
                (position, sink) -> sink.number(logic.output(position)).newline());
    }

    private void gates() throws IOException {
        ForkedText.write(logic.firstGate(), logic.nodeCount(), ITEMS_A_PIECE, out, this::gate);
    }

    private void gate(int node, TextSink sink) throws IOException {
        int own = Literal.of(node);
        int a = logic.fanin0(node);
        int b = logic.fanin1(node);
        int high = Math.max(a, b);
        int low = Math.min(a, b);
        if (binary) {
            sink.varint(own - high);
            sink.varint(high - low);
        } else {
            sink.number(own).put(' ').number(high).put(' ').number(low).newline();
        }
    }

    private void symbols() throws IOException {
        symbols('i', ports.inputs());
        symbols('l', ports.latches().stream().map(Latch::name).toList());
        symbols('o', ports.outputs());
        symbols('b', ports.properties().bad());
        symbols('c', ports.properties().constraints());
        symbols('j', ports.properties().justice());
        symbols('f', ports.properties().fairness());
        if (!ports.comment().isEmpty()) {
            out.text("c\n").text(ports.comment()).newline();
        }
    }

    /** No reader yields a name with a line feed, but one made by a program must not end its line. */
    private void symbols(char kind, List<String> names) throws IOException {
        ForkedText.write(0, names.size(), ITEMS_A_PIECE, out, (index, sink) -> {
            String name = names.get(index);
            if (!name.isEmpty()) {
                sink.put(kind)
                        .number(index)
                        .put(' ')
                        .text(name.replace('\n', '_'))
                        .newline();
            }
        });
    }
}
