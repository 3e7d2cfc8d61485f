/**
 * The traversal that all local passes share. Each pass is some moves within one local search, which edits a graph in
 * place.
 *
 * <p>Four things make it cheap. A gate is visited after its fanins and is final afterwards, so its level and its cuts
 * stay exact. Each gate of an MFFC is one bit of an int, so a gain is a count of bits. The moves share one analysis of
 * a gate's neighbourhood. And later traversals visit only the gates near a change.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.opt.local;
