/**
 * Cells as data: their functions, areas and timing tables, as a mapper and a timer read them.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.library;
