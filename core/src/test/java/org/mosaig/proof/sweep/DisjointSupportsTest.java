package org.mosaig.proof.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Seeds;

class DisjointSupportsTest {
    @Test
    void noGateThatItNamesEqualsAnEarlierLiteral() {
        int[] named = {0};
        Seeds.forEach(500, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            int[] fanins = new int[24];
            Arrays.setAll(fanins, i -> random.nextInt(2 * (7 + i / 2)));
            Aig aig = new Aig(6, fanins, new int[0]);
            BigInteger[] tables = Exhaustive.literals(aig);

            DisjointSupports.distinctGates(aig).stream().forEach(gate -> {
                assertThat(Arrays.copyOf(tables, Literal.of(gate))).doesNotContain(tables[Literal.of(gate)]);
                named[0]++;
            });
        });
        assertThat(named[0]).isGreaterThan(500);
    }

    @Test
    void aSweepOfAChainOfComparisonsNeedsNoSatCall() {
        AigBuilder builder = new AigBuilder(20_000);
        int chain = Literal.TRUE;
        for (int i = 0; i < 20_000; i += 4) {
            chain = builder.and(builder.and(chain, Aig.input(i)), Literal.not(Aig.input(i + 1)));
            chain = builder.and(chain, builder.xor(Aig.input(i + 2), Aig.input(i + 3)));
        }
        builder.addOutput(chain);
        Aig aig = builder.build();
        SweepBudget effort = SweepBudget.thorough(1000);

        assertThat(new Sweeper(aig, Sweeper.group(aig, effort, 1), effort, 1)
                        .run()
                        .counts())
                .isEqualTo(ProofCounts.NONE);
    }
}
