/**
 * Matches the functions of cuts with the cells of a library.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.cell.match;
