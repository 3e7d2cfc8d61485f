package org.mosaig.map.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import org.mosaig.logic.aig.Literal;

/**
 * Shapes trees of gates so that they fill look-up tables, by bin packing. A balanced tree has subtrees of two, four and
 * eight operands, so no cover of it puts three products of two into one table of six inputs.
 *
 * <p>Each node is thought of as the root of a table that may still grow: it has the level of that table's inputs, and
 * their number, its width. A table is closed when it counts as one input of the next level.
 */
final class TablePacking {
    private final int tableInputs;
    private final int[] levels;
    private final int[] widths;

    TablePacking(int tableInputs, int[] inputLevels, int mostNodes) {
        this.tableInputs = tableInputs;
        levels = new int[mostNodes];
        widths = new int[mostNodes];
        System.arraycopy(inputLevels, 0, levels, 1, inputLevels.length);
        Arrays.fill(widths, 1);
    }

    /** Joins operands: level by level, each goes into the first table with room for it, the widest first. */
    int tree(int[] operands, IntBinaryOperator gate) {
        PriorityQueue<Operand> waiting = new PriorityQueue<>();
        Arrays.stream(operands).forEach(literal -> waiting.add(operand(literal)));
        while (true) {
            int level = waiting.element().level();
            List<Operand> tables = new ArrayList<>();
            while (!waiting.isEmpty() && waiting.element().level() == level) {
                pack(waiting.remove(), tables, gate);
            }
            if (waiting.isEmpty() && tables.size() == 1) {
                return note(tables.get(0));
            }
            int next = tables.size() == 1 ? waiting.element().level() : level + 1;
            tables.forEach(table -> waiting.add(new Operand(table.literal(), next, 1)));
        }
    }

    /** Notes a multiplexer of these operands, among which is its select signal in both phases. */
    int mux(int literal, int[] operands) {
        int level = Arrays.stream(operands).map(this::closedLevel).max().orElse(0);
        return note(new Operand(literal, level, Math.min(tableInputs, operands.length - 1)));
    }

    /** Gives a signal a table of its own, as it has several readers. */
    int close(int literal) {
        return note(new Operand(literal, closedLevel(literal), 1));
    }

    private void pack(Operand operand, List<Operand> tables, IntBinaryOperator gate) {
        for (int i = 0; i < tables.size(); i++) {
            Operand table = tables.get(i);
            if (table.width() + operand.width() <= tableInputs) {
                int joined = gate.applyAsInt(table.literal(), operand.literal());
                tables.set(i, new Operand(joined, table.level(), table.width() + operand.width()));
                return;
            }
        }
        tables.add(operand);
    }

    private int closedLevel(int literal) {
        return levels[Literal.node(literal)] + (widths[Literal.node(literal)] > 1 ? 1 : 0);
    }

    private Operand operand(int literal) {
        return new Operand(literal, levels[Literal.node(literal)], widths[Literal.node(literal)]);
    }

    private int note(Operand operand) {
        levels[Literal.node(operand.literal())] = operand.level();
        widths[Literal.node(operand.literal())] = operand.width();
        return operand.literal();
    }

    /** The earliest comes first, and then the widest. */
    private record Operand(int literal, int level, int width) implements Comparable<Operand> {
        @Override
        public int compareTo(Operand other) {
            if (level != other.level) {
                return Integer.compare(level, other.level);
            }
            return width != other.width ? Integer.compare(other.width, width) : Integer.compare(literal, other.literal);
        }
    }
}
