package org.mosaig.flow;

import java.util.function.UnaryOperator;

/**
 * A part of a plan, made in steps. It keeps nothing between them outside the state, so a run can resume at any.
 *
 * @param name what reports and checkpoints call it
 * @param step makes one step, which ends with {@link State#nextStep} or {@link State#nextPhase}
 */
public record Phase<N>(String name, UnaryOperator<State<N>> step) {
    /** The name of the phase whose steps {@code --rounds} counts at high effort. */
    public static final String SEARCH = "search";
}
