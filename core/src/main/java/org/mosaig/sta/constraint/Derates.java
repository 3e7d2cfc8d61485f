package org.mosaig.sta.constraint;

/**
 * The factors on delays, early ({@code min}) and late ({@code max}), by the edge at the end of an arc. Those of clocks
 * are left out, since the cells of an ideal clock add no delay.
 *
 * @param checks on setup and recovery times, by the edge of the data
 */
public record Derates(EdgeValues cells, EdgeValues nets, EdgeValues checks) {
    public static final Derates NONE = new Derates(EdgeValues.all(1), EdgeValues.all(1), EdgeValues.all(1));
}
