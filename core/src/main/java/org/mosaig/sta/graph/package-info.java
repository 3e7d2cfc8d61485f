/**
 * The graph of a design's pins under its constraints: which arcs are live, where clocks reach, and an order to work in.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.graph;
