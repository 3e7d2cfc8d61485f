package org.mosaig.opt.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Literal;

class PatternLogTest {
    private final PatternLog log = new PatternLog();

    @Test
    void counterexamplesShareAPatternUnlessTheyContradictEachOther() {
        assertThat(log.add(new int[] {Literal.of(1), Literal.of(2, true)})).isEqualTo(0b01);
        assertThat(log.add(new int[] {Literal.of(1), Literal.of(3)})).isEqualTo(0b01);
        assertThat(log.add(new int[] {Literal.of(2)})).isEqualTo(0b10);

        assertThat(row(log, 2, -1L)[0]).isEqualTo(~0b01);
        assertThat(row(log, 2, 0)[0]).isEqualTo(0b10);
        assertThat(row(log, 4, 7)).containsOnly(7);
    }

    @Test
    void theOldestWordIsUsedAgainOnceAllAreFull() {
        for (int count = 0; count <= Long.SIZE * PatternLog.WORDS; count++) {
            int[] literals = new int[10];
            for (int bit = 0; bit < literals.length; bit++) {
                literals[bit] = Literal.of(bit + 1, (count >> bit & 1) == 0);
            }

            assertThat(log.add(literals)).isEqualTo(1L << count);
            assertThat(log.word()).isEqualTo(count / Long.SIZE % PatternLog.WORDS);
        }
        assertThat(row(log, 10, 0)[0]).isEqualTo(1);
    }

    @Test
    void theHalvesOfARangeInheritItsPatternsAndThenGoTheirOwnWays() {
        PatternLogs logs = new PatternLogs();
        logs.of(1, 2).add(new int[] {Literal.of(1)});

        logs.of(2, 4).add(new int[] {Literal.of(2)});

        assertThat(row(logs.of(1, 4), 1, 0)).containsOnly(0);
        assertThat(row(logs.of(2, 4), 1, 0)[0]).isEqualTo(1);
        assertThat(row(logs.of(3, 4), 1, 0)[0]).isEqualTo(1);
        assertThat(row(logs.of(3, 4), 2, 0)).containsOnly(0);
    }

    private static long[] row(PatternLog log, int node, long background) {
        long[] row = new long[PatternLog.WORDS];
        Arrays.fill(row, background);
        log.overwrite(node, row);
        return row;
    }
}
