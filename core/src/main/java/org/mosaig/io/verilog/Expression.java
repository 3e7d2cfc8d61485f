package org.mosaig.io.verilog;

import java.util.Arrays;
import org.mosaig.io.wiring.Instance;
import org.mosaig.logic.aig.Literal;

/**
 * An expression that has been read, but may not have made its gates yet.
 *
 * <p>Verilog finds the width and the sign of a whole expression first, and extends each operand to them before it
 * operates. So {@code ~a} on a wider net has ones on top, and one unsigned operand makes the others unsigned too.
 */
interface Expression extends Instance.Actual {
    /** Whether it is signed by itself. */
    boolean signed();

    /** Its bits in a context at least as wide as it is, the least significant first. They are not to be changed. */
    int[] evaluate(int contextWidth, boolean contextSigned);

    /** Its bits where no context counts, as in a concatenation. */
    default int[] bits() {
        return evaluate(width(), signed());
    }

    @Override
    default int[] assignedTo(int targetWidth) {
        int[] bits = evaluate(Math.max(targetWidth, width()), signed());
        return bits.length == targetWidth ? bits : Arrays.copyOf(bits, targetWidth);
    }

    /** Nets, or the result of an operator that ignores its context. */
    record Operand(int[] literals, boolean signed) implements Expression {
        static Operand of(int... literals) {
            return new Operand(literals, false);
        }

        @Override
        public int width() {
            return literals.length;
        }

        @Override
        public int[] evaluate(int contextWidth, boolean contextSigned) {
            if (contextWidth == literals.length) {
                return literals;
            }
            int[] bits = Arrays.copyOf(literals, contextWidth);
            Arrays.fill(
                    bits, literals.length, contextWidth, contextSigned ? literals[literals.length - 1] : Literal.FALSE);
            return bits;
        }
    }

    /** An operator whose operands share its context. */
    record Deferred(int width, boolean signed, Evaluation evaluation) implements Expression {
        @Override
        public int[] evaluate(int contextWidth, boolean contextSigned) {
            return evaluation.in(contextWidth, contextSigned);
        }
    }

    /** What a {@link Deferred} does. */
    interface Evaluation {
        int[] in(int contextWidth, boolean contextSigned);
    }
}
