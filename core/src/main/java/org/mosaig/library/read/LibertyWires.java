package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mosaig.library.WireLoad;
import org.mosaig.library.WireLoads;
import org.mosaig.library.WireLoads.Conditions;
import org.mosaig.library.WireLoads.Selection;
import org.mosaig.library.WireLoads.Tree;
import org.mosaig.library.read.LibertyGroup.Attribute;

/** Makes {@link WireLoads} of a library's {@code wire_load} and {@code wire_load_selection} groups. */
final class LibertyWires {
    /** Attributes that a group has many times. The reader keeps each as a group of its own. */
    static final List<String> REPEATED = List.of("fanout_length", "wire_load_from_area");

    private LibertyWires() {}

    static WireLoads of(LibertyGroup library, LibertyHeader header) {
        List<Selection> selections = new ArrayList<>();
        for (LibertyGroup group : library.all("wire_load_selection")) {
            Map<Float, String> ranges = new TreeMap<>();
            for (LibertyGroup range : group.all("wire_load_from_area")) {
                ranges.put(
                        number(range, 0, header),
                        range.names().get(range.names().size() - 1));
            }
            if (!ranges.isEmpty()) {
                selections.add(new Selection(group.name(), floats(ranges.keySet()), List.copyOf(ranges.values())));
            }
        }
        return new WireLoads(
                library.all("wire_load").stream()
                        .map(group -> model(group, header))
                        .toList(),
                List.copyOf(selections),
                library.text("default_wire_load"),
                library.text("default_wire_load_selection"),
                conditions(library),
                header.thresholds());
    }

    private static WireLoad model(LibertyGroup group, LibertyHeader header) {
        Map<Float, Float> lengths = new TreeMap<>();
        for (LibertyGroup point : group.all("fanout_length")) {
            lengths.put(number(point, 0, header), Math.max(0, number(point, 1, header)));
        }
        return new WireLoad(
                group.name(),
                (float) (header.units().capacitance() * Math.max(0, header.number(group, "capacitance", 0))),
                (float) (header.resistanceUnit() * Math.max(0, header.number(group, "resistance", 0))),
                (float) Math.max(0, header.number(group, "slope", 0)),
                floats(lengths.keySet()),
                floats(lengths.values()));
    }

    private static List<Conditions> conditions(LibertyGroup library) {
        String usual = library.text("default_operating_conditions");
        return library.all("operating_conditions").stream()
                .sorted(Comparator.comparing(group -> !group.name().equals(usual)))
                .map(group -> new Conditions(group.name(), tree(group.text("tree_type"))))
                .toList();
    }

    private static Tree tree(String type) {
        return switch (type) {
            case "best_case_tree" -> Tree.BEST_CASE;
            case "worst_case_tree" -> Tree.WORST_CASE;
            default -> Tree.BALANCED;
        };
    }

    private static float number(LibertyGroup repeated, int index, LibertyHeader header) {
        String word = index < repeated.names().size() ? repeated.names().get(index) : "";
        return (float) header.parseAny(new Attribute(repeated.type(), repeated.names(), repeated.line()), word);
    }

    private static float[] floats(Iterable<Float> numbers) {
        List<Float> all = new ArrayList<>();
        numbers.forEach(all::add);
        float[] values = new float[all.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = all.get(i);
        }
        return values;
    }
}
