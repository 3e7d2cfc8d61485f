/**
 * The checks of a result: simulation side by side, the proofs of windows, merges and stitching, and equivalence
 * checking.
 *
 * <p>Equivalence checking goes in rounds with four times the conflicts of the last. Each sweeps the miter and solves
 * its open outputs. A miter that hardly shrinks is rewritten, outputs that share little logic go to separate tasks, and
 * an output that is open at the end is split into cubes.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.proof;
