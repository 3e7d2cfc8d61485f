package org.mosaig.library.read;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LookupTable;
import org.mosaig.logic.aig.Aig;

/** Makes arcs of the {@code timing} groups of one output pin, in the table model or the linear one. */
final class LibertyArcs {
    private final LibertyHeader header;
    private final LibertyGroup output;
    private final float[] ownCapacitances = new float[2];

    LibertyArcs(LibertyHeader header, LibertyGroup output) {
        this.header = header;
        this.output = output;
        for (int edge = RISE; edge <= FALL; edge++) {
            ownCapacitances[edge] =
                    header.capacitance(output, edge, header.number(output, "capacitance", "default_output_pin_cap", 0));
        }
    }

    /** The larger of the two edges'. */
    float ownCapacitance() {
        return Math.max(ownCapacitances[RISE], ownCapacitances[FALL]);
    }

    /** The arcs that start at these pins, numbered as there. The output's function of them stands in for a sense. */
    List<Arc> from(List<String> pins, @Nullable Aig function) {
        Map<Integer, Arc> arcs = new TreeMap<>();
        Map<Integer, Arc> conditional = new TreeMap<>();
        for (LibertyGroup timing : output.all("timing")) {
            for (String related : timing.text("related_pin").split("\\s+", -1)) {
                if (pins.contains(related)) {
                    add(
                            timing,
                            pins.indexOf(related),
                            pins.size() > Cell.MAX_PINS ? null : function,
                            timing.text("when").isEmpty() ? arcs : conditional);
                }
            }
        }
        conditional.forEach((key, arc) -> arcs.merge(crosses(arcs.get(key), arc) ? key + 1 : key, arc, Arc::slower));
        return List.copyOf(arcs.values());
    }

    /** The time that a check asks of an edge; null if it gives none. */
    static @Nullable LookupTable constraint(LibertyHeader header, LibertyGroup timing, int edge) {
        String name = LibertyHeader.EDGES.get(edge);
        LookupTable table =
                header.table(timing, name + "_constraint", header.units().time());
        return table != null ? table : linear(header, timing, name);
    }

    /**
     * Arcs that differ only in their {@code when} become one, which is the slowest of them at each point. The keys sort
     * by pin, and leave room for a second arc after each.
     */
    private void add(LibertyGroup timing, int pin, @Nullable Aig function, Map<Integer, Arc> arcs) {
        String type = timing.text("timing_type");
        if (!type.isEmpty() && !type.startsWith("combinational") && !type.endsWith("_edge")) {
            return;
        }
        for (int to = RISE; to <= FALL; to++) {
            String edge = LibertyHeader.EDGES.get(to);
            LookupTable table =
                    header.table(timing, "cell_" + edge, header.units().time());
            LookupTable delay = table != null ? table : linear(header, timing, edge);
            LookupTable written =
                    header.table(timing, edge + "_transition", header.units().time());
            for (int from = RISE; delay != null && from <= FALL; from++) {
                if (causes(timing, function, pin, from, to)) {
                    LookupTable slew = (written == null ? LookupTable.constant(0) : written).onAxesOf(delay);
                    float own = ownCapacitances[to];
                    arcs.merge(
                            8 * pin + 4 * from + 2 * to,
                            new Arc(pin, from, to, delay.withExtraLoad(own), slew.withExtraLoad(own)),
                            Arc::slower);
                }
            }
        }
    }

    /** An intrinsic delay, and a resistance that drives the load. As in OpenSTA, this model has no slews. */
    private static @Nullable LookupTable linear(LibertyHeader header, LibertyGroup timing, String edge) {
        if (header.hasTableModel()
                || (timing.attribute("intrinsic_" + edge) == null && timing.attribute(edge + "_resistance") == null)) {
            return null;
        }
        double time = header.units().time();
        float intrinsic = (float) (time * header.number(timing, "intrinsic_" + edge, "default_intrinsic_" + edge, 0));
        double resistance = header.number(timing, edge + "_resistance", "default_output_pin_" + edge + "_res", 0);
        float loaded = intrinsic + (float) (time * resistance);
        return new LookupTable(
                new float[] {0, 1},
                new float[] {0, (float) header.units().capacitance()},
                new float[] {intrinsic, loaded, intrinsic, loaded});
    }

    /** Where each of two arcs is the slower somewhere, a merged table would overstate both between its points. */
    private static boolean crosses(@Nullable Arc a, Arc b) {
        return a != null && (a.delay().crosses(b.delay()) || a.slew().crosses(b.slew()));
    }

    private static boolean causes(LibertyGroup timing, @Nullable Aig function, int pin, int from, int to) {
        if (timing.text("timing_type").endsWith("_edge")) {
            return from == (timing.text("timing_type").startsWith("rising") ? RISE : FALL);
        }
        return switch (timing.text("timing_sense")) {
            case "positive_unate" -> from == to;
            case "negative_unate" -> from != to;
            case "non_unate" -> true;
            default -> function == null || Formula.moves(function, pin, from == to);
        };
    }
}
