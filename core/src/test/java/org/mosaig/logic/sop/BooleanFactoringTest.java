package org.mosaig.logic.sop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.truth.Table;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Seeds;

class BooleanFactoringTest {
    @Test
    void keepsTheFunctionAndBeatsAlgebraOverall() {
        BooleanFactoring factoring = new BooleanFactoring(200, 6);
        int[] totals = new int[2];
        Seeds.forEach(20, seed -> {
            int variables = 6 + (int) seed % 2;
            long[] table =
                    new SplittableRandom(seed).longs(Table.words(variables)).toArray();
            Form algebraic = Form.of(new Factorizer(200).factor(table, table, variables));

            Form improved = factoring.improve(algebraic);

            assertThat(Exhaustive.outputs(improved.aig())).isEqualTo(Exhaustive.outputs(algebraic.aig()));
            assertThat(improved.literals()).isLessThanOrEqualTo(algebraic.literals());
            totals[0] += algebraic.literals();
            totals[1] += improved.literals();
        });
        assertThat(totals[1]).isLessThan(totals[0] * 95 / 100);
    }
}
