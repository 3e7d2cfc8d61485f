package org.mosaig.flow.mapped;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.flow.State;
import org.mosaig.flow.search.Population;
import org.mosaig.util.BadInputException;

/**
 * How the notes of a checkpoint hold the state of a {@link MappedDomain}.
 *
 * <p>Version 2 is the negated version, the rounds, the number of members, their past, and each one's packed netlist after
 * its length. Version 1 starts at the rounds, which are never negative, and the rest is one packed netlist.
 */
final class StoredNetlists {
    private static final int VERSION = 2;
    private static final int HEADER = 3;

    private StoredNetlists() {}

    static <N> State<N> fromInts(int[] ints, MappedDomain<N> target) {
        IntBuffer in = IntBuffer.wrap(ints);
        int first = in.get();
        if (first >= 0) {
            return MappingPhases.refining(Population.of(target.unpack(read(in, in.remaining()))), first);
        }
        if (-first > VERSION) {
            throw new BadInputException(
                    "a newer mosaig wrote the checkpoint of this synthesis; use that, or another folder");
        }
        int rounds = in.get();
        int members = in.get();
        int[] past = read(in, Population.NUMBERS_A_MEMBER * members);
        List<N> netlists = new ArrayList<>();
        while (netlists.size() < members) {
            netlists.add(target.unpack(read(in, in.get())));
        }
        return MappingPhases.refining(Population.fromInts(netlists, past), rounds);
    }

    static <N> int[] toInts(State<N> state, MappedDomain<N> target) {
        List<int[]> netlists = state.networks().stream().map(target::pack).toList();
        int[] past = state.notes();
        int length = netlists.stream().mapToInt(packed -> 1 + packed.length).sum();
        IntBuffer out = IntBuffer.allocate(HEADER + past.length + length);
        out.put(-VERSION).put(state.totals().rounds()).put(netlists.size()).put(past);
        netlists.forEach(packed -> out.put(packed.length).put(packed));
        return out.array();
    }

    private static int[] read(IntBuffer in, int length) {
        int[] ints = new int[length];
        in.get(ints);
        return ints;
    }
}
