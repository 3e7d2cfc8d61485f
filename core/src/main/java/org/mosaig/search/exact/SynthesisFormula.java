package org.mosaig.search.exact;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Table;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.sat.Budget;
import org.mosaig.sat.ClauseSolver;
import org.mosaig.sat.Outcome;
import org.mosaig.util.IntList;

/**
 * The question whether so many tables can meet a relation under some of its minterms, as a graph for the solver.
 *
 * <p>Each pin, be it a table's fanin or an output, has an unknown for each signal that it may read, and one for its value
 * under each minterm. Each table has one for each bit of its function, and is false where all its fanins are, which loses
 * no solution.
 */
final class SynthesisFormula {
    private final Relation relation;
    private final int tables;
    private final int tableInputs;
    private final AigBuilder builder;
    private final IntList conditions = new IntList();

    /** For the tables' pins and then the outputs, the literal that says whether it reads each node. */
    private final int[][] reads;

    private final int[][] functions;
    private final int[] complements;
    private int unknowns;
    private long steps;

    /** @param gatesOnly whether the tables, which have two inputs, may not be XORs */
    SynthesisFormula(Relation relation, int[] minterms, int tables, int tableInputs, boolean gatesOnly) {
        this.relation = relation;
        this.tables = tables;
        this.tableInputs = tableInputs;
        int nodes = 1 + relation.inputs() + tables;
        reads = new int[tables * tableInputs + relation.outputs()][];
        builder = new AigBuilder(reads.length * (nodes + minterms.length + 1) + (tables << tableInputs));
        Arrays.setAll(reads, pin -> unknowns(Math.min(nodes, 1 + relation.inputs() + pin / tableInputs)));
        functions = new int[tables][];
        for (int table = 0; table < tables; table++) {
            int[] bits = unknowns(1 << tableInputs);
            bits[0] = Literal.FALSE;
            functions[table] = bits;
            if (gatesOnly) {
                conditions.add(builder.or(bits[3], Literal.not(builder.and(bits[1], bits[2]))));
            }
        }
        complements = unknowns(relation.outputs());
        for (int pin = 0; pin < reads.length; pin++) {
            conditions.add(Arrays.stream(reads[pin]).reduce(Literal.FALSE, builder::or));
            if (pin < tables * tableInputs && pin % tableInputs > 0) {
                requireRising(reads[pin - 1], reads[pin]);
            }
        }
        Arrays.stream(minterms).forEach(this::require);
    }

    private int[] unknowns(int count) {
        int[] literals = new int[count];
        Arrays.setAll(literals, i -> Aig.input(unknowns++));
        return literals;
    }

    /** Any order of a table's fanins would do, so only one is allowed. Pins that it does not need read the constant. */
    private void requireRising(int[] before, int[] after) {
        int anyLater = Literal.FALSE;
        for (int node = after.length - 1; node > 0; node--) {
            anyLater = builder.or(anyLater, before[node]);
            conditions.add(Literal.not(builder.and(anyLater, after[node])));
        }
        conditions.add(Literal.not(builder.and(anyLater, after[0])));
    }

    private void require(int minterm) {
        int[] values = new int[1 + relation.inputs() + tables];
        for (int input = 0; input < relation.inputs(); input++) {
            values[1 + input] = Literal.notIf(Literal.FALSE, (minterm >> input & 1) != 0);
        }
        for (int table = 0; table < tables; table++) {
            values[1 + relation.inputs() + table] =
                    lookUp(functions[table], pins(table * tableInputs, tableInputs, values));
        }
        int[] outputs = pins(tables * tableInputs, relation.outputs(), values);
        Arrays.setAll(outputs, i -> builder.xor(outputs[i], complements[i]));
        int[] allowed = new int[1 << outputs.length];
        Arrays.setAll(allowed, value -> Literal.notIf(Literal.TRUE, (relation.forbidden()[minterm] >> value & 1) != 0));
        conditions.add(lookUp(allowed, outputs));
    }

    /** The values of some pins, each of which equals that of whatever it reads. */
    private int[] pins(int first, int count, int[] values) {
        int[] pins = unknowns(count);
        for (int i = 0; i < count; i++) {
            int readsTrue = Literal.FALSE;
            int readsFalse = Literal.FALSE;
            for (int node = 0; node < reads[first + i].length; node++) {
                readsTrue = builder.or(readsTrue, builder.and(reads[first + i][node], values[node]));
                readsFalse = builder.or(readsFalse, builder.and(reads[first + i][node], Literal.not(values[node])));
            }
            conditions.add(Literal.not(builder.mux(pins[i], readsFalse, readsTrue)));
        }
        return pins;
    }

    private int lookUp(int[] bits, int[] operands) {
        int[] left = bits.clone();
        for (int variable = operands.length - 1; variable >= 0; variable--) {
            for (int i = 0; i < 1 << variable; i++) {
                left[i] = builder.mux(operands[variable], left[i + (1 << variable)], left[i]);
            }
        }
        return left[0];
    }

    /** The steps of the solver, its encoding included. */
    long steps() {
        return steps;
    }

    /** A network that answers the question, or null if there is none or the solver gives up. */
    @Nullable
    LutNetwork solve(long mostSteps) {
        ClauseSolver solver = ClauseSolver.allOf(builder, conditions.toArray());
        Outcome outcome = solver.solve(new Budget(Long.MAX_VALUE, mostSteps));
        steps = solver.steps();
        if (outcome != Outcome.SATISFIABLE) {
            return null;
        }
        BitSet model = new BitSet();
        Arrays.stream(solver.counterexample().toArray()).forEach(model::set);
        return decode(model);
    }

    private LutNetwork decode(BitSet model) {
        LutBuilder network = new LutBuilder(relation.inputs());
        int[] images = new int[1 + relation.inputs() + tables];
        Arrays.setAll(images, Literal::of);
        for (int table = 0; table < tables; table++) {
            long[] function = new long[1];
            for (int bit = 1; bit < functions[table].length; bit++) {
                function[0] |= model.get(functions[table][bit]) ? 1L << bit : 0;
            }
            Table.repeat(function, tableInputs);
            images[1 + relation.inputs() + table] =
                    network.add(sources(table * tableInputs, tableInputs, model, images), function);
        }
        int[] outputs = sources(tables * tableInputs, relation.outputs(), model, images);
        Arrays.setAll(outputs, i -> Literal.notIf(outputs[i], model.get(complements[i])));
        return network.build(outputs);
    }

    private int[] sources(int first, int count, BitSet model, int[] images) {
        int[] sources = new int[count];
        for (int i = 0; i < count; i++) {
            int node = 0;
            while (!model.get(reads[first + i][node])) {
                node++;
            }
            sources[i] = images[node];
        }
        return sources;
    }
}
