package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.TclNumbers.index;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mosaig.util.text.Utf8;

/** {@code string}. */
final class StringCommands {
    private static final String SPACES = " \t\n\r\f\013";

    private final Interpreter tcl;

    StringCommands(Interpreter tcl) {
        this.tcl = tcl;
    }

    void define() {
        tcl.define("string", 2, Interpreter.ANY, words -> run(words.get(0).text(), words.subList(1, words.size())));
    }

    private TclValue run(String action, List<TclValue> words) {
        int least = switch (action) {
            case "index", "repeat", "first", "last", "equal", "compare", "match", "map", "is" -> 2;
            case "range", "replace" -> 3;
            default -> 1;
        };
        if (words.size() < least) {
            throw new TclError(Utf8.quote("string " + action) + " has too few arguments");
        }
        String text = words.get(0).text();
        return switch (action) {
            case "length" -> TclValue.of(text.length());
            case "tolower" -> TclValue.of(text.toLowerCase(Locale.ROOT));
            case "toupper" -> TclValue.of(text.toUpperCase(Locale.ROOT));
            case "reverse" -> TclValue.of(new StringBuilder(text).reverse().toString());
            case "cat" ->
                TclValue.of(String.join("", words.stream().map(TclValue::text).toList()));
            case "trim", "trimleft", "trimright" ->
                trim(action, text, words.size() > 1 ? words.get(1).text() : SPACES);
            case "index" -> part(text, words.get(1), words.get(1));
            case "range" -> part(text, words.get(1), words.get(2));
            case "replace" -> replace(text, words);
            case "repeat" -> repeat(text, TclNumbers.whole(words.get(1)));
            case "first", "last" -> find(action.equals("first"), text, words);
            case "is" -> TclValue.of(is(text, words.get(words.size() - 1), words.size() > 2));
            case "equal", "compare", "match", "map" ->
                ofTwo(action, Switches.of("string " + action, words, 2, Set.of("-nocase"), Set.of("-length")));
            default -> tcl.passOver("string " + action, ", which is not known");
        };
    }

    private static TclValue trim(String action, String text, String characters) {
        int first = 0;
        int end = text.length();
        while (!action.equals("trimright") && first < end && characters.indexOf(text.charAt(first)) >= 0) {
            first++;
        }
        while (!action.equals("trimleft") && first < end && characters.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return TclValue.of(text.substring(first, end));
    }

    private static TclValue part(String text, TclValue first, TclValue last) {
        int start = Math.max(0, index(first, text.length() - 1));
        return TclValue.of(text.substring(start, ListCommands.end(last, start, text.length())));
    }

    private static TclValue replace(String text, List<TclValue> words) {
        int start = Math.max(0, index(words.get(1), text.length() - 1));
        int end = ListCommands.end(words.get(2), start, text.length());
        String other = words.size() > 3 && end > start ? words.get(3).text() : "";
        return TclValue.of(text.substring(0, start) + other + text.substring(end));
    }

    private TclValue repeat(String text, long asked) {
        int times = (int) Math.max(0, Math.min(asked, Integer.MAX_VALUE));
        tcl.reserve((long) times * text.length());
        return TclValue.of(text.repeat(times));
    }

    private TclValue find(boolean isFirst, String wanted, List<TclValue> words) {
        String text = words.get(1).text();
        tcl.spend(((long) wanted.length() * text.length()) >> 10);
        int from = words.size() > 2 ? index(words.get(2), text.length() - 1) : isFirst ? 0 : text.length();
        int found = isFirst ? text.indexOf(wanted, from) : text.lastIndexOf(wanted, from + 1 - wanted.length());
        return TclValue.of(wanted.isEmpty() ? -1 : found);
    }

    private static boolean is(String kind, TclValue value, boolean isStrict) {
        String text = value.text();
        boolean isBoolean = text.matches("[01]") || TclNumbers.isTruthWord(text);
        boolean holds = switch (kind) {
            case "integer", "wideinteger", "entier" -> value.number() instanceof Long;
            case "double" -> value.number() != null;
            case "boolean" -> isBoolean;
            case "true", "false" -> isBoolean && TclNumbers.truth(value) == kind.equals("true");
            case "digit" -> text.chars().allMatch(Character::isDigit);
            case "xdigit" -> text.chars().allMatch(c -> Character.digit(c, 16) >= 0);
            case "alpha" -> text.chars().allMatch(Character::isLetter);
            case "alnum" -> text.chars().allMatch(Character::isLetterOrDigit);
            case "upper" -> text.chars().allMatch(Character::isUpperCase);
            case "lower" -> text.chars().allMatch(Character::isLowerCase);
            case "space" -> text.isBlank();
            default -> throw new TclError("string is knows no class " + Utf8.quote(kind));
        };
        return text.isEmpty() ? !isStrict : holds;
    }

    private TclValue ofTwo(String action, Switches options) {
        boolean ignoresCase = options.has("-nocase");
        String first = options.rest().get(0).text();
        String second = options.rest().get(1).text();
        if (action.equals("match")) {
            return TclValue.of(TclPatterns.glob(tcl, first, ignoresCase).test(second));
        }
        if (action.equals("map")) {
            return map(options.rest().get(0).elements(), second, ignoresCase);
        }
        long length = TclNumbers.whole(options.value("-length", -1));
        String a = length >= 0 && length < first.length() ? first.substring(0, (int) length) : first;
        String b = length >= 0 && length < second.length() ? second.substring(0, (int) length) : second;
        int order = ignoresCase ? a.compareToIgnoreCase(b) : a.compareTo(b);
        return action.equals("equal") ? TclValue.of(order == 0) : TclValue.of(Integer.signum(order));
    }

    private TclValue map(List<TclValue> pairs, String text, boolean ignoresCase) {
        if (pairs.size() % 2 != 0) {
            throw new TclError("string map needs a replacement for each key");
        }
        tcl.spend((long) text.length() * pairs.size() / 32);
        StringBuilder mapped = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int pair = 0;
            while (pair < pairs.size() && !startsAt(text, at, pairs.get(pair).text(), ignoresCase)) {
                pair += 2;
            }
            if (pair == pairs.size()) {
                mapped.append(text.charAt(at++));
            } else {
                tcl.reserve(pairs.get(pair + 1).size());
                mapped.append(pairs.get(pair + 1).text());
                at += pairs.get(pair).text().length();
            }
        }
        return TclValue.of(mapped.toString());
    }

    private static boolean startsAt(String text, int at, String key, boolean ignoresCase) {
        return !key.isEmpty() && text.regionMatches(ignoresCase, at, key, 0, key.length());
    }
}
