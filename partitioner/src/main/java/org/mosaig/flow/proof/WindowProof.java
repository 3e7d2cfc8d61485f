package org.mosaig.flow.proof;

import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.arith.SharedWords;
import org.mosaig.proof.cec.Equivalence;
import org.mosaig.proof.cec.Miter;
import org.mosaig.proof.cec.Verdict;

/** What is known of whether some logic does what the logic that it replaces did. */
public enum WindowProof {
    NOT_TRIED,
    PROVED,
    UNDECIDED,
    REFUTED;

    /** A pass changes a few gates at a time, so the first round nearly always does it, and should waste little. */
    private static final int FIRST_CONFLICTS = 64;

    private static final int LAST_CONFLICTS = 4096;

    /** Tries the proof, on this thread. */
    public static WindowProof of(Aig original, Aig replacement, long seed) {
        if (original.inputCount() != replacement.inputCount() || original.outputCount() != replacement.outputCount()) {
            return REFUTED;
        }
        Verdict verdict =
                new Equivalence(Miter.of(original, replacement), seed).decide(FIRST_CONFLICTS, LAST_CONFLICTS);
        if (verdict instanceof Verdict.Undecided) {
            // A script may have rebuilt a multiplier.
            verdict = SharedWords.miter(original, replacement)
                    .map(miter -> new Equivalence(miter, seed).decide(FIRST_CONFLICTS, LAST_CONFLICTS))
                    .orElse(verdict);
        }
        if (verdict instanceof Verdict.Undecided) {
            return UNDECIDED;
        }
        return verdict instanceof Verdict.Equivalent ? PROVED : REFUTED;
    }
}
