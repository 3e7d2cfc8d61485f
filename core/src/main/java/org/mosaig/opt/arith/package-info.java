/**
 * Rebuilds sums and products from their polynomials, which no local pass can do.
 *
 * <p>{@code find} recognises the words, {@code build} makes new circuits for them, and {@code proof.algebra} proves each
 * new circuit equal to the old one before it puts that in. So a mistake in this package can cost gates, but cannot change
 * the function.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.arith;
