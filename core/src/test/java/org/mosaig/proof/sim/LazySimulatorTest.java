package org.mosaig.proof.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.gen.Generators;

class LazySimulatorTest {
    private static final int WORDS = 4;

    @Test
    void givesTheRowsOfAFullSimulationInAnyOrderAndAfterARestart() {
        Aig aig = Generators.generate("gen:multiplier:32").logic();
        Patterns patterns = new RandomPatterns(1, 0);
        long[][] expected = new long[aig.nodeCount()][];
        new Simulator(aig, WORDS).run(patterns, (node, row) -> expected[node] = row.clone());
        LazySimulator lazy = new LazySimulator(aig, WORDS, patterns);
        lazy.set(Aig.input(0), -1L);
        lazy.row(aig.nodeCount() / 2);

        lazy.restart();

        for (int node = aig.nodeCount() - 1; node > 0; node--) {
            int start = lazy.row(node);
            assertThat(Arrays.copyOfRange(lazy.values(), start, start + WORDS)).isEqualTo(expected[node]);
        }
    }

    @Test
    void keepsRowsOnlyForTheConesThatWereAskedFor() {
        Aig aig = Generators.generate("gen:multiplier:32").logic();
        LazySimulator lazy = new LazySimulator(aig, WORDS, new RandomPatterns(1, 0));

        lazy.row(Literal.node(aig.output(2)));

        assertThat(lazy.values().length).isLessThan(WORDS * aig.nodeCount() / 4);
    }
}
