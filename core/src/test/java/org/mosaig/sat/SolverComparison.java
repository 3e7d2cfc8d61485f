package org.mosaig.sat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.mosaig.io.Circuits;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;

/** A measurement, not a test: the CPU time of our solver and of Sat4j on the calls of a sweep of each given circuit. */
public final class SolverComparison {
    private static final int CONFLICTS = 1000;

    /** Sat4j is tried with a new solver after each of these numbers of calls, and its best time counts. */
    private static final int[] RECYCLE_CALLS = {10, 100};

    private SolverComparison() {}

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            try (InputStream in = Files.newInputStream(Path.of(file))) {
                compare(
                        file,
                        AigBuilder.strash(Circuits.read(in, file, warning -> {}).logic()));
            }
        }
    }

    private static void compare(String name, Aig aig) {
        AigBuilder reduced = new AigBuilder(aig.inputCount());
        List<int[]> calls = sweep(aig, reduced);
        CircuitSolver solver = new CircuitSolver(reduced);
        String ours = time(calls, call -> solver.solve(Budget.ofConflicts(CONFLICTS), call));
        System.out.printf("%s: %d calls%n  ours: %s%n", name, calls.size(), ours);
        for (int recycle : RECYCLE_CALLS) {
            Sat4jSolver[] current = new Sat4jSolver[1];
            int[] made = {0};
            String theirs = time(calls, call -> {
                current[0] = made[0]++ % recycle == 0 ? new Sat4jSolver(reduced) : current[0];
                return current[0].solve(CONFLICTS, call);
            });
            System.out.printf("  Sat4j, renewed every %d calls: %s%n", recycle, theirs);
        }
    }

    /** Merges each candidate that equals its leader, and returns the assumptions of every call. */
    private static List<int[]> sweep(Aig aig, AigBuilder reduced) {
        int[] leaders = new int[aig.nodeCount()];
        Arrays.setAll(leaders, Literal::of);
        int[] images = leaders.clone();
        for (int[] group :
                Sweeper.group(aig, SweepBudget.thorough(CONFLICTS), 1).toList()) {
            Arrays.stream(group)
                    .forEach(member -> leaders[Literal.node(member)] = Literal.substitute(member, group[0]));
        }
        CircuitSolver solver = new CircuitSolver(reduced);
        List<int[]> calls = new ArrayList<>();
        for (int node = aig.firstGate(); node < images.length; node++) {
            int a = reduced.and(Literal.map(images, aig.fanin0(node)), Literal.map(images, aig.fanin1(node)));
            images[node] = a;
            int b = Literal.map(images, leaders[node]);
            boolean isEqual = true;
            for (int side = 0; side < 2 && isEqual && a != b; side++) {
                int[] call = {a ^ side, Literal.not(b) ^ side};
                calls.add(call);
                isEqual = solver.solve(Budget.ofConflicts(CONFLICTS), call) == Outcome.UNSATISFIABLE;
            }
            images[node] = isEqual ? b : a;
        }
        return calls;
    }

    private static String time(List<int[]> calls, Function<int[], Outcome> solver) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long undecided =
                calls.stream().map(solver).filter(Outcome.UNDECIDED::equals).count();
        long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        return nanos / 1_000_000 + " ms, " + undecided + " undecided";
    }
}
