/**
 * The timer of a whole design: its slacks and paths, and what the optimisers of its logic are told.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.sta.design;
