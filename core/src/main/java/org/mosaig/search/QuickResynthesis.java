package org.mosaig.search;

import static org.mosaig.util.IntArrays.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Table;
import org.mosaig.opt.script.Script;
import org.mosaig.search.initial.InitialStructure;
import org.mosaig.search.initial.Specification;
import org.mosaig.util.IntArrays;

/**
 * The part of the search that is cheap enough for the default effort: one try of each quick {@link InitialStructure}, on each
 * {@link Component} of a window that has few inputs. A start counts only if it is smaller as it stands than what the
 * passes have made of that component.
 */
public final class QuickResynthesis {
    private static final List<InitialStructure> METHODS = List.of(
            InitialStructure.POLYNOMIAL,
            InitialStructure.SYMMETRIC,
            InitialStructure.WEIGHT_COFACTORS,
            InitialStructure.DECISION_DIAGRAM,
            InitialStructure.KRONECKER_DIAGRAM);

    /** Each method may spend what this part of the gates is worth. */
    private static final double BUDGET_GATE_SHARE = 0.005;

    /** What a method costs before it can notice its budget: in any case, and for each bit of the truth tables. */
    private static final long LEAST_WORK = 1_000_000;

    private static final int BIT_WORK = 20;

    private static final Script DELAY_SCRIPTS = Script.parse("b; sopbalance -t; b; improve -z");
    private static final int MOST_DELAY_PASSES = 3;

    private QuickResynthesis() {}

    /**
     * An equivalent graph with fewer gates, in which no output is later than its limit or than it was; or null.
     *
     * @param price the work, in about nanoseconds, that saving one gate is worth
     */
    public static @Nullable Aig smallerThan(Aig aig, Timing timing, long price, long seed) {
        List<Component> components =
                Component.of(aig, Table.MAX_VARIABLES, (int) Math.ceil(LEAST_WORK / (BUDGET_GATE_SHARE * price)));
        List<Aig> smaller = new ArrayList<>();
        List<Component> improved = new ArrayList<>();
        for (Component part : components) {
            Timing limits = new Timing(
                    select(timing.inputLevels(), part.inputs()), select(timing.outputLimits(), part.outputs()));
            Aig start = bestStart(part.logic(), limits, price, seed);
            if (start != null) {
                smaller.add(start);
                improved.add(part);
            }
        }
        if (improved.isEmpty()) {
            return null;
        }
        AigBuilder builder = new AigBuilder(aig.inputCount(), aig.gateCount());
        int[] inputs = builder.inputs();
        int[] outputs = builder.copy(aig, inputs);
        for (int i = 0; i < improved.size(); i++) {
            Component part = improved.get(i);
            IntArrays.scatter(builder.copy(smaller.get(i), select(inputs, part.inputs())), part.outputs(), outputs);
        }
        Aig result = Cones.extract(builder, outputs);
        return result.gateCount() < aig.gateCount() ? result : null;
    }

    private static @Nullable Aig bestStart(Aig aig, Timing timing, long price, long seed) {
        long budget = (long) (BUDGET_GATE_SHARE * price * aig.gateCount());
        if (budget < LEAST_WORK + (((long) BIT_WORK * aig.outputCount()) << aig.inputCount())) {
            return null;
        }
        Specification function = Specification.of(aig);
        Timing limits = timing.relaxedFor(aig);
        Aig best = null;
        int fewest = aig.gateCount();
        for (InitialStructure method : METHODS) {
            Aig start = method.build(function, budget, seed).graph();
            for (int i = 0;
                    start != null && i < MOST_DELAY_PASSES && start.gateCount() < fewest && limits.lateness(start) > 0;
                    i++) {
                start = DELAY_SCRIPTS.run(start, limits, seed, Script.Observer.NONE);
            }
            if (start != null && start.gateCount() < fewest && limits.lateness(start) <= 0) {
                best = start;
                fewest = start.gateCount();
            }
        }
        return best;
    }
}
