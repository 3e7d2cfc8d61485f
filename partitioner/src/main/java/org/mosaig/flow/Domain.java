package org.mosaig.flow;

import java.util.List;
import java.util.Optional;
import org.mosaig.logic.aig.Aig;

/**
 * A kind of network, and what is asked of it: all that differs between a run on gates, on tables and on cells. A domain
 * keeps nothing between calls that decides a result, so a run may resume from any state.
 *
 * @param <N> the network, which has the input's ports in their order
 */
public interface Domain<N> {
    /**
     * How good a network is.
     *
     * @param size its gates, its tables or its cells' area
     * @param depth its levels, or its delay
     */
    record Cost(double size, double depth) {}

    /** Every option that decides the result, as a command line has it. Checkpoints store this text. */
    String toCommandLine(Options options);

    /** The tries in each round of the search, unless the user gives a number. */
    int usualCandidates();

    /** The phases of a run, in their order. */
    List<Phase<N>> plan(Run<N> run);

    /** The state before the first phase. */
    State<N> start(Run<N> run);

    /** What a run gives that has ended in a state, or was stopped there. It warns of whatever that does not reach. */
    N result(State<N> last, Run<N> run);

    /** What a network computes. */
    Aig logic(N network);

    Cost cost(N network);

    /** A state as a checkpoint holds it, unless it adds nothing to the one before. */
    Optional<State<Aig>> store(State<N> state);

    /** The state that a checkpoint held, unless that is of no use. */
    Optional<State<N>> restore(State<Aig> stored);

    /** The text that gives the numbers of a stored state their meaning. */
    default String storedPlan(List<String> phases) {
        return String.join("; ", phases);
    }
}
