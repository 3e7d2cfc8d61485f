package org.mosaig.flow.lut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.opt.script.Script;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.RandomAigs;

class LutDomainTest {
    @Test
    void anyWindowsEffortAndObjectiveKeepTheFunction() {
        RandomAigs.forEach(36, (aig, seed) -> {
            MappingObjective objective = MappingObjective.values()[(int) (seed % 3)];
            Options.Effort effort = seed < 3 ? Options.Effort.HIGH : Options.Effort.values()[(int) (seed % 2)];
            Options options = Options.of(effort).withSeed(seed).withWindowSize(5 + 3 * (int) seed);
            Flow.Result<LutNetwork> result = run(aig, 2 + (int) (seed % 7), objective, options);

            assertThat(Exhaustive.outputs(result.logic())).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @Test
    void aGraphWithoutGatesNeedsNoTable() {
        Aig wires = new Aig(2, new int[0], new int[] {Literal.TRUE, Aig.input(1), Literal.not(Aig.input(0))});
        Flow.Result<LutNetwork> result = run(wires, 4, MappingObjective.DELAY);

        assertThat(result.network().tableCount()).isZero();
        assertThat(Exhaustive.outputs(result.logic())).isEqualTo(Exhaustive.outputs(wires));
    }

    /** Yosys's script needs 1,046 tables and 819. */
    @ParameterizedTest
    @CsvSource({"wb_dma, 1043", "des3_area, 750"})
    void realDesignsTakeFewerTablesThanWithYosys(String name, int most) {
        Aig aig = Oracles.circuit("designs/" + name);

        assertThat(run(aig, 6, MappingObjective.DELAY).network().tableCount()).isLessThanOrEqualTo(most);
    }

    @Test
    void conesThatShareTheirGatesAreNotCollapsed() {
        Aig aig = Oracles.circuit("epfl/sin");

        assertThat(run(aig, 4, MappingObjective.AREA).network().tableCount())
                .as("collapsed, they take over 4,000 tables")
                .isLessThan(1800);
    }

    @Test
    void aRomTakesNoMoreTablesThanItsShannonExpansion() {
        AigBuilder builder = new AigBuilder(12);
        SplittableRandom random = new SplittableRandom(1);
        int sum = Literal.FALSE;
        for (int address = 0; address < 1 << 12; address++) {
            int minterm = random.nextBoolean() ? Literal.TRUE : Literal.FALSE;
            for (int bit = 0; bit < 12; bit++) {
                minterm = builder.and(minterm, Literal.notIf(Aig.input(bit), (address >> bit & 1) == 0));
            }
            sum = builder.or(sum, minterm);
        }
        builder.addOutput(sum);

        assertThat(run(Script.parse("b").run(builder.build(), 1), 6, MappingObjective.DELAY)
                        .network()
                        .tableCount())
                .isLessThanOrEqualTo(64 + 16 + 4 + 1);
    }

    @Test
    void aShallowNetworkGivesUpNoLevelForTables() {
        Aig aig = Oracles.circuit("epfl/i2c");

        assertThat(run(aig, 6, MappingObjective.DELAY).network().depth()).isEqualTo(3);
    }

    private static Flow.Result<LutNetwork> run(Aig aig, int inputs, MappingObjective objective) {
        return run(aig, inputs, objective, Options.of(Options.Effort.DEFAULT));
    }

    private static Flow.Result<LutNetwork> run(Aig aig, int inputs, MappingObjective objective, Options options) {
        LutDomain domain = new LutDomain(objective, inputs, LutDomain.ANY_DEPTH);
        return new Flow<>(domain, aig, options, new InlineEngine(), RunListener.none()).run();
    }
}
