package org.mosaig.sta.tcl;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.mosaig.util.text.Utf8;

/** Tcl's glob patterns and regular expressions on Java's matcher, which is charged for each character that it reads. */
public final class TclPatterns {
    private static final int READS_A_STEP = 32;

    private static final Map<String, String> CLASSES = Map.of(
            "alpha", "Alpha", "digit", "Digit", "alnum", "Alnum", "upper", "Upper", "lower", "Lower", "space", "Space",
            "xdigit", "XDigit", "punct", "Punct", "blank", "Blank");

    private TclPatterns() {}

    /** By the option -exact, -glob or -regexp, or else by {@code usual}. */
    static Predicate<String> test(Interpreter tcl, String pattern, Switches options, String usual) {
        boolean ignoresCase = options.has("-nocase");
        if (options.has("-regexp")) {
            Pattern expression = regular(tcl, pattern, ignoresCase);
            return text -> guarded(matcher(tcl, expression, text)::find);
        }
        if (options.has("-glob") || (usual.equals("-glob") && !options.has("-exact"))) {
            return glob(tcl, pattern, ignoresCase);
        }
        return ignoresCase ? pattern::equalsIgnoreCase : pattern::equals;
    }

    /** A test whether a regular expression matches the whole of a name. */
    public static Predicate<String> whole(Interpreter tcl, String expression, boolean ignoresCase) {
        return matching(tcl, regular(tcl, expression, ignoresCase));
    }

    private static Predicate<String> matching(Interpreter tcl, Pattern pattern) {
        return text -> guarded(matcher(tcl, pattern, text)::matches);
    }

    static Predicate<String> glob(Interpreter tcl, String pattern, boolean ignoresCase) {
        if (pattern.chars().noneMatch(c -> "*?[\\".indexOf(c) >= 0)) {
            return ignoresCase ? pattern::equalsIgnoreCase : pattern::equals;
        }
        StringBuilder regular = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '*' || c == '?') {
                regular.append(c == '*' ? ".*" : ".");
            } else if (c == '[') {
                int end = pattern.indexOf(']', at) < 0 ? pattern.length() : pattern.indexOf(']', at);
                regular.append(anyOf(pattern.substring(at + 1, end)));
                at = end;
            } else if (c == '\\') {
                regular.append(++at < pattern.length() ? plain(pattern.charAt(at)) : "(?!)");
            } else {
                regular.append(plain(c));
            }
        }
        return matching(tcl, compile(tcl, regular.toString(), pattern, ignoresCase));
    }

    private static String anyOf(String members) {
        StringBuilder set = new StringBuilder("[");
        for (int at = 0; at < members.length(); at++) {
            char first = members.charAt(at);
            at += at + 2 < members.length() && members.charAt(at + 1) == '-' ? 2 : 0;
            char last = members.charAt(at);
            set.append(plain(Math.min(first, last))).append('-').append(plain(Math.max(first, last)));
        }
        return members.isEmpty() ? "(?!)" : set + "]";
    }

    private static String plain(int c) {
        return Character.isLetterOrDigit(c) ? Character.toString(c) : "\\x{" + Integer.toHexString(c) + "}";
    }

    /** Java has other words for the ends of words and for classes, and lets a bracket in brackets start a class. */
    static Pattern regular(Interpreter tcl, String expression, boolean ignoresCase) {
        StringBuilder java = new StringBuilder();
        int setStart = -1;
        for (int at = 0; at < expression.length(); at++) {
            char c = expression.charAt(at);
            int classEnd = setStart >= 0 && expression.startsWith("[:", at) ? expression.indexOf(":]", at + 2) : -1;
            if (c == '\\' && at + 1 < expression.length()) {
                char next = expression.charAt(++at);
                java.append(
                        switch (next) {
                            case 'm' -> "\\b(?=\\w)";
                            case 'M' -> "\\b(?<=\\w)";
                            case 'y' -> "\\b";
                            default -> "\\" + next;
                        });
            } else if (classEnd > 0) {
                java.append("\\p{")
                        .append(CLASSES.getOrDefault(expression.substring(at + 2, classEnd), ""))
                        .append('}');
                at = classEnd + 1;
            } else if (setStart >= 0) {
                boolean isFirst = at == setStart + (expression.startsWith("[^", setStart) ? 2 : 1);
                java.append(c == '[' || c == '&' || (c == ']' && isFirst) ? "\\" : "")
                        .append(c);
                setStart = c == ']' && !isFirst ? -1 : setStart;
            } else {
                setStart = c == '[' ? at : -1;
                java.append(c == '$' ? "\\z" : String.valueOf(c));
            }
        }
        return compile(tcl, java.toString(), expression, ignoresCase);
    }

    private static Pattern compile(Interpreter tcl, String java, String given, boolean ignoresCase) {
        tcl.spend(java.length());
        try {
            return Pattern.compile(java, Pattern.DOTALL | (ignoresCase ? Pattern.CASE_INSENSITIVE : 0));
        } catch (PatternSyntaxException e) {
            throw new TclError(Utf8.quote(given) + " is no regular expression: " + e.getDescription());
        }
    }

    static Matcher matcher(Interpreter tcl, Pattern pattern, String text) {
        tcl.spend(1);
        return pattern.matcher(new CharSequence() {
            private int reads;

            @Override
            public char charAt(int index) {
                tcl.spend(++reads % READS_A_STEP == 0 ? 1 : 0);
                return text.charAt(index);
            }

            @Override
            public int length() {
                return text.length();
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return text.substring(start, end);
            }

            @Override
            public String toString() {
                return text;
            }
        });
    }

    /** Java's matcher recurses for each repetition of a group. */
    static boolean guarded(BooleanSupplier match) {
        try {
            return match.getAsBoolean();
        } catch (StackOverflowError e) {
            throw new TclError("the text is too long for its pattern");
        }
    }
}
