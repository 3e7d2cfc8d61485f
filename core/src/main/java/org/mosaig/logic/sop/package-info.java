/**
 * Sums of products: irredundant covers, division, kernels and factoring.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.logic.sop;
