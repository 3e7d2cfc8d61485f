package org.mosaig.sta.tcl;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.text.Utf8;

/** Numbers, truth values and indices as text. A number is a {@link Long} or a {@link Double}. */
public final class TclNumbers {
    private static final Pattern WHOLE =
            Pattern.compile("([-+]?)(?:0[xX](\\p{XDigit}+)|0[bB]([01]+)|0[oO]?([0-7]+)|(\\d+))");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern INDEX = Pattern.compile("(end|[-+]?\\d{1,18})([-+]\\d{1,18})?");
    private static final int[] RADIXES = {16, 2, 8, 10};

    /** From this power of ten on, a number is written with an exponent. */
    private static final int FIRST_EXPONENT = 17;

    private TclNumbers() {}

    /** Null for text that is no number. A whole number beyond 64 bits counts as a real one. */
    static @Nullable Number parse(String given) {
        String text = given.strip();
        Matcher whole = WHOLE.matcher(text);
        for (int form = 0; form < RADIXES.length && whole.matches(); form++) {
            String digits = whole.group(form + 2);
            if (digits != null) {
                try {
                    return Long.valueOf(whole.group(1) + digits, RADIXES[form]);
                } catch (NumberFormatException e) {
                    break;
                }
            }
        }
        if (text.matches("(?i)[-+]?inf(inity)?")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return isDecimal(text) ? Double.valueOf(text) : null;
    }

    /** Whether it is a number such as 12, -.5 or 1e-3. */
    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text.strip()).matches();
    }

    static Number number(TclValue value) {
        Number number = value.number();
        if (number == null) {
            throw new TclError("expected a number, but got " + Utf8.quote(value.text()));
        }
        return number;
    }

    static long whole(TclValue value) {
        if (value.number() instanceof Long number) {
            return number;
        }
        throw new TclError("expected a whole number, but got " + Utf8.quote(value.text()));
    }

    public static boolean truth(TclValue value) {
        Number number = value.number();
        if (number == null && !isTruthWord(value.text())) {
            throw new TclError("expected true or false, but got " + Utf8.quote(value.text()));
        }
        return number != null ? number.doubleValue() != 0 : value.text().matches("(?i)[ty].*|on");
    }

    static boolean isTruthWord(String text) {
        return text.matches("(?i)t(r(ue?)?)?|y(es?)?|on|f(a(l(se?)?)?)?|no?|off?");
    }

    /** A place such as 3, end or end-1, where {@code end} is given. It may lie outside the list or string. */
    static int index(TclValue value, int end) {
        long index;
        if (value.number() instanceof Long number) {
            index = number;
        } else {
            Matcher sum = INDEX.matcher(value.text().strip());
            if (!sum.matches()) {
                throw new TclError("expected an index such as 0, end or end-1, but got " + Utf8.quote(value.text()));
            }
            index = (sum.group(1).equals("end") ? end : Long.parseLong(sum.group(1)))
                    + (sum.group(2) == null ? 0 : Long.parseLong(sum.group(2)));
        }
        return (int) Math.max(-1, Math.min(index, end + 1L));
    }

    /** The shortest text that reads back as the same number. */
    static String text(double number) {
        if (Double.isNaN(number)) {
            throw new TclError("an argument is outside the domain of its function");
        }
        if (Double.isInfinite(number) || number == 0) {
            return number == 0 ? Double.toString(number) : number > 0 ? "Inf" : "-Inf";
        }
        BigDecimal exact = new BigDecimal(number);
        BigDecimal shortest = exact;
        for (int digits = FIRST_EXPONENT - 2; digits <= FIRST_EXPONENT; digits++) {
            shortest =
                    exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
            if (shortest.doubleValue() == number) {
                break;
            }
        }
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent < -4 || exponent >= FIRST_EXPONENT) {
            return shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                    + String.format(Locale.ROOT, "e%+d", exponent);
        }
        return shortest.toPlainString() + (shortest.scale() > 0 ? "" : ".0");
    }
}
