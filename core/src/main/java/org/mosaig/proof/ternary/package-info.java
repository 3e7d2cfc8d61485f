/**
 * Three-valued simulation: which outputs one input decides while all others are unknown.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.proof.ternary;
