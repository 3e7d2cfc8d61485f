package org.mosaig.map.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cover.Choices;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class ChoiceBuilderTest {
    /** With few inputs, a random graph is full of equal gates that read each other. */
    @Test
    void everyStructureComputesItsNodeFromEarlierOnes() {
        int[] alternatives = {0};
        Seeds.forEach(100, seed -> {
            Aig aig = RandomAigs.of(seed, 4, 150);
            Choices choices = ChoiceBuilder.build(aig, equals(aig));
            assertThat(Exhaustive.outputs(choices.aig())).isEqualTo(Exhaustive.outputs(aig));
            BigInteger[] tables = Exhaustive.literals(choices.aig());
            for (int node = choices.aig().firstGate(); node < choices.aig().nodeCount(); node++) {
                for (int structure = 0; structure < choices.structureCount(node); structure++) {
                    int fanin0 = choices.fanin0(node, structure);
                    int fanin1 = choices.fanin1(node, structure);
                    assertThat(Literal.node(fanin0)).isLessThan(Literal.node(fanin1));
                    assertThat(Literal.node(fanin1)).isLessThan(node);
                    assertThat(tables[fanin0].and(tables[fanin1]))
                            .isEqualTo(tables[Literal.of(node, choices.isComplemented(node, structure))]);
                }
                alternatives[0] += choices.structureCount(node) - 1;
            }
        });
        assertThat(alternatives[0]).isGreaterThan(100);
    }

    private static int[] equals(Aig aig) {
        BigInteger[] tables = Exhaustive.literals(aig);
        Map<BigInteger, Integer> first = new HashMap<>();
        int[] equals = new int[aig.nodeCount()];
        for (int literal = 0; literal < tables.length; literal++) {
            first.putIfAbsent(tables[literal], literal);
            equals[Literal.node(literal)] = first.get(tables[literal & ~1]);
        }
        return equals;
    }
}
