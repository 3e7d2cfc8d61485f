package org.mosaig.opt.arith.build;

import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.algebra.Derivation;

/**
 * A circuit for some terms, whose inputs are their literals in rising order.
 *
 * @param logic has gates for all bits of the word, needed or not
 * @param needed the gates of the bits that are needed
 * @param size what those cost
 * @param levels when each bit is there
 */
public record SumCircuit(Aig logic, Derivation word, Aig needed, double size, int[] levels) {}
