/**
 * Chooses one implementation for each needed signal of a graph, under a deadline. SOP balancing and every mapper share
 * it.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.cover;
