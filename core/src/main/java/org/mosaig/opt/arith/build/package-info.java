/**
 * Builds a circuit for a polynomial, as a heap of weighted bits.
 *
 * <p>Equal terms have merged by then. A negative bit becomes its complement and a part of one constant, and a weight
 * becomes its signed digits. {@code Product} finds the products of two words among the terms, and {@code Recoding} halves
 * their rows. {@code SharedSums} adds bits that meet in several columns only once. {@code Compression} reduces the heap
 * to two rows, earliest bits first, or {@code TableCounters} does for look-up tables, and {@code FinalAdder} adds those by their deadline.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.arith.build;
