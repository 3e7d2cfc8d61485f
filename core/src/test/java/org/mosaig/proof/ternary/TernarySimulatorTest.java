package org.mosaig.proof.ternary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.Schedules;
import org.mosaig.testing.Seeds;

class TernarySimulatorTest {
    private static Aig random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        AigBuilder builder = new AigBuilder(20);
        while (builder.gateCount() < 100) {
            builder.and(random.nextInt(2, 2 * builder.nodeCount()), random.nextInt(2, 2 * builder.nodeCount()));
        }
        random.ints(30, 2, 2 * builder.nodeCount()).forEach(builder::addOutput);
        return builder.build();
    }

    private static List<String> found(Aig aig) {
        return new TernarySimulator(aig)
                .decisions(1, input -> false).stream()
                        .map(decision -> decision.cause()
                                + Arrays.toString(Arrays.stream(decision.outputs())
                                        .sorted()
                                        .toArray()))
                        .toList();
    }

    private static int[] decidedInOnePass(Aig aig, int cause) {
        boolean[] isTrue = new boolean[2 * aig.nodeCount()];
        isTrue[cause] = true;
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            isTrue[2 * node] = isTrue[aig.fanin0(node)] && isTrue[aig.fanin1(node)];
            isTrue[2 * node + 1] = isTrue[aig.fanin0(node) ^ 1] || isTrue[aig.fanin1(node) ^ 1];
        }
        return IntStream.range(0, 2 * aig.outputCount())
                .filter(output -> isTrue[aig.output(output / 2) ^ (output % 2)])
                .toArray();
    }

    @Test
    void eventsDecideWhatAPassOverAllGatesDoes() {
        Seeds.forEach(30, seed -> {
            Aig aig = random(seed);
            List<String> expected = new ArrayList<>();
            for (int cause = Aig.input(0); cause < Literal.of(aig.firstGate()); cause++) {
                int[] outputs = decidedInOnePass(aig, cause);
                if (outputs.length > 0) {
                    expected.add(cause + Arrays.toString(outputs));
                }
            }
            assertThat(found(aig)).isEqualTo(expected);
        });
    }

    @Test
    void theThreadsChangeNothing() {
        Aig aig = random(1);
        Schedules.assertSameOnAll(() -> found(aig));
    }
}
