package org.mosaig.logic.aig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Schedules;

class StrashCheckTest {
    private static final Aig HASHED =
            AigBuilder.strash(Generators.generate("gen:multiplier:56").logic());

    @Test
    void aHashedGraphIsNotCopied() {
        assertThat(Schedules.assertSameOnAll(() -> AigBuilder.strash(HASHED))).isSameAs(HASHED);
    }

    @Test
    void theTwinOfAnyGateIsFoundOnAllSchedules() {
        for (int node = HASHED.firstGate(); node < HASHED.nodeCount(); node += 2003) {
            Aig twins = withGate(HASHED.fanin0(node), HASHED.fanin1(node));

            assertThat(Schedules.assertSameOnAll(() -> StrashCheck.passes(twins)))
                    .isFalse();
        }
    }

    @Test
    void trivialUnsortedAndDanglingGatesAreFound() {
        int last = Literal.of(HASHED.nodeCount() - 1);
        Aig good = withGate(Aig.input(0), last);

        assertThat(StrashCheck.passes(good)).isTrue();
        assertThat(List.of(
                        withGate(Literal.TRUE, last),
                        withGate(last, Literal.not(last)),
                        withGate(last, Aig.input(0)),
                        good.withOutputs(HASHED.outputs())))
                .noneMatch(StrashCheck::passes);
    }

    /** The graph with one more gate, which drives a further output. */
    private static Aig withGate(int a, int b) {
        int[] fanins = Arrays.copyOf(HASHED.fanins(), 2 * HASHED.gateCount() + 2);
        fanins[fanins.length - 2] = a;
        fanins[fanins.length - 1] = b;
        int[] outputs = Arrays.copyOf(HASHED.outputs(), HASHED.outputCount() + 1);
        outputs[outputs.length - 1] = Literal.of(HASHED.nodeCount());
        return new Aig(HASHED.inputCount(), fanins, outputs);
    }
}
