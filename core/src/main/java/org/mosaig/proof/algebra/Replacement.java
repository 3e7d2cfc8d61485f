package org.mosaig.proof.algebra;

import org.mosaig.logic.aig.Aig;

/**
 * New logic that {@link WordProof} has proved to equal some bits of a graph.
 *
 * @param bits the literals of the graph that the outputs of the logic equal
 * @param inputs the literal of the graph that each input of the logic reads
 */
public record Replacement(int[] bits, int[] inputs, Aig logic) {}
