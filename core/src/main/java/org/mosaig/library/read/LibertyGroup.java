package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A group of a Liberty file as it is written: {@code type (names) { attributes and groups }}. */
record LibertyGroup(
        String type, List<String> names, int line, Map<String, Attribute> attributes, List<LibertyGroup> groups) {
    /** {@code name : value;} or {@code name (values);}. There is at least one value. */
    record Attribute(String name, List<String> values, int line) {
        String text() {
            return values.get(0);
        }
    }

    LibertyGroup(String type, List<String> names, int line) {
        this(type, names, line, new HashMap<>(), new ArrayList<>());
    }

    String name() {
        return names.isEmpty() ? "" : names.get(0);
    }

    @Nullable
    Attribute attribute(String name) {
        return attributes.get(name);
    }

    /** An attribute's value, or the empty string. */
    String text(String name) {
        Attribute attribute = attributes.get(name);
        return attribute == null ? "" : attribute.text();
    }

    List<LibertyGroup> all(String wanted) {
        List<LibertyGroup> found = new ArrayList<>();
        for (LibertyGroup group : groups) {
            if (group.type.equals(wanted)) {
                found.add(group);
            }
        }
        return found;
    }
}
