package org.mosaig.io.verilog;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/** Reads constants such as {@code 1}, {@code 1'b0}, {@code 8'hA5}, {@code 0.5} and {@code "text"}. */
final class Constants {
    private static final int UNSIZED_WIDTH = 32;

    /** Converting from decimal is quadratic in the digits. */
    private static final int MOST_DECIMAL_DIGITS = 1_000;

    private static final int MOST_INDEX_DIGITS = 9;

    private static final Pattern REAL = Pattern.compile("[0-9_]++(\\.[0-9_]++([eE][-+]?[0-9]++)?|[eE][-+]?[0-9]++)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{1,3}|.)");

    private final Lexer lexer;
    private final BitBudget budget;
    private final IntConsumer onUnknown;

    /** {@code onUnknown} is told the line of each x that becomes logic. */
    Constants(Lexer lexer, BitBudget budget, IntConsumer onUnknown) {
        this.lexer = lexer;
        this.budget = budget;
        this.onUnknown = onUnknown;
    }

    /** Reads a plain decimal number of few digits. */
    int readIndex() {
        return count(lexer.take(Lexer.Kind.NUMBER, "a number"));
    }

    Constant read() {
        int line = lexer.line();
        Runnable unknown = () -> onUnknown.accept(line);
        if (lexer.kind() == Lexer.Kind.STRING) {
            String text = lexer.take();
            return new Constant(characters(text), false, text, unknown);
        }
        String size = lexer.kind() == Lexer.Kind.BASED ? "" : lexer.take(Lexer.Kind.NUMBER, "a constant");
        if (lexer.kind() != Lexer.Kind.BASED) {
            if (REAL.matcher(size).matches()) {
                return new Constant(new int[] {Literal.NONE}, true, size, () -> {
                    throw lexer.source().error(line, Utf8.quote(size) + " is no whole number");
                });
            }
            int[] bits = decimal(size.replace("_", ""));
            return new Constant(Arrays.copyOf(bits, Math.max(UNSIZED_WIDTH, bits.length + 1)), true, size, unknown);
        }
        String spelled = lexer.take();
        String text = spelled.toLowerCase(Locale.ROOT).replace("_", "");
        boolean signed = text.startsWith("s");
        int[] digits = based(signed ? text.substring(1) : text);
        int width = size.isEmpty() ? Math.max(UNSIZED_WIDTH, digits.length) : budget.spend(count(size));
        int[] bits = Arrays.copyOf(digits, width);
        if (digits[digits.length - 1] == Literal.NONE && width > digits.length) {
            Arrays.fill(bits, digits.length, width, Literal.NONE);
        }
        return new Constant(bits, signed, size + "'" + spelled, unknown);
    }

    /** Eight bits for each character, the last one least significant. */
    private int[] characters(String quoted) {
        String text = quoted.substring(1, quoted.length() - 1);
        byte[] bytes = Utf8.encode(
                ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1)))));
        int[] bits = new int[budget.spend(Math.max(1L, bytes.length) * Byte.SIZE)];
        for (int bit = 0; bit < bytes.length * Byte.SIZE; bit++) {
            bits[bit] = (bytes[bytes.length - 1 - bit / Byte.SIZE] >> (bit % Byte.SIZE)) & 1;
        }
        return bits;
    }

    private static String unescaped(String escape) {
        return escape.matches("[0-7]+")
                ? Character.toString(Integer.parseInt(escape, 8))
                : escape.replace('n', '\n').replace('t', '\t');
    }

    private int count(String number) {
        String digits = number.replace("_", "");
        if (!digits.chars().allMatch(Character::isDigit)) {
            throw malformed(number);
        }
        if (digits.length() > MOST_INDEX_DIGITS) {
            throw lexer.error(Utf8.quote(number) + " is past the limit of " + MOST_INDEX_DIGITS + " digits");
        }
        return Integer.parseInt(digits);
    }

    /** The bits of a base's letter and its digits. A letter's place in the list is its bits for each digit. */
    private int[] based(String text) {
        int bitsPerDigit = text.length() < 2 ? -1 : "db oh".indexOf(text.charAt(0));
        if (bitsPerDigit < 0) {
            throw malformed("'" + text);
        }
        if (text.indexOf('z') >= 0) {
            throw lexer.error("z makes a net three-state, which an AIG cannot hold");
        }
        if (bitsPerDigit == 0) {
            return text.equals("dx") ? new int[] {Literal.NONE} : decimal(text.substring(1));
        }
        int[] bits = new int[budget.spend(bitsPerDigit * (text.length() - 1L))];
        for (int bit = 0; bit < bits.length; bit++) {
            char digit = text.charAt(text.length() - 1 - bit / bitsPerDigit);
            int value = Character.digit(digit, 1 << bitsPerDigit);
            if (value < 0 && digit != 'x') {
                throw malformed("'" + text);
            }
            bits[bit] = value < 0 ? Literal.NONE : (value >> (bit % bitsPerDigit)) & 1;
        }
        return bits;
    }

    private int[] decimal(String digits) {
        if (digits.length() > MOST_DECIMAL_DIGITS) {
            throw lexer.error("a decimal constant is past the limit of " + MOST_DECIMAL_DIGITS + " digits");
        }
        if (!digits.chars().allMatch(Character::isDigit)) {
            throw malformed(digits);
        }
        BigInteger value = new BigInteger(digits);
        int[] bits = new int[Math.max(1, value.bitLength())];
        Arrays.setAll(bits, bit -> value.testBit(bit) ? Literal.TRUE : Literal.FALSE);
        return bits;
    }

    private BadInputException malformed(String text) {
        if (text.equals("'0") || text.equals("'1")) {
            return lexer.behavioural("the constant " + text + " takes its width from its context");
        }
        return lexer.source().malformed(lexer.line(), Utf8.quote(text) + " is no whole number");
    }
}
