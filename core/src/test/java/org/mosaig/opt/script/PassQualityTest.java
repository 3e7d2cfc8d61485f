package org.mosaig.opt.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.logic.aig.Literal.not;

import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.testing.Exhaustive;

/** Each pass on a circuit that needs just what sets it apart. */
class PassQualityTest {
    private static final int A = Aig.input(0);
    private static final int B = Aig.input(1);
    private static final int C = Aig.input(2);

    @Test
    void balancingTurnsAChainIntoATree() {
        Aig chain = circuit(16, g -> {
            int all = A;
            for (int i = 1; i < 16; i++) {
                all = g.and(all, Aig.input(i));
            }
            return all;
        });
        assertThat(Levels.depth(after("balance", chain))).isEqualTo(4);
    }

    @Test
    void rewritingFindsTheFourGateMajority() {
        Aig majority = circuit(3, g -> g.or(g.or(g.and(A, B), g.and(A, C)), g.and(B, C)));
        assertThat(after("rewrite", majority).gateCount()).isEqualTo(4);
    }

    @Test
    void resubstitutionFindsTheSevenGateFullAdder() {
        Aig adder = circuit(3, g -> {
            g.addOutput(g.xor(g.xor(A, B), C));
            return g.or(g.or(g.and(A, B), g.and(A, C)), g.and(B, C));
        });
        assertThat(after("resub -l", adder).gateCount()).isEqualTo(7);
    }

    @Test
    void threeNewGatesMakeAMultiplexer() {
        Aig minterms = circuit(
                3,
                g -> g.or(
                        g.or(g.and(g.and(B, C), A), g.and(g.and(B, not(C)), A)),
                        g.or(g.and(g.and(B, C), not(A)), g.and(g.and(not(B), C), not(A)))));
        assertThat(after("resub -N 3", minterms).gateCount()).isEqualTo(3);
    }

    @Test
    void observabilityDontCaresRemoveWhatBothReadersMask() {
        Aig masked = circuit(3, g -> {
            int shared = g.or(g.and(A, B), g.and(not(A), C));
            g.addOutput(g.and(shared, A));
            return g.and(not(shared), A);
        });
        assertThat(after("resub -N 0", masked).gateCount()).isGreaterThan(2);
        assertThat(after("resub -N 0 -d", masked).gateCount()).isEqualTo(2);
    }

    private static Aig circuit(int inputs, ToIntFunction<AigBuilder> lastOutput) {
        AigBuilder builder = new AigBuilder(inputs);
        builder.addOutput(lastOutput.applyAsInt(builder));
        return builder.build();
    }

    private static Aig after(String script, Aig aig) {
        Aig result = Script.parse(script).run(aig, 1);
        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
        return result;
    }
}
