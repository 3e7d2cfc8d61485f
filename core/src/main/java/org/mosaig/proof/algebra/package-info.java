/**
 * Proofs by algebra: two words that have one polynomial are equal.
 *
 * <p>A word is rewritten backwards, gate by gate or adder by adder, into a polynomial over earlier signals, modulo a power
 * of two. The order of the steps decides whether the polynomial stays small, so whoever wants a proof supplies that order
 * as a {@link org.mosaig.proof.algebra.Derivation}. It is only a hint: each step is checked against the gates, and a wrong
 * one fails the proof. This package shares no code with {@code opt.arith}, which finds and rebuilds the words.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.proof.algebra;
