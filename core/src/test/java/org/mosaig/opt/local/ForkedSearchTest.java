package org.mosaig.opt.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.script.Script;
import org.mosaig.opt.script.Step;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Schedules;
import org.mosaig.testing.Seeds;
import org.mosaig.util.IntList;

/** Graphs large enough for several ranges, with so few inputs that ranges often want each other's gates. */
class ForkedSearchTest {
    @ParameterizedTest
    @ValueSource(strings = {"rewrite -y -d", "improve -y -d -K 6 -N 3 -I 2", "simresub -y -N 3 -O 50", "extract"})
    void aPassKeepsTheFunctionAndTheLevelsOnAnySchedule(String pass) {
        Aig aig = tangle(1, 13, pass.equals("extract") ? 8400 : 3200);

        Aig result = Schedules.assertSameOnAll(() -> Script.parse(pass).run(aig, 1));

        assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
        assertThat(result.gateCount()).isLessThan(aig.gateCount());
        assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
    }

    @Test
    void dontCaresOfDifferentRangesAndBatchesNeverClash() {
        Seeds.forEach(10, seed -> {
            Aig aig = tangle(seed, 8 + (int) seed % 6, 4200);
            Step step = Script.parse(seed % 2 == 0 ? "simresub -y -O 200" : "resub -y -d -K 10 -N 2")
                    .steps()
                    .get(0);
            Throttle inBatches = new Throttle(1L << 32, 0, seed % 3 * 0.005);

            Aig result = ((LocalSearch) step.create(seed))
                    .run(aig, Timing.within(aig, Levels.depth(aig)), inBatches, new PatternLogs());

            assertThat(Exhaustive.outputs(result)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(Levels.depth(result)).isLessThanOrEqualTo(Levels.depth(aig));
            assertThat(AigBuilder.strash(result).gateCount()).isEqualTo(result.gateCount());
        });
    }

    /** Random ANDs and multiplexers of any earlier signals. What nothing reads is an output. */
    private static Aig tangle(long seed, int inputs, int gates) {
        SplittableRandom random = new SplittableRandom(seed);
        AigBuilder builder = new AigBuilder(inputs);
        IntList signals = new IntList();
        Arrays.stream(builder.inputs()).forEach(signals::add);
        BitSet isRead = new BitSet();
        IntSupplier any = () -> {
            int index = random.nextBoolean()
                    ? random.nextInt(signals.size())
                    : Math.max(0, signals.size() - 1 - random.nextInt(4));
            isRead.set(index);
            return Literal.notIf(signals.get(index), random.nextBoolean());
        };
        while (builder.gateCount() < gates) {
            signals.add(
                    random.nextBoolean()
                            ? builder.and(any.getAsInt(), any.getAsInt())
                            : builder.mux(any.getAsInt(), any.getAsInt(), any.getAsInt()));
        }
        IntStream.range(0, signals.size()).filter(i -> !isRead.get(i)).forEach(i -> builder.addOutput(signals.get(i)));
        return builder.build();
    }
}
