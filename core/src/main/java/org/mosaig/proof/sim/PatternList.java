package org.mosaig.proof.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;

/**
 * Given patterns, each with a value for every input. Where a row has room for more, the first is repeated, so that
 * the spare bits tell no signals apart.
 *
 * @param patterns at least one
 */
public record PatternList(List<boolean[]> patterns) implements Patterns {
    private static final int LONGEST_ROW = 32;

    /** That many patterns of uniform random bits. */
    public static PatternList random(int inputCount, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean[][] patterns = new boolean[count][inputCount];
        for (boolean[] pattern : patterns) {
            for (int input = 0; input < inputCount; input++) {
                pattern[input] = random.nextBoolean();
            }
        }
        return new PatternList(List.of(patterns));
    }

    public int size() {
        return patterns.size();
    }

    /** The groups of a graph's nodes that none of the patterns tells apart. */
    public FecGroups groups(Aig aig) {
        Simulator simulator = simulator(aig);
        List<PatternList> blocks = blocks(simulator);
        FecGroups groups = FecGroups.of(simulator, blocks.get(0));
        for (PatternList block : blocks.subList(1, blocks.size())) {
            groups = groups.refine(simulator, block);
        }
        return groups;
    }

    /** A simulator whose rows are no longer than the patterns need. */
    Simulator simulator(Aig aig) {
        return new Simulator(aig, Math.min(LONGEST_ROW, (size() - 1) / Long.SIZE + 1));
    }

    /** The patterns in blocks that each fit the simulator's rows. */
    List<PatternList> blocks(Simulator simulator) {
        int length = simulator.words() * Long.SIZE;
        List<PatternList> blocks = new ArrayList<>();
        for (int start = 0; start < size(); start += length) {
            blocks.add(new PatternList(patterns.subList(start, Math.min(size(), start + length))));
        }
        return blocks;
    }

    @Override
    public void fill(int input, long[] row) {
        boolean first = patterns.get(0)[input];
        for (int word = 0; word < row.length; word++) {
            long differences = 0;
            int start = word * Long.SIZE;
            for (int index = start; index < Math.min(patterns.size(), start + Long.SIZE); index++) {
                differences |= patterns.get(index)[input] == first ? 0 : 1L << index;
            }
            row[word] = first ? ~differences : differences;
        }
    }
}
