package org.mosaig.flow.sweep;

import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.sweep.ProofCounts;

/**
 * A swept graph.
 *
 * @param aig strashed, and neither larger nor deeper than the graph that was swept
 * @param survivors for each node of the graph that was swept, the literal there that stands for all equal to it
 * @param groups the FEC groups that simulation left
 * @param counts what became of the candidate pairs; one that two regions hold counts in both
 * @param merges the gates that were merged onto another node
 */
public record SweepResult(Aig aig, int[] survivors, long groups, ProofCounts counts, long merges) {}
