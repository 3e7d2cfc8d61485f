package org.mosaig.io.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.mosaig.io.wiring.Definition;
import org.mosaig.io.wiring.Elaboration;
import org.mosaig.io.wiring.Model;
import org.mosaig.io.wiring.Primitive;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Reads BENCH: the gates of the ISCAS and ITC suites, and what ABC and mockturtle add to them. */
public final class BenchReader {
    /** The input, and four controls. */
    private static final int DFFRSE_OPERANDS = 5;

    private final TextSource source;
    private final Model model;
    private final LookUpTables tables = new LookUpTables();

    private BenchReader(TextSource source) {
        this.source = source;
        this.model = new Model("", source);
    }

    public static Circuit read(TextSource source, Consumer<String> warnings) {
        BenchReader reader = new BenchReader(source);
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            String statement = statement(line, source);
            if (!statement.isEmpty()) {
                reader.readStatement(statement);
            }
        }
        return Elaboration.of(
                List.of(Definition.of(reader.model)), ReadOptions.NONE, reader.finish(), source, warnings);
    }

    /** A line without its comment; one that ends with a comma goes on in the next. */
    private static String statement(String first, TextSource source) {
        StringBuilder text = new StringBuilder();
        for (String line = first; line != null; line = source.readLine()) {
            int comment = line.indexOf('#');
            String part = (comment < 0 ? line : line.substring(0, comment)).trim();
            text.append(part);
            if (!part.endsWith(",") || text.length() > TextSource.LONGEST_LINE) {
                break;
            }
        }
        return text.toString();
    }

    /** Drives ABC's two constants. BENCH has no end mark, so the file counts as whole if all its outputs are driven. */
    private boolean finish() {
        for (String name : List.of("gnd", "vdd")) {
            int net = model.findNet(name);
            if (net != Literal.NONE && !model.isDriven(net)) {
                model.drive(net, name.equals("vdd") ? Literal.TRUE : Literal.FALSE);
            }
        }
        return Arrays.stream(model.outputs()).allMatch(model::isDriven);
    }

    private void readStatement(String statement) {
        int equals = statement.indexOf('=');
        String call = statement.substring(equals + 1).trim();
        int open = call.indexOf('(');
        if (open >= 0 && !call.endsWith(")")) {
            throw malformed(statement);
        }
        String kind = (open < 0 ? call : call.substring(0, open)).trim().toUpperCase(Locale.ROOT);
        String inside = open < 0 ? "" : call.substring(open + 1, call.length() - 1);
        String[] names = inside.isBlank() ? new String[0] : inside.split(",", -1);
        int[] operands =
                Arrays.stream(names).mapToInt(name -> net(name, statement)).toArray();
        if (equals >= 0) {
            readGate(net(statement.substring(0, equals), statement), kind, operands);
        } else if (kind.equals("INPUT") && operands.length > 0) {
            Arrays.stream(operands).forEach(model::addInput);
        } else if (kind.equals("OUTPUT") && operands.length > 0) {
            Arrays.stream(operands).forEach(model::addOutput);
        } else {
            throw malformed(statement);
        }
    }

    private void readGate(int net, String kind, int[] operands) {
        switch (kind) {
            case "DFF" -> addFlipFlop(net, exactly(1, kind, operands), Reset.UNKNOWN);
            case "DFF0" -> addFlipFlop(net, exactly(1, kind, operands), Reset.ZERO);
            case "DFF1" -> addFlipFlop(net, exactly(1, kind, operands), Reset.ONE);
            case "DFFRSE" -> addFlipFlop(net, exactly(DFFRSE_OPERANDS, kind, operands), Reset.UNKNOWN);
            case "GND", "VDD" -> {
                exactly(0, kind, operands);
                model.drive(net, kind.equals("VDD") ? Literal.TRUE : Literal.FALSE);
            }
            case "MUX" -> model.drive(net, model.wiring().mux(exactly(3, kind, operands)[0], operands[1], operands[2]));
            case "BUFF" -> model.drive(net, primitive("BUF", operands));
            case "INV" -> model.drive(net, primitive("NOT", operands));
            case "NXOR" -> model.drive(net, primitive("XNOR", operands));
            default -> model.drive(net, kind.startsWith("LUT") ? table(kind, operands) : primitive(kind, operands));
        }
    }

    private int primitive(String kind, int[] operands) {
        Primitive primitive = Primitive.named(kind);
        if (primitive == null) {
            throw source.malformed(
                    source.lineNumber(),
                    "the gate " + Utf8.quote(kind) + " is unknown: use AND, NAND, OR, NOR, XOR, XNOR, NOT,"
                            + " BUFF, MUX, LUT or DFF");
        }
        if (operands.length == 0) {
            throw source.malformed(source.lineNumber(), kind + " has no inputs");
        }
        return primitive.apply(model.wiring(), primitive.isUnary() ? exactly(1, kind, operands) : operands);
    }

    private int table(String kind, int[] operands) {
        return tables.build(kind.substring("LUT".length()).trim(), operands, model.wiring(), source);
    }

    private void addFlipFlop(int net, int[] operands, Reset reset) {
        for (int control = 1; control < operands.length; control++) {
            if (operands[control] != model.findNet("gnd")) {
                throw source.error("DFFRSE is read only as ABC writes it, with gnd on its four controls");
            }
        }
        model.addRegister(
                new Model.Register(net, operands[0], reset, Clock.Trigger.UNSTATED, Literal.NONE), source.lineNumber());
    }

    private int[] exactly(int count, String kind, int[] operands) {
        if (operands.length != count) {
            throw source.error(
                    kind + " takes " + count + (count == 1 ? " input" : " inputs") + ", not " + operands.length);
        }
        return operands;
    }

    private int net(String text, String statement) {
        String name = text.trim();
        if (name.isEmpty() || name.indexOf(' ') >= 0 || name.indexOf('\t') >= 0 || name.indexOf('=') >= 0) {
            throw malformed(statement);
        }
        return model.net(name);
    }

    private BadInputException malformed(String statement) {
        return source.malformed(
                source.lineNumber(),
                "expected INPUT(NET), OUTPUT(NET) or NET = GATE(NET, ...), but the line is " + Utf8.quote(statement));
    }
}
