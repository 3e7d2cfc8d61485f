package org.mosaig.opt.arith.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.mosaig.opt.arith.find.Words.Derived;
import org.mosaig.parallel.Forks;

/**
 * Derives the blocks of a graph, which may overlap, within work that is linear in its adders.
 *
 * <p>Each top first gets a few steps for each of its columns, which is enough for a sum of two words. The deeper ones
 * then share one budget, since each stage of a divider would otherwise rewrite all that lies below it. Linear relations
 * come last, for the words that still end at some adders.
 */
public final class BlockSearch {
    /** Enough to go through each adder about three times. */
    private static final int STEPS_AN_ADDER = 2;

    /** Linear relations pay only in multipliers, so their budget follows the partial products. */
    private static final int STEPS_A_PRODUCT = 10;

    private static final int FEWEST_PRODUCTS = 48;

    private final AdderGraph graph;

    /** In rising rank. */
    private final int[] tops;

    private final List<Derived> words;
    private final BitSet isInside = new BitSet();

    private BlockSearch(AdderGraph graph) {
        this.graph = graph;
        tops = Arrays.stream(graph.tops())
                .filter(top -> !graph.isRipple(top))
                .boxed()
                .sorted(Comparator.comparingInt(graph::rank))
                .mapToInt(top -> top)
                .toArray();
        words = new ArrayList<>(Forks.map(tops.length, i -> Words.shallow(graph, tops[i])));
        deepen();
        repair();
    }

    /** The blocks, each ending at inner signals that other logic reads if that promises more. It forks. */
    public static List<Block> all(AdderGraph graph) {
        List<Derived> words = new BlockSearch(graph).words;
        return Forks.map(words.size(), i -> Words.sparingReaders(graph, words.get(i)));
    }

    /** The same, each as far down as it reaches, whatever else reads its inner signals. */
    public static List<Block> deepest(AdderGraph graph) {
        return new BlockSearch(graph).words.stream().map(Derived::block).toList();
    }

    /** The last word of a chain may hold all the others, or else only the first can be rebuilt. So both ends take turns. */
    private void deepen() {
        Allowance allowance =
                new Allowance((long) STEPS_AN_ADDER * graph.adders().size());
        for (boolean takesInner : new boolean[] {false, true}) {
            for (int turn = 0; turn < tops.length; turn++) {
                int i = turn % 2 == 0 ? tops.length - 1 - turn / 2 : turn / 2;
                if (words.get(i).isCutShort() && allowance.isLeft() && (takesInner || !isInside.get(tops[i]))) {
                    words.set(i, Words.byAdders(graph, tops[i], allowance));
                }
                for (int gate : words.get(i).block().gates()) {
                    isInside.set(gate, isInside.get(gate) || gate != tops[i]);
                }
            }
        }
    }

    private void repair() {
        int products = graph.partialProducts();
        Allowance allowance = new Allowance(products < FEWEST_PRODUCTS ? 0 : (long) STEPS_A_PRODUCT * products);
        for (int i = tops.length - 1; i >= 0 && allowance.isLeft(); i--) {
            Derived word = words.get(i);
            if (word.endsAtAdders() && !word.isCutShort() && !isInside.get(tops[i]) && graph.hasTreeBelow(tops[i])) {
                words.set(i, Words.byRelations(graph, tops[i], allowance));
                Arrays.stream(words.get(i).passed()).forEach(isInside::set);
            }
        }
    }
}
