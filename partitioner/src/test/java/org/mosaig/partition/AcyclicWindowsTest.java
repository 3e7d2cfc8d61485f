package org.mosaig.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.RandomAigs;

class AcyclicWindowsTest {
    @Test
    void windowsFitAndReadOnlyEarlierOnes() {
        RandomAigs.forEach(100, (aig, seed) -> {
            int most = 3 + (int) seed;
            Partition partition = AcyclicWindows.of(aig, most, (int) (seed % 3));
            BitSet known = new BitSet();
            known.set(0, aig.firstGate());
            for (int index = 0; index < partition.size(); index++) {
                assertThat(partition.gates(index)).isLessThanOrEqualTo(most);
                assertThat(Arrays.stream(partition.seam(index).inputs())).allMatch(known::get);
                Arrays.stream(partition.seam(index).outputs()).forEach(known::set);
            }
        });
    }

    @Test
    void blocksThatShareNothingStayWhole() {
        Aig block = Generators.generate("gen:multiplier:6").logic();
        AigBuilder builder = new AigBuilder(10 * block.inputCount());
        for (int copy = 0; copy < 10; copy++) {
            int[] inputs =
                    Arrays.copyOfRange(builder.inputs(), copy * block.inputCount(), (copy + 1) * block.inputCount());
            Arrays.stream(builder.copy(block, inputs)).forEach(builder::addOutput);
        }
        Partition partition = AcyclicWindows.of(builder.build(), 5 * block.gateCount() / 2, 0);

        assertThat(partition.size()).isGreaterThan(3);
        assertThat(partition.seamSignals()).isZero();
    }
}
