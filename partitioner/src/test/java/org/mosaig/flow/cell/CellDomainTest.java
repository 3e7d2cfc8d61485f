package org.mosaig.flow.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mosaig.map.MappingObjective.AREA;
import static org.mosaig.map.MappingObjective.DELAY;
import static org.mosaig.map.MappingObjective.POWER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.engine.Engine;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.JobListener;
import org.mosaig.engine.ThreadEngine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.Run;
import org.mosaig.flow.RunListener;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.Mapping;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.gen.Generators;
import org.mosaig.partition.cell.CellSeams;
import org.mosaig.partition.cell.CellStitcher;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Power;
import org.mosaig.sta.Switching;
import org.mosaig.sta.Timer;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.Libraries;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Schedules;

class CellDomainTest {
    private static final TimedLibrary LIBRARY = Liberties.small();
    private static final Aig ADDER = Generators.generate("gen:adder:24").logic();

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(MappingObjective.class)
    void anyGraphKeepsItsFunctionInWindowsOfAnySize(MappingObjective objective) {
        TimedLibrary genlib = new TimedLibrary(Libraries.read(Libraries.BASIC));
        RandomAigs.forEach(12, (aig, seed) -> {
            TimedLibrary library = seed % 3 == 0 ? genlib : LIBRARY;
            CellDomain target = target(library, aig, loaded(aig, seed % 4 == 0 ? 0 : 0.3f));
            MappedNetlist netlist = run(target, aig, objective, seed % 2 == 0 ? 0 : 16, new InlineEngine());
            assertThat(Exhaustive.outputs(target.logic(netlist))).isEqualTo(Exhaustive.outputs(aig));
            assertThat(IntStream.range(0, aig.outputCount()).map(netlist::output))
                    .doesNotHaveDuplicates();
            assertThat(target.pack(target.unpack(target.pack(netlist)))).isEqualTo(target.pack(netlist));
        });
    }

    @Test
    void areaBuysSpeedOnlyAsFarAsThePeriodAsks() {
        Result smallest = report(ADDER, AREA, loaded(ADDER, 0), 0);
        Result fastest = report(ADDER, DELAY, loaded(ADDER, 0), 0);
        float period = 2 * fastest.delay();
        Result between = report(ADDER, AREA, loaded(ADDER, period), 0);
        assertThat(smallest.netlist().cells())
                .filteredOn(cell -> cell.name().equals("fa") && !cell.isSecondOutput())
                .hasSize(23);
        assertThat(fastest.delay()).isLessThan(smallest.delay() / 6);
        assertThat(between.delay()).isLessThanOrEqualTo(period);
        assertThat(between.netlist().area())
                .isStrictlyBetween(smallest.netlist().area(), fastest.netlist().area());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPeriodOutOfReachGivesAFastNetlistAndAWarning() {
        assertThat(report(ADDER, AREA, loaded(ADDER, 0.01f), 0).delay()).isLessThan(1);
        assertThat(warnings).singleElement().asString().contains("is not met", "slack of -0.");
    }

    @Test
    void theObjectiveOfPowerDrawsLeast() {
        Aig aig = Generators.generate("gen:multiplier:5").logic();
        assertThat(report(aig, POWER, loaded(aig, 20), 0).power(20))
                .isLessThanOrEqualTo(report(aig, AREA, loaded(aig, 20), 0).power(20))
                .isLessThan(report(aig, DELAY, loaded(aig, 20), 0).power(20));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 70})
    void aSignalWithManyReadersIsBufferedToWithinTheLimits(int windowSize) {
        AigBuilder builder = new AigBuilder(202);
        int select = builder.and(Aig.input(200), Aig.input(201));
        IntStream.range(0, 200).forEach(i -> builder.addOutput(builder.and(select, Aig.input(i))));
        Aig aig = builder.build();
        Constraints plain = loaded(aig, 0);
        Constraints limited = new Constraints(plain.inputs(), plain.outputs(), 0, 12, 0.3f);
        assertThat(report(aig, AREA, limited, windowSize).keepsLimits()).isTrue();
    }

    @Test
    void netsThatCrossSeamsKeepTheLimits() {
        Aig aig = Generators.generate("gen:multiplier:10").logic();
        Constraints plain = loaded(aig, 0);
        Constraints limited = new Constraints(plain.inputs(), plain.outputs(), 0, 4, plain.maxTransition());
        assertThat(report(aig, AREA, limited, 150).keepsLimits()).isTrue();
    }

