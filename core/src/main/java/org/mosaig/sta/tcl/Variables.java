package org.mosaig.sta.tcl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.text.Utf8;

/** The variables of a script: the global ones, and those of each procedure that is running. */
final class Variables {
    /** A value or an array, or neither. Several names may share one. */
    private static final class Slot {
        @Nullable
        TclValue value;

        @Nullable
        Map<String, Slot> array;
    }

    /**
     * One call of a procedure, or the body of a namespace.
     *
     * @param locals null where names are those of the namespace
     * @param namespace empty, or its name with {@code ::} at the end
     */
    private record CallFrame(
            @Nullable Map<String, Slot> locals,
            String namespace,
            @Nullable CallFrame caller,
            int level) {}

    private final Map<String, Slot> globals = new HashMap<>();
    private CallFrame frame = new CallFrame(null, "", null, 0);

    TclValue get(String name) {
        TclValue value = find(name);
        if (value == null) {
            String kind = name.matches("(?s):*env\\(.*") ? "the environment variable " : "the variable ";
            throw new TclError(kind + Utf8.quote(name) + (isArray(name) ? " is an array" : " is not set"));
        }
        return value;
    }

    @Nullable
    TclValue find(String name) {
        return slot(name, frame, false).value;
    }

    TclValue set(String name, TclValue value) {
        Slot slot = slot(name, frame, true);
        if (slot.array != null) {
            throw new TclError("the variable " + Utf8.quote(name) + " is an array");
        }
        slot.value = value;
        return value;
    }

    boolean exists(String name) {
        return find(name) != null || isArray(name);
    }

    void unset(String name) {
        Slot slot = slot(name, frame, false);
        slot.value = null;
        slot.array = null;
    }

    boolean isArray(String name) {
        return slot(name, frame, false).array != null;
    }

    void makeArray(String name) {
        elements(slot(name, frame, true), name);
    }

    /** A copy of an array, in the order in which its elements were first set. */
    Map<String, TclValue> array(String name) {
        Map<String, TclValue> values = new LinkedHashMap<>();
        Map<String, Slot> array = slot(name, frame, false).array;
        if (array != null) {
            array.forEach((index, slot) -> {
                if (slot.value != null) {
                    values.put(index, slot.value);
                }
            });
        }
        return values;
    }

    /** Makes {@code own} another name for a variable at some level. */
    void link(String own, int level, String other) {
        Slot slot = slot(other, frameAt(level), true);
        table(own, frame).put(key(own, frame), slot);
    }

    int level() {
        return frame.level;
    }

    String namespace() {
        return frame.namespace;
    }

    /** Runs the body of a procedure, or without {@code hasLocals} that of a namespace. */
    TclValue inNewFrame(String namespace, boolean hasLocals, Supplier<TclValue> body) {
        return in(new CallFrame(hasLocals ? new HashMap<>() : null, namespace, frame, frame.level + 1), body);
    }

    TclValue atLevel(int level, Supplier<TclValue> body) {
        return in(frameAt(level), body);
    }

    private TclValue in(CallFrame other, Supplier<TclValue> body) {
        CallFrame before = frame;
        frame = other;
        try {
            return body.get();
        } finally {
            frame = before;
        }
    }

    private CallFrame frameAt(int level) {
        CallFrame found = frame;
        while (found != null && found.level != level) {
            found = found.caller;
        }
        if (found == null) {
            throw new TclError("there is no level " + level + " among the running procedures");
        }
        return found;
    }

    /** Without {@code creates}, a name that is not there gets an empty slot that nobody keeps. */
    private Slot slot(String name, CallFrame scope, boolean creates) {
        int open = name.endsWith(")") ? name.indexOf('(') : -1;
        String base = open < 0 ? name : name.substring(0, open);
        Slot slot = entry(table(base, scope), key(base, scope), creates);
        if (open < 0) {
            return slot;
        }
        return slot.array == null && !creates
                ? new Slot()
                : entry(elements(slot, base), name.substring(open + 1, name.length() - 1), creates);
    }

    private static Slot entry(Map<String, Slot> table, String key, boolean creates) {
        Slot slot = creates ? table.computeIfAbsent(key, absent -> new Slot()) : table.get(key);
        return slot == null ? new Slot() : slot;
    }

    private static Map<String, Slot> elements(Slot slot, String name) {
        if (slot.value != null) {
            throw new TclError("the variable " + Utf8.quote(name) + " is no array");
        }
        if (slot.array == null) {
            slot.array = new LinkedHashMap<>();
        }
        return slot.array;
    }

    private Map<String, Slot> table(String name, CallFrame scope) {
        return scope.locals == null || name.contains("::") ? globals : scope.locals;
    }

    /** In the body of a namespace, a name is its own unless only a global variable has it. */
    private String key(String name, CallFrame scope) {
        if (name.startsWith("::")) {
            return name.substring(2);
        }
        boolean isOwn = scope.locals == null
                && !scope.namespace.isEmpty()
                && (globals.containsKey(scope.namespace + name) || !globals.containsKey(name));
        return isOwn ? scope.namespace + name : name;
    }
}
