package org.mosaig.library.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.library.read.LibertyGroup.Attribute;

/** The bits of a bus or a bundle, which a library may describe together, in ranges, or one by one. */
final class BusBits {
    private static final Pattern RANGE = Pattern.compile("(.+)\\[(\\d{1,9}):(\\d{1,9})]");
    private static final Pattern BIT = Pattern.compile("(.+)\\[(\\d{1,9})]");

    private BusBits() {}

    /** What the bus says of all its bits, with what the {@code pin} groups inside it say of this one. */
    static LibertyGroup describe(String bit, LibertyGroup bus) {
        Map<String, Attribute> attributes = new HashMap<>(bus.attributes());
        List<LibertyGroup> groups = new ArrayList<>(bus.groups());
        for (LibertyGroup inner : bus.all("pin")) {
            // The reader takes the colon of a range for a separator.
            if (inner.names().contains(bit) || covers(String.join(":", inner.names()), bit)) {
                attributes.putAll(inner.attributes());
                groups.addAll(inner.groups());
            }
        }
        return new LibertyGroup(bus.type(), bus.names(), bus.line(), attributes, groups);
    }

    /** Whether a bit belongs to a bus, or to a range such as {@code data[7:4]}. */
    static boolean covers(String name, String bit) {
        Matcher own = BIT.matcher(bit);
        if (!own.matches()) {
            return false;
        }
        Matcher range = RANGE.matcher(name);
        if (!range.matches()) {
            return name.equals(own.group(1));
        }
        long index = Long.parseLong(own.group(2));
        return range.group(1).equals(own.group(1))
                && (index - Long.parseLong(range.group(2))) * (index - Long.parseLong(range.group(3))) <= 0;
    }
}
