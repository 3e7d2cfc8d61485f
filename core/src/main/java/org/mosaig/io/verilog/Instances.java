package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.io.wiring.Instance;
import org.mosaig.io.wiring.Instance.Connection;
import org.mosaig.io.wiring.Model;
import org.mosaig.io.wiring.Primitive;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Range;
import org.mosaig.util.text.Utf8;

/** Reads a module's gate primitives, its instances of other modules, and the parameters that it gives them. */
final class Instances {
    private static final String MODULE =
            "Append its module, give its library with --library FILE, or declare it a black"
                    + " box: (* blackbox *) module NAME(input a, output y); endmodule";
    private static final String YOSYS_CELL = "It is a cell of Yosys that works on whole words, and Yosys turns it into"
            + " gates: yosys -p 'read_verilog -icells FILE.v; synth -auto-top; write_verilog netlist.v'";

    private record Defparam(Parameter parameter, int line) {}

    private final Lexer lexer;
    private final Expressions expressions;
    private final Scope scope;
    private final Model model;
    private final BitBudget budget;
    private final Map<String, List<Defparam>> defparams = new LinkedHashMap<>();

    Instances(Lexer lexer, Expressions expressions, Scope scope, Model model, BitBudget budget) {
        this.lexer = lexer;
        this.expressions = expressions;
        this.scope = scope;
        this.model = model;
        this.budget = budget;
    }

    /** Reads instances of one type, from its name up to the semicolon. */
    void read() {
        boolean isMarked = lexer.attributes().marksKept();
        Primitive primitive = Primitive.named(lexer.symbol());
        String type = primitive != null
                ? lexer.take()
                : lexer.take(Lexer.Kind.NAME, "a declaration, an assign, a gate, an instance or endmodule");
        if (primitive != null) {
            lexer.skipDelay();
        }
        List<Parameter> parameters = lexer.accept("#") ? readParameters() : List.of();
        do {
            int line = lexer.line();
            String name = lexer.kind() == Lexer.Kind.NAME ? lexer.take() : "";
            Range array = lexer.symbol().equals("[") && !name.isEmpty() ? expressions.readRange() : null;
            if (!lexer.accept("(")) {
                throw primitive != null || lexer.kind() == Lexer.Kind.END
                        ? lexer.unexpected("'('")
                        : lexer.source()
                                .error(
                                        line,
                                        Utf8.quote(type)
                                                + " is no keyword, and no connections follow that would make it an instance");
            }
            // A library may call a cell buf or nand; only a cell has named pins.
            if (primitive != null && !lexer.symbol().equals(".")) {
                readTerminals(primitive, array == null ? 1 : budget.spend(array.width()));
            } else {
                List<Connection> connections = readConnections();
                if (array != null) {
                    budget.spend(array.width());
                    connections.forEach(connection -> budget.spend(array.width()));
                }
                model.addInstance(new Instance(
                        type,
                        name,
                        line,
                        parameters,
                        array,
                        connections,
                        type.startsWith("$") ? YOSYS_CELL : MODULE,
                        isMarked));
            }
        } while (lexer.accept(","));
    }

    /** Reads what follows {@code defparam}, up to the semicolon. */
    void readDefparams() {
        do {
            String instance = lexer.take(Lexer.Kind.NAME, "an instance's name");
            lexer.expect(".");
            String name = lexer.take(Lexer.Kind.NAME, "a parameter's name");
            if (lexer.symbol().equals(".")) {
                throw lexer.error("a defparam is read only for an instance of its own module");
            }
            lexer.expect("=");
            defparams
                    .computeIfAbsent(instance, key -> new ArrayList<>())
                    .add(new Defparam(readValue(name), lexer.line()));
        } while (lexer.accept(","));
    }

