package org.mosaig.io.verilog;

import static org.mosaig.logic.aig.Literal.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.io.verilog.Statement.Assignment;
import org.mosaig.io.verilog.Statement.Block;
import org.mosaig.io.verilog.Statement.Branch;
import org.mosaig.io.verilog.Statement.Choice;
import org.mosaig.io.wiring.Model;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock.Trigger;
import org.mosaig.network.design.Latch.Reset;

/**
 * Reads a module's flip-flops and latches from its {@code always} blocks, and their initial values.
 *
 * <p>A block with several edges must test all but one of them first: those are asynchronous controls, and the one that
 * is left is the clock. A block without edges is a latch if it is a chain of {@code if} with no last {@code else}.
 */
final class FlipFlops {
    /** Of one block. Each costs gates for every register of the block. */
    private static final int MOST_CONTROLS = 8;

    private static final Pattern BIT_REGISTER =
            Pattern.compile("(.+)" + VerilogFrame.REGISTER_SUFFIX + "\\[(-?[0-9]{1,9})]");

    private record Edge(int net, boolean falls) {
        /** The literal that is true after the edge. */
        int active() {
            return Literal.notIf(net, falls);
        }
    }

    /** While {@code active}, the nets have these values whatever the clock does. */
    private record Control(int active, Map<Integer, Integer> values) {}

    private record Pending(Model.Register register, int line) {}

    private final Lexer lexer;
    private final Expressions expressions;
    private final Model model;
    private final BitBudget budget;
    private final List<Pending> registers = new ArrayList<>();

    /** A constant literal for each net that has one. */
    private final Map<Integer, Integer> initialValues = new HashMap<>();

    FlipFlops(Lexer lexer, Expressions expressions, Model model, BitBudget budget) {
        this.lexer = lexer;
        this.expressions = expressions;
        this.model = model;
        this.budget = budget;
    }

    /** Reads a block from its keyword on: {@code always}, {@code always_ff} or {@code always_latch}. */
    void readAlways() {
        int line = lexer.line();
        List<Edge> edges = lexer.take().equals("always_latch") ? List.of() : readEvents();
        StatementReader statements = new StatementReader(lexer, expressions, model.wiring(), budget, !edges.isEmpty());
        Statement body = statements.read();
        if (edges.isEmpty()) {
            addLatches(body, statements, line);
        } else {
            addFlipFlops(new ArrayList<>(edges), body, statements, line);
        }
    }

    /** Reads what follows {@code initial}. */
    void readInitial() {
        boolean compound = lexer.accept("begin");
        while (!(compound && lexer.accept("end"))) {
            if (lexer.symbol().equals("#") || lexer.symbol().startsWith("$")) {
                throw lexer.error("an initial block may only give registers their values; if this module is a"
                        + " testbench, choose the circuit with --top MODULE");
            }
            int[] nets = expressions.readTarget();
            if (!lexer.accept("<=")) {
                lexer.expect("=");
            }
            readInitialValue(nets);
            lexer.expect(";");
            if (!compound) {
                return;
            }
        }
    }

    void readInitialValue(int[] nets) {
        int[] values =
                expressions.readConstant("an initial value", nets.length, false).literals();
        for (int bit = 0; bit < nets.length; bit++) {
            if (!model.isNet(nets[bit])) {
                throw lexer.error("only a register has an initial value");
            }
            if (values[bit] != Literal.NONE) {
                initialValues.put(nets[bit], values[bit]);
            }
        }
    }

    /** Gives the model its registers, now that all initial values are known. One that is never clocked is constant. */
    void finish(Scope scope) {
        for (Pending pending : registers) {
            Model.Register own = pending.register;
            Integer value = initialValues.remove(own.net());
            Reset reset = value == null ? Reset.UNKNOWN : value == Literal.TRUE ? Reset.ONE : Reset.ZERO;
            model.addRegister(
                    new Model.Register(
                            own.net(),
                            own.nextState(),
                            reset,
                            own.trigger(),
                            own.clock(),
                            own.clear(),
                            own.preset(),
                            own.presetWins()),
                    pending.line);
            Matcher name = BIT_REGISTER.matcher(model.netName(own.net()));
            int bit = name.matches() ? scope.findBit(name.group(1), Integer.parseInt(name.group(2))) : Literal.NONE;
            if (bit != Literal.NONE && scope.range(name.group(1) + VerilogFrame.REGISTER_SUFFIX) == null) {
                model.alias(own.net(), bit);
            }
        }
        initialValues.forEach(model::drive);
    }

