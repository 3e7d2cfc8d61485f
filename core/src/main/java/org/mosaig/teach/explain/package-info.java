/**
 * What can be said of one Boolean function: its forms, variables, kernels, decompositions and probability.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.teach.explain;
