package org.mosaig.flow.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.flow.sweep.Batches;
import org.mosaig.flow.sweep.SweepResult;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.cec.StructuralNames;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sweep.Merges;
import org.mosaig.proof.sweep.Region;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;
import org.mosaig.sat.CircuitSolver;
import org.mosaig.sat.Outcome;

/**
 * Proves a sweep from its result alone: executors prove again that each node equals the one that stands in for it,
 * and the driver checks that the new graph is the old one with just those replacements.
 */
public final class MergeProof {
    private static final int SECTION_GATES = 1 << 16;

    /** A region starts with this many gates below its merges, and grows by the factor while a proof needs more. */
    private static final int FIRST_REACH = 1 << 14;

    private static final int GROWTH = 8;

    /** Well above what any sweep of a run allows itself, as a proof is not found the same way twice. */
    private static final int CONFLICTS = 20_000;

    private static final int MICROS_A_MERGE = 20;

    private MergeProof() {}

    /** Whether the sweep is proved; not so if some merge stays undecided. Throws if it is wrong. */
    public static boolean holds(Engine engine, Aig before, SweepResult swept, long seed) {
        int[] survivors = swept.survivors();
        Set<WindowProof> proofs = EnumSet.noneOf(WindowProof.class);
        List<int[]> batches = Batches.ofGroups(before, FecGroups.ofImages(survivors), SECTION_GATES);
        try (Shared<Aig> graph = engine.share(before);
                Shared<int[]> claims = engine.share(survivors)) {
            Task<int[], WindowProof> task = new ProveTask(graph, claims, seed);
            engine.run(
                    new Job<>("prove merges", batches.size(), batches::get, task, swept.merges() * MICROS_A_MERGE),
                    (proof, batch) -> proofs.add(proof));
        }
        if (proofs.contains(WindowProof.REFUTED)) {
            throw Faults.found("a sweep merged signals that differ");
        }
        if (!standForThemselves(survivors) || !StructuralNames.isSame(substitute(before, survivors), swept.aig())) {
            throw Faults.found("the swept circuit is not what its merges make");
        }
        return !proofs.contains(WindowProof.UNDECIDED);
    }

    /** Only then is a survivor itself in the group of the nodes that it stands for. */
    private static boolean standForThemselves(int[] survivors) {
        return Arrays.stream(survivors).allMatch(survivor -> Literal.map(survivors, survivor) == survivor);
    }

    private static Aig substitute(Aig aig, int[] survivors) {
        int[] outputs = StructuralNames.namesOf(aig.outputs(), survivors);
        Aig unordered = new Aig(aig.inputCount(), StructuralNames.namesOf(aig.fanins(), survivors), outputs);
        return Cones.renumber(unordered, Cones.depthFirstOrder(unordered, outputs), outputs);
    }

    /** Proves the merges of some nodes, with the other merges in their region as steps on the way. */
    private record ProveTask(Shared<Aig> graph, Shared<int[]> survivors, long seed)
            implements Task<int[], WindowProof> {
        @Override
        public WindowProof run(int[] nodes) {
            BitSet asked = new BitSet();
            asked.set(0);
            Arrays.stream(nodes).forEach(asked::set);
            for (long reach = FIRST_REACH; ; reach *= GROWTH) {
                Region region = Region.around(graph.get(), nodes, (int) Math.min(reach, Aig.MAX_NODES));
                FecGroups claimed = FecGroups.ofImages(StructuralNames.namesOf(region.literals(), survivors.get()));
                SweepBudget effort = SweepBudget.thorough(region.isClosed() ? CONFLICTS : SweepBudget.USUAL_CONFLICTS);
                Merges merges =
                        new Sweeper(region.aig(), claimed, effort, seed).run().merges();
                FecGroups wanted = claimed.retain(node -> asked.get(region.outerNode(node)));
                WindowProof proof = proveTheRest(region.aig(), merges, wanted, effort);
                if (proof == WindowProof.PROVED || region.isClosed()) {
                    return proof;
                }
            }
        }

        /** Asks the solver about each member that the merges do not already join to its leader. */
        private static WindowProof proveTheRest(Aig aig, Merges merges, FecGroups groups, SweepBudget effort) {
            int[] images = StructuralNames.namesOf(groups.members(), merges.firstEquals(aig.nodeCount()));
            CircuitSolver solver = new CircuitSolver(merges.redirect(aig));
            for (int i = 0; i < images.length; i++) {
                Outcome outcome = solver.distinguish(effort.perCall(), images[i], images[groups.leaders()[i]]);
                if (outcome != Outcome.UNSATISFIABLE) {
                    return outcome == Outcome.SATISFIABLE ? WindowProof.REFUTED : WindowProof.UNDECIDED;
                }
            }
            return WindowProof.PROVED;
        }
    }
}
