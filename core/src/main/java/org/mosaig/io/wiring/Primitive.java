package org.mosaig.io.wiring;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;

/** The gates of any width that netlists name. Each becomes a balanced tree. */
public enum Primitive {
    AND,
    NAND,
    OR,
    NOR,
    XOR,
    XNOR,
    BUF,
    NOT;

    /** The gate of a name in any letter case, or null. */
    public static @Nullable Primitive named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "and" -> AND;
            case "nand" -> NAND;
            case "or" -> OR;
            case "nor" -> NOR;
            case "xor" -> XOR;
            case "xnor" -> XNOR;
            case "buf" -> BUF;
            case "not" -> NOT;
            default -> null;
        };
    }

    public boolean isUnary() {
        return this == BUF || this == NOT;
    }

    /** The gate's output. Without operands, an AND is true and the others are false, before any inversion. */
    public int apply(Gates gates, int... operands) {
        int[] level = operands.clone();
        for (int size = level.length; size > 1; size = (size + 1) / 2) {
            for (int i = 0; i < size; i += 2) {
                level[i / 2] = i + 1 < size ? combine(gates, level[i], level[i + 1]) : level[i];
            }
        }
        int plain = level.length > 0 ? level[0] : this == AND || this == NAND ? Literal.TRUE : Literal.FALSE;
        return Literal.notIf(plain, this == NAND || this == NOR || this == XNOR || this == NOT);
    }

    private int combine(Gates gates, int a, int b) {
        return switch (this) {
            case AND, NAND, BUF, NOT -> gates.and(a, b);
            case OR, NOR -> gates.or(a, b);
            case XOR, XNOR -> gates.xor(a, b);
        };
    }
}
