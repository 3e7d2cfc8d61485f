/**
 * Improves a netlist of cells under real timing: sizing, pin swapping, buffering and local remapping.
 *
 * <p>{@code Sizer} alternates between pricing time and load ({@code LagrangianCosts}) and editing ({@code Sweeps}). Both
 * go through the netlist level by level, and fork within a level. Edits are proposed on the frozen netlist and
 * committed in the order of their nets, so the result is the same on any number of threads.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.cell.size;
