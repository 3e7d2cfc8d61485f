package org.mosaig.search.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Table;
import org.mosaig.opt.resub.FormulaDraw;
import org.mosaig.opt.resub.Rows;
import org.mosaig.opt.resub.SmallFormula;
import org.mosaig.proof.sim.AllPatterns;
import org.mosaig.util.Interrupts;

/**
 * Simulated annealing by resubstitution, on truth tables. A step rebuilds a random gate from any signals that do not
 * depend on it, with all of its don't-cares, and now and then with one gate more.
 *
 * <p>A step is linear in the gates, and takes microseconds. With many inputs it guesses from a sample of the minterms; the
 * whole tables then check the guess, and put a minterm that refutes it into the sample.
 */
public final class GateAnnealing {
    /** Each step scans all gates, so a larger graph is better cut into windows. */
    private static final int MOST_GATES = 4000;

    /** In the truth tables of all gates. With room to grow and to try changes, that is 50 MB. */
    private static final int MOST_WORDS = 1 << 21;

    /** With fewer, the guesses for a gate that seldom matters are mostly wrong. */
    private static final int SAMPLE_WORDS = 64;

    private static final int MOST_GUESSES = 3;
    private static final int MOST_NEW_GATES = 4;

    private static final FormulaDraw.Options FORMULAS = new FormulaDraw.Options(0.3, 0.3, 0.5, 8);

    private final OrderedGates graph;
    private final GateRows sample;
    private final GateRows tables;
    private final FormulaDraw search;
    private final SplittableRandom random;
    private final Timing timing;
    private final boolean isTimed;
    private final int[] levels;
    private Aig best;
    private int nextPattern;
    private long work;

    /** Starts at a hashed graph that it {@link #suits}, and that meets the timing. */
    public GateAnnealing(Aig start, Timing timing, long seed) {
        this.timing = timing;
        best = start;
        random = new SplittableRandom(seed);
        int capacity = start.nodeCount() + start.gateCount() / 2 + 8 * MOST_NEW_GATES;
        isTimed = OrderedGates.isBinding(timing);
        graph = new OrderedGates(start, capacity);
        int inputs = start.inputCount();
        long[][] minterms = AllPatterns.shuffled(inputs, Math.min(SAMPLE_WORDS, Table.words(inputs)), random);
        sample = new GateRows(graph, minterms);
        long[][] variables = new long[inputs][];
        Arrays.setAll(variables, input -> Table.variable(input, inputs));
        tables = sample.words() == Table.words(inputs) ? sample : new GateRows(graph, variables);
        levels = new int[capacity];
        search = new FormulaDraw(FORMULAS, new OrderedSite(graph, levels), capacity, random);
        work = (long) capacity * tables.words() * 4;
    }

    public static boolean suits(Aig aig) {
        return aig.inputCount() > 0
                && aig.inputCount() <= Table.MAX_VARIABLES
                && aig.gateCount() <= Math.min(MOST_GATES, MOST_WORDS / Table.words(aig.inputCount()));
    }

    /** What it has cost so far, in about nanoseconds. */
    public long work() {
        return work + search.work() + sample.work() + (tables == sample ? 0 : tables.work());
    }

    /**
     * Cools evenly to nothing over some work.
     *
     * @param heat the share of steps that seek a loss at first
     * @return the last of the smallest graphs so far
     */
    public Aig cool(double heat, long budget) {
        long end = work() + budget;
        for (long left = budget;
                left > 0 && graph.gateCount() > 0 && graph.room() >= MOST_NEW_GATES;
                left = end - work()) {
            Interrupts.check();
            boolean climbs = graph.room() > 2 * MOST_NEW_GATES && random.nextDouble() < heat * left / budget;
            if (climbs && graph.gateCount() < best.gateCount()) {
                best = graph.toGraph();
                work += 40L * graph.size();
            }
            step(climbs ? 1 : 0);
        }
        Aig lastGraph = graph.toGraph();
        best = lastGraph.gateCount() <= best.gateCount() ? lastGraph : best;
        return best;
    }

    private void step(int loss) {
        graph.moveTo(random.nextInt(graph.firstGate(), graph.size()));
        work += (isTimed ? 5L : 2L) * graph.size();
        int limit = isTimed ? graph.levels(timing, levels) : Levels.UNBOUNDED;
        for (int guess = 0; guess < MOST_GUESSES; guess++) {
            search.setTarget(graph.order, 1, graph.place(), Rows.of(sample.rows()), sample.care());
            SmallFormula formula = search.draw(loss, limit);
            if (formula == null) {
                return;
            }
            if (holds(formula)) {
                replace(formula);
                return;
            }
        }
    }

    /** Follows the change through the whole tables. If an output differs, the sample learns where. */
    private boolean holds(SmallFormula formula) {
        long[] differences = tables.follow(formula);
        if (Table.isFalse(differences)) {
            return true;
        }
        int word = random.nextInt(differences.length);
        while (differences[word] == 0) {
            word = (word + 1) % differences.length;
        }
        sample.copyPattern(nextPattern, tables, Long.SIZE * word + Long.numberOfTrailingZeros(differences[word]));
        nextPattern = (nextPattern + 1) % (Long.SIZE * sample.words());
        return false;
    }

    private void replace(SmallFormula formula) {
        tables.commit();
        if (sample != tables) {
            sample.follow(formula);
            sample.commit();
        }
        graph.replace(formula.build(this::and));
        work += 100 + graph.size();
    }

    private int and(int a, int b) {
        int literal = Literal.trivialAnd(a, b);
        if (literal == Literal.NONE) {
            literal = graph.add(a, b);
            sample.simulate(Literal.node(literal));
            if (tables != sample) {
                tables.simulate(Literal.node(literal));
            }
        }
        return literal;
    }
}
