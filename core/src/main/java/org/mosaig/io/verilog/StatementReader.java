package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.mosaig.io.verilog.Statement.Assignment;
import org.mosaig.io.verilog.Statement.Block;
import org.mosaig.io.verilog.Statement.Branch;
import org.mosaig.io.verilog.Statement.Choice;
import org.mosaig.logic.aig.Gates;

/** Reads the statement of one {@code always} block, and works out what it gives to each register. */
final class StatementReader {
    /** Of {@code begin} and {@code if} within each other. A chain of {@code else if} is no nesting. */
    private static final int DEEPEST = 100;

    private final Lexer lexer;
    private final Expressions expressions;
    private final Gates gates;
    private final BitBudget budget;
    private final boolean isClocked;
    private final Map<Integer, Integer> targets = new LinkedHashMap<>();

    StatementReader(Lexer lexer, Expressions expressions, Gates gates, BitBudget budget, boolean isClocked) {
        this.lexer = lexer;
        this.expressions = expressions;
        this.gates = gates;
        this.budget = budget;
        this.isClocked = isClocked;
    }

    Statement read() {
        return read(0);
    }

    /** The nets that were assigned, in the order of the text, each with its first line. */
    Map<Integer, Integer> targets() {
        return targets;
    }

    /** The value that a statement leaves in each net that it assigns. The last assignment wins. */
    Map<Integer, Integer> effect(Statement statement) {
        Map<Integer, Integer> values = new LinkedHashMap<>();
        run(statement, values, net -> net);
        return values;
    }

    private Statement read(int depth) {
        if (depth > DEEPEST) {
            throw lexer.error("the nesting of statements is past the limit of " + DEEPEST);
        }
        if (lexer.accept("begin")) {
            skipLabel();
            List<Statement> statements = new ArrayList<>();
            while (!lexer.accept("end")) {
                statements.add(read(depth + 1));
            }
            skipLabel();
            return statements.size() == 1 ? statements.get(0) : new Block(statements);
        }
        if (lexer.symbol().equals("if")) {
            return readChoice(depth);
        }
        return lexer.accept(";") ? Statement.NOTHING : readAssignment();
    }

    private void skipLabel() {
        if (lexer.accept(":")) {
            lexer.take(Lexer.Kind.NAME, "a block's name");
        }
    }

    private Statement readChoice(int depth) {
        List<Branch> branches = new ArrayList<>();
        while (lexer.accept("if")) {
            lexer.expect("(");
            int condition = expressions.readCondition();
            lexer.expect(")");
            branches.add(new Branch(condition, read(depth + 1)));
            if (!lexer.accept("else")) {
                return new Choice(branches, Statement.NOTHING);
            }
        }
        return new Choice(branches, read(depth + 1));
    }

    private Statement readAssignment() {
        if (!lexer.isFollowedBy("<=[")) {
            lexer.refuseUnreadable();
        }
        int[] nets = expressions.readTarget();
        if (isClocked && lexer.symbol().equals("=")) {
            throw lexer.behavioural("a clocked block has a blocking assignment, '=' in place of '<='");
        }
        if (!lexer.accept("=")) {
            lexer.expect("<=");
        }
        lexer.skipDelay();
        Arrays.stream(nets).forEach(net -> targets.putIfAbsent(net, lexer.line()));
        int[] values = expressions.read().assignedTo(nets.length);
        lexer.expect(";");
        return new Assignment(nets, values);
    }

    private void run(Statement statement, Map<Integer, Integer> values, IntUnaryOperator before) {
        if (statement instanceof Assignment assignment) {
            for (int bit = 0; bit < assignment.nets().length; bit++) {
                values.put(assignment.nets()[bit], assignment.values()[bit]);
            }
        } else if (statement instanceof Block block) {
            block.statements().forEach(part -> run(part, values, before));
        } else if (statement instanceof Choice choice) {
            values.putAll(choose(choice, net -> values.containsKey(net) ? values.get(net) : before.applyAsInt(net)));
        }
    }

    private Map<Integer, Integer> choose(Choice choice, IntUnaryOperator before) {
        Map<Integer, Integer> merged = new LinkedHashMap<>();
        run(choice.otherwise(), merged, before);
        for (int i = choice.branches().size() - 1; i >= 0; i--) {
            Branch branch = choice.branches().get(i);
            Map<Integer, Integer> taken = new LinkedHashMap<>();
            run(branch.body(), taken, before);
            taken.keySet().forEach(net -> merged.computeIfAbsent(net, before::applyAsInt));
            budget.spend(merged.size() + 1L);
            merged.replaceAll((net, otherwise) -> {
                int value = taken.getOrDefault(net, before.applyAsInt(net));
                return value == otherwise ? value : gates.mux(branch.condition(), value, otherwise);
            });
        }
        return merged;
    }
}
