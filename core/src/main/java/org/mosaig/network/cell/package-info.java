/**
 * Netlists of cells or look-up tables.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.network.cell;
