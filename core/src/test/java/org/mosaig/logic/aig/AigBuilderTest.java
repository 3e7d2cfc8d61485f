package org.mosaig.logic.aig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.logic.aig.Literal.not;

import org.junit.jupiter.api.Test;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class AigBuilderTest {
    private static final int A = Aig.input(0);
    private static final int B = Aig.input(1);

    @Test
    void trivialGatesCostNothing() {
        AigBuilder builder = new AigBuilder(2);
        assertThat(builder.and(A, Literal.FALSE)).isEqualTo(Literal.FALSE);
        assertThat(builder.and(Literal.TRUE, A)).isEqualTo(A);
        assertThat(builder.and(Literal.TRUE, Literal.TRUE)).isEqualTo(Literal.TRUE);
        assertThat(builder.and(A, A)).isEqualTo(A);
        assertThat(builder.and(A, not(A))).isEqualTo(Literal.FALSE);
        assertThat(builder.gateCount()).isZero();
    }

    @Test
    void twinsAreSharedHoweverManyGatesReadOneNode() {
        AigBuilder builder = new AigBuilder(1000);
        int busy = Aig.input(999);
        for (int i = 0; i < 999; i++) {
            builder.and(Aig.input(i), busy);
        }
        for (int i = 0; i < 999; i++) {
            assertThat(builder.and(busy, Aig.input(i))).isEqualTo(Literal.of(1001 + i));
        }
    }

    @Test
    void danglingGatesAreLeftOut() {
        AigBuilder builder = new AigBuilder(2);
        builder.xor(A, B);
        builder.addOutput(builder.or(A, B));
        assertThat(builder.build().gateCount()).isOne();
    }

    @Test
    void depthFirstRenumberingKeepsTheFunction() {
        RandomAigs.forEach(50, (aig, seed) -> {
            Aig renumbered = Cones.renumber(aig, Cones.depthFirstOrder(aig, aig.outputs()), aig.outputs());
            assertThat(Exhaustive.outputs(renumbered)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(Levels.depth(renumbered)).isEqualTo(Levels.depth(aig));
        });
    }

    @Test
    void aChainOfAMillionGatesNeedsNoStack() {
        AigBuilder builder = new AigBuilder(2);
        int chain = A;
        for (int i = 0; i < 1_000_000; i++) {
            chain = builder.and(not(chain), i % 2 == 0 ? B : A);
        }
        builder.addOutput(chain);
        Aig aig = builder.build();
        assertThat(Cones.depthFirstOrder(aig, aig.outputs())).hasSize(1_000_000);
        assertThat(Levels.depth(aig)).isEqualTo(1_000_000);
    }
}
