package org.mosaig.sta.tcl;

import static org.mosaig.sta.tcl.Interpreter.ANY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.util.text.Utf8;

/** The commands that take text apart or put it together by a pattern: regexp, regsub, format and scan. */
final class PatternCommands {
    private static final Pattern FIELD =
            Pattern.compile("%([-+ 0]*+)(\\d{0,4})(?:\\.(\\d{0,3}))?l*+(.?)", Pattern.DOTALL);
    private static final int USUAL_DIGITS = 6;

    private final Interpreter tcl;

    PatternCommands(Interpreter tcl) {
        this.tcl = tcl;
    }

    void define() {
        tcl.define(
                "regexp",
                2,
                ANY,
                words -> find(Switches.of("regexp", words, 2, Set.of("-nocase", "-all", "-inline"), Set.of())));
        tcl.define(
                "regsub",
                3,
                ANY,
                words -> replace(Switches.of("regsub", words, 3, Set.of("-nocase", "-all"), Set.of())));
        tcl.define("format", 1, ANY, this::format);
        tcl.define("scan", 2, ANY, this::scan);
    }

    private Matcher matcher(Switches options) {
        Pattern pattern = TclPatterns.regular(tcl, options.rest().get(0).text(), options.has("-nocase"));
        return TclPatterns.matcher(tcl, pattern, options.rest().get(1).text());
    }

    private String group(Matcher matcher, int group) {
        String text = group > matcher.groupCount() ? "" : Objects.requireNonNullElse(matcher.group(group), "");
        tcl.spend(1);
        tcl.reserve(text.length());
        return text;
    }

    private TclValue find(Switches options) {
        Matcher matcher = matcher(options);
        List<TclValue> groups = new ArrayList<>();
        int count = 0;
        while ((count == 0 || options.has("-all")) && TclPatterns.guarded(matcher::find)) {
            if (count++ > 0 && matcher.start() == matcher.regionEnd()) {
                count--;
                break;
            }
            int first = groups.size();
            for (int group = 0; group <= matcher.groupCount(); group++) {
                groups.add(TclValue.of(group(matcher, group)));
            }
            VariableCommands.assign(
                    tcl, options.rest().subList(2, options.rest().size()), groups, first);
        }
        return options.has("-inline") ? TclValue.list(groups) : TclValue.of(count);
    }

    private TclValue replace(Switches options) {
        Matcher matcher = matcher(options);
        String text = options.rest().get(1).text();
        String other = options.rest().get(2).text();
        StringBuilder out = new StringBuilder();
        int count = 0;
        int done = 0;
        for (; (count == 0 || options.has("-all")) && TclPatterns.guarded(matcher::find); count++) {
            out.append(text, done, matcher.start());
            tcl.reserve(other.length());
            for (int at = 0; at < other.length(); at++) {
                char c = other.charAt(at);
                if (c == '\\' && at + 1 < other.length() && "0123456789&\\".indexOf(other.charAt(at + 1)) >= 0) {
                    char next = other.charAt(++at);
                    out.append(Character.isDigit(next) ? group(matcher, next - '0') : String.valueOf(next));
                } else {
                    out.append(c == '&' ? group(matcher, 0) : String.valueOf(c));
                }
            }
            done = matcher.end();
        }
        TclValue result = TclValue.of(out.append(text, done, text.length()).toString());
        VariableCommands.assign(tcl, options.rest().subList(3, options.rest().size()), List.of(result), 0);
        return options.rest().size() == 3 ? result : TclValue.of(count);
    }

    private TclValue format(List<TclValue> words) {
        Iterator<TclValue> values = words.iterator();
        return TclValue.of(FIELD.matcher(values.next().text()).replaceAll(field -> {
            if (field.group(4).equals("%")) {
                return "%";
            }
            if (!values.hasNext()) {
                throw new TclError("format has more fields than values");
            }
            int digits = field.group(3) == null ? -1 : Integer.parseInt("0" + field.group(3));
            String text = converted(field.group(4), digits, values.next());
            String padded = padded(
                    text, field.group(1), Integer.parseInt("0" + field.group(2)), "difeg".contains(field.group(4)));
            tcl.reserve(padded.length());
            return Matcher.quoteReplacement(padded);
        }));
    }

