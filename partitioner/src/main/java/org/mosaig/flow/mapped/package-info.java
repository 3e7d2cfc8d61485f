/**
 * What the domains of mapped netlists share: the cover that begins a run, the rounds that follow it, and their
 * checkpoints.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.mapped;
