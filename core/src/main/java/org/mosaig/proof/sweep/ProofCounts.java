package org.mosaig.proof.sweep;

/**
 * What became of the candidate pairs of a sweep.
 *
 * @param proved shown equal, by structure, truth table or SAT
 * @param refuted told apart by a pattern that SAT found
 * @param undecided left alone because a budget ran out
 */
public record ProofCounts(long proved, long refuted, long undecided) {
    public static final ProofCounts NONE = new ProofCounts(0, 0, 0);

    public ProofCounts plus(ProofCounts other) {
        return new ProofCounts(proved + other.proved, refuted + other.refuted, undecided + other.undecided);
    }
}
