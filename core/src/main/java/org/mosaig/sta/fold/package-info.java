/**
 * The way from a whole design and its constraints to what the optimisers see: a time, a driver and a load at each port of
 * the logic.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.fold;
