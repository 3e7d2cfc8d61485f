package org.mosaig.proof.sweep;

/**
 * The result of proving a graph's candidates.
 *
 * @param merges the pairs that were proved equal
 * @param undecided the nodes, in rising order, for which a budget ran out
 */
public record Findings(Merges merges, int[] undecided, ProofCounts counts) {}
