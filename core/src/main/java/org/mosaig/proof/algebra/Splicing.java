package org.mosaig.proof.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.sop.TimedBuilder;
import org.mosaig.util.IntList;

/**
 * Puts replacements into a graph. It is the checker that does this, so that no mistake of the rebuilder can change the
 * graph's function: every node gets either its own gate or a proved equal, on operands that are made already.
 *
 * <p>A replacement is left out if it reads one of its own bits, however indirectly, or if one of them would be late.
 */
public final class Splicing {
    /**
     * A graph, hashed and without dangling gates.
     *
     * @param used the indices of the replacements that it has
     */
    public record Result(Aig aig, BitSet used) {}

    private static final int NOBODY = -1;

    private final Aig graph;
    private final List<Replacement> replacements;
    private final int[] limits;
    private final TimedBuilder builder;
    private final int[] images;
    private final int[] owners;
    private final IntList stack = new IntList();
    private final BitSet used = new BitSet();
    private final BitSet dropped = new BitSet();

    /** For each replacement, the height of the stack at which it waits for its inputs, or 0, and how many it has. */
    private final int[] heights;

    private final int[] inputsMade;

    private Splicing(Aig graph, List<Replacement> replacements, int[] inputLevels, int[] limits) {
        this.graph = graph;
        this.replacements = replacements;
        this.limits = limits;
        builder = new TimedBuilder(inputLevels, graph.gateCount());
        images = new int[graph.nodeCount()];
        Arrays.setAll(images, node -> graph.isGate(node) ? Literal.NONE : Literal.of(node));
        owners = new int[graph.nodeCount()];
        Arrays.fill(owners, NOBODY);
        for (int i = 0; i < replacements.size(); i++) {
            for (int bit : replacements.get(i).bits()) {
                owners[Literal.node(bit)] = i;
            }
        }
        heights = new int[replacements.size()];
        inputsMade = new int[replacements.size()];
    }

    /**
     * A graph with some replacements, and with its gates in about their old order. Linear.
     *
     * @param timing no output that meets its limit will be late, and a late one no later
     */
    public static Result of(Aig graph, List<Replacement> replacements, Timing timing) {
        int[] limits = Levels.required(graph, timing.relaxedFor(graph).outputLimits());
        Splicing splicing = new Splicing(graph, replacements, timing.inputLevels(), limits);
        for (int node = graph.firstGate(); node < graph.nodeCount(); node++) {
            splicing.stack.add(node);
            while (!splicing.stack.isEmpty()) {
                splicing.advance(splicing.stack.last());
            }
        }
        return new Result(splicing.builder.build(Literal.mapAll(splicing.images, graph.outputs())), splicing.used);
    }

    private void advance(int node) {
        if (images[node] != Literal.NONE) {
            stack.pop();
        } else if (owners[node] != NOBODY && !dropped.get(owners[node])) {
            advanceReplacement(owners[node]);
        } else if (isMade(graph.fanin0(node)) && isMade(graph.fanin1(node))) {
            images[node] =
                    builder.and(Literal.map(images, graph.fanin0(node)), Literal.map(images, graph.fanin1(node)));
        }
    }

    /** If a literal is not made yet, it is the next to be. */
    private boolean isMade(int literal) {
        if (images[Literal.node(literal)] == Literal.NONE) {
            stack.add(Literal.node(literal));
            return false;
        }
        return true;
    }

    private void advanceReplacement(int index) {
        Replacement replacement = replacements.get(index);
        if (heights[index] != 0 && heights[index] != stack.size()) {
            dropped.set(index);
            return;
        }
        heights[index] = stack.size();
        while (inputsMade[index] < replacement.inputs().length) {
            if (!isMade(replacement.inputs()[inputsMade[index]])) {
                return;
            }
            inputsMade[index]++;
        }
        int[] old = replacement.bits();
        int[] bits = builder.copy(replacement.logic(), Literal.mapAll(images, replacement.inputs()));
        for (int i = 0; i < bits.length; i++) {
            if (builder.level(bits[i]) > limits[Literal.node(old[i])]) {
                dropped.set(index);
                return;
            }
        }
        for (int i = 0; i < bits.length; i++) {
            if (owners[Literal.node(old[i])] == index) {
                images[Literal.node(old[i])] = Literal.substitute(old[i], bits[i]);
            }
        }
        used.set(index);
    }
}
