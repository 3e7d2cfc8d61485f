package org.mosaig.flow.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.cec.Miter;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.sat.Budget;
import org.mosaig.sat.ClauseSolver;
import org.mosaig.sat.Outcome;

/**
 * The last resort for outputs of a miter: splits each into cubes, which executors solve side by side.
 *
 * <p>A cube fixes a few signals, and the cubes of one output cover all of its patterns. A cube that its task cannot
 * decide is split again, on the signals that took most part in that task's conflicts. The work ends at the first output
 * whose cubes multiply faster than they are decided. Their number never depends on the cores.
 */
final class CubeAndConquer {
    /**
     * The tuned constants of this algorithm.
     *
     * @param firstSignals an output is first split on so many signals, and an open cube on so many more
     * @param probeDivisor the first signals are chosen by a search with the conflicts of a proof divided by this
     * @param mostOpen the work ends when more than this share of a job's cubes stay open
     * @param mostCubes the most cubes for all outputs together
     */
    private record Tuning(int firstSignals, int probeDivisor, double mostOpen, int mostCubes) {}

    private static final Tuning TUNING =
            new Tuning(/* firstSignals= */ 4, /* probeDivisor= */ 8, /* mostOpen= */ 0.75, /* mostCubes= */ 512);

    private static final int FURTHER_SIGNALS = 2;

    private static final List<Outcome> OUTCOMES = List.of(Outcome.values());

    private final Engine engine;
    private final int conflicts;
    private int cubesLeft = TUNING.mostCubes();

    /** @param conflicts the most conflicts for each cube */
    CubeAndConquer(Engine engine, int conflicts) {
        this.engine = engine;
        this.conflicts = conflicts;
    }

    /** Decides these outputs of the miter, the shallowest first. */
    Verdict decide(Aig miter, int[] open) {
        int[] levels = Levels.arrival(miter);
        List<Integer> order = IntStream.of(open)
                .boxed()
                .sorted(Comparator.comparingInt(output -> levels[Literal.node(miter.output(output))]))
                .toList();
        for (int i = 0; i < order.size(); i++) {
            int output = order.get(i);
            Verdict verdict = decide(Cones.extract(miter, new int[] {miter.output(output)}));
            if (verdict instanceof Verdict.Different different) {
                return new Verdict.Different(output, different.pattern());
            }
            if (verdict instanceof Verdict.Undecided) {
                return new Verdict.Undecided(order.stream()
                        .skip(i)
                        .mapToInt(Integer::intValue)
                        .sorted()
                        .toArray());
            }
        }
        return new Verdict.Equivalent();
    }

    /** Every cube starts with the literal of the cone's one output. */
    private Verdict decide(Aig cone) {
        List<int[]> cubes = List.of(cone.outputs());
        try (Shared<Aig> graph = engine.share(cone)) {
            CubeTask task = new CubeTask(graph, conflicts / TUNING.probeDivisor(), TUNING.firstSignals());
            while (cubes.size() <= cubesLeft) {
                List<int[]> next = new ArrayList<>();
                int open = 0;
                List<int[]> answers = solve(cubes, task);
                for (int i = 0; i < cubes.size(); i++) {
                    int[] literals = Arrays.copyOfRange(answers.get(i), 1, answers.get(i).length);
                    Outcome outcome = OUTCOMES.get(answers.get(i)[0]);
                    if (outcome == Outcome.SATISFIABLE) {
                        return Miter.confirm(cone, literals);
                    }
                    if (outcome == Outcome.UNDECIDED) {
                        open++;
                        split(cubes.get(i), literals, next);
                    }
                }
                if (next.isEmpty()) {
                    return new Verdict.Equivalent();
                }
                if (cubes.size() > 1 && open > TUNING.mostOpen() * cubes.size()) {
                    break;
                }
                cubes = next;
                task = new CubeTask(graph, conflicts, FURTHER_SIGNALS);
            }
        }
        return new Verdict.Undecided(new int[] {0});
    }

    private List<int[]> solve(List<int[]> cubes, CubeTask task) {
        cubesLeft -= cubes.size();
        long micros = EquivalenceChecker.MICROS_A_CONFLICT * task.conflicts() * cubes.size();
        List<int[]> answers = new ArrayList<>();
        engine.run(new Job<>("cubes", cubes.size(), cubes::get, task, micros), (answer, i) -> answers.add(answer));
        return answers;
    }

    /** Adds the cube with each combination of values of the signals. */
    private static void split(int[] cube, int[] signals, List<int[]> into) {
        for (int values = 0; values < 1 << signals.length; values++) {
            int[] part = Arrays.copyOf(cube, cube.length + signals.length);
            for (int i = 0; i < signals.length; i++) {
                part[cube.length + i] = Literal.notIf(signals[i], ((values >> i) & 1) != 0);
            }
            into.add(part);
        }
    }

    /** Its answer is the outcome's number, followed by a pattern's true inputs or by the signals to split on. */
    private record CubeTask(Shared<Aig> cone, int conflicts, int signals) implements Task<int[], int[]> {
        @Override
        public int[] run(int[] cube) {
            ClauseSolver solver = ClauseSolver.allOf(cone.get(), cube);
            Outcome outcome = solver.solve(Budget.ofConflicts(conflicts));
            int[] literals = switch (outcome) {
                case SATISFIABLE -> solver.counterexample().toArray();
                case UNDECIDED -> solver.mostActive(signals);
                case UNSATISFIABLE -> new int[0];
            };
            return IntStream.concat(IntStream.of(OUTCOMES.indexOf(outcome)), IntStream.of(literals))
                    .toArray();
        }
    }
}
