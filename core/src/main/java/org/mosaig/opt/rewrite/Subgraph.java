package org.mosaig.opt.rewrite;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;

/**
 * A way to compute a four-input function, known only by the functions of its gates, in topological order. So joining
 * two shares all that they both compute, and the wires are found when they are needed.
 */
final class Subgraph {
    static final Subgraph NO_GATES = new Subgraph(new int[0]);

    private final int[] gates;

    private Subgraph(int[] gates) {
        this.gates = gates;
    }

    int size() {
        return gates.length;
    }

    int sizeWith(Subgraph other) {
        int size = gates.length;
        for (int gate : other.gates) {
            size += has(gate) ? 0 : 1;
        }
        return size;
    }

    /** The gates of both, and then those that compute {@code tops}. */
    Subgraph join(Subgraph other, int... tops) {
        Subgraph joined = this;
        for (int gate : other.gates) {
            joined = joined.with(gate);
        }
        for (int top : tops) {
            joined = joined.with(normal(top));
        }
        return joined;
    }

    /** From a structure of a class's representative, the one of its member {@code function}. */
    Subgraph adaptedTo(int function) {
        int[] adapted = new int[gates.length];
        for (int minterm = 0; minterm < 1 << Npn.VARIABLES; minterm++) {
            int source = 0;
            for (int leaf = 0; leaf < Npn.VARIABLES; leaf++) {
                boolean isTrue = ((minterm >> leaf & 1) != 0) != Npn.negatesLeaf(function, leaf);
                source |= isTrue ? 1 << Npn.variableFedBy(function, leaf) : 0;
            }
            for (int i = 0; i < gates.length; i++) {
                adapted[i] |= (gates[i] >> source & 1) << minterm;
            }
        }
        Arrays.setAll(adapted, i -> normal(adapted[i]));
        return new Subgraph(adapted);
    }

    /** Wires the gates, each as shallow as it can be, into a graph whose output is {@code function}. */
    Aig wire(int function) {
        int signals = 1 + Npn.VARIABLES + gates.length;
        int[] tables = new int[signals];
        int[] literals = new int[signals];
        int[] levels = new int[signals];
        AigBuilder builder = new AigBuilder(Npn.VARIABLES);
        for (int i = 1; i <= Npn.VARIABLES; i++) {
            tables[i] = (int) Word.variable(i - 1) & Npn.ALL;
            literals[i] = Literal.of(i);
        }
        for (int i = 1 + Npn.VARIABLES; i < signals; i++) {
            tables[i] = gates[i - 1 - Npn.VARIABLES];
            levels[i] = Integer.MAX_VALUE;
            for (int a = Aig.input(0); a < Literal.of(i); a++) {
                for (int b = Aig.input(0); b < a; b++) {
                    int product = table(tables, a) & table(tables, b);
                    int level = 1 + Math.max(levels[Literal.node(a)], levels[Literal.node(b)]);
                    if (normal(product) == tables[i] && level < levels[i]) {
                        levels[i] = level;
                        int gate = builder.and(Literal.map(literals, a), Literal.map(literals, b));
                        literals[i] = Literal.notIf(gate, product != tables[i]);
                    }
                }
            }
        }
        int output = 0;
        while (table(tables, output) != function) {
            output++;
        }
        builder.addOutput(Literal.map(literals, output));
        return builder.build();
    }

    /** The same gates in any order make the same structure. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Subgraph structure && size() == structure.size() && includes(structure);
    }

    private boolean includes(Subgraph other) {
        return sizeWith(other) == size();
    }

    @Override
    public int hashCode() {
        return Arrays.stream(gates).map(gate -> gate * gate).sum();
    }

    private Subgraph with(int gate) {
        if (has(gate)) {
            return this;
        }
        int[] longer = Arrays.copyOf(gates, gates.length + 1);
        longer[gates.length] = gate;
        return new Subgraph(longer);
    }

    private boolean has(int function) {
        for (int gate : gates) {
            if (gate == function) {
                return true;
            }
        }
        return false;
    }

    private static int table(int[] tables, int literal) {
        return (tables[Literal.node(literal)] ^ (int) Literal.mask(literal)) & Npn.ALL;
    }

    /** Of a function and its complement, which cost the same, the one that is 0 when all inputs are. */
    private static int normal(int function) {
        return (function ^ -(function & 1)) & Npn.ALL;
    }
}
