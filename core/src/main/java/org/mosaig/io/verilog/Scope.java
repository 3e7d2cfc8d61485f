package org.mosaig.io.verilog;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.verilog.Expression.Operand;
import org.mosaig.io.wiring.Model;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Range;
import org.mosaig.util.text.Utf8;

/** The nets, vectors and parameters of one module. As in Verilog, a name that was never declared is a net of one bit. */
final class Scope {
    private record Vector(Range range, int[] nets) {}

    private record Value(Range range, Constant constant) {}

    private final Model model;
    private final Lexer lexer;
    private final BitBudget budget;
    private final Map<String, Vector> vectors = new HashMap<>();
    private final Map<String, Value> parameters = new HashMap<>();
    private final Set<String> signed = new HashSet<>();

    Scope(Model model, Lexer lexer, BitBudget budget) {
        this.model = model;
        this.lexer = lexer;
        this.budget = budget;
    }

    /** Declares a net, or with a range a vector. A port may be declared again as a wire or a register. */
    void declare(String name, @Nullable Range range, boolean isSigned) {
        Vector earlier = vectors.get(name);
        if (earlier != null ? !earlier.range.equals(range) : range != null && model.findNet(name) != Literal.NONE) {
            throw lexer.error(Utf8.quote(name) + " was declared or used with another width before");
        }
        if (parameters.containsKey(name)) {
            throw lexer.error(Utf8.quote(name) + " was declared as a parameter before");
        }
        if (range != null && earlier == null) {
            int[] nets = new int[budget.spend(range.width())];
            Arrays.setAll(nets, bit -> model.newBit(name + "[" + range.index(bit) + "]"));
            vectors.put(name, new Vector(range, nets));
        }
        if (isSigned) {
            signed.add(name);
        }
    }

    /** Declares a parameter. Without a range, its lowest index is 0. */
    void define(String name, @Nullable Range range, Constant constant) {
        Value value = new Value(range == null ? new Range(constant.width() - 1, 0) : range, constant);
        if (vectors.containsKey(name) || model.findNet(name) != Literal.NONE || parameters.put(name, value) != null) {
            throw lexer.error("the parameter " + Utf8.quote(name) + " was declared or used before");
        }
    }

    Expression whole(String name) {
        Value value = parameters.get(name);
        Vector vector = vectors.get(name);
        Expression whole = value != null
                ? value.constant
                : new Operand(vector == null ? new int[] {model.net(name)} : vector.nets, signed.contains(name));
        budget.spend(whole.width());
        return whole;
    }

    Expression select(String name, Range part) {
        Range range = range(name);
        if (range == null) {
            throw lexer.error(Utf8.quote(name) + " is indexed, but was not declared as a vector before");
        }
        long from = range.bit(part.right());
        long to = range.bit(part.left());
        if (from < 0 || to < from || to >= range.width()) {
            String select = part.width() == 1 ? "[" + part.left() + "]" : part.toString();
            throw lexer.error(Utf8.quote(name + select) + " is no part of " + Utf8.quote(name + range));
        }
        Vector vector = vectors.get(name);
        int[] all = vector != null ? vector.nets : whole(name).bits();
        return Operand.of(Arrays.copyOfRange(all, (int) from, (int) from + budget.spend(to - from + 1)));
    }

    /** Null for a name that is no vector. */
    @Nullable
    Range range(String name) {
        Vector vector = vectors.get(name);
        Value value = parameters.get(name);
        return vector != null ? vector.range : value != null ? value.range : null;
    }

    boolean isParameter(String name) {
        return parameters.containsKey(name);
    }

    boolean isAscending(String name) {
        Range range = range(name);
        return range != null && range.left() < range.right();
    }

    /** The net of a vector's bit, or {@link Literal#NONE} if there is no such bit. */
    int findBit(String name, int index) {
        Vector vector = vectors.get(name);
        long bit = vector == null ? -1 : vector.range.bit(index);
        return vector != null && bit >= 0 && bit < vector.nets.length ? vector.nets[(int) bit] : Literal.NONE;
    }

    /** The nets of a name by rising index, which is their order among a circuit's ports. */
    int[] byIndex(String name) {
        int[] nets = whole(name).bits();
        boolean reversed = isAscending(name);
        int[] ordered = new int[nets.length];
        Arrays.setAll(ordered, i -> nets[reversed ? nets.length - 1 - i : i]);
        return ordered;
    }
}
