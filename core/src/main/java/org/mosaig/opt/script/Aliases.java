package org.mosaig.opt.script;

import java.util.Map;

/** The short names and the standard scripts that ABC's users know. */
public final class Aliases {
    private static final String RESUBSTITUTING = "b; rs -K 6; rw; rs -K 6 -N 2; rf; rs -K 8; b; rs -K 8 -N 2; rw;"
            + " rs -K 10; rwz; rs -K 10 -N 2; b; rs -K 12; rfz; rs -K 12 -N 2; rwz; b";
    private static final String REWRITING = "b; rw; rf; b; rw; rwz; b; rfz; rwz; b";

    private static final Map<String, String> ALL = Map.ofEntries(
            Map.entry("b", "balance"),
            Map.entry("rw", "rewrite"),
            Map.entry("rwz", "rewrite -z"),
            Map.entry("rf", "refactor"),
            Map.entry("rfz", "refactor -z"),
            Map.entry("rs", "resub"),
            Map.entry("rsz", "resub -z"),
            Map.entry("fx", "extract"),
            Map.entry("sopb", "sopbalance"),
            Map.entry("resyn", "b; rw; rwz; b; rwz; b"),
            Map.entry("resyn2", REWRITING),
            Map.entry("resyn2rs", RESUBSTITUTING),
            Map.entry("compress2", atAnyLevel(REWRITING)),
            Map.entry("compress2rs", atAnyLevel(RESUBSTITUTING)));

    private Aliases() {}

    /** What each name stands for. */
    public static Map<String, String> all() {
        return ALL;
    }

    private static String atAnyLevel(String script) {
        return script.replace(";", " -l;") + " -l";
    }
}
