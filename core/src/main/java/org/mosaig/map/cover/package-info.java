/**
 * Covers a graph with the cells or tables of a technology: its cuts, their matches, and what those cost.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.cover;
