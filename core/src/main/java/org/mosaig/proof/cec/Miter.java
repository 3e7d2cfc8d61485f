package org.mosaig.proof.cec;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.proof.sweep.Counterexamples;

/** Two graphs on the same inputs, with each pair of outputs compared: they are equivalent if no output is ever true. */
public final class Miter {
    private Miter() {}

    /** The miter of two graphs with as many inputs and outputs. What they have in common is there once. */
    public static Aig of(Aig a, Aig b) {
        if (a.inputCount() != b.inputCount() || a.outputCount() != b.outputCount()) {
            throw new IllegalArgumentException("no miter of " + a + " and " + b);
        }
        AigBuilder builder = new AigBuilder(a.inputCount(), a.gateCount() + b.gateCount());
        int[] first = builder.copy(a, builder.inputs());
        int[] second = builder.copy(b, builder.inputs());
        for (int i = 0; i < first.length; i++) {
            builder.addOutput(builder.xor(first[i], second[i]));
        }
        return builder.build();
    }

    /** The positions of the outputs that are not plainly false. */
    public static int[] openOutputs(Aig miter) {
        return IntStream.range(0, miter.outputCount())
                .filter(i -> miter.output(i) != Literal.FALSE)
                .toArray();
    }

    /** The difference that a solver has found, given as the literals of the inputs that are true in its pattern. */
    public static Verdict.Different confirm(Aig miter, int[] trueInputs) {
        Counterexamples patterns = new Counterexamples(miter, 0);
        patterns.add(trueInputs);
        Verdict.Different difference = findDifference(new Simulator(miter, 1), patterns);
        if (difference == null) {
            throw new IllegalStateException("simulation does not confirm the solver's counterexample");
        }
        return difference;
    }

    /** The first output of the simulator's miter that one of the patterns makes true, if there is one. */
    static Verdict.@Nullable Different findDifference(Simulator simulator, Patterns patterns) {
        long[][] rows = simulator.outputs(patterns);
        for (int output = 0; output < rows.length; output++) {
            for (int word = 0; word < simulator.words(); word++) {
                if (rows[output][word] != 0) {
                    int index = word * Long.SIZE + Long.numberOfTrailingZeros(rows[output][word]);
                    return new Verdict.Different(
                            output, patterns.pattern(index, simulator.aig().inputCount()));
                }
            }
        }
        return null;
    }
}
