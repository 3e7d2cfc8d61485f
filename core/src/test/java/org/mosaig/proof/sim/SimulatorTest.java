package org.mosaig.proof.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class SimulatorTest {
    @Test
    void outputsMatchTruthTables() {
        RandomAigs.forEach(60, (aig, seed) -> {
            int rows = 1 << aig.inputCount();
            long[][] outputs = new Simulator(aig, 16).outputs(minterms(aig, 0, rows));
            List<BigInteger> tables = Exhaustive.outputs(aig);
            for (int i = 0; i < outputs.length; i++) {
                long[] row = outputs[i];
                BigInteger table = tables.get(i);
                assertThat(IntStream.range(0, rows).allMatch(m -> Patterns.bit(row, m) == table.testBit(m)))
                        .isTrue();
            }
        });
    }

    @Test
    void outputsMayBeConstantsInputsAndRepeats() {
        Aig aig = new Aig(3, new int[] {2, 2, 1, 9}, new int[] {0, 1, 7, 11, 10, 11, 4});

        assertThat(Simulator.evaluate(aig, new boolean[] {true, true, false}))
                .containsExactly(false, true, true, true, false, true, true);
    }

    @Test
    void allPatternsLeaveTheTrueGroupsHoweverTheyAreSplit() {
        RandomAigs.forEach(60, (aig, seed) -> {
            Simulator simulator = new Simulator(aig, 16);
            int rows = 1 << aig.inputCount();
            Patterns low = minterms(aig, 0, rows / 3);
            Patterns high = minterms(aig, rows / 3, rows);
            FecGroups first = FecGroups.of(simulator, low);

            assertThat(lists(first.refine(simulator, high))).isEqualTo(trueGroups(aig));
        });
    }

    @Test
    void randomPatternsDependOnSeedAndBlockAndNotOnTheLengthOfARow() {
        long[] row = row(new RandomPatterns(1, 2), 16);

        assertThat(row).startsWith(row(new RandomPatterns(1, 2), 5));
        assertThat(row).isNotEqualTo(row(new RandomPatterns(1, 3), 16)).isNotEqualTo(row(new RandomPatterns(2, 2), 16));
    }

    private static long[] row(Patterns patterns, int words) {
        long[] row = new long[words];
        patterns.fill(7, row);
        return row;
    }

    private static Patterns minterms(Aig aig, int from, int to) {
        List<boolean[]> patterns = new ArrayList<>();
        for (int minterm = from; minterm < to; minterm++) {
            boolean[] pattern = new boolean[aig.inputCount()];
            for (int input = 0; input < pattern.length; input++) {
                pattern[input] = (minterm >> input & 1) != 0;
            }
            patterns.add(pattern);
        }
        return new PatternList(patterns);
    }

    private static List<List<Integer>> lists(FecGroups groups) {
        return groups.toList().stream()
                .map(group -> Arrays.stream(group).boxed().toList())
                .toList();
    }

    private static List<List<Integer>> trueGroups(Aig aig) {
        BigInteger[] tables = Exhaustive.literals(aig);
        Map<BigInteger, List<Integer>> groups = new LinkedHashMap<>();
        for (int literal = 0; literal < tables.length; literal++) {
            groups.computeIfAbsent(tables[literal], table -> new ArrayList<>()).add(literal);
        }
        return groups.values().stream()
                .filter(group -> group.size() > 1 && group.get(0) % 2 == 0)
                .toList();
    }
}
