/**
 * The And-Inverter Graph as an immutable value, its builder, and its levels and cones.
 *
 * <p>It stands below the networks, because a factored form, a cell's function and a solver's problem are such graphs
 * too.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.logic.aig;
