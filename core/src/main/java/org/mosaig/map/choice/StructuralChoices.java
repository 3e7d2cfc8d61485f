package org.mosaig.map.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.edit.GateRange;
import org.mosaig.opt.script.Script;
import org.mosaig.parallel.Forks;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;

/**
 * Gives a graph structural choices. A mapper can only cover the gates that it is shown, and the graph with the fewest
 * gates is seldom the one with the best cells. So it is shown the graph and optimised versions of it side by side,
 * joined wherever a sweep proves two gates equal.
 */
public final class StructuralChoices {
    /** Each script runs on the result of the one before. */
    private static final List<Script> VERSIONS =
            List.of(Script.parse("b; rw; rf"), Script.parse("improve -s -I 2; b; improve -z"));

    /** The versions differ only locally, so most equalities need no solver, and a missed one only loses a choice. */
    private static final SweepBudget SWEEP = SweepBudget.WHILE_IT_PAYS;

    private static final long SEED = 1;

    /** Smaller slices follow the gain more closely, and lose more choices at their borders. */
    private static final int SLICE_GATES = 4_000;

    /** Of each slice, so many gates are optimised in order to rank it. */
    private static final int SAMPLE_GATES = 250;

    private StructuralChoices() {}

    /** The graph with the usual optimised versions of it. */
    public static Choices of(Aig aig) {
        return of(versions(aig), SEED);
    }

    /** The same for only about so many gates: those of the slices in which a sample gains most from being optimised. */
    public static Choices within(Aig aig, int gates) {
        if (gates >= aig.gateCount()) {
            return of(aig);
        }
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount() + gates);
        add(aig, builder);
        int[] readers = aig.referenceCounts();
        List<GateRange> slices = bestSlices(aig, (gates - 1) / SLICE_GATES + 1, readers);
        List<List<Aig>> versions = Forks.map(slices.size(), i -> versions(logic(aig, slices.get(i), readers)));
        for (int i = 0; i < slices.size(); i++) {
            int[] inputs =
                    Arrays.stream(slices.get(i).imports(aig)).map(Literal::of).toArray();
            for (Aig version : versions.get(i)) {
                Arrays.stream(builder.copy(version, inputs)).forEach(builder::addOutput);
            }
        }
        return join(builder.build(), aig.outputCount(), SWEEP, SEED);
    }

    private static List<GateRange> bestSlices(Aig aig, int count, int[] readers) {
        List<GateRange> slices = new ArrayList<>();
        for (int from = aig.firstGate(); from < aig.nodeCount(); from += SLICE_GATES) {
            slices.add(new GateRange(from, Math.min(aig.nodeCount(), from + SLICE_GATES)));
        }
        List<Integer> gains = Forks.map(slices.size(), i -> sampledGain(aig, slices.get(i), readers));
        return IntStream.range(0, slices.size())
                .boxed()
                .sorted(Comparator.comparing(gains::get, Comparator.reverseOrder()))
                .limit(count)
                .map(slices::get)
                .toList();
    }

    private static List<Aig> versions(Aig aig) {
        List<Aig> versions = new ArrayList<>(List.of(aig));
        for (Script script : VERSIONS) {
            versions.add(script.run(versions.get(versions.size() - 1), SEED));
        }
        return versions;
    }

    private static int sampledGain(Aig aig, GateRange slice, int[] readers) {
        Aig sample =
                logic(aig, new GateRange(slice.from(), Math.min(slice.to(), slice.from() + SAMPLE_GATES)), readers);
        return sample.gateCount() - VERSIONS.get(0).run(sample, SEED).gateCount();
    }

    /** A slice as a graph, with an output for each gate that has a reader outside it. */
    private static Aig logic(Aig aig, GateRange slice, int[] readers) {
        Aig gates = slice.logic(aig);
        int[] inner = gates.referenceCounts();
        return gates.withOutputs(IntStream.range(gates.firstGate(), gates.nodeCount())
                .filter(node -> inner[node] < readers[slice.from() + node - gates.firstGate()])
                .map(Literal::of)
                .toArray());
    }

    /** Joins equivalent graphs. The first one's gates are the nodes' own structures. */
    public static Choices of(List<Aig> versions, long seed) {
        return of(versions, SWEEP, seed);
    }

    /** The same, with so much work on the proofs that join them. */
    public static Choices of(List<Aig> versions, SweepBudget sweep, long seed) {
        Aig first = versions.get(0);
        AigBuilder builder = new AigBuilder(
                first.inputCount(), versions.stream().mapToInt(Aig::gateCount).sum());
        versions.forEach(version -> add(version, builder));
        return join(builder.build(), first.outputCount(), sweep, seed);
    }

    /** Sweeps a graph of all versions, whose first outputs are the circuit's own. */
    private static Choices join(Aig all, int outputs, SweepBudget sweep, long seed) {
        int[] equals = new Sweeper(all, Sweeper.group(all, sweep, seed), sweep, seed)
                .run()
                .merges()
                .firstEquals(all.nodeCount());
        return ChoiceBuilder.build(all.withOutputs(Arrays.copyOf(all.outputs(), outputs)), equals);
    }

    private static void add(Aig version, AigBuilder builder) {
        for (int output : builder.copy(version, builder.inputs())) {
            builder.addOutput(output);
        }
    }
}
