package org.mosaig.logic.cut;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class PriorityCutsTest {
    @Test
    void everyCutComputesItsRootFromItsLeaves() {
        Seeds.forEach(20, seed -> {
            Aig aig = RandomAigs.of(seed, 6, 80);
            BigInteger[] tables = Exhaustive.literals(aig);
            PriorityCuts all = new PriorityCuts(3 + (int) seed % 4, 8, true, Cuts::size);
            for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
                all.enumerate(node, aig.fanin0(node), aig.fanin1(node));
                assertThat(all.count(node)).isBetween(1, 8);
                for (int i = 0; i < all.count(node); i++) {
                    assertThat(evaluate(all.cuts(), all.first(node) + i, tables))
                            .isEqualTo(tables[Literal.of(node)].longValue());
                }
            }
        });
    }

    private static long evaluate(Cuts cuts, int cut, BigInteger[] tables) {
        long values = 0;
        for (int row = 0; row < 64; row++) {
            int minterm = 0;
            for (int i = 0; i < cuts.size(cut); i++) {
                minterm |= tables[Literal.of(cuts.leaf(cut, i))].testBit(row) ? 1 << i : 0;
            }
            values |= (cuts.function(cut) >>> minterm & 1) << row;
        }
        return values;
    }
}
