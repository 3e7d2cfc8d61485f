package org.mosaig.opt.resub;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.script.Script;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;

class SimResubstitutionTest {
    private static final int WIDE = 40;

    @Test
    void isEquivalentNoWorseAndRepeatableWithAndWithoutTheSolver() {
        Script script = Script.parse("simresub -y -N 3 -I 3; simresub -z -O 3; simresub -O 0 -S 10");
        Seeds.forEach(60, seed -> {
            Aig aig = RandomAigs.of(seed, 3 + (int) seed % 14, 250);
            Aig result = script.run(aig, seed);
            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(result.gateCount()).isLessThanOrEqualTo(aig.gateCount());
            assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
            assertThat(script.run(aig, seed)).isEqualTo(result);
        });
    }

    @Test
    void findsAnImplicationThatNoCutShows() {
        AigBuilder builder = new AigBuilder(WIDE);
        int all = Literal.TRUE;
        int everyOther = Literal.TRUE;
        for (int i = 0; i < WIDE; i++) {
            all = builder.and(all, Aig.input(i));
            everyOther = i % 2 == 0 ? everyOther : builder.and(everyOther, Aig.input(WIDE - i));
        }
        builder.addOutput(builder.and(all, Literal.not(everyOther)));

        assertThat(Script.parse("simresub").run(builder.build(), 1).outputs()).containsExactly(Literal.FALSE);
    }

    @Test
    void keepsAGateThatOnlyLooksConstant() {
        AigBuilder builder = new AigBuilder(WIDE);
        int match = Literal.TRUE;
        for (int i = 0; i < WIDE; i++) {
            match = builder.and(match, Literal.notIf(Aig.input(i), Integer.bitCount(i) % 2 == 0));
        }
        builder.addOutput(match);

        assertThat(Script.parse("simresub").run(builder.build(), 1).gateCount()).isEqualTo(WIDE - 1);
    }
}
