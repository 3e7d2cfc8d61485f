package org.mosaig.logic.sop;

import java.util.PriorityQueue;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/** Builds a hashed graph while tracking levels. A wide AND joins its two earliest operands at each step. */
public final class TimedBuilder implements Gates, WideGates {
    /** Keeping operands sorted, and searching them for pairs that exist, is quadratic in their number. */
    private static final int WIDEST_SORTED = 256;

    private final AigBuilder builder;
    private final IntList levels;
    private final IntList operands = new IntList();

    public TimedBuilder(int[] inputLevels, int expectedGates) {
        builder = new AigBuilder(inputLevels.length, expectedGates);
        levels = new IntList(1 + inputLevels.length + expectedGates);
        levels.add(0);
        for (int level : inputLevels) {
            levels.add(level);
        }
    }

    @Override
    public int and(int a, int b) {
        int literal = builder.and(a, b);
        if (Literal.node(literal) == levels.size()) {
            levels.add(1 + Math.max(level(a), level(b)));
        }
        return literal;
    }

    @Override
    public int level(int literal) {
        return levels.get(Literal.node(literal));
    }

    /** Gates made so far. */
    public int gateCount() {
        return builder.gateCount();
    }

    @Override
    public int mark() {
        return operands.size();
    }

    @Override
    public void push(int literal) {
        operands.add(literal);
    }

    @Override
    public int andSince(int mark) {
        if (operands.size() - mark > WIDEST_SORTED) {
            joinEarliest(mark);
        }
        for (int i = mark + 1; i < operands.size(); i++) {
            sink(i, mark);
        }
        while (operands.size() > mark + 1) {
            preferExistingPair(mark);
            operands.add(and(operands.pop(), operands.pop()));
            sink(operands.size() - 1, mark);
        }
        return operands.size() == mark ? Literal.TRUE : operands.pop();
    }

    /** Joins the earliest operands of a very wide AND through a heap, until few enough are left to be kept sorted. */
    private void joinEarliest(int mark) {
        PriorityQueue<Long> heap = new PriorityQueue<>();
        while (operands.size() > mark) {
            heap.add(byLevel(operands.pop()));
        }
        while (heap.size() > WIDEST_SORTED) {
            heap.add(byLevel(and(heap.remove().intValue(), heap.remove().intValue())));
        }
        while (!heap.isEmpty()) {
            operands.add(heap.remove().intValue());
        }
    }

    private long byLevel(int literal) {
        return (long) level(literal) << Integer.SIZE | literal;
    }

    /** Moves an operand down to its place, the latest being at the mark. */
    private void sink(int from, int mark) {
        int literal = operands.get(from);
        int place = from;
        for (; place > mark && level(operands.get(place - 1)) < level(literal); place--) {
            operands.set(place, operands.get(place - 1));
        }
        operands.set(place, literal);
    }

    /** Among the operands that tie for second earliest, brings up one whose gate with the earliest exists. */
    private void preferExistingPair(int mark) {
        int second = operands.size() - 2;
        int usual = operands.get(second);
        for (int i = second; i >= mark && level(operands.get(i)) == level(usual); i--) {
            if (builder.find(operands.last(), operands.get(i)) != Literal.NONE) {
                operands.set(second, operands.get(i));
                operands.set(i, usual);
                return;
            }
        }
    }

    /** The logic of these literals, as the outputs of a graph. */
    public Aig build(int... outputs) {
        return Cones.extract(builder, outputs);
    }
}
