package org.mosaig.flow.synth;

import java.util.Optional;
import org.mosaig.aig.Aig;
import org.mosaig.aig.AigBuilder;
import org.mosaig.engine.Engine;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.population.Generation;
import org.mosaig.flow.population.Population;
import org.mosaig.flow.population.SearchSpace;
import org.mosaig.flow.proof.EquivalenceChecker;
import org.mosaig.flow.proof.Faults;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.flow.sweep.Redundancy;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.prove.Verdict;
import org.mosaig.util.RunFailedException;

/** One run from a graph to a mapped netlist: the target's rounds, and the checks that guard the result. */
public final class Synthesis<N> {
    /**
     * How a run ended.
     *
     * @param logic what the netlist computes
     * @param rounds those behind the netlist, the first one included
     * @param isCutShort whether the cancellation ended it
     * @param isProved whether the netlist is proved to equal the input
     */
    public record Result<N>(N netlist, Aig logic, int rounds, boolean isCutShort, boolean isProved) {}

    /** A rough cost of a whole run, for starting Spark early. */
    private static final int MICROS_A_GATE = 100;

    private final SynthTarget<N> target;
    private final SynthOptions options;
    private final SynthRun run;
    private final SynthListener<N> listener;
    private final Cancellation cancellation;

    /** A run that goes on to its end. */
    public Synthesis(SynthTarget<N> target, SynthOptions options, Engine engine, SynthListener<N> listener) {
        this(target, options, engine, listener, new Cancellation(null));
    }

    public Synthesis(
            SynthTarget<N> target,
            SynthOptions options,
            Engine engine,
            SynthListener<N> listener,
            Cancellation cancellation) {
        this.target = target;
        this.options = options;
        this.listener = listener;
        this.cancellation = cancellation;
        run = new SynthRun(options, engine, listener::warn);
    }

    /** About how long a run on so many gates takes on one core. */
    public static long estimateMicros(long gates) {
        return gates * MICROS_A_GATE;
    }

    public Result<N> run(Aig input) {
        run.engine().expect(estimateMicros(input.gateCount()));
        Aig hashed = AigBuilder.strash(input);
        Optional<N> first = cancellation.guard(() -> first(input, hashed));
        if (first.isEmpty()) {
            return finish(input, plain(input, hashed), 0, true);
        }
        SynthState<N> state = new SynthState<>(1, Population.of(first.get()));
        listener.roundEnded(state);
        return resume(input, state);
    }

    /** Goes on from a state that a run with the same input and options has passed through. */
    public Result<N> resume(Aig input, SynthState<N> from) {
        SynthState<N> state = from;
        while (options.rounds() == 0 || state.rounds() < options.rounds()) {
            SynthState<N> before = state;
            Optional<Optional<Population<N>>> step =
                    cancellation.guard(() -> round(before.population(), before.rounds()));
            if (step.isEmpty() || step.get().isEmpty()) {
                return finish(input, state.netlist(), state.rounds(), step.isEmpty());
            }
            state = new SynthState<>(state.rounds() + 1, step.get().get());
            listener.roundEnded(state);
        }
        return finish(input, state.netlist(), state.rounds(), false);
    }

    private N first(Aig input, Aig hashed) {
        long seed = options.seed();
        Aig swept = Redundancy.isHigh(hashed, seed)
                ? Sweep.early(run.engine(), hashed, seed).aig()
                : hashed;
        N netlist = target.first(swept, run);
        if (options.verify() && !proves(input, netlist)) {
            listener.warn("the first round is replaced by a plain cover, as its proof stayed undecided");
            return plain(input, hashed);
        }
        return netlist;
    }

    private N plain(Aig input, Aig hashed) {
        N netlist = target.plain(hashed, run);
        if (options.verify() && !proves(input, netlist)) {
            throw new RunFailedException("the proof of the netlist stayed undecided, so nothing was written"
                    + "\nLeave out --verify, and compare the two files with 'mosaig cec --conflicts N'.");
        }
        return netlist;
    }

    /** The population after another round, or nothing if the run is over. */
    private Optional<Population<N>> round(Population<N> population, int round) {
        N best = population.best();
        Optional<SearchSpace<N>> space = target.searchSpace(best, round, run);
        if (space.isPresent()) {
            String dropped = "a walk of round " + (round + 1) + " is dropped";
            Generation<N> generation = new Generation<>(
                    space.get(), (from, to) -> accepts(from, to, dropped), options.candidates(), run.seed(round));
            return Optional.of(generation.advance(population, "search"));
        }
        return target.improve(best, round, run)
                .filter(next -> accepts(best, next, "the run ends before round " + (round + 1)))
                .map(population::withBest);
    }

    /** Whether a netlist may follow another. Each is proved against the one that it came from, which it resembles most. */
    private boolean accepts(N before, N after, String otherwise) {
        boolean isAccepted = !options.verify() || proves(target.logic(before), after);
        if (!isAccepted) {
            listener.warn(otherwise + ", as its proof stayed undecided");
        }
        return isAccepted;
    }

    /** Whether a netlist is proved to do what a graph does. Throws if it does not. */
    private boolean proves(Aig before, N netlist) {
        Verdict verdict = new EquivalenceChecker(run.engine(), EquivalenceChecker.USUAL_CONFLICTS, options.seed())
                .compare(before, target.logic(netlist));
        if (verdict instanceof Verdict.Different different) {
            throw Faults.found("the netlist differs from the input at output " + different.output());
        }
        return verdict instanceof Verdict.Equivalent;
    }

    private Result<N> finish(Aig input, N netlist, int rounds, boolean isCutShort) {
        Aig logic = target.logic(netlist);
        SideBySide.check(run.engine(), input, logic, options.seed());
        target.warnOfMisses(netlist, run);
        return new Result<>(netlist, logic, rounds, isCutShort, options.verify());
    }
}
