/**
 * The domain of standard cells: mapping, sizing and restructuring in windows, and the search.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.cell;
