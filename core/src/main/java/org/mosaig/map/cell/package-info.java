/**
 * The way from one window's logic to its buffered and sized Liberty cells.
 *
 * <p>Versions of the logic become structural choices: the input, a small version, and faster ones with rebuilt carry
 * chains and late paths. For a period, only the paths that the timer finds late are rebuilt. Covering uses one typical
 * delay for each pin; covers under several deadlines are each sized quickly, and the timer picks the best. Sizing is
 * Lagrangian relaxation, whose sweeps also swap pins, grow trees of buffers and remap gates.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.map.cell;
