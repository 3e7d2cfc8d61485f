package org.mosaig.flow.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.map.MappingObjective.DELAY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.gen.Generators;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.Liberties;

/** What seams cost: each circuit is mapped in one window, and in four or more. */
class CellSeamsTest {
    private static final TimedLibrary LIBRARY = Liberties.small();
    private static final WireLoad WIRES = new WireLoad("w", 0.001f, 0, 1, new float[] {1}, new float[] {2});

    private int windows;

    @Test
    void aWideFanoutLosesNothing() {
        AigBuilder builder = new AigBuilder(1501);
        IntStream.range(1, 1501).forEach(i -> builder.addOutput(builder.and(Aig.input(0), Aig.input(i))));
        assertSeamsAreCheap(builder.build());
    }

    @Test
    void aLongChainLosesNothing() {
        AigBuilder builder = new AigBuilder(302);
        int first = Aig.input(300);
        int second = Aig.input(301);
        for (int i = 0; i < 300; i += 2) {
            int next = builder.xor(builder.and(first, Aig.input(i)), second);
            second = builder.mux(Aig.input(i + 1), first, second);
            first = next;
            builder.addOutput(next);
        }
        assertSeamsAreCheap(builder.build());
    }

    @Test
    void aMultiplierLosesNothing() {
        assertSeamsAreCheap(Generators.generate("gen:multiplier:12").logic());
    }

    @ParameterizedTest
    @EnumSource(names = {"AREA", "POWER"})
    void aPeriodThatOneWindowMeetsIsMetInMany(MappingObjective objective) {
        Aig aig = Generators.generate("gen:multiplier:9").logic();
        double periods = 0;
        double delays = 0;
        double wholeArea = 0;
        double cutArea = 0;
        // On so small a circuit the cost at one period lies anywhere between none and a tenth, so the sum is held.
        for (float period : new float[] {2.2f, 2.4f, 2.6f, 2.8f, 3f, 3.2f}) {
            Constraints constraints = driven(aig, period).withWires(WIRES);
            Domain.Cost whole = cost(aig, objective, constraints, 0);
            Domain.Cost cut = cost(aig, objective, constraints, aig.gateCount() / 3);
            assertThat(whole.depth()).isBetween(0.85 * period, (double) period);
            assertThat(cut.depth()).isLessThanOrEqualTo(period);
            periods += period;
            delays += whole.depth();
            wholeArea += whole.size();
            cutArea += cut.size();
        }
        assertThat(delays).isGreaterThan(0.95 * periods);
        assertThat(cutArea).isLessThan(1.06 * wholeArea);
    }

    private void assertSeamsAreCheap(Aig aig) {
        Domain.Cost whole = cost(aig, DELAY, driven(aig, 0), 0);
        Domain.Cost cut = cost(aig, DELAY, driven(aig, 0), aig.gateCount() / 4);
        assertThat(windows).isGreaterThanOrEqualTo(4);
        assertThat(cut.depth()).isLessThan(1.06 * whole.depth());
        assertThat(cut.size()).isLessThan(1.03 * whole.size());
    }

    private static Constraints driven(Aig aig, float period) {
        Constraints constraints = Constraints.plain(aig.inputCount(), aig.outputCount(), period);
        Arrays.fill(
                constraints.inputs(),
                new Constraints.Source(0, LIBRARY.inverter().number(), 0, 0));
        Arrays.fill(constraints.outputs(), Constraints.Sink.of(period, 0.005f, true));
        return constraints;
    }

    private Domain.Cost cost(Aig aig, MappingObjective objective, Constraints constraints, int windowSize) {
        CellDomain domain = new CellDomain(objective, LIBRARY, new CellDesign(aig, constraints, List.of()));
        Options options = new Options(Options.Effort.DEFAULT, windowSize, 0, 0, false, null, 1);
        RunListener<MappedNetlist> listener = new RunListener<>() {
            @Override
            public void windowsStarted(int count) {
                windows = Math.max(windows, count);
            }
        };
        return domain.cost(new Flow<>(domain, aig, options, new InlineEngine(), listener)
                .run()
                .network());
    }
}
