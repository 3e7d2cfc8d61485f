package org.mosaig.teach.course;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.text.TextSource;

/**
 * Reads the course's dialect of ASCII AIGER: no latches, exact spacing, and gates that may be left undefined.
 *
 * <p>It stands apart from the general reader because its errors are part of the course: each has the words, the line
 * and the column that the reference program gives, and of two faults in a line the same one is found first.
 */
public final class NetlistReader {
    private static final String MAGIC = "aag";
    private static final String[] COUNTS = {"variables", "PIs", "latches", "POs", "AIGs"};

    private final TextSource source;
    private final int maxVariable;
    private final int[] inputs;
    private final GateType[] types;
    private final int[] fanins;
    private final int[] lines;
    private final @Nullable String[] names;

    private NetlistReader(TextSource source, int maxVariable, int inputCount, int outputCount) {
        this.source = source;
        this.maxVariable = maxVariable;
        inputs = new int[inputCount];
        types = new GateType[maxVariable + 1 + outputCount];
        fanins = new int[2 * types.length];
        lines = new int[types.length];
        names = new String[types.length];
        Arrays.fill(types, GateType.ABSENT);
        types[0] = GateType.CONST;
    }

    /** Reads a whole file, or throws a {@link org.mosaig.util.BadInputException} for its first fault. */
    public static CourseNetlist read(TextSource source) {
        String first = source.readLine();
        LineScanner header = new LineScanner(first == null ? "" : first, 1);
        int[] counts = readCounts(header);
        int maxVariable = counts[0];
        int outputCount = counts[3];
        if (maxVariable < (long) counts[1] + counts[2] + counts[4]) {
            throw header.error("Number of variables is too small (" + maxVariable + ")");
        }
        if (counts[2] != 0) {
            throw header.error("Illegal latches");
        }
        if ((long) maxVariable + outputCount > Aig.MAX_NODES) {
            throw header.error(
                    maxVariable > outputCount
                            ? "Number of variables is too big (" + maxVariable + ")"
                            : "Number of POs is too big (" + outputCount + ")");
        }
        return new NetlistReader(source, maxVariable, counts[1], outputCount).readBody(counts[4]);
    }

    private static int[] readCounts(LineScanner header) {
        header.expectNoSpace();
        String word = header.peekWord();
        if (word.isEmpty()) {
            throw header.error("Missing \"" + MAGIC + "\"");
        }
        if (!word.matches(MAGIC + "(\\d.*)?")) {
            throw header.error("Illegal identifier \"" + word + "\"");
        }
        header.skip(MAGIC.length());
        int[] counts = new int[COUNTS.length];
        for (int i = 0; i < counts.length; i++) {
            if (!header.atEnd()) {
                header.expectSpace();
            }
            counts[i] = header.number("number of " + COUNTS[i]);
        }
        header.expectEnd();
        return counts;
    }

    private CourseNetlist readBody(int andCount) {
        for (int i = 0; i < inputs.length; i++) {
            LineScanner line = definition(GateType.PI);
            inputs[i] = define(line, GateType.PI, "PI");
            line.expectEnd();
        }
        for (int output = maxVariable + 1; output < types.length; output++) {
            LineScanner line = definition(GateType.PO);
            types[output] = GateType.PO;
            lines[output] = line.line();
            fanins[CourseNetlist.pin(output, 0)] = literal(line, "PO");
            line.expectEnd();
        }
        for (int i = 0; i < andCount; i++) {
            LineScanner line = definition(GateType.AIG);
            int gate = define(line, GateType.AIG, "AIG gate");
            for (int slot = 0; slot < 2; slot++) {
                line.expectSpace();
                fanins[CourseNetlist.pin(gate, slot)] = literal(line, "AIG input");
            }
            line.expectEnd();
        }
        readSymbols();
        CourseNetlist netlist =
                CourseNetlist.connect(new CourseNetlist.Declarations(maxVariable, inputs, lines, names), types, fanins);
        refuseCycles(netlist);
        return netlist;
    }

    private LineScanner definition(GateType type) {
        String text = source.readLine();
        if (text == null) {
            throw LineScanner.error(source.lineNumber() + 1, "Missing " + type + " definition");
        }
        return new LineScanner(text, source.lineNumber());
    }

    private int literal(LineScanner line, String role) {
        int start = line.position();
        int literal = line.number(role + " literal ID");
        if (Literal.node(literal) > maxVariable) {
            throw line.errorAt(start, "Literal \"" + literal + "\" exceeds maximum valid ID");
        }
        return literal;
    }

    /** Reads the literal that opens a line, and returns its gate. */
    private int define(LineScanner line, GateType type, String role) {
        int literal = literal(line, role);
        int gate = Literal.node(literal);
        if (Literal.isConstant(literal)) {
            throw line.errorAt(0, "Cannot redefine constant (" + literal + ")");
        }
        if (Literal.isComplemented(literal)) {
            throw line.errorAt(0, role + " " + literal + "(" + gate + ") cannot be inverted");
        }
        if (types[gate] != GateType.ABSENT) {
            throw line.error("Literal \"" + literal + "\" is redefined, previously defined as " + types[gate]
                    + " in line " + lines[gate]);
        }
        types[gate] = type;
        lines[gate] = line.line();
        return gate;
    }

    private void readSymbols() {
        for (String text = source.readLine(); text != null; text = source.readLine()) {
            LineScanner line = new LineScanner(text, source.lineNumber());
            line.expectNoSpace();
            char kind = line.peek();
            if (kind != 'i' && kind != 'o' && kind != 'c') {
                throw line.errorHere("Illegal symbol type (" + kind + ")");
            }
            line.skip(1);
            if (kind == 'c') {
                line.expectEnd();
                return;
            }
            readSymbol(line, kind);
        }
    }

    private void readSymbol(LineScanner line, char kind) {
        boolean isInput = kind == 'i';
        int index = line.number("symbol index");
        String name = line.name();
        if (index >= (isInput ? inputs.length : types.length - maxVariable - 1)) {
            throw line.error((isInput ? "PI" : "PO") + " index is too big (" + index + ")");
        }
        int gate = isInput ? inputs[index] : maxVariable + 1 + index;
        if (names[gate] != null) {
            throw line.error("Symbolic name for \"" + kind + index + "\" is redefined");
        }
        names[gate] = name;
    }

    /** A depth-first order lists a gate before one of its fanins only where it closes a cycle. */
    private void refuseCycles(CourseNetlist netlist) {
        boolean[] listed = new boolean[netlist.size()];
        for (int gate : netlist.andsOf(netlist.depthFirst())) {
            for (int slot = 0; slot < 2; slot++) {
                int driver = Literal.node(netlist.fanin(gate, slot));
                if (types[driver] == GateType.AIG && !listed[driver]) {
                    throw LineScanner.error(lines[gate], "Gate(" + gate + ") is on a cycle");
                }
            }
            listed[gate] = true;
        }
    }
}
