package org.mosaig.flow.gates;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.search.Operator;
import org.mosaig.search.Rewards;
import org.mosaig.util.BadInputException;

/**
 * What the search remembers between rounds, and how a checkpoint stores it.
 *
 * <p>Version 3 is the negated version, the numbers of operators and of window sizes, the gates, the idle rounds, both
 * rewards, and the population's numbers. Version 2 has no population. Version 1 starts at the gates, which are never
 * negative, and has seven operators and four sizes. New operators and sizes go at the end, and start with nothing known.
 *
 * @param gates those of the circuit when the search last paid, {@code idleRounds} ago
 * @param population what a {@link SearchPopulation} knows of its members; empty before its first round
 */
record SearchNotes(Rewards operators, Rewards sizes, int gates, int idleRounds, int[] population) {
    private static final int VERSION = 3;
    private static final int[] HEADER_OF_VERSION_1 = {-1, 7, 4};

    static SearchNotes of(State<Aig> state, int sizeCount) {
        int[] ints = state.notes();
        if (ints.length == 0) {
            return new SearchNotes(
                    Rewards.none(Operator.COUNT),
                    Rewards.none(sizeCount),
                    state.network().gateCount(),
                    0,
                    new int[0]);
        }
        IntBuffer in = IntBuffer.wrap(ints[0] < 0 ? ints : join(HEADER_OF_VERSION_1, ints));
        if (-in.get() > VERSION) {
            throw new BadInputException(
                    "a newer mosaig wrote the checkpoint of this search; use that, or another folder");
        }
        int storedOperators = in.get();
        int storedSizes = in.get();
        int gates = in.get();
        int idleRounds = in.get();
        Rewards operators = read(in, storedOperators, Operator.COUNT);
        Rewards sizes = read(in, storedSizes, sizeCount);
        int[] population = new int[in.remaining()];
        in.get(population);
        return new SearchNotes(operators, sizes, gates, idleRounds, population);
    }

    int[] toInts() {
        int[] header = {-VERSION, operators.gains().length, sizes.gains().length, gates, idleRounds};
        return join(header, operators.toInts(), sizes.toInts(), population);
    }

    private static Rewards read(IntBuffer in, int stored, int wanted) {
        int[] ints = new int[2 * stored];
        in.get(ints);
        return Rewards.fromInts(Arrays.copyOf(ints, 2 * wanted));
    }

    private static int[] join(int[]... parts) {
        return Stream.of(parts).flatMapToInt(Arrays::stream).toArray();
    }
}
