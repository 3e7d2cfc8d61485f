package org.mosaig.flow.gates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.logic.aig.Aig;
import org.mosaig.search.Operator;
import org.mosaig.testing.RandomAigs;

class SearchNotesTest {
    private static final State<Aig> START = State.start(RandomAigs.small(1));

    @Test
    void notesOfTheFirstVersionAreRead() {
        int[] first = new int[2 + 2 * 7 + 2 * 4];
        first[0] = 416;
        first[1] = 3;
        first[2 + 2 * 6] = Float.floatToIntBits(5);
        first[2 + 2 * 7 + 1] = Float.floatToIntBits(9);

        SearchNotes notes = SearchNotes.of(START.withNotes(first), 5);

        assertThat(List.of(notes.gates(), notes.idleRounds())).containsExactly(416, 3);
        assertThat(notes.operators().gains()[6]).isEqualTo(5);
        assertThat(notes.sizes().costs()).containsExactly(9, 0, 0, 0, 0);
        assertThat(SearchNotes.of(START.withNotes(notes.toInts()), 5))
                .usingRecursiveComparison()
                .isEqualTo(notes);
    }

    @Test
    void notesOfTheSecondVersionHaveNoPopulation() {
        int[] second = Arrays.copyOf(new int[] {-2, 7, 4, 416, 3}, 5 + 2 * 7 + 2 * 4);

        SearchNotes notes = SearchNotes.of(START.withNotes(second), 4);

        assertThat(notes.gates()).isEqualTo(416);
        assertThat(notes.operators().gains()).hasSize(Operator.COUNT);
        assertThat(notes.population()).isEmpty();
    }

    @Test
    void aSearchGoesOnUnderAPlanWithOtherEarlierPhases() {
        State<Aig> searching = new State<>(3, 5, START.networks(), new int[] {7}, Totals.NONE);
        List<String> plan = List.of("early sweep", "shrink", "search");

        State<Aig> moved = searching.movedTo(plan, List.of("early sweep", "reach", "shrink", "search"));

        assertThat(List.of(moved.phase(), moved.step(), moved.notes()[0])).containsExactly(2, 5, 7);
        assertThat(searching
                        .movedTo(plan, List.of("a", "b", "c", "reach", "search"))
                        .phase())
                .isZero();
    }
}
