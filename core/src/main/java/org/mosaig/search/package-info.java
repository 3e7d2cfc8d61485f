/**
 * The search at high effort: the operators that leave a local minimum, and one task's trajectory among them.
 *
 * <p>A trajectory applies one operator after another, drawn at random by what each has paid. Within an operator's turn
 * the graph may grow, but the trajectory goes on from the turn's best graph, and only if that is no worse. In a window
 * of up to 16 inputs most rewiring works on whole truth tables, sees every don't-care, and needs no solver.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.search;
