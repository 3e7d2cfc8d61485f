package org.mosaig.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.gen.Generators;
import org.mosaig.testing.Schedules;

class DatapathWindowsTest {
    private static final Aig MULTIPLIER =
            AigBuilder.strash(Generators.generate("gen:multiplier:72").logic());

    @Test
    void aMultiplierIsCutAndLogicWithoutXorsStaysWhole() {
        Aig plain = lattice(200);
        Aig design = Designs.joined(List.of(MULTIPLIER, plain));
        Assignment blocks = Blocks.of(design, 64_000, 0);

        int[] sizes = new Assignment(Schedules.assertSameOnAll(
                        () -> DatapathWindows.cut(design, blocks).windows()))
                .sizes();

        assertThat(large(blocks.sizes())).isEqualTo(2);
        assertThat(large(sizes)).isEqualTo(1);
        assertThat(Arrays.stream(sizes).sum()).isEqualTo(design.gateCount());
    }

    @Test
    void aGraphThatIsOneWindowGetsNoSeams() {
        assertThat(DatapathWindows.cut(MULTIPLIER, Assignment.whole(MULTIPLIER)).largest())
                .isEqualTo(MULTIPLIER.gateCount())
                .isGreaterThan(DatapathWindows.MOST_GATES);
    }

    private static long large(int[] sizes) {
        return Arrays.stream(sizes)
                .filter(size -> size > DatapathWindows.MOST_GATES)
                .count();
    }

    /** So many rows of so many gates, each of which reads two neighbours in the row below. */
    private static Aig lattice(int side) {
        AigBuilder builder = new AigBuilder(side);
        int[] row = builder.inputs();
        for (int level = 0; level < side; level++) {
            int[] below = row;
            row = new int[side];
            Arrays.setAll(row, i -> builder.and(below[i], Literal.not(below[(i + 1) % side])));
        }
        Arrays.stream(row).forEach(builder::addOutput);
        return builder.build();
    }
}