    /** The edges of the block; none if it waits for levels. */
    private List<Edge> readEvents() {
        lexer.expect("@");
        List<Edge> edges = new ArrayList<>();
        boolean listed = lexer.accept("(");
        if (!lexer.accept("*")) {
            int events = 0;
            do {
                boolean falls = lexer.accept("negedge");
                boolean isEdge = falls || lexer.accept("posedge");
                int net = expressions.read().bits()[0];
                if (isEdge) {
                    edges.add(new Edge(net, falls));
                }
                events++;
            } while (listed && (lexer.accept("or") || lexer.accept(",")));
            if (!edges.isEmpty() && edges.size() < events) {
                throw lexer.error("an always block waits for both edges and levels, which no flip-flop does");
            }
        }
        if (listed) {
            lexer.expect(")");
        }
        return edges;
    }

    private void addFlipFlops(List<Edge> edges, Statement body, StatementReader statements, int line) {
        List<Control> controls = new ArrayList<>();
        Statement rest = body;
        while (edges.size() > 1) {
            int condition =
                    rest instanceof Choice choice ? choice.branches().get(0).condition() : Literal.NONE;
            int tested = edges.stream().map(Edge::active).toList().indexOf(condition);
            if (tested < 0) {
                throw lexer.source()
                        .error(
                                line,
                                "an always block with several edges must first test each asynchronous"
                                        + " control, as in 'if (reset)' after posedge or 'if (!reset)' after negedge");
            }
            edges.remove(tested);
            rest = peel((Choice) rest, statements, controls, line);
        }
        add(statements, controls, statements.effect(rest), edges.get(0), true);
    }

    private void addLatches(Statement body, StatementReader statements, int line) {
        List<Control> controls = new ArrayList<>();
        Statement rest = body;
        while (rest instanceof Choice choice
                && assignsAll(choice.branches().get(0).body(), statements)) {
            rest = peel(choice, statements, controls, line);
        }
        if (controls.isEmpty() || !rest.equals(Statement.NOTHING)) {
            throw lexer.source().error(line, Unreadable.behaviour("an always block without a clock computes logic"));
        }
        Control enable = controls.remove(controls.size() - 1);
        boolean isLow = Literal.isComplemented(enable.active);
        add(statements, controls, enable.values, new Edge(Literal.notIf(enable.active, isLow), isLow), false);
    }

    private static boolean assignsAll(Statement body, StatementReader statements) {
        List<Statement> parts = body instanceof Block block ? block.statements() : List.of(body);
        return parts.stream().allMatch(Assignment.class::isInstance)
                && statements.effect(body).size() == statements.targets().size();
    }

    /** Takes the first branch as a control, and returns the rest. */
    private Statement peel(Choice choice, StatementReader statements, List<Control> controls, int line) {
        if (controls.size() == MOST_CONTROLS) {
            throw lexer.source()
                    .error(line, "the always block is past the limit of " + MOST_CONTROLS + " asynchronous controls");
        }
        Branch first = choice.branches().get(0);
        controls.add(new Control(first.condition(), statements.effect(first.body())));
        return choice.rest();
    }

    /** An earlier control wins. One that leaves a register alone keeps it from changing. */
    private void add(
            StatementReader statements,
            List<Control> controls,
            Map<Integer, Integer> next,
            Edge clock,
            boolean isEdge) {
        Gates gates = model.wiring();
        statements.targets().forEach((net, line) -> {
            int clear = Literal.FALSE;
            int preset = Literal.FALSE;
            int held = Literal.FALSE;
            boolean presetWins = false;
            for (Control control : controls) {
                int value = control.values.getOrDefault(net, net);
                if (value == net) {
                    held = gates.or(held, control.active);
                } else {
                    int active = gates.and(control.active, not(held));
                    // The first control needs no gate to win, since a gate would make the two race.
                    presetWins |= clear == Literal.FALSE && value == Literal.TRUE;
                    int clears = gates.and(active, not(value));
                    int presets = gates.and(active, value);
                    int earlierClear = clear;
                    clear = gates.or(clear, presetWins ? clears : gates.and(clears, not(preset)));
                    preset = gates.or(preset, presetWins ? gates.and(presets, not(earlierClear)) : presets);
                }
            }
            int nextState = gates.mux(held, net, next.getOrDefault(net, net));
            registers.add(new Pending(
                    new Model.Register(
                            net,
                            nextState,
                            Reset.UNKNOWN,
                            Trigger.of(isEdge, clock.falls),
                            clock.net,
                            clear,
                            preset,
                            presetWins),
                    line));
        });
    }
}
