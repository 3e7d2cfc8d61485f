package org.mosaig.search.exact;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.util.IntList;

/**
 * Asks the solver whether a small window with several outputs can do with one gate or table less, given all the freedom
 * that a larger window around it allows. Half of the time it asks for as many instead, which leads to structures that no
 * change of one node at a time does. A window takes milliseconds.
 *
 * <p>The solver is given a few minterms, and then those that its answers get wrong.
 */
public final class ExactSynthesis {
    /**
     * The tuned constants of this algorithm.
     *
     * @param contextLeaves the larger window is simulated on all its minterms, which is all of a circuit with so few
     *     inputs
     * @param moreLeaves the leaves that a window has beyond those of one table, and the most inputs of all its tables
     *     together
     * @param mostSteps the solver's steps for one window, and about the nanoseconds of a step, and of a table in a
     *     window's making
     */
    private record Tuning(int contextLeaves, int moreLeaves, long mostSteps) {}

    private static final Tuning TUNING =
            new Tuning(/* contextLeaves= */ 12, /* moreLeaves= */ 3, /* mostSteps= */ 200_000);

    private static final int CONTEXT_TABLES = 500;
    private static final int MOST_ROOTS = 4;

    private static final int MOST_PINS = 16;

    private static final int STEP_WORK = 60;
    private static final int TABLE_WORK = 10_000;

    private static final int FIRST_MINTERMS = 16;

    private final int tableInputs;
    private final boolean gatesOnly;
    private final SplittableRandom random;
    private long work;

    private ExactSynthesis(int tableInputs, boolean gatesOnly, long seed) {
        this.tableInputs = tableInputs;
        this.gatesOnly = gatesOnly;
        random = new SplittableRandom(seed);
    }

    public static ExactSynthesis ofGates(long seed) {
        return new ExactSynthesis(2, true, seed);
    }

    /** For tables of up to six inputs. */
    public static ExactSynthesis ofTables(int tableInputs, long seed) {
        return new ExactSynthesis(tableInputs, false, seed);
    }

    /** What it has cost so far, in about nanoseconds. */
    public long work() {
        return work;
    }

    /** The graph after some work on random windows: no larger, and no output late that was not. */
    public Aig run(Aig aig, Timing timing, long budget) {
        return new LutStructures().toGraph(run(Slicing.tablesOf(aig), timing, budget));
    }

    /** The same for a network of tables. */
    public LutNetwork run(LutNetwork network, Timing timing, long budget) {
        work += (long) TABLE_WORK * network.tableCount();
        long start = work;
        int[] tablesSeen = {0};
        return new Slicing(network, TUNING.contextLeaves(), CONTEXT_TABLES, random)
                .rewrite(timing, (context, limits) -> {
                    // Each context gets its share of the work; where that is less than a window costs, some get none.
                    // One that is no larger than a window gets one question.
                    tablesSeen[0] += context.logic().tableCount();
                    LutNetwork logic = context.logic();
                    while (logic.tableCount() > 1 && work < start + budget / network.tableCount() * tablesSeen[0]) {
                        logic = replaceOneWindow(logic, limits);
                        if (context.logic().tableCount() * tableInputs <= MOST_PINS) {
                            break;
                        }
                    }
                    return logic;
                });
    }

    private LutNetwork replaceOneWindow(LutNetwork context, Timing timing) {
        int mostTables = Math.max(2, MOST_PINS / tableInputs);
        Slicing slicing = new Slicing(
                context, tableInputs + TUNING.moreLeaves(), random.nextInt(mostTables / 2, mostTables) + 1, random);
        work += (long) TABLE_WORK * context.tableCount();
        List<Slicing.Slice> promising =
                slicing.slices().stream().filter(this::isPromising).toList();
        if (promising.isEmpty()) {
            return context;
        }
        Slicing.Slice window = promising.get(random.nextInt(promising.size()));
        work += (long) TABLE_WORK * context.tableCount();
        LutNetwork other =
                synthesize(Relation.of(context, window), window.logic().tableCount() - random.nextInt(2));
        if (other == null) {
            return context;
        }
        LutNetwork next = slicing.rewrite(timing, (slice, limits) -> slice.equals(window) ? other : slice.logic());
        int[] levels = next.outputLevels(timing.inputLevels());
        return IntStream.range(0, levels.length).allMatch(i -> levels[i] <= timing.outputLimits()[i]) ? next : context;
    }

    /** A window cannot shrink if each table is a root, or if all its pins are needed to read each signal once. */
    private boolean isPromising(Slicing.Slice slice) {
        int tables = slice.logic().tableCount();
        return slice.roots().length <= Math.min(MOST_ROOTS, tables - 1)
                && (tables - 1) * (tableInputs - 1) + slice.roots().length >= slice.leaves().length;
    }

    /** A network of so many tables that meets a relation, or null if none is found. */
    @Nullable
    LutNetwork synthesize(Relation relation, int tables) {
        IntList minterms = new IntList();
        int[] wrong = IntStream.range(0, relation.forbidden().length)
                .filter(it -> relation.forbidden()[it] != 0)
                .toArray();
        LutNetwork network;
        long stepsLeft = TUNING.mostSteps();
        do {
            int count = Math.min(wrong.length, Math.max(FIRST_MINTERMS, minterms.size()));
            for (int i = 0; i < count; i++) {
                int other = random.nextInt(i, wrong.length);
                minterms.add(wrong[other]);
                wrong[other] = wrong[i];
            }
            SynthesisFormula formula =
                    new SynthesisFormula(relation, minterms.toArray(), tables, tableInputs, gatesOnly);
            network = formula.solve(stepsLeft);
            stepsLeft -= formula.steps();
            work += STEP_WORK * formula.steps();
            wrong = network == null ? new int[0] : relation.violations(network);
        } while (wrong.length > 0 && stepsLeft > 0);
        return wrong.length == 0 ? network : null;
    }
}
