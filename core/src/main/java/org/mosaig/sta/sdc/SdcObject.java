package org.mosaig.sta.sdc;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.sta.tcl.TclValue;

/** Something that a query finds, by its number among its kind. As in OpenSTA, a script holds it as an opaque word. */
record SdcObject(Kind kind, int id) {
    private static final Pattern HANDLE = Pattern.compile("_(\\d{1,9})_p_([A-Z_]+)");

    enum Kind {
        PORT("port"),
        PIN("pin"),
        CELL("instance"),
        NET("net"),
        CLOCK("clock"),
        /** An instance of a module. */
        MODULE("instance"),
        /** A pin of such an instance, by the number of the net inside it. */
        MODULE_PIN("pin"),
        LIB_CELL("cell of the library"),
        LIB_PIN("pin of the library"),
        DESIGN("design");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        String noun() {
            return noun;
        }
    }

    /** Null for any other word. The number may be one that does not exist. */
    static @Nullable SdcObject of(String word) {
        Matcher handle = word.startsWith("_") ? HANDLE.matcher(word) : null;
        if (handle != null && handle.matches()) {
            for (Kind kind : Kind.values()) {
                if (kind.name().equals(handle.group(2))) {
                    return new SdcObject(kind, Integer.parseInt(handle.group(1)));
                }
            }
        }
        return null;
    }

    static TclValue list(List<SdcObject> objects) {
        return TclValue.list(objects.stream()
                .map(object -> TclValue.of("_" + object.id + "_p_" + object.kind))
                .toList());
    }

    boolean is(Kind other) {
        return kind == other;
    }
}
