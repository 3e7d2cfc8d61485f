package org.mosaig.sta.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.sdc.SdcReader;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.Schedules;
import org.mosaig.util.text.TextSource;

class DesignTimerTest {
    private static final CellLibrary LIBRARY = Liberties.small().library();
    private static final int REGISTERS = 1500;
    private static final String CONSTRAINTS = """
            create_clock -name even -period 2 [get_ports ck0]
            create_clock -name odd -period 3 [get_ports ck1]
            set_multicycle_path 2 -through [get_pins u1*7/Y]
            set_false_path -from [get_cells u1?] -through [get_pins u2*/A]
            set_max_delay 1.5 -from [get_clocks odd] -through [get_pins u3*3/B] -to [get_clocks even]
            """;

    @Test
    void everyScheduleGivesTheSameSlacksAndPaths() {
        FlatDesign design = wide();
        Schedules.assertSameOnAll(() -> {
            DesignTimer timer = time(design, CONSTRAINTS);
            return List.of(
                    DesignReport.of(timer, 20),
                    IntStream.range(0, design.pinCount()).mapToObj(timer::slack).toList());
        });
    }

    @Test
    void noPinOfAPathHasMoreSlackThanItsEndAndNoneLessThanTheWorst() {
        DesignTimer timer = time(wide(), CONSTRAINTS);
        FlatDesign design = timer.design();
        for (TimedPath path : DesignReport.of(timer, 3).paths()) {
            List<String> names =
                    path.points().stream().skip(1).map(TimedPath.Point::pin).toList();
            assertThat(IntStream.range(0, design.pinCount()).filter(pin -> names.contains(design.pinName(pin))))
                    .hasSameSizeAs(names)
                    .allMatch(pin -> timer.slack(pin) <= path.slack() + 1e-5);
        }
        assertThat(IntStream.range(0, design.pinCount())
                        .mapToDouble(timer::slack)
                        .min())
                .hasValueCloseTo((double) timer.worstSlack(), within(1e-5));
    }

    @Test
    void aLongChainIsTimedAndReportedWithoutRecursion() {
        int gates = 30_000;
        DesignTimer timer = time(design(1, gates, net -> net - 1), "create_clock -period 2 [get_ports ck0]");
        assertThat(DesignReport.of(timer, 1).paths().get(0).points()).hasSize(2 * gates + 3);
    }

    private static FlatDesign wide() {
        Random random = new Random(1);
        return design(REGISTERS, 4500, net -> 2 + random.nextInt(net - 2));
    }

    /** Registers on two clocks, which read the last of some NAND gates. */
    private static FlatDesign design(int registers, int gates, IntUnaryOperator fanin) {
        FlatDesign.Builder builder = new FlatDesign.Builder("top");
        int nets = 2 + registers + gates;
        IntStream.range(0, nets).forEach(net -> builder.addNet(FlatDesign.Tie.FREE));
        builder.addPort("ck0", true, 0);
        builder.addPort("ck1", true, 1);
        for (int net = 2; net < nets; net++) {
            if (net < 2 + registers) {
                builder.addInstance(LIBRARY.definitions().get("dff"), net % 2, nets + 1 - net, net);
            } else {
                builder.addInstance(
                        LIBRARY.definitions().get("nand2_1"), fanin.applyAsInt(net), fanin.applyAsInt(net), net);
            }
        }
        return builder.build(instance -> "u" + (instance + 2), net -> "n" + net);
    }

    private static DesignTimer time(FlatDesign design, String constraints) {
        return new DesignTimer(
                design,
                LIBRARY,
                SdcReader.read(TextSource.of(constraints, "test.sdc"), design, LIBRARY, warning -> {}));
    }
}
