package org.mosaig.opt.adder;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.sop.TimedBuilder;
import org.mosaig.opt.Pass;

/**
 * Rebuilds the carry chains on late paths as prefix trees.
 *
 * <p>A gate is a link {@code carry' = generate + propagate · carry} on its latest operand: an AND, an OR, or the
 * majority of three signals, however that is built. So adders, comparators and priority chains are all found alike.
 * Links compose, and each gate inherits from the one before it a stack of composed groups, which merge as in a binary
 * counter, but by their arrival levels. A gate then takes the cheapest form that is in time: the ripple as it was, the
 * stack folded from the bottom as in Brent and Kung's tree, or from the top as in Sklansky's.
 *
 * <p>No output gets later. Costs O(log depth) gates of scratch for each late gate.
 */
public final class CarryChains implements Pass {
    /** Some links of a chain, above the groups before them. The lowest is the carry itself, and propagates nothing. */
    private record Group(
            int generate, int propagate, @Nullable Group below) {}

    private final boolean toLimits;

    /** @param toLimits whether to stop at the outputs' limits, and not at the least depth that the trees reach */
    public CarryChains(boolean toLimits) {
        this.toLimits = toLimits;
    }

    @Override
    public Aig run(Aig aig, Timing timing) {
        if (toLimits) {
            return timing.lateness(aig) <= 0 ? aig : new Rebuilding(aig, timing).run();
        }
        // With every gate late, the trees tell what can be gained. Only the paths that need them for that keep theirs.
        int least = timing.lateness(new Rebuilding(aig, timing.withLimit(0)).run());
        return least >= timing.lateness(aig) ? aig : new Rebuilding(aig, timing.earlierBy(-least)).run();
    }

    private static final class Rebuilding {
        private final Aig aig;
        private final int[] arrivals;
        private final int[] required;
        private final TimedBuilder builder;
        private final Majorities majorities;
        private final int[] images;
        private final @Nullable Group[] stacks;

        /** Whether a node's stack computes its complement. */
        private final boolean[] inverted;

        Rebuilding(Aig aig, Timing timing) {
            this.aig = aig;
            arrivals = timing.arrival(aig);
            required = Levels.required(aig, timing.outputLimits());
            builder = new TimedBuilder(timing.inputLevels(), 2 * aig.gateCount());
            majorities = new Majorities(aig);
            images = new int[aig.nodeCount()];
            stacks = new Group[aig.nodeCount()];
            inverted = new boolean[aig.nodeCount()];
            Arrays.setAll(images, Literal::of);
        }

        Aig run() {
            for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
                images[node] = builder.and(image(aig.fanin0(node)), image(aig.fanin1(node)));
                if (arrivals[node] > required[node]) {
                    extendChain(node);
                    speedUp(node);
                }
            }
            return builder.build(Arrays.stream(aig.outputs()).map(this::image).toArray());
        }

        private int image(int literal) {
            return Literal.map(images, literal);
        }

        private void extendChain(int node) {
            int[] operands = majorities.operands(node);
            if (operands.length == 0) {
                // An AND is a majority with a constant.
                operands = new int[] {aig.fanin0(node), aig.fanin1(node), Literal.FALSE};
            }
            int latest = 0;
            for (int i = 1; i < operands.length; i++) {
                latest = arrivals[Literal.node(operands[i])] > arrivals[Literal.node(operands[latest])] ? i : latest;
            }
            int carry = Literal.node(operands[latest]);
            Group stack = stacks[carry];
            if (stack == null) {
                stack = new Group(Literal.notIf(images[carry], inverted[carry]), Literal.FALSE, null);
            }
            // The majority is self-dual, so the chain keeps its phase if the other operands follow it.
            inverted[node] = Literal.isComplemented(operands[latest]) != inverted[carry];
            int a = Literal.notIf(image(operands[(latest + 1) % 3]), inverted[node]);
            int b = Literal.notIf(image(operands[(latest + 2) % 3]), inverted[node]);
            stacks[node] = push(stack, builder.and(a, b), builder.or(a, b));
        }

        private Group push(Group stack, int generate, int propagate) {
            int level = Math.max(builder.level(generate), builder.level(propagate));
            Group below = stack;
            while (below.below() != null && level(below.below()) < level) {
                below = merge(below, below.below());
            }
            Group top = new Group(generate, propagate, below);
            while (top.below() != null && level(top.below()) <= level(top)) {
                top = merge(top, top.below());
            }
            return top;
        }

        private int level(Group group) {
            return Math.max(builder.level(group.generate()), builder.level(group.propagate()));
        }

        private Group merge(Group upper, Group lower) {
            return new Group(
                    builder.or(upper.generate(), builder.and(upper.propagate(), lower.generate())),
                    builder.and(upper.propagate(), lower.propagate()),
                    lower.below());
        }

        private void speedUp(int node) {
            Group stack = stacks[node];
            if (stack == null) {
                return;
            }
            if (builder.level(images[node]) > required[node]) {
                offer(node, foldFromBottom(stack));
            }
            if (builder.level(images[node]) > required[node]) {
                offer(node, foldFromTop(stack));
            }
            if (stack.below() == null && builder.level(images[node]) <= level(stack)) {
                stacks[node] = null;
            }
        }

        private void offer(int node, int carry) {
            if (builder.level(carry) < builder.level(images[node])) {
                images[node] = Literal.notIf(carry, inverted[node]);
            }
        }

        private int foldFromTop(Group stack) {
            Group top = stack;
            while (top.below() != null) {
                top = merge(top, top.below());
            }
            return top.generate();
        }

        private int foldFromBottom(Group stack) {
            Deque<Group> groups = new ArrayDeque<>();
            for (Group group = stack; group != null; group = group.below()) {
                groups.push(group);
            }
            int carry = Literal.FALSE;
            for (Group group : groups) {
                carry = builder.or(group.generate(), builder.and(group.propagate(), carry));
            }
            return carry;
        }
    }
}
