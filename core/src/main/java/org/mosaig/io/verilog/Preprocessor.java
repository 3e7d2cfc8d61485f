package org.mosaig.io.verilog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** The state of a file's compiler directives: its macros, and which branches of {@code `ifdef} are taken. */
final class Preprocessor {
    /** Characters that macros may add to a file, beside {@link #GROWTH} for each of its own. A macro may use itself. */
    private static final int ALLOWANCE = 1 << 22;

    private static final int GROWTH = 64;
    private static final Set<String> WHOLE_LINE = Set.of("timescale", "default_nettype", "line", "pragma");
    private static final Set<String> BARE = Identifiers.words("""
            celldefine endcelldefine resetall suppress_faults nosuppress_faults enable_portfaults disable_portfaults
            delay_mode_path delay_mode_unit delay_mode_zero delay_mode_distributed""");
    private static final Pattern NAME = Pattern.compile("\\s*([A-Za-z_][\\w$]*)");

    /** Where an open conditional stands. */
    private enum Branch {
        TAKEN,
        WAITING,
        PAST
    }

    private final TextSource source;
    private final Map<String, String> macros = new HashMap<>();
    private final Set<String> withArguments = new HashSet<>();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private long expanded;

    Preprocessor(TextSource source) {
        this.source = source;
    }

    /** Whether the text here lies in a branch that is not taken. */
    boolean isSkipping() {
        return !branches.isEmpty() && branches.getLast() != Branch.TAKEN;
    }

    /** Whether the directive bears on what the later text is. */
    static boolean changesState(String directive) {
        return List.of("ifdef", "ifndef", "elsif", "else", "endif", "define", "undef")
                .contains(directive);
    }

    /** Acts on a directive. Takes the text after it on its line, and returns what is left to read there. */
    String apply(String directive, String rest) {
        expanded += rest.length() + macros.getOrDefault(directive, "").length() + 1;
        if (expanded > ALLOWANCE + GROWTH * source.offset()) {
            throw source.error("the macros are past the limit of " + GROWTH + " characters for each byte of text");
        }
        return switch (directive) {
            case "ifdef", "ifndef", "elsif" -> test(directive, rest);
            case "else", "endif" -> {
                Branch branch = close(directive);
                if (directive.equals("else")) {
                    branches.addLast(branch == Branch.WAITING ? Branch.TAKEN : Branch.PAST);
                }
                yield rest;
            }
            default -> isSkipping() ? rest : obey(directive, rest);
        };
    }

    /** At the end of the file, no conditional may be open. */
    void finish() {
        if (!branches.isEmpty()) {
            throw source.error("the file is truncated: it ends before the `endif of an `ifdef");
        }
    }

    private String test(String directive, String rest) {
        Matcher name = name(directive, rest);
        boolean isOpen = directive.equals("elsif") ? close(directive) == Branch.WAITING : !isSkipping();
        boolean holds = macros.containsKey(name.group(1)) != directive.equals("ifndef");
        branches.addLast(!isOpen ? Branch.PAST : holds ? Branch.TAKEN : Branch.WAITING);
        return rest.substring(name.end());
    }

    private Branch close(String directive) {
        if (branches.isEmpty()) {
            throw source.error("`" + directive + " has no `ifdef before it");
        }
        return branches.removeLast();
    }

    private String obey(String directive, String rest) {
        if (WHOLE_LINE.contains(directive)) {
            int comment = rest.indexOf("/*");
            return comment < 0 || rest.lastIndexOf("//", comment) >= 0 ? "" : rest.substring(comment);
        }
        if (directive.equals("define")) {
            define(name(directive, rest), rest);
            return "";
        }
        if (directive.equals("undef")) {
            Matcher name = name(directive, rest);
            macros.remove(name.group(1));
            return rest.substring(name.end());
        }
        if (directive.equals("include") || withArguments.contains(directive)) {
            throw source.error(Unreadable.behaviour(Utf8.quote("`" + directive)
                    + (directive.equals("include") ? " reads another file" : " is a macro with arguments")));
        }
        if (!BARE.contains(directive) && !macros.containsKey(directive)) {
            throw source.error("the macro " + Utf8.quote("`" + directive) + " is not defined");
        }
        return macros.getOrDefault(directive, "") + rest;
    }

    private void define(Matcher name, String rest) {
        StringBuilder body = new StringBuilder();
        for (String line = rest.substring(name.end()); line != null; ) {
            int comment = line.indexOf("//");
            String text = (comment < 0 ? line : line.substring(0, comment)).strip();
            boolean continued = text.endsWith("\\");
            body.append(text, 0, text.length() - (continued ? 1 : 0))
                    .append(continued || text.contains("\\") ? " " : "");
            line = continued ? source.readLine() : null;
        }
        macros.put(name.group(1), body.toString());
        withArguments.remove(name.group(1));
        if (rest.startsWith("(", name.end())) {
            withArguments.add(name.group(1));
        }
    }

    private Matcher name(String directive, String rest) {
        Matcher name = NAME.matcher(rest);
        if (!name.lookingAt()) {
            throw source.error("`" + directive + " needs the name of a macro");
        }
        return name;
    }
}
