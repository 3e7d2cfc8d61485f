package org.mosaig.flow.synth;

import java.util.Optional;
import org.mosaig.aig.Aig;
import org.mosaig.flow.population.SearchSpace;

/**
 * What a {@link Synthesis} aims at. A target runs its own jobs on the run's engine, and keeps nothing between calls that
 * decides a result: a run may resume from any netlist.
 *
 * @param <N> the target's kind of netlist, which has the graph's inputs and outputs in their order
 */
public interface SynthTarget<N> {
    /** Every option of the target that decides the result, as a command line has it. Checkpoints store this text. */
    String toCommandLine();

    /** The first netlist of a hashed graph. */
    N first(Aig logic, SynthRun run);

    /** The netlist after another round, counted from 1, or nothing if no further round would pay. */
    Optional<N> improve(N netlist, int round, SynthRun run);

    /** The space in which a population makes this round, if one does. Otherwise the round {@link #improve}s the best. */
    Optional<SearchSpace<N>> searchSpace(N best, int round, SynthRun run);

    /** A quick cover of the graph's own gates, for when the first netlist comes too late or cannot be proved. */
    N plain(Aig logic, SynthRun run);

    /** Warns of whatever the last netlist does not reach. */
    default void warnOfMisses(N netlist, SynthRun run) {}

    /** What the netlist computes. */
    Aig logic(N netlist);

    /** The cells' area, or the number of tables. */
    double area(N netlist);

    /** The delay, or the depth in tables. */
    double delay(N netlist);

    /** The netlist as a checkpoint stores it. */
    int[] pack(N netlist);

    N unpack(int[] packed);
}
