/**
 * SAT sweeping: proves which candidates of a simulation are equivalent, and merges them.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.proof.sweep;
