package org.mosaig.logic.aig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Schedules;

class StrashTest {
    @Test
    void aHashedGraphIsNotCopied() {
        Aig hashed = built(Generators.generate("gen:multiplier:56").logic());

        assertThat(Schedules.assertSameOnAll(() -> Strash.of(hashed).aig())).isSameAs(hashed);
    }

    @Test
    void smallGraphsFullOfTwinsEndAsABuilderMakesThem() {
        for (int seed = 0; seed < 2000; seed++) {
            Aig aig = unhashed(new SplittableRandom(seed), 3, 1 + seed % 60, 8);

            assertThat(Strash.of(aig).aig()).isEqualTo(built(aig));
        }
    }

    @Test
    void aLargeGraphEndsAsABuilderMakesItOnAllSchedules() {
        Aig aig = unhashed(new SplittableRandom(1), 200, 70_000, 300);

        assertThat(Schedules.assertSameOnAll(() -> Strash.of(aig).aig())).isEqualTo(built(aig));
    }

    @Test
    void aGateStandsForTheFirstOfItsTwins() {
        int a = Aig.input(0);
        int b = Aig.input(1);
        int[] fanins = {a, a, Literal.of(3), b, a, b, Literal.not(a), b};
        Aig aig = new Aig(2, fanins, new int[] {Literal.of(5), Literal.of(6)});

        assertThat(Strash.of(aig).origins()).containsExactly(4, 6);
    }

    private static Aig built(Aig aig) {
        AigBuilder builder = new AigBuilder(aig.inputCount());
        Arrays.stream(builder.copy(aig, builder.inputs())).forEach(builder::addOutput);
        return builder.build();
    }

    /** A third of the gates repeat an earlier one, and the others read any literals, often of the last few nodes. */
    private static Aig unhashed(SplittableRandom random, int inputs, int gates, int reach) {
        int[] fanins = new int[2 * gates];
        for (int gate = 0; gate < gates; gate++) {
            int literals = Literal.of(1 + inputs + gate);
            int twin = gate > 0 && random.nextInt(3) == 0 ? random.nextInt(gate) : -1;
            for (int side = 0; side < 2; side++) {
                int back = random.nextInt(random.nextBoolean() ? literals : Math.min(literals, reach));
                fanins[2 * gate + side] = twin >= 0 ? fanins[2 * twin + 1 - side] : literals - 1 - back;
            }
        }
        int[] outputs =
                random.ints(1 + gates / 3, 0, Literal.of(1 + inputs + gates)).toArray();
        return new Aig(inputs, fanins, outputs);
    }
}
