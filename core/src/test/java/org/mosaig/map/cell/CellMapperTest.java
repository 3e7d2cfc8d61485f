package org.mosaig.map.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.Mapping;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.network.gen.Generators;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.Schedules;

class CellMapperTest {
    private static final TimedLibrary LIBRARY = Liberties.small();

    /** The wider multiplier has a level that even the timer forks on, and inputs that need trees of buffers. */
    @ParameterizedTest
    @CsvSource({"gen:multiplier:17, DELAY, GATES, 0", "gen:multiplier:7, POWER, RESTRUCTURED, 2"})
    void everyScheduleGivesTheSameNetlist(
            String circuit, MappingObjective objective, CellMapper.Depth depth, float period) {
        Aig aig = Generators.generate(circuit).logic();
        Constraints constraints = Constraints.plain(aig.inputCount(), aig.outputCount(), period);
        Arrays.fill(
                constraints.inputs(),
                new Constraints.Source(0, LIBRARY.inverter().number(), 0, 0));
        Arrays.fill(constraints.outputs(), Constraints.Sink.of(period, 0.005f, true));
        int[] packed = Schedules.assertSameOnAll(
                () -> PackedNetlists.pack(new CellMapper(LIBRARY, objective, 1).map(aig, constraints, depth), LIBRARY));
        MappedNetlist netlist = PackedNetlists.unpack(packed, LIBRARY);
        // A mapping checks its netlist against the graph.
        assertThat(Mapping.of(aig, netlist).area()).isEqualTo(netlist.area());
    }
}
