package org.mosaig.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.TaskTime;
import org.mosaig.engine.Timed;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.gen.Generators;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.parallel.CpuTime;

class WireTest {
    private static Object roundTrip(Object value) {
        return new Wire().read(new Wire().write(value));
    }

    @Test
    void arraysOfAnyLengthComeBackEqual() {
        for (int length : new int[] {0, 1, 100_001}) {
            int[] ints = new Random(length).ints(length).toArray();
            long[][] longs = {new Random(length).longs(length).toArray(), {}, {Long.MIN_VALUE}};
            assertThat((int[]) roundTrip(ints)).isEqualTo(ints);
            assertThat((long[][]) roundTrip(longs)).isDeepEqualTo(longs);
        }
    }

    @Test
    void aGraphComesBackNodeForNodeAtEightBytesAGate() {
        Aig aig = Generators.generate("gen:multiplier:32").logic();
        assertThat(roundTrip(aig)).isEqualTo(aig);
        assertThat(new Wire().write(aig).length).isLessThan(8 * aig.gateCount() + 4 * aig.outputCount() + 32);
    }

    @Test
    void nestedRecordsComeBackEqual() {
        Timing[] timings = {new Timing(new int[] {1, 2}, new int[] {7}), null};
        Timed<Timing[]> timed = new Timed<>(timings, new TaskTime("3", 10, 20, CpuTime.serial(5)));
        assertThat(roundTrip(timed)).usingRecursiveComparison().isEqualTo(timed);
    }

    @Test
    void aNetworkOfTablesArrivesWhole() {
        LutNetwork network = new LutNetwork(
                7,
                new int[][] {{1, 2, 3, 4, 5, 6, 7}, {1, 8}},
                new long[][] {{0x8000_0001_8000_0001L, -2L}, {0x6666_6666_6666_6666L}},
                new int[] {19, 1});

        assertThat(new Wire().read(new Wire().write(network)))
                .usingRecursiveComparison()
                .isEqualTo(network);
    }

    @Test
    void anUnregisteredClassIsRefused() {
        assertThatThrownBy(() -> new Wire().write(new ArrayList<String>())).hasMessageContaining("not registered");
    }

    @Test
    void everyRecordThatTravelsIsPublicAndHoldsOnlyListedRecords() {
        for (Class<?> type : Wire.RECORDS) {
            assertThat(Modifier.isPublic(type.getModifiers())).as("%s", type).isTrue();
            for (RecordComponent component : type.getRecordComponents()) {
                if (component.getType().isRecord()) {
                    assertThat(component.getType()).isIn(Wire.RECORDS);
                }
            }
        }
    }
}
