package org.mosaig.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Levels;

class ShrinkerTest {
    @Test
    void aFailingGraphIsPrintedWithOnlyTheGatesThatItNeeds() {
        assertThatThrownBy(() -> RandomAigs.forEach(
                        5, (aig, seed) -> assertThat(Levels.depth(aig)).isLessThan(2)))
                .hasMessageFindingMatch("aag \\d+ \\d+ 0 1 2\n");
    }
}
