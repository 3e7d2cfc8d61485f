/**
 * The domain of look-up tables: covering in windows, resynthesis, and the search.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.lut;
