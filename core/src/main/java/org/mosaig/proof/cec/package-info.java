/**
 * Combinational equivalence checking: pairs the ports of two circuits, and decides their miter.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.proof.cec;
