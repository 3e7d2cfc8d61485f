package org.mosaig.io.blif;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.mosaig.io.wiring.Instance;
import org.mosaig.io.wiring.Model;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Parameter;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Reads one {@code .subckt} or {@code .gate}, with the lines that Yosys and VTR put after it. */
final class Subcircuit {
    static final Set<String> KEYWORDS = Set.of(".subckt", ".subcircuit", ".gate");
    static final Set<String> DETAILS = Set.of(".cname", ".param", ".attr");

    private static final Pattern BITS = Pattern.compile("[01xz]+");
    private static final Pattern STRING_OR_REAL =
            Pattern.compile("\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    private static final String YOSYS_CELL =
            "It is a cell of Yosys that works on whole words: run 'synth' before write_blif to turn it into gates.";
    private static final String GATE = "This is mapped BLIF: give the library of its cells with --library FILE.";
    private static final String MODEL = "Append its .model, give its library with --library FILE, or declare it a"
            + " black box with a .model of .inputs, .outputs and .blackbox.";

    private final LogicalLines statements;
    private final TextSource source;
    private final int line;
    private final String type;
    private final String advice;
    private final List<Instance.Connection> connections = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private String name = "";
    private int state = Literal.NONE;

    /** Reads the current statement. */
    Subcircuit(LogicalLines statements, TextSource source, ToIntFunction<String> nets) {
        this.statements = statements;
        this.source = source;
        this.line = statements.line();
        List<String> words = statements.words();
        if (words.size() < 2) {
            throw source.malformed(line, words.get(0) + " needs the name of a model");
        }
        type = words.get(1);
        advice = type.startsWith("$") ? YOSYS_CELL : words.get(0).equals(".gate") ? GATE : MODEL;
        for (String pair : words.subList(2, words.size())) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw source.malformed(line, "expected PORT=NET, but found " + Utf8.quote(pair));
            }
            String port = pair.substring(0, equals);
            int net = equals + 1 == pair.length() ? Literal.NONE : nets.applyAsInt(pair.substring(equals + 1));
            connections.add(new Instance.Connection(port, net == Literal.NONE ? null : new Instance.SingleNet(net)));
            state = port.equals("Q") && type.startsWith("$_") ? net : state;
        }
    }

    /** Reads the current statement, which is one of {@link #DETAILS}. False if what it says is not kept. */
    boolean readDetail(Model model) {
        List<String> words = statements.words();
        if (words.get(0).equals(".cname") && words.size() == 2) {
            name = words.get(1);
        } else if (words.get(0).equals(".param")) {
            parameters.add(parameter(words));
        } else if (state != Literal.NONE && String.join(" ", words).matches("\\.attr init [01]")) {
            model.setInitialValue(state, words.get(2).equals("1") ? Latch.Reset.ONE : Latch.Reset.ZERO);
        } else {
            return false;
        }
        return true;
    }

    Instance finish() {
        return new Instance(type, name, line, List.copyOf(parameters), null, connections, advice, false);
    }

    private Parameter parameter(List<String> words) {
        String value = words.size() == 3 ? words.get(2).replace("\\043", "#") : "";
        if (BITS.matcher(value).matches()) {
            return new Parameter(words.get(1), value.length() + "'b" + value, value);
        }
        if (!STRING_OR_REAL.matcher(value).matches()) {
            throw source.malformed(
                    statements.line(), "a .param has a name, and then bits, a number or a string in double quotes");
        }
        return new Parameter(words.get(1), value, value);
    }
}
