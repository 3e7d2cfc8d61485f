package org.mosaig.opt.adder;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.opt.script.Script;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;

class CarryChainsTest {
    @Test
    void aRippleAdderGetsLogarithmicDepth() {
        Aig ripple = AigBuilder.strash(Generators.generate("gen:adder:128").logic());
        Aig tree = Script.parse("prefix").run(ripple, 1);
        assertThat(Levels.depth(ripple)).isGreaterThan(250);
        assertThat(Levels.depth(tree)).isLessThanOrEqualTo(20);
        assertThat(tree.gateCount()).isLessThan(3 * ripple.gateCount());
    }

    @Test
    void aLooserLimitCostsFewerGatesAndOneThatIsMetCostsNone() {
        Aig ripple = AigBuilder.strash(Generators.generate("gen:adder:64").logic());
        Aig tight = new CarryChains(true).run(ripple, Timing.within(ripple, 20));
        Aig loose = new CarryChains(true).run(ripple, Timing.within(ripple, 100));
        assertThat(Levels.depth(tight)).isLessThanOrEqualTo(20);
        assertThat(Levels.depth(loose)).isLessThanOrEqualTo(100);
        assertThat(loose.gateCount()).isLessThan(tight.gateCount());
        assertThat(new CarryChains(true).run(ripple, Timing.within(ripple, 500)))
                .isEqualTo(ripple);
    }

    @Test
    void anyGraphKeepsItsFunctionAndGetsNoDeeper() {
        RandomAigs.forEach(100, (graph, seed) -> check(graph));
        check(Generators.generate("gen:adder:6").logic());
        check(Generators.generate("gen:multiplier:5").logic());
    }

    private static void check(Aig graph) {
        Aig aig = AigBuilder.strash(graph);
        for (boolean toLimits : new boolean[] {false, true}) {
            Aig result = new CarryChains(toLimits).run(aig, Timing.within(aig, Levels.depth(aig) / 2));
            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
        }
    }
}
