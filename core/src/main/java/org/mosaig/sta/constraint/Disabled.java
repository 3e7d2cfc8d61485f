package org.mosaig.sta.constraint;

import java.util.List;
import java.util.Map;

/**
 * What no path goes through.
 *
 * @param constants the value of each pin under case analysis
 * @param pins every arc and wire into or out of these is disabled
 * @param arcs between two pins of one instance
 * @param cellArcs in every instance of a cell
 */
public record Disabled(Map<Integer, Boolean> constants, List<Integer> pins, List<Arc> arcs, List<CellArc> cellArcs) {
    public static final Disabled NONE = new Disabled(Map.of(), List.of(), List.of(), List.of());

    /** By the pins at its ends. */
    public record Arc(int from, int to) {}

    /** By the library's names. An empty name stands for every pin. */
    public record CellArc(String cell, String from, String to) {}
}