    private static String converted(String kind, int digits, TclValue value) {
        return switch (kind) {
            case "s" ->
                digits < 0
                        ? value.text()
                        : value.text()
                                .substring(0, Math.min(digits, value.text().length()));
            case "d", "i", "u" -> Long.toString(TclNumbers.whole(value));
            case "x", "X", "o" -> String.format(Locale.ROOT, "%" + kind, TclNumbers.whole(value));
            case "b" -> Long.toBinaryString(TclNumbers.whole(value));
            case "c" -> String.valueOf((char) TclNumbers.whole(value));
            case "f", "e", "g" ->
                real(
                        kind,
                        digits < 0 ? USUAL_DIGITS : digits,
                        TclNumbers.number(value).doubleValue());
            default -> throw new TclError("format knows no field " + Utf8.quote("%" + kind));
        };
    }

    /** Rounds the exact binary value, as C does and Java's formatter does not. */
    private static String real(String kind, int digits, double number) {
        if (!Double.isFinite(number)) {
            return number > 0 ? "inf" : "-inf";
        }
        String sign = Math.copySign(1, number) < 0 ? "-" : "";
        BigDecimal exact = new BigDecimal(Math.abs(number));
        if (kind.equals("f")) {
            return sign + exact.setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
        }
        int significant = kind.equals("e") ? digits + 1 : Math.max(1, digits);
        BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (kind.equals("g") && exponent >= -4 && exponent < significant) {
            return sign + rounded.stripTrailingZeros().toPlainString();
        }
        BigDecimal mantissa = rounded.movePointLeft(exponent).setScale(significant - 1, RoundingMode.HALF_EVEN);
        return sign
                + (kind.equals("g") ? mantissa.stripTrailingZeros() : mantissa).toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static String padded(String text, String flags, int width, boolean isSigned) {
        boolean isNegative = isSigned && text.startsWith("-");
        String sign = isNegative ? "-" : !isSigned ? "" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        String rest = text.substring(isNegative ? 1 : 0);
        int room = Math.max(0, width - sign.length() - rest.length());
        if (flags.contains("-")) {
            return sign + rest + " ".repeat(room);
        }
        return flags.contains("0") ? sign + "0".repeat(room) + rest : " ".repeat(room) + sign + rest;
    }

    /** Knows %d, %f, %g, %e and %s. */
    private TclValue scan(List<TclValue> words) {
        String text = words.get(0).text();
        Matcher pieces =
                Pattern.compile("%l?([^%])|%?(\\S)|\\s+").matcher(words.get(1).text());
        List<TclValue> values = new ArrayList<>();
        for (int at = 0; pieces.find(); ) {
            String kind = Objects.requireNonNullElse(pieces.group(1), "");
            String expected = switch (kind) {
                case "" -> pieces.group(2) == null ? "\\s*" : Pattern.quote(pieces.group(2));
                case "d" -> "\\s*[-+]?\\d{1,18}";
                case "f", "g", "e" -> "\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
                case "s" -> "\\s*\\S+";
                default -> throw new TclError("scan knows no field " + Utf8.quote("%" + kind));
            };
            Matcher found =
                    TclPatterns.matcher(tcl, Pattern.compile(expected), text).region(at, text.length());
            if (!found.lookingAt()) {
                break;
            }
            String word = found.group().strip();
            switch (kind) {
                case "" -> tcl.spend(1);
                case "d" -> values.add(TclValue.of(Long.parseLong(word)));
                case "s" -> values.add(TclValue.of(word));
                default -> values.add(TclValue.of(Double.parseDouble(word)));
            }
            at = found.end();
        }
        VariableCommands.assign(tcl, words.subList(2, Math.min(words.size(), 2 + values.size())), values, 0);
        return words.size() == 2 ? TclValue.list(values) : TclValue.of(values.size());
    }
}
