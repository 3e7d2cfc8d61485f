package org.mosaig.flow.synth;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.flow.population.Population;
import org.mosaig.util.BadInputException;

/**
 * All that a synthesis needs to go on from between two rounds, and how a checkpoint stores it.
 *
 * <p>Version 2 is the negated version, the rounds, the number of members, their past, and each one's packed netlist after
 * its length. Version 1 starts at the rounds, which are never negative, and the rest is one packed netlist.
 *
 * @param rounds those behind it, the first one included
 */
public record SynthState<N>(int rounds, Population<N> population) {
    private static final int VERSION = 2;
    private static final int HEADER = 3;

    public static <N> SynthState<N> fromInts(int[] ints, SynthTarget<N> target) {
        IntBuffer in = IntBuffer.wrap(ints);
        int first = in.get();
        if (first >= 0) {
            return new SynthState<>(first, Population.of(target.unpack(read(in, in.remaining()))));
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
        return new SynthState<>(rounds, Population.fromInts(netlists, past));
    }

    /** What the run would give if it were stopped now. */
    public N netlist() {
        return population.best();
    }

    public int[] toInts(SynthTarget<N> target) {
        List<int[]> netlists = population.circuits().stream().map(target::pack).toList();
        int[] past = population.toInts();
        int length = netlists.stream().mapToInt(packed -> 1 + packed.length).sum();
        IntBuffer out = IntBuffer.allocate(HEADER + past.length + length);
        out.put(-VERSION).put(rounds).put(netlists.size()).put(past);
        netlists.forEach(packed -> out.put(packed.length).put(packed));
        return out.array();
    }

    private static int[] read(IntBuffer in, int length) {
        int[] ints = new int[length];
        in.get(ints);
        return ints;
    }
}
