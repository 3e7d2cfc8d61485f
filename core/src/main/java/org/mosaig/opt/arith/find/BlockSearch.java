package org.mosaig.opt.arith.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.opt.arith.find.Words.Derived;
import org.mosaig.parallel.Both;
import org.mosaig.parallel.Forks;

/**
 * Derives the blocks of a graph, which may overlap, within work that is linear in its adders.
 *
 * <p>Each top first gets a few steps for each of its columns, which is enough for a sum of two words. The deeper ones
 * then share one budget, since each stage of a divider would otherwise rewrite all that lies below it. The adders
 * that are then in no whole block are left to {@link ProbedWords}.
 */
public final class BlockSearch {
    /** Enough to go through each adder about three times. */
    private static final int STEPS_AN_ADDER = 2;

    /** Fewer adders of partial products outside all whole blocks do not repay the flips. */
    private static final int FEWEST_PRODUCT_ADDERS = 16;

    /** A product is built best with its lowest terms, although its promise charges so many gates for them. */
    private static final int LOW_TERM_GATES = 32;

    /** Deriving more words at once would overdraw the allowance further. */
    private static final int MOST_AHEAD = 16;

    private record Deeper(Derived word, Allowance charged) {}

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
    }

    /** The blocks, each ending at inner signals that other logic reads if that promises more. It forks. */
    public static List<Block> all(AdderGraph graph) {
        BlockSearch search = new BlockSearch(graph);
        Both<List<Block>, List<Block>> found = Both.of(
                () -> Forks.map(search.words.size(), i -> Words.sparingReaders(graph, search.words.get(i))),
                search::probed);
        return merged(found.first(), found.second());
    }

    /** The same, each as far down as it reaches, whatever else reads its inner signals. */
    public static List<Block> deepest(AdderGraph graph) {
        BlockSearch search = new BlockSearch(graph);
        return merged(search.words.stream().map(Derived::block).toList(), search.probed());
    }

    /** Where both ways have found a word, the probed block stands for both, unless it promises less. */
    private static List<Block> merged(List<Block> byAdders, List<Block> probed) {
        Map<Integer, Integer> promises = new HashMap<>();
        probed.forEach(block -> promises.merge(block.top(), block.promise() + LOW_TERM_GATES, Math::max));
        Stream<Block> others =
                byAdders.stream().filter(it -> it.promise() > promises.getOrDefault(it.top(), Integer.MIN_VALUE));
        return Stream.concat(others, probed.stream()).toList();
    }

    private void deepen() {
        Allowance allowance =
                new Allowance((long) STEPS_AN_ADDER * graph.adders().size());
        for (boolean takesInner : new boolean[] {false, true}) {
            deepen(
                    allowance,
                    i -> words.get(i).isCutShort() && allowance.isLeft() && (takesInner || !isInside.get(tops[i])));
        }
    }

    /**
     * The last word of a chain may hold all the others, or else only the first can be rebuilt. So both ends take turns.
     * Words are derived ahead of their turns in parallel, twice as many each time that all of them were still due.
     */
    private void deepen(Allowance allowance, IntPredicate isDue) {
        int[] turns = IntStream.range(0, tops.length)
                .map(turn -> turn % 2 == 0 ? tops.length - 1 - turn / 2 : turn / 2)
                .toArray();
        Map<Integer, Deeper> ahead = new HashMap<>();
        for (int turn = 0, count = 1; turn < turns.length; turn++) {
            int i = turns[turn];
            if (isDue.test(i)) {
                if (!ahead.containsKey(i)) {
                    count = ahead.isEmpty() ? Math.min(2 * count, MOST_AHEAD) : 1;
                    ahead = derived(Arrays.stream(turns, turn, turns.length)
                            .filter(isDue)
                            .limit(count)
                            .toArray());
                }
                Deeper deeper = Objects.requireNonNull(ahead.remove(i));
                words.set(i, deeper.word());
                allowance.spend(deeper.charged().debt());
            }
            for (int gate : words.get(i).block().gates()) {
                isInside.set(gate, isInside.get(gate) || gate != tops[i]);
            }
        }
    }

    private Map<Integer, Deeper> derived(int[] chosen) {
        List<Deeper> found = Forks.map(chosen.length, k -> {
            Allowance charged = new Allowance(0);
            return new Deeper(Words.byAdders(graph, tops[chosen[k]], charged), charged);
        });
        Map<Integer, Deeper> byWord = new HashMap<>();
        IntStream.range(0, chosen.length).forEach(k -> byWord.put(chosen[k], found.get(k)));
        return byWord;
    }

    private List<Block> probed() {
        BitSet isSettled = new BitSet();
        for (Derived word : words) {
            if (!word.endsAtAdders() && !word.isCutShort()) {
                Arrays.stream(word.block().gates()).forEach(isSettled::set);
                Arrays.stream(word.passed()).forEach(isSettled::set);
            }
        }
        return graph.productAddersOutside(isSettled) < FEWEST_PRODUCT_ADDERS
                ? List.of()
                : ProbedWords.of(graph, isSettled);
    }
}