    @Test
    void threadsGiveTheSameNetlistAsOne() {
        CellDomain target = target(LIBRARY, ADDER, loaded(ADDER, 0));
        try (Engine threads = new ThreadEngine(3, JobListener.NONE)) {
            assertThat(target.pack(run(target, ADDER, DELAY, 50, threads)))
                    .isEqualTo(target.pack(run(target, ADDER, DELAY, 50, new InlineEngine())));
        }
    }

    @Test
    void everyScheduleGivesTheSameNetlistInWindows() {
        CellDomain target = target(LIBRARY, ADDER, loaded(ADDER, 0));
        Schedules.assertSameOnAll(() -> target.pack(run(target, ADDER, DELAY, 100, new InlineEngine())));
    }

    @Test
    void aChainThatStandsOutIsRestructured() {
        Cell inverter = LIBRARY.inverter().cell();
        Cell nand =
                LIBRARY.all(cell -> cell.cell().name().equals("nand2_1")).get(0).cell();
        MappedNetlist.Builder builder = new MappedNetlist.Builder(1000);
        int[] outputs = IntStream.range(0, 1000)
                .map(input -> builder.add(inverter, input))
                .toArray();
        for (int input = 1; input < 12; input++) {
            outputs[0] = builder.add(inverter, builder.add(nand, outputs[0], input));
        }
        MappedNetlist chained = builder.build(outputs);
        Aig aig = Unmapped.of(chained).aig();
        CellDomain target = target(LIBRARY, aig, loaded(aig, 0));
        Options options = new Options(Options.Effort.DEFAULT, 0, 0, 0, false, null, 1);
        Run<MappedNetlist> run = Run.of(target, aig, options, new InlineEngine(), RunListener.none());
        MappedNetlist trimmed = target.withoutOutliers(chained, target.jobs(run, 1), run, 1);
        // A mapping checks its netlist against the graph.
        assertThat(Mapping.of(aig, trimmed).area()).isLessThan(1.01 * chained.area());
        assertThat(target.cost(trimmed).depth())
                .isLessThan(0.8 * target.cost(chained).depth());
    }

    @Test
    void theStitcherFindsALoopThroughTwoWindows() {
        CellSeams seams =
                new CellSeams(0, List.of(new int[] {2}, new int[] {1}), node -> node - 1, new int[] {Literal.of(1)});
        MappedNetlist.Builder builder = new MappedNetlist.Builder(1);
        int inverted = builder.add(LIBRARY.inverter().cell(), 0);
        CellStitcher stitcher =
                new CellStitcher(seams, List.of(builder.build(inverted, inverted), builder.build(inverted)));
        assertThat(stitcher.stitch()).isEmpty();
        assertThat(stitcher.windowsOnLoop()).contains(0, 1);
    }

    private static CellDomain target(TimedLibrary library, Aig aig, Constraints constraints) {
        return new CellDomain(DELAY, library, new CellDesign(aig, constraints, List.of()));
    }

    private static Constraints loaded(Aig aig, float period) {
        Constraints constraints = Constraints.plain(aig.inputCount(), aig.outputCount(), period);
        Arrays.fill(constraints.outputs(), Constraints.Sink.of(period, 0.005f, true));
        return constraints;
    }

    private record Result(MappedNetlist netlist, Timer timer) {
        float delay() {
            return timer.delay();
        }

        double power(float period) {
            return Power.of(timer, timer.netlist().shifted(Switching.activities(netlist)), period)
                    .total();
        }

        boolean keepsLimits() {
            return Arrays.stream(timer.netlist().order()).allMatch(net -> timer.stress(net) <= 1);
        }
    }

    private Result report(Aig aig, MappingObjective objective, Constraints constraints, int windowSize) {
        MappedNetlist netlist = run(target(LIBRARY, aig, constraints), aig, objective, windowSize, new InlineEngine());
        return new Result(netlist, new Timer(netlist, LIBRARY, constraints));
    }

    private MappedNetlist run(CellDomain target, Aig aig, MappingObjective objective, int windowSize, Engine engine) {
        Options options = new Options(Options.Effort.DEFAULT, windowSize, 0, 0, false, null, 1);
        CellDomain domain = new CellDomain(objective, target.library(), target.design());
        return new Flow<>(domain, aig, options, engine, RunListener.warningTo(warnings::add))
                .run()
                .network();
    }
}
