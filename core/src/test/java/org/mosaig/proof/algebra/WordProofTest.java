package org.mosaig.proof.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.logic.aig.Literal.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.proof.algebra.Derivation.Step;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

/** A derivation is only a hint, so no wrong one may give a proof. */
class WordProofTest {
    private static final int[] LEAVES = {1, 2, 3};
    private static final int[] NONE = {};

    private final AigBuilder builder = new AigBuilder(3);
    private final int a = Aig.input(0);
    private final int b = Aig.input(1);
    private final int c = Aig.input(2);
    private final int sum = builder.xor(builder.xor(a, b), c);
    private final int carry = builder.or(builder.and(a, b), builder.and(c, builder.or(a, b)));
    private final int any = builder.or(a, builder.or(b, c));
    private final Aig graph = builder.allGates(new int[] {sum, carry, any});

    @Test
    void twoRandomWordsAreProvedEqualExactlyIfTheyAre() {
        int[] proofs = {0};
        Seeds.forEach(400, seed -> {
            Aig first = RandomAigs.of(seed, 3, 6);
            Aig second = seed % 2 == 0 ? AigBuilder.strash(first) : RandomAigs.of(seed + 1000, 3, 6);
            boolean isProved = new WordProof(first, first)
                    .prove(gateByGate(first), new boolean[] {true}, builder.inputs(), second, gateByGate(second))
                    .isPresent();
            assertThat(isProved)
                    .isEqualTo(Exhaustive.outputs(first)
                            .get(0)
                            .equals(Exhaustive.outputs(second).get(0)));
            proofs[0] += isProved ? 1 : 0;
        });
        assertThat(proofs[0]).isBetween(200, 399);
    }

    private static Derivation gateByGate(Aig aig) {
        List<Step> steps = new ArrayList<>();
        for (int gate = aig.nodeCount() - 1; gate >= aig.firstGate(); gate--) {
            steps.add(new Derivation.Cut(gate, LEAVES));
        }
        return new Derivation(new int[] {aig.output(0)}, steps);
    }

    @Test
    void aClaimHoldsOnlyIfTheSolverProvesIt() {
        long majority = 0xE8;
        assertThat(equalsCarry(carry, new Derivation.Claim(node(carry), LEAVES, majority ^ Literal.mask(carry), NONE)))
                .isTrue();
        assertThat(equalsCarry(any, new Derivation.Claim(node(any), LEAVES, majority ^ Literal.mask(any), NONE)))
                .isFalse();
    }

    @Test
    void leavesThatAreNoCutAreRefused() {
        assertThat(equalsCarry(carry, new Derivation.Cut(node(carry), LEAVES))).isTrue();
        assertThat(equalsCarry(carry, new Derivation.Cut(node(carry), new int[] {1, 2})))
                .isFalse();
    }

    @Test
    void aRelationThatIsNotAlwaysZeroIsRefused() {
        int[] nodes = {node(any), node(carry)};
        Step wrong = new Derivation.Relation(nodes, new int[] {1, -1}, 0, LEAVES, BigInteger.ONE);
        assertThat(equalsCarry(any, wrong, new Derivation.Cut(node(carry), LEAVES)))
                .isFalse();
    }

    @Test
    void aWordThatOverflowsDoesNotStandForItsPolynomial() {
        Derivation low = new Derivation(new int[] {sum}, List.of(new Derivation.Cut(node(sum), LEAVES)));
        Derivation wider = new Derivation(
                new int[] {sum, Literal.FALSE}, List.of(new Derivation.InnerWord(low, BigInteger.ONE, NONE)));
        assertThat(BackwardRewriting.of(graph, wider)).isNull();
    }

    @Test
    void aReplacementThatReadsItsOwnBitIsLeftOut() {
        Aig wire = new Aig(1, NONE, new int[] {Aig.input(0)});
        Replacement loop = new Replacement(new int[] {carry}, new int[] {carry}, wire);
        Splicing.Result result = Splicing.of(graph, List.of(loop), Timing.within(graph, Levels.UNBOUNDED));
        assertThat(result.used().isEmpty()).isTrue();
        assertThat(Exhaustive.outputs(result.aig())).isEqualTo(Exhaustive.outputs(graph));
    }

    private boolean equalsCarry(int literal, Step... steps) {
        Derivation sound = new Derivation(new int[] {carry}, List.of(new Derivation.Cut(node(carry), LEAVES)));
        Derivation word = new Derivation(new int[] {literal}, List.of(steps));
        Optional<Replacement> proved =
                new WordProof(graph, graph).prove(word, new boolean[] {true}, builder.inputs(), graph, sound);
        return proved.isPresent();
    }
}
