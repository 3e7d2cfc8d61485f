/**
 * Cuts of a graph, shared by the passes and the mappers.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.logic.cut;
