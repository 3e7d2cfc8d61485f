/**
 * Reads Liberty, genlib and SCL files into a library of cells.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.library.read;
