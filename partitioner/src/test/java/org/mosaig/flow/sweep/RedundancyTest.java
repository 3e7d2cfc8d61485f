package org.mosaig.flow.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;

class RedundancyTest {
    private static final long PRICE = 300_000;

    @Test
    void aLightSweepIsWorthItsTimeOnlyWhereSamplesHaveMerges() {
        assertThat(Redundancy.repaysLightSweep(products(20), PRICE, 1)).isTrue();
        assertThat(Redundancy.repaysLightSweep(products(2000), PRICE, 1)).isFalse();
    }

    /** Many ANDs of three inputs, of which one in so many is there twice, in another order. */
    private static Aig products(int period) {
        int count = 20_000;
        AigBuilder builder = new AigBuilder(3 * count, 3 * count);
        for (int i = 0; i < count; i++) {
            int a = Aig.input(3 * i);
            int b = Aig.input(3 * i + 1);
            int c = Aig.input(3 * i + 2);
            builder.addOutput(builder.and(builder.and(a, b), c));
            if (i % period == 0) {
                builder.addOutput(builder.and(a, builder.and(b, c)));
            }
        }
        return builder.build();
    }
}
