package org.mosaig.library;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The wire-load models of a library. Of several files, the first gives the defaults, as in OpenSTA.
 *
 * @param defaultModel the name of the model that holds unless another is chosen, or empty
 * @param defaultSelection the name of the selection that the library proposes, or empty
 * @param conditions the operating conditions, the library's default first
 * @param thresholds those of the first file, which hold at the design's ports
 */
public record WireLoads(
        List<WireLoad> models,
        List<Selection> selections,
        String defaultModel,
        String defaultSelection,
        List<Conditions> conditions,
        Thresholds thresholds) {
    public static final WireLoads NONE = new WireLoads(List.of(), List.of(), "", "", List.of(), Thresholds.USUAL);

    /** Where the resistance of a net lies: Liberty's {@code tree_type}. */
    public enum Tree {
        /** Nowhere. */
        BEST_CASE,
        /** An equal share of the wire leads to each reader. */
        BALANCED,
        /** All readers are at the far end. */
        WORST_CASE
    }

    /** All that matters of a set of operating conditions. */
    public record Conditions(String name, Tree tree) {}

    /** A choice of model by the area of the design: each holds from its area on, and the areas rise. */
    public record Selection(String name, float[] areas, List<String> models) {
        String modelFor(double area) {
            int at = 0;
            while (at + 1 < areas.length && area >= areas[at + 1]) {
                at++;
            }
            return models.get(at);
        }
    }

    /** The model of that name, or the one that a selection of that name has for a design of this area. */
    public Optional<WireLoad> find(String name, double area) {
        return model(name)
                .or(() -> selections.stream()
                        .filter(selection -> selection.name().equals(name))
                        .findFirst()
                        .flatMap(selection -> model(selection.modelFor(area))));
    }

    private Optional<WireLoad> model(String name) {
        return models.stream().filter(model -> model.name().equals(name)).findFirst();
    }

    /** The names that {@link #find} knows. */
    public List<String> names() {
        return Stream.concat(
                        models.stream().map(WireLoad::name), selections.stream().map(Selection::name))
                .toList();
    }

    /** With the models and selections of a later file as well. */
    public WireLoads plus(WireLoads later) {
        return new WireLoads(
                Stream.concat(models.stream(), later.models.stream()).toList(),
                Stream.concat(selections.stream(), later.selections.stream()).toList(),
                defaultModel,
                defaultSelection,
                Stream.concat(conditions.stream(), later.conditions.stream()).toList(),
                thresholds);
    }
}
