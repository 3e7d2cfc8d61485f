package org.mosaig.opt.arith.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.proof.algebra.Derivation;
import org.mosaig.util.IntList;

/** The gates of a block as they are made, with their levels, and the steps by which a checker can take them apart. */
final class Logic implements Gates {
    private final AigBuilder builder;
    private final IntList levels = new IntList();
    private final IntList inputLevels = new IntList();
    private final List<Derivation.Step> steps = new ArrayList<>();

    Logic(int[] arrivals) {
        builder = new AigBuilder(arrivals.length);
        levels.add(0);
        Arrays.stream(arrivals).forEach(levels::add);
        Arrays.stream(levels.toArray()).forEach(inputLevels::add);
    }

    Logic copy() {
        Logic copy = new Logic(Arrays.copyOfRange(levels.toArray(), 1, 1 + builder.inputCount()));
        copy.copy(graph(new int[0]), builder.inputs());
        for (int node = 0; node < levels.size(); node++) {
            copy.levels.set(node, levels.get(node));
        }
        copy.steps.addAll(steps);
        return copy;
    }

    @Override
    public int and(int a, int b) {
        int literal = builder.and(a, b);
        if (Literal.node(literal) == levels.size()) {
            levels.add(1 + Math.max(level(a), level(b)));
            inputLevels.add(Math.max(inputLevelBelow(a), inputLevelBelow(b)));
        }
        return literal;
    }

    int level(int literal) {
        return levels.get(Literal.node(literal));
    }

    /** Says when a gate is there, if its gates do not tell that. */
    void setLevel(int literal, int level) {
        if (!isInput(literal)) {
            levels.set(Literal.node(literal), level);
        }
    }

    boolean isInput(int literal) {
        return !builder.isGate(Literal.node(literal));
    }

    /** Whether a literal is an AND of two inputs, or its complement. */
    boolean isPlainProduct(int literal) {
        int node = Literal.node(literal);
        return builder.isGate(node) && isInput(builder.fanin0(node)) && isInput(builder.fanin1(node));
    }

    /** The level of the latest input that a literal depends on. */
    int inputLevelBelow(int literal) {
        return inputLevels.get(Literal.node(literal));
    }

    /** Notes that a literal is a function of some others, and gives it back. */
    int madeOf(int literal, int... operands) {
        int[] leaves = leaves(operands);
        if (isNew(literal, leaves)) {
            steps.add(new Derivation.Cut(Literal.node(literal), leaves));
        }
        return literal;
    }

    /** Notes that a literal is the majority of three others, which are no cut of it. */
    void claimMajority(int literal, int[] three, int[] free) {
        int[] leaves = leaves(three);
        long[] tables = new long[three.length];
        for (int i = 0; i < three.length; i++) {
            int leaf = Arrays.binarySearch(leaves, Literal.node(three[i]));
            tables[i] = (leaf < 0 ? 0 : Word.variable(leaf)) ^ Literal.mask(three[i]);
        }
        long majority = Word.majority(tables[0], tables[1], tables[2]);
        if (isNew(literal, leaves)) {
            steps.add(new Derivation.Claim(Literal.node(literal), leaves, majority ^ Literal.mask(literal), free));
        }
    }

    private boolean isNew(int literal, int[] leaves) {
        return builder.isGate(Literal.node(literal)) && Arrays.binarySearch(leaves, Literal.node(literal)) < 0;
    }

    /** The distinct nodes of some literals, in rising order and without the constant. */
    static int[] leaves(int... literals) {
        int[] nodes = new int[literals.length];
        Arrays.setAll(nodes, i -> Literal.node(literals[i]));
        Arrays.sort(nodes);
        int size = 0;
        for (int node : nodes) {
            if (node != (size == 0 ? 0 : nodes[size - 1])) {
                nodes[size++] = node;
            }
        }
        return Arrays.copyOf(nodes, size);
    }

    /** The sum and the carry of three literals, in seven gates. The last is two levels from both, the others four. */
    int[] add(int a, int b, int late) {
        if (Literal.isConstant(a) && !Literal.isConstant(late)) {
            return add(b, late, a);
        }
        if (Literal.isConstant(b) && !Literal.isConstant(late)) {
            return add(a, late, b);
        }
        int half = xor(a, b);
        int carry = late == Literal.TRUE ? or(a, b) : or(and(a, b), and(half, late));
        return new int[] {madeOf(xor(half, late), a, b, late), madeOf(carry, a, b, late)};
    }

    /** All gates, dangling or not. */
    Aig graph(int[] outputs) {
        return builder.allGates(outputs);
    }

    Derivation derivation(int[] bits) {
        List<Derivation.Step> backwards = new ArrayList<>(steps);
        Collections.reverse(backwards);
        return new Derivation(bits, backwards);
    }
}