    /** Hands each defparam to its instance. */
    void finish() {
        model.instances().replaceAll(instance -> {
            List<Defparam> own = defparams.remove(instance.name());
            if (own == null) {
                return instance;
            }
            List<Parameter> parameters = new ArrayList<>(instance.parameters());
            for (Defparam defparam : own) {
                parameters.removeIf(earlier -> earlier.name().equals(defparam.parameter.name()));
                parameters.add(defparam.parameter);
            }
            return new Instance(
                    instance.model(),
                    instance.name(),
                    instance.line(),
                    parameters,
                    instance.array(),
                    instance.connections(),
                    instance.advice(),
                    instance.isMarked());
        });
        defparams.forEach((instance, own) -> {
            throw lexer.source()
                    .error(own.get(0).line, "the defparam names " + Utf8.quote(instance) + ", which is no instance");
        });
    }

    private List<Parameter> readParameters() {
        if (!lexer.accept("(")) {
            return List.of(readValue(""));
        }
        List<Parameter> parameters = new ArrayList<>();
        boolean byName = lexer.symbol().equals(".");
        while (!lexer.symbol().equals(")")) {
            if (byName) {
                lexer.expect(".");
                String name = lexer.take(Lexer.Kind.NAME, "a parameter's name");
                lexer.expect("(");
                if (!lexer.symbol().equals(")")) {
                    parameters.add(readValue(name));
                }
                lexer.expect(")");
            } else {
                parameters.add(readValue(""));
            }
            if (!lexer.accept(",")) {
                break;
            }
        }
        lexer.close(")");
        return parameters;
    }

    private Parameter readValue(String name) {
        return expressions.readConstant("a parameter's value").asParameter(name);
    }

    /** The output comes first; but buf and not drive all their terminals except the last. */
    private void readTerminals(Primitive primitive, int count) {
        List<int[]> terminals = new ArrayList<>();
        do {
            int[] bits = expressions.read().bits();
            if (bits.length > 1 && bits.length != count && !Arrays.stream(bits).allMatch(Literal::isConstant)) {
                throw lexer.error("a gate's terminal is one bit"
                        + (count > 1 ? ", or one for each of the " + count + " gates" : "") + ", not " + bits.length);
            }
            terminals.add(bits);
            budget.spend(count);
        } while (lexer.accept(","));
        lexer.close(")");
        if (terminals.size() < 2) {
            throw lexer.error("a gate needs an output and an input");
        }
        int outputs = primitive.isUnary() ? terminals.size() - 1 : 1;
        for (int gate = 0; gate < count; gate++) {
            int[] own = new int[terminals.size()];
            for (int i = 0; i < own.length; i++) {
                own[i] = terminals.get(i)[terminals.get(i).length == count ? gate : 0];
            }
            int value = primitive.apply(model.wiring(), Arrays.copyOfRange(own, outputs, own.length));
            for (int i = 0; i < outputs; i++) {
                model.drive(own[i], value);
            }
        }
    }

    /** A comma after the last connection is ignored. */
    private List<Connection> readConnections() {
        List<Connection> connections = new ArrayList<>();
        boolean byName = lexer.symbol().equals(".");
        while (!lexer.symbol().equals(")")) {
            connections.add(byName ? readNamedConnection() : readConnection(""));
            if (!lexer.accept(",")) {
                break;
            }
        }
        lexer.close(")");
        return connections;
    }

    private Connection readNamedConnection() {
        lexer.expect(".");
        if (lexer.symbol().equals("*")) {
            throw lexer.behavioural("'.*' connects ports without naming them");
        }
        String port = lexer.take(Lexer.Kind.NAME, "a port's name");
        if (!lexer.accept("(")) {
            return new Connection(port, scope.whole(port));
        }
        Connection connection = readConnection(port);
        lexer.expect(")");
        return connection;
    }

    private Connection readConnection(String port) {
        boolean isOpen = lexer.symbol().equals(",") || lexer.symbol().equals(")");
        return new Connection(port, isOpen ? null : expressions.read());
    }
}
