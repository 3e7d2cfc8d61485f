/**
 * Cuts logic or a netlist of cells into windows with agreed times and loads, and stitches them back.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.partition.cell;
