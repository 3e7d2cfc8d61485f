package org.mosaig.io.verilog;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.text.Utf8;

/** Names the constructs of Verilog that are not read, and says what to do about each. */
final class Unreadable {
    private static final String BY_YOSYS =
            "; only structural Verilog is read.\nYosys makes a netlist of behavioural Verilog:"
                    + " yosys -p 'read_verilog -sv FILE.v; synth -auto-top; write_verilog netlist.v'";

    private static final String TRANSISTOR = "a transistor or a switch, and an AIG holds only gates";
    private static final String NET = "a net with a charge, a pull or several drivers, which an AIG cannot hold";
    private static final String STRENGTH = "a drive strength, which an AIG cannot hold: leave it out";
    private static final String THREE_STATE = "a three-state driver, which an AIG cannot hold";

    /** For each description, the keywords that start such a construct. */
    private static final Map<String, String> KEYWORDS_OF = Map.ofEntries(
            Map.entry(TRANSISTOR, "nmos pmos cmos rnmos rpmos rcmos tran tranif0 tranif1 rtran rtranif0 rtranif1"),
            Map.entry(NET, "trireg tri0 tri1 triand trior wand wor pullup pulldown"),
            Map.entry(STRENGTH, "strong0 strong1 pull0 pull1 weak0 weak1 highz0 highz1"),
            Map.entry(THREE_STATE, "bufif0 bufif1 notif0 notif1"),
            Map.entry("a user-defined primitive, whose table is not read: write it as a module", "primitive"),
            Map.entry(
                    "a construct for simulation, which no netlist has",
                    "real realtime time event force release fork wait forever"),
            Map.entry("a part of SystemVerilog that is not read", "interface package import class program bind"),
            Map.entry("a case statement" + BY_YOSYS, "case casex casez unique priority"),
            Map.entry("a loop" + BY_YOSYS, "for while repeat"),
            Map.entry("a generate block" + BY_YOSYS, "generate genvar if"),
            Map.entry("a subroutine" + BY_YOSYS, "function task"),
            Map.entry("a variable of a type other than reg or logic" + BY_YOSYS, "integer int bit byte var"),
            Map.entry("a user-defined type" + BY_YOSYS, "typedef enum struct"),
            Map.entry("a block of combinational statements" + BY_YOSYS, "always_comb"));

    private static final Map<String, String> DESCRIPTIONS = KEYWORDS_OF.entrySet().stream()
            .flatMap(entry -> Identifiers.words(entry.getValue()).stream().map(word -> Map.entry(word, entry.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Unreadable() {}

    /** Why the construct that a keyword starts is not read; null if it is no such keyword. */
    static @Nullable String keyword(String word) {
        String description = DESCRIPTIONS.get(word);
        return description == null ? null : Utf8.quote(word) + " starts " + description;
    }

    static boolean isStrength(String word) {
        return STRENGTH.equals(DESCRIPTIONS.get(word));
    }

    /** The message for a construct that Yosys turns into gates. */
    static String behaviour(String construct) {
        return construct + BY_YOSYS;
    }
}
