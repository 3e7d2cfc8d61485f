package org.mosaig.proof.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class ProbeTest {
    private final Patterns patterns = new RandomPatterns(1, 0);

    @Test
    void conesGiveTheSignaturesThatTheWholeGraphGives() {
        Seeds.forEach(20, seed -> {
            Aig aig = RandomAigs.of(seed, 40, 300);
            long[] whole = Signatures.ofNodes(new Simulator(aig, 8), patterns, row -> true);
            for (int node = 0; node < aig.nodeCount(); node++) {
                int[] literals = {Literal.of(node, true), Literal.of(node / 2), Literal.of(node)};

                assertThat(Probe.ofCones(aig, () -> aig, literals).signatures(8, patterns))
                        .containsExactly(whole[node] ^ 1, whole[node / 2], whole[node]);
            }
        });
    }

    @Test
    void probesOfDifferentInputsDifferThoughTheirConesLookAlike() {
        int[] fanins = new int[40];
        Arrays.setAll(fanins, Aig::input);
        Aig aig = new Aig(40, fanins, new int[0]);
        int gate = Literal.of(aig.firstGate());
        Probe probe = Probe.ofCones(aig, () -> aig, new int[] {Literal.TRUE, gate});

        assertThat(probe.firstDifference(
                        Probe.ofCones(aig, () -> aig, new int[] {Literal.TRUE, gate + 2}), 8, patterns))
                .isEqualTo(1);
        assertThat(probe.firstDifference(Probe.ofWhole(aig, new int[] {Literal.TRUE, gate}), 8, patterns))
                .isEqualTo(-1);
    }
}
