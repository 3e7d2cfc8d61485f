package org.mosaig.map.cell.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.parallel.Cores;

class FunctionMemoTest {
    @Test
    void threadsThatRaceForAFunctionAllGetTheFirstValue() {
        FunctionMemo<Integer> memo = new FunctionMemo<>();
        List<List<Integer>> seen = new Cores(7)
                .map(
                        7,
                        thread -> IntStream.range(0, 5000)
                                .mapToObj(i -> memo.keep(i / 2, i % 2, 7 * i + thread))
                                .toList());
        for (int i = 0; i < 5000; i++) {
            assertThat(memo.get(i / 2, i % 2))
                    .isBetween(7 * i, 7 * i + 6)
                    .isEqualTo(seen.get(0).get(i));
        }
        assertThat(seen).containsOnly(seen.get(0));
        assertThat(memo.get(0, 2)).isNull();
    }
}
