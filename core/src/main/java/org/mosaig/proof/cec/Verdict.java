package org.mosaig.proof.cec;

/** Whether two graphs compute the same outputs. */
public sealed interface Verdict {
    /** Proved: they agree on every input pattern. */
    record Equivalent() implements Verdict {}

    /**
     * They differ, and simulation has confirmed it.
     *
     * @param output the position of an output at which they do
     * @param pattern a value for each input
     */
    record Different(int output, boolean[] pattern) implements Verdict {}

    /**
     * No difference was found, but the budget ran out.
     *
     * @param outputs the positions of the outputs that are not proved
     */
    record Undecided(int[] outputs) implements Verdict {}
}
