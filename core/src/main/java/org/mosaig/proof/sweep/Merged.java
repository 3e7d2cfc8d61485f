package org.mosaig.proof.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.aig.UnhashedBuilder;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/**
 * A graph in which one node of each set of equal ones survives. Linear to make, and never deeper than the original.
 *
 * @param aig the graph after the merges, strashed
 * @param survivors for each node of the original, the original's literal that stands in for it
 */
public record Merged(Aig aig, int[] survivors) {
    /** Merges onto the shallowest member of each set, so that no signal at all gets deeper. */
    public static Merged shallowest(Aig aig, Merges merges) {
        return within(aig, merges, Levels.arrival(aig));
    }

    /**
     * The smaller of that and of merging onto the first member wherever the depth allows. Either can win by a tenth:
     * the shallowest member is often a duplicate that was built for speed, with a cone of its own.
     */
    public static Merged smallest(Aig aig, Merges merges) {
        if (merges.size() == 0) {
            return shallowest(aig, merges);
        }
        return smaller(
                () -> shallowest(aig, merges), () -> within(aig, merges, Levels.required(aig, Levels.depth(aig))));
    }

    /** As {@link #smallest}, for a graph whose inputs arrive and whose outputs are needed at levels of their own. */
    public static Merged inTime(Aig aig, Merges merges, Timing timing) {
        int[] limits = timing.relaxedFor(aig).outputLimits();
        return smaller(
                () -> within(aig, merges, timing.inputLevels(), timing.arrival(aig)),
                () -> within(aig, merges, timing.inputLevels(), Levels.required(aig, limits)));
    }

    /** Makes both side by side. The first wins a tie. */
    private static Merged smaller(Supplier<Merged> first, Supplier<Merged> second) {
        List<Merged> both = Forks.map(2, i -> i == 0 ? first.get() : second.get());
        return both.get(both.get(1).aig.gateCount() < both.get(0).aig.gateCount() ? 1 : 0);
    }

    private static Merged within(Aig aig, Merges merges, int[] deadlines) {
        return within(aig, merges, new int[0], deadlines);
    }

    private static Merged within(Aig aig, Merges merges, int[] inputLevels, int[] deadlines) {
        int[] survivors = chooseSurvivors(aig, merges, inputLevels, deadlines);
        return new Merged(rebuild(aig, survivors), survivors);
    }

    /**
     * A set keeps its first member until that is too late for another, which then takes over. A survivor is so never
     * later than any member was taken to be, which is also why no cycle arises.
     */
    private static int[] chooseSurvivors(Aig aig, Merges merges, int[] inputLevels, int[] deadlines) {
        // The entry of a set's first node holds the set's survivor so far, and its level.
        int[] survivors = merges.firstEquals(aig.nodeCount());
        int[] levels = new int[aig.nodeCount()];
        System.arraycopy(inputLevels, 0, levels, 1, inputLevels.length);
        for (int node = aig.firstGate(); node < levels.length; node++) {
            int first = Literal.node(survivors[node]);
            if (first != node && levels[first] <= deadlines[node]) {
                levels[node] = levels[first];
                continue;
            }
            levels[node] = 1 + Math.max(levels[Literal.node(aig.fanin0(node))], levels[Literal.node(aig.fanin1(node))]);
            if (levels[node] < levels[first]) {
                levels[first] = levels[node];
                survivors[first] = Literal.substitute(survivors[node], Literal.of(node));
            }
            levels[node] = levels[first];
        }
        for (int node = survivors.length - 1; node >= 0; node--) {
            if (Literal.node(survivors[node]) < node) {
                survivors[node] = Literal.map(survivors, survivors[node]);
            }
        }
        return survivors;
    }

    private static Aig rebuild(Aig aig, int[] survivors) {
        UnhashedBuilder builder = new UnhashedBuilder(aig.inputCount(), aig.gateCount());
        int[] images = new int[aig.nodeCount()];
        Arrays.setAll(images, node -> aig.isGate(node) ? Literal.NONE : Literal.of(node));
        IntList stack = new IntList();
        for (int gate = aig.firstGate(); gate < images.length; gate++) {
            if (images[gate] == Literal.NONE && survivors[gate] == Literal.of(gate)) {
                stack.add(gate);
            }
            // A survivor may stand after a gate that now reads it, and is then built early.
            while (!stack.isEmpty()) {
                int a = Literal.map(survivors, aig.fanin0(stack.last()));
                int b = Literal.map(survivors, aig.fanin1(stack.last()));
                if (images[Literal.node(a)] == Literal.NONE) {
                    stack.add(Literal.node(a));
                } else if (images[Literal.node(b)] == Literal.NONE) {
                    stack.add(Literal.node(b));
                } else {
                    images[stack.pop()] = builder.and(Literal.map(images, a), Literal.map(images, b));
                }
            }
        }
        return builder.build(Literal.mapAll(images, Literal.mapAll(survivors, aig.outputs())))
                .aig();
    }
}
