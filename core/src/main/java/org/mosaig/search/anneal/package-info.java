/**
 * Simulated annealing of logic with so few inputs that its truth tables give every don't-care.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.search.anneal;
