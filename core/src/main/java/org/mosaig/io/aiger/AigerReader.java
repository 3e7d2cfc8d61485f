package org.mosaig.io.aiger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;

/** Reads AIGER 1.9, binary or ASCII. Every gate of the file is kept, dangling, trivial or duplicate. */
public final class AigerReader {
    /** Inputs take no bytes in a binary file, so only this keeps a bare header from claiming gigabytes. */
    private static final int MOST_UNREAD_INPUTS = 10_000_000;

    private final TextSource source;
    private final NumberLines lines;
    private final Header header;
    private final IntList nextStates = new IntList();
    private final List<Reset> resets = new ArrayList<>();
    private final List<Integer> justiceSizes = new ArrayList<>();

    private AigerReader(TextSource source) {
        this.source = source;
        this.lines = new NumberLines(source);
        this.header = Header.read(source, lines);
    }

    public static Circuit read(TextSource source, Consumer<String> warnings) {
        AigerReader reader = new AigerReader(source);
        Aig logic = reader.header.binary() ? reader.readBinary() : reader.readAscii(warnings);
        Symbols symbols = new Symbols(source, reader.header, reader.lines.isUntidy());
        return new Circuit(logic, symbols.read(reader.resets, reader.justiceSizes));
    }

    /** Reads binary AIGER without latches, and stops after its gates, where XAIGER goes on. */
    public static Aig readLogic(TextSource source) {
        if (!source.head().startsWith("aig ")) {
            throw source.errorAtByte("expected binary AIGER, which starts with 'aig'");
        }
        AigerReader reader = new AigerReader(source);
        if (reader.header.latches() > 0) {
            throw source.error("XAIGER has its flip-flops as ports, but the header counts latches");
        }
        return reader.readBinary();
    }

    private Aig readBinary() {
        if (source.isTranscoded()) {
            throw source.error("binary AIGER was saved as UTF-16 text, which damages it; PowerShell's > does that");
        }
        boolean savedAsText = source.hadCarriageReturn();
        for (int latch = 0; latch < header.latches(); latch++) {
            lines.next("a latch");
            readLatch(Aig.input(header.inputs() + latch));
        }
        int[] roots = readRoots();
        int[] fanins = new BinaryGates(source, header, savedAsText).read();
        if (header.inputs() > (long) fanins.length + roots.length + MOST_UNREAD_INPUTS) {
            throw source.error(1, "past the limit of " + MOST_UNREAD_INPUTS + " inputs that nothing reads");
        }
        return new Aig(header.sources(), fanins, roots);
    }

    private Aig readAscii(Consumer<String> warnings) {
        AsciiGraph graph = new AsciiGraph(source, header);
        for (int input = 0; input < header.inputs(); input++) {
            graph.addSource(definedLiteral("an input's literal"));
            lines.end();
        }
        for (int latch = 0; latch < header.latches(); latch++) {
            int literal = definedLiteral("a latch");
            graph.addSource(literal);
            readLatch(literal);
        }
        int[] roots = readRoots();
        String gateLine = "a gate's three literals";
        for (int gate = 0; gate < header.gates(); gate++) {
            graph.addGate(definedLiteral(gateLine), lines.literal(header, gateLine), lines.literal(header, gateLine));
            lines.end();
        }
        return graph.sort(roots, warnings);
    }

    /** The literal that starts the next line. */
    private int definedLiteral(String expected) {
        lines.next(expected);
        int literal = lines.literal(header, expected);
        if (Literal.isConstant(literal) || Literal.isComplemented(literal)) {
            throw source.error("literal " + literal + " cannot be defined: it is "
                    + (Literal.isConstant(literal) ? "a constant" : "odd, so complemented"));
        }
        return literal;
    }

    private void readLatch(int ownLiteral) {
        nextStates.add(lines.literal(header, "a latch's next state"));
        long reset = lines.hasMore() ? lines.number("a latch's reset value") : 0;
        if (reset > 1 && reset != ownLiteral) {
            throw source.error(
                    "the reset value is " + reset + ", but must be 0, 1 or the latch's own literal, " + ownLiteral);
        }
        resets.add(reset == 0 ? Reset.ZERO : reset == 1 ? Reset.ONE : Reset.UNKNOWN);
        lines.end();
    }

    /** The outputs of the logic, in the order that {@link Circuit} states. */
    private int[] readRoots() {
        IntList roots = new IntList();
        readLiterals(header.outputs(), "an output's literal", roots);
        for (int latch = 0; latch < nextStates.size(); latch++) {
            roots.add(nextStates.get(latch));
        }
        readLiterals(header.bad(), "a bad state's literal", roots);
        readLiterals(header.constraints(), "a constraint's literal", roots);
        long justiceLiterals = 0;
        for (int property = 0; property < header.justice(); property++) {
            lines.next("the size of a justice property");
            long size = lines.number("the size of a justice property");
            lines.end();
            justiceLiterals += size;
            if (justiceLiterals >= Aig.MAX_NODES) {
                throw source.error("the justice properties are past the limit of " + Aig.MAX_NODES + " literals");
            }
            justiceSizes.add((int) size);
        }
        readLiterals((int) justiceLiterals, "a justice property's literal", roots);
        readLiterals(header.fairness(), "a fairness constraint's literal", roots);
        return roots.toArray();
    }

    private void readLiterals(int count, String expected, IntList literals) {
        for (int i = 0; i < count; i++) {
            lines.next(expected);
            literals.add(lines.literal(header, expected));
            lines.end();
        }
    }
}
