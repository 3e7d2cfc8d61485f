package org.mosaig.sta.sdc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.sta.tcl.TclError;
import org.mosaig.sta.tcl.TclNumbers;
import org.mosaig.util.Wildcards;
import org.mosaig.util.text.Utf8;

/** The expression of {@code -filter}: comparisons of properties, with {@code && || !} and parentheses. */
final class Filter {
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*+\"|\\{[^}]*+}|[=!][=~]|[<>]=?|&&|\\|\\||[^\\s()=!<>&|]++|\\S");
    private static final List<String> COMPARISONS = List.of("==", "!=", "=~", "!~", "<", ">", "<=", ">=");

    /** Tools spell these values differently. */
    private static final Map<String, String> SYNONYMS =
            Map.of("in", "input", "out", "output", "true", "1", "false", "0");

    /** It keeps the recursion shallow. */
    private static final int MOST_TOKENS = 500;

    private final String text;
    private final BiFunction<SdcObject, String, String> properties;
    private final Deque<String> tokens = new ArrayDeque<>();

    private Filter(String text, BiFunction<SdcObject, String, String> properties) {
        this.text = text;
        this.properties = properties;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            tokens.add(token.group());
        }
    }

    static Predicate<SdcObject> of(String text, BiFunction<SdcObject, String, String> properties) {
        Filter filter = new Filter(text, properties);
        if (filter.tokens.size() > MOST_TOKENS) {
            throw new TclError("a filter has more than " + MOST_TOKENS + " words");
        }
        Predicate<SdcObject> test = filter.any();
        if (!filter.tokens.isEmpty()) {
            throw filter.fault();
        }
        return test;
    }

    private Predicate<SdcObject> any() {
        List<Predicate<SdcObject>> terms = new ArrayList<>();
        do {
            Predicate<SdcObject> all = single();
            while (accept("&&") || accept("and")) {
                all = all.and(single());
            }
            terms.add(all);
        } while (accept("||") || accept("or"));
        return object -> terms.stream().anyMatch(term -> term.test(object));
    }

    private Predicate<SdcObject> single() {
        if (accept("!")) {
            return single().negate();
        }
        if (accept("(")) {
            Predicate<SdcObject> inner = any();
            if (!accept(")")) {
                throw fault();
            }
            return inner;
        }
        String property = take().replace("@", "").toLowerCase(Locale.ROOT);
        boolean isBare = tokens.isEmpty() || !COMPARISONS.contains(tokens.peek());
        String operator = isBare ? "==" : take();
        String value = isBare ? "1" : take().replaceAll("^[\"{]|[\"}]$|\\\\", "");
        return object -> holds(
                properties.apply(object, property),
                operator,
                property.contains("name") ? value : SYNONYMS.getOrDefault(value.toLowerCase(Locale.ROOT), value));
    }

    private static boolean holds(String actual, String operator, String value) {
        if (operator.endsWith("~")) {
            return Wildcards.matches(NameIndex.withSlashes(value), NameIndex.withSlashes(actual))
                    == operator.equals("=~");
        }
        int order = TclNumbers.isDecimal(actual) && TclNumbers.isDecimal(value)
                ? Double.compare(Double.parseDouble(actual), Double.parseDouble(value))
                : NameIndex.withSlashes(actual).compareTo(NameIndex.withSlashes(value));
        return operator.equals("!=") ? order != 0 : operator.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
    }

    private boolean accept(String token) {
        return token.equalsIgnoreCase(tokens.peek()) && !take().isEmpty();
    }

    private String take() {
        if (tokens.isEmpty()) {
            throw fault();
        }
        return tokens.pop();
    }

    private TclError fault() {
        return new TclError(
                "expected a filter such as {name =~ a* && direction == input}, but got " + Utf8.quote(text));
    }
}
