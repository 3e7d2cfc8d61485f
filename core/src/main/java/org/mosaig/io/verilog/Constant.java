package org.mosaig.io.verilog;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Parameter;

/**
 * A number or a string as the file spells it, or the value of a parameter.
 *
 * @param literals the least significant first; an x bit is {@link Literal#NONE}, and so is all of a real number
 * @param text its spelling in Verilog
 * @param onUnknown is told when such a bit becomes logic, where it is 0
 */
record Constant(int[] literals, boolean signed, String text, Runnable onUnknown) implements Expression {
    private static final Pattern REAL = Pattern.compile("-?[0-9_]++[.eE].*");

    /** A value that has no spelling of its own. */
    static Constant of(int[] literals, boolean signed, Runnable onUnknown) {
        return new Constant(literals, signed, literals.length + (signed ? "'sb" : "'b") + digits(literals), onUnknown);
    }

    @Override
    public int width() {
        return literals.length;
    }

    @Override
    public int[] evaluate(int contextWidth, boolean contextSigned) {
        int[] bits = withUnknowns(contextWidth, contextSigned);
        if (Arrays.stream(bits).anyMatch(bit -> bit == Literal.NONE)) {
            onUnknown.run();
            Arrays.setAll(bits, bit -> bits[bit] == Literal.NONE ? Literal.FALSE : bits[bit]);
        }
        return bits;
    }

    /** Its bits on a target of any width, with x still {@link Literal#NONE}. */
    int[] withUnknowns(int targetWidth, boolean asSigned) {
        return Arrays.copyOf(
                new Operand(literals, signed).evaluate(Math.max(targetWidth, width()), asSigned), targetWidth);
    }

    boolean isReal() {
        return REAL.matcher(text).matches();
    }

    Parameter asParameter(String name) {
        return new Parameter(name, text, isReal() || text.startsWith("\"") ? text : digits(literals));
    }

    private static String digits(int[] literals) {
        StringBuilder digits = new StringBuilder();
        for (int bit = literals.length - 1; bit >= 0; bit--) {
            digits.append(literals[bit] == Literal.NONE ? 'x' : literals[bit] == Literal.TRUE ? '1' : '0');
        }
        return digits.toString();
    }
}
