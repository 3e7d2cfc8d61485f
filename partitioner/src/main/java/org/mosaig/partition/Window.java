package org.mosaig.partition;

/**
 * A piece of a network that can be worked on alone.
 *
 * @param index its place among the tasks of a round
 * @param logic its inputs are the signals that it reads from outside, and its outputs those that are read outside
 * @param boundary what was agreed at its seams: levels for gates and tables, and times, slews and loads for cells
 */
public record Window<N, B>(int index, N logic, B boundary) {}
