package org.mosaig.network.design;

import java.util.List;

/**
 * The names of a circuit's AIGER 1.9 properties, in the order in which their literals follow among the logic's outputs.
 *
 * @param justiceSizes how many literals each justice property has; every other property has one
 */
public record Properties(
        List<String> bad,
        List<String> constraints,
        List<String> justice,
        List<Integer> justiceSizes,
        List<String> fairness) {

    public static final Properties NONE = new Properties(List.of(), List.of(), List.of(), List.of(), List.of());

    public int count() {
        return bad.size() + constraints.size() + justice.size() + fairness.size();
    }

    public int literalCount() {
        int literals = count() - justice.size();
        for (int size : justiceSizes) {
            literals += size;
        }
        return literals;
    }

    /** The name of the property that a literal belongs to, with the literal's index if it is one of several. */
    String literalName(int position) {
        int index = position;
        if (index < bad.size()) {
            return Ports.nameOr(bad.get(index), 'b', index);
        }
        index -= bad.size();
        if (index < constraints.size()) {
            return Ports.nameOr(constraints.get(index), 'c', index);
        }
        index -= constraints.size();
        for (int property = 0; property < justice.size(); property++) {
            if (index < justiceSizes.get(property)) {
                return Ports.nameOr(justice.get(property), 'j', property) + "[" + index + "]";
            }
            index -= justiceSizes.get(property);
        }
        return Ports.nameOr(fairness.get(index), 'f', index);
    }
}
