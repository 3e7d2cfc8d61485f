/**
 * SAT sweeping of a whole circuit, in tasks.
 *
 * <p>Tasks simulate random patterns while new ones still tell signals apart. Each proving task then takes the groups of
 * one section of the gates, with the logic below them, and tries the cheapest test first: hashing, a truth table over a
 * small cut, the counterexamples so far, and then SAT. The driver tries the pairs whose cones did not fit a task,
 * within a total budget. A graph that fits one region is grouped and swept by a single task, which forks.
 *
 * <p>Internal: it may change in any release.
 */
package org.mosaig.flow.sweep;
