/**
 * The quick mapper of the command {@code map}, for look-up tables and for a library's cells.
 *
 * <p>Each gate keeps its best 8 to 16 cuts, so on a very deep circuit the delay can miss the optimum by a few levels.
 * The first round takes the fastest match of every signal. Under that delay, two rounds lower the area flow and two the
 * exact area, and small graphs get seeded retries. The graph is then covered again with structural choices, as far as
 * their budget goes.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map;
