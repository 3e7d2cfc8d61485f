package org.mosaig.io.verilog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The attributes before a token, such as {@code (* top = 1 *)}: their text without brackets and strings. */
record Attributes(String text) {
    private static final Pattern ENTRY = Pattern.compile("([\\w$]++)\\s*+(?:=([^,]*+))?");
    private static final Pattern ZERO = Pattern.compile("([0-9]*'s?[bodh])?0+");

    boolean marksTop() {
        return isSet("top");
    }

    boolean marksKept() {
        return !text.isEmpty() && (isOn("keep") || isOn("dont_touch") || isOn("DONT_TOUCH") || isOn("KEEP"));
    }

    boolean marksBlackBox() {
        return isSet("blackbox") || isSet("black_box") || isSet("syn_black_box");
    }

    /** The text of an attribute's value, which is 1 if it has none; null if there is no such attribute. */
    @Nullable
    String value(String name) {
        if (text.contains(name)) {
            for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
                if (entry.group(1).equals(name)) {
                    return entry.group(2) == null ? "1" : entry.group(2).strip();
                }
            }
        }
        return null;
    }

    private boolean isOn(String name) {
        return isSet(name) && !"false".equalsIgnoreCase(value(name));
    }

    private boolean isSet(String name) {
        String value = value(name);
        return value != null && !ZERO.matcher(value).matches();
    }
}
