/**
 * Bit-parallel simulation, and the groups of signals that it cannot tell apart.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.proof.sim;
