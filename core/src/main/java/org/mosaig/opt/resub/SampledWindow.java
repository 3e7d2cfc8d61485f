package org.mosaig.opt.resub;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.local.Divisors;
import org.mosaig.opt.local.PatternLog;
import org.mosaig.opt.local.Pivot;
import org.mosaig.opt.resub.validate.DivisorCollector;
import org.mosaig.opt.resub.validate.PatternSample;
import org.mosaig.opt.resub.validate.Validator;
import org.mosaig.opt.resub.validate.Work;
import org.mosaig.sat.Outcome;
import org.mosaig.util.Numbering;

/**
 * Signals from beyond any cut, under a sample of the graph's input patterns. A guess is proved by the solver, and a
 * counterexample joins the sample.
 *
 * <p>Since the sample starts at the inputs, it shows every satisfiability don't-care, however far away its cause.
 */
public final class SampledWindow implements DivisorWindow {
    /**
     * How far to look.
     *
     * @param divisors most signals compared with a gate
     * @param observers most gates above that are searched for observability don't-cares
     * @param solverSteps what failed proofs may cost for each gate, on average
     */
    public record Options(int divisors, int observers, int solverSteps) {}

    /** About the nanoseconds to find a divisor and its row. */
    private static final long DIVISOR_WORK = 80;

    private final Options options;
    private final long seed;
    private final DivisorCollector collector;
    private final Divisors divisors;
    private Numbering nodes = new Numbering();
    private @Nullable Validator validator;
    private long work;

    /** Null if the sample itself is kept from one traversal to the next. */
    private @Nullable PatternLog log;

    private int ranges;

    public SampledWindow(Options options, long seed) {
        this.options = options;
        this.seed = seed;
        collector = new DivisorCollector(options.divisors());
        divisors = new Divisors(options.divisors());
    }

    @Override
    public void startTraversal(Pivot pivot) {
        if (validator == null) {
            validator = new Validator(pivot.aig(), options.observers(), options.solverSteps(), seed);
        }
        if (log != null) {
            validator.restart(log, ranges);
        }
        validator.startTraversal(pivot);
    }

    @Override
    public void startRange(Supplier<PatternLog> patterns, int count) {
        log = patterns.get();
        ranges = count;
    }

    @Override
    public boolean collect(Pivot pivot) {
        boolean isAffordable = validator().visit(pivot);
        if (isAffordable) {
            nodes = collector.collect(pivot);
        }
        return isAffordable;
    }

    @Override
    public Divisors divisors(Pivot pivot) {
        PatternSample samples = validator().samples();
        work += DIVISOR_WORK * nodes.size();
        // A new row may move all others, so the array is taken last.
        samples.row(pivot.node());
        for (int i = 0; i < nodes.size(); i++) {
            samples.row(nodes.item(i));
        }
        divisors.reset(samples.values(), samples.words());
        int[] starts = samples.starts();
        for (int i = 0; i < nodes.size(); i++) {
            divisors.add(pivot, nodes.item(i), starts[nodes.item(i)]);
        }
        return divisors;
    }

    /** The divisors as plain nodes, which costs less. Returns how many there are; their {@link #rows} are up to date. */
    int divisorNodes(int[] into) {
        for (int i = 0; i < nodes.size(); i++) {
            into[i] = nodes.item(i);
            validator().samples().row(into[i]);
        }
        work += 2L * Work.NODE * nodes.size();
        return nodes.size();
    }

    Rows rows() {
        return Rows.flat(validator().samples().values(), validator().samples().starts());
    }

    @Override
    public int target(Pivot pivot) {
        return validator().samples().row(pivot.node());
    }

    @Override
    public long[] care(Pivot pivot) {
        return validator().care(pivot);
    }

    @Override
    public boolean refutesOffer(Pivot pivot) {
        return pivot.bestOffer() != Literal.NONE && validator().validate(pivot) == Outcome.SATISFIABLE;
    }

    @Override
    public long work() {
        return validator == null ? 0 : work + validator.work();
    }

    private Validator validator() {
        return Objects.requireNonNull(validator);
    }
}
