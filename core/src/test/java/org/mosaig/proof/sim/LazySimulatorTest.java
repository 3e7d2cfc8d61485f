package org.mosaig.proof.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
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
        lazy.set(Literal.node(Aig.input(0)), -1L, -1L);
        lazy.row(aig.nodeCount() / 2);

        lazy.restart(0);

        for (int node = aig.nodeCount() - 1; node > 0; node--) {
            int start = lazy.row(node);
            assertThat(Arrays.copyOfRange(lazy.values(), start, start + WORDS)).isEqualTo(expected[node]);
        }
    }

    @Test
    void followsChangesToTheCurrentWordAndTheLast() {
        Aig aig = Generators.generate("gen:multiplier:6").logic();
        SplittableRandom random = new SplittableRandom(1);
        long[][] inputs = new long[aig.inputCount()][WORDS];
        LazySimulator lazy = new LazySimulator(aig, WORDS, (input, row) -> Arrays.fill(row, 0));
        for (int step = 0, word = 0; step < 300; step++) {
            word = random.nextInt(4) == 0 ? (word + 1) % (WORDS - 1) : word;
            int input = random.nextInt(inputs.length);
            inputs[input][word] = random.nextLong();
            inputs[input][WORDS - 1] = random.nextLong();
            lazy.turnTo(word);
            lazy.set(input + 1, -1L, inputs[input][word]);
            lazy.setLast(input + 1, -1L, inputs[input][WORDS - 1]);

            int asked = random.nextInt(aig.firstGate(), aig.nodeCount());
            int start = lazy.row(asked);
            long[][] expected = new long[aig.nodeCount()][];
            new Simulator(aig, WORDS)
                    .run(
                            (i, row) -> System.arraycopy(inputs[i], 0, row, 0, WORDS),
                            (node, row) -> expected[node] = row.clone());
            assertThat(Arrays.copyOfRange(lazy.values(), start, start + WORDS)).isEqualTo(expected[asked]);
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
