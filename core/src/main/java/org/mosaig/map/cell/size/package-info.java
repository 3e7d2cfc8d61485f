/**
 * Improves a netlist of cells under real timing: sizing, pin swapping, buffering and local remapping.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.cell.size;
