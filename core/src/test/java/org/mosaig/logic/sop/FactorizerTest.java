package org.mosaig.logic.sop;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class FactorizerTest {
    private final Factorizer factorizer = new Factorizer(1000);

    @Test
    void keepsEveryFunction() {
        Seeds.forEach(100, seed -> {
            Aig aig = RandomAigs.of(seed, 2 + (int) seed % 11, 60);
            for (int output : aig.outputs()) {
                Aig function = aig.withOutputs(output);
                long[] table = Table.of(function);
                assertThat(Exhaustive.outputs(factorizer.factor(table, table, aig.inputCount())))
                        .isEqualTo(Exhaustive.outputs(function));
            }
        });
    }

    @Test
    void staysBetweenTheBounds() {
        Seeds.forEach(200, seed -> {
            Aig aig = RandomAigs.of(seed, 3 + (int) seed % 8, 60);
            long[] first = Table.of(aig);
            long[] second = Table.of(aig.withOutputs(aig.output(2)));
            Aig result = factorizer.factor(Table.and(first, second), Table.or(first, second), aig.inputCount());
            BigInteger made = Exhaustive.outputs(result).get(0);
            BigInteger a = Exhaustive.outputs(aig).get(0);
            BigInteger b = Exhaustive.outputs(aig).get(2);
            assertThat(a.and(b).andNot(made)).isZero();
            assertThat(made.andNot(a.or(b))).isZero();
        });
    }

    @Test
    void givesUpOnParityPastTheCubeLimit() {
        AigBuilder builder = new AigBuilder(8);
        int parity = Literal.FALSE;
        for (int input : builder.inputs()) {
            parity = builder.xor(parity, input);
        }
        builder.addOutput(parity);
        long[] table = Table.of(builder.build());
        assertThat(new Factorizer(127).factor(table, table, 8)).isNull();
        assertThat(new Factorizer(128).factor(table, table, 8)).isNotNull();
    }

    @Test
    void putsTheLateVariableLast() {
        long[] andOfSix = {1L << 63};
        int[] levels = {0, 0, 9, 0, 0, 0};
        Aig result = factorizer.factor(andOfSix, andOfSix, levels);
        assertThat(Levels.depth(result, Levels.arrival(result, levels))).isEqualTo(10);
    }
}
