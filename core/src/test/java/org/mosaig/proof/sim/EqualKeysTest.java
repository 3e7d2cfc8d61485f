package org.mosaig.proof.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.Schedules;

class EqualKeysTest {
    @Test
    void bucketsFindWhatOneMapFindsOnAllSchedules() {
        long[] keys = new SplittableRandom(1).longs(50_000, -30_000, 30_000).toArray();
        Map<Long, Integer> firsts = new HashMap<>();
        Map<Long, Integer> counts = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            firsts.putIfAbsent(keys[i], i);
            counts.merge(keys[i], 1, Integer::sum);
        }
        List<Integer> expected = Arrays.stream(keys)
                .mapToObj(key -> counts.get(key) == 1 ? Literal.NONE : firsts.get(key))
                .toList();

        assertThat(Schedules.assertSameOnAll(
                        () -> Arrays.stream(EqualKeys.firsts(keys)).boxed().toList()))
                .isEqualTo(expected);
    }
}
