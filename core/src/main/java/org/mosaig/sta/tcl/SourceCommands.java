package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.Interpreter.ANY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** {@code source}, the names of files, and the refusal of all else that reaches outside. */
final class SourceCommands {
    private static final List<String> REFUSED =
            List.of("exec", "open", "socket", "load", "cd", "glob", "close", "read", "gets", "chan", "interp", "after");

    private static final String REFUSAL = ": constraints can read files through source, and reach nothing else";

    /** What looking for a file counts. */
    private static final int STEPS_A_FILE = 1000;

    /** What each character of a new file adds to the limit, so that a long file is not taken for a loop. */
    private static final int STEPS_A_CHARACTER = 3;

    private final Interpreter tcl;
    private final TclHost.Files files;
    private final Set<Integer> seen = new HashSet<>();
    private String script = "";

    SourceCommands(Interpreter tcl, TclHost.Files files) {
        this.tcl = tcl;
        this.files = files;
    }

    void define() {
        REFUSED.forEach(name -> tcl.define(name, 0, ANY, arguments -> tcl.passOver(name, REFUSAL)));
        List.of("puts", "flush", "package").forEach(name -> tcl.defineLight(name, 0, ANY, arguments -> TclValue.EMPTY));
        tcl.defineLight("source", 1, ANY, this::source);
        tcl.defineLight("read_sdc", 1, ANY, this::source);
        tcl.define("pwd", 0, 0, arguments -> TclValue.of("."));
        tcl.define("file", 2, ANY, arguments -> file(arguments.get(0).text(), arguments.subList(1, arguments.size())));
    }

    /** The name of the file that is running. */
    String script() {
        return script;
    }

    TclValue run(TextSource source) {
        return run(load(source));
    }

    /** Spaces after a backslash at the end of a line are dropped: they cannot be seen, and are never meant. */
    private TclValue load(TextSource source) {
        StringBuilder text = new StringBuilder();
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            String spaced = line.replace(Utf8.NO_BREAK_SPACE, ' ').replace('\0', ' ');
            String stripped = spaced.stripTrailing();
            text.append(stripped.endsWith("\\") ? stripped : spaced).append('\n');
            if (text.length() > TclValue.LONGEST) {
                throw source.error("the file is longer than " + (TclValue.LONGEST >> 20) + " MiB");
            }
        }
        String whole = text.toString();
        tcl.allow(seen.add(whole.hashCode()) ? (long) STEPS_A_CHARACTER * whole.length() : 0);
        return TclValue.literal(whole, new Position(source.name(), 1));
    }

    private TclValue run(TclValue text) {
        String outer = script;
        Position start = text.position();
        script = start == null ? outer : start.file();
        try {
            return tcl.evaluate(text);
        } catch (Jump jump) {
            return jump.returned();
        } finally {
            script = outer;
        }
    }

    /** Options such as -echo and -encoding come before the name. */
    private TclValue source(List<TclValue> arguments) {
        String name = arguments.get(arguments.size() - 1).text();
        List<TclValue> text = new ArrayList<>();
        tcl.spend(STEPS_A_FILE);
        if (!files.read(script, name, source -> text.add(load(source)))) {
            throw new TclError("source finds no file " + Utf8.quote(name));
        }
        return run(text.get(0));
    }

    private TclValue file(String action, List<TclValue> arguments) {
        String name = arguments.get(0).text();
        int slash = name.lastIndexOf('/');
        int dot = name.lastIndexOf('.') > slash ? name.lastIndexOf('.') : name.length();
        return switch (action) {
            case "dirname" -> TclValue.of(slash < 0 ? "." : name.substring(0, Math.max(1, slash)));
            case "tail" -> TclValue.of(name.substring(slash + 1));
            case "rootname" -> TclValue.of(name.substring(0, dot));
            case "extension" -> TclValue.of(name.substring(dot));
            case "normalize", "nativename" -> arguments.get(0);
            case "join" -> TclValue.of(join(arguments));
            case "exists", "isfile", "readable" -> {
                tcl.spend(STEPS_A_FILE);
                yield TclValue.of(files.read(script, name, source -> {}));
            }
            default -> tcl.passOver("file " + action, REFUSAL);
        };
    }

    private static String join(List<TclValue> parts) {
        StringBuilder path = new StringBuilder();
        for (TclValue part : parts) {
            path.setLength(part.text().startsWith("/") ? 0 : path.length());
            boolean needsSlash = path.length() > 0 && path.charAt(path.length() - 1) != '/' && part.size() > 0;
            path.append(needsSlash ? "/" : "").append(part.text());
        }
        return path.toString();
    }
}
