package org.mosaig.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.util.text.Utf8;

/**
 * What a report says of a mapped netlist. The names of the components are keys of the JSON.
 *
 * @param target {@link #LUTS} or {@link #CELLS}
 * @param area the cells' area, or the number of tables
 * @param delay the delay, or the depth in tables
 * @param timing null unless the cells are Liberty's
 */
public record NetlistFigures(
        String target,
        double area,
        double delay,
        List<Kind> kinds,
        @Nullable TimingFigures timing) {
    public static final String LUTS = "luts";
    public static final String CELLS = "cells";

    /** The instances of one cell, or the tables of one size. */
    public record Kind(String name, long count, double area) {}

    public static List<Kind> kinds(DesignReport report) {
        return report.kinds().stream()
                .map(kind -> new Kind(Utf8.printable(kind.cell()), kind.count(), kind.area()))
                .toList();
    }
}
