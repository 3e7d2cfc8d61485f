package org.mosaig.flow.lut;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.io.xaiger.LutLibraryReader;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.opt.box.BoxSweep;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomBoxes;
import org.mosaig.testing.Seeds;
import org.mosaig.util.text.TextSource;

class LutsAmongBoxesTest {
    private static final LutLibrary TABLES = LutLibraryReader.read(TextSource.of("""
            1 1 14
            2 1 14 27
            3 1 14 27 38
            4 1 14 27 38 38
            5 2 15 24 37 48 48
            6 4 15 29 38 51 62 62
            """, "input.lut"));

    @Test
    void anyWindowsAndEffortKeepTheFunctionAndTheOrderOfTheBoxes() {
        Seeds.forEach(120, seed -> {
            BoxedLogic given = RandomBoxes.of(seed);
            BoxedLogic design = BoxSweep.run(given, seed);
            Aig wanted = design.withoutUnused(given.boxes().flatten(given.logic()));
            MappingObjective objective = MappingObjective.values()[(int) (seed % 2)];
            LutDomain domain = new LutDomain(objective, TABLES.withWire(30), design, LutDomain.ANY_DEPTH, 1);
            Options.Effort effort = seed < 2 ? Options.Effort.HIGH : Options.Effort.values()[(int) (seed / 2 % 2)];
            Options options = Options.of(effort).withSeed(seed).withWindowSize(5 + (int) seed);

            Flow.Result<LutNetwork> result =
                    new Flow<>(domain, wanted, options, new InlineEngine(), RunListener.none()).run();

            // Flattening refuses logic in which a box depends on itself or on a later one.
            assertThat(Exhaustive.outputs(result.logic())).isEqualTo(Exhaustive.outputs(wanted));
        });
    }
}
