package org.mosaig.flow.mapped;

import java.util.Optional;
import org.mosaig.flow.Options;
import org.mosaig.flow.Phase;
import org.mosaig.flow.Run;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.Verifier;
import org.mosaig.flow.arith.ArithmeticJob;
import org.mosaig.flow.search.Generation;
import org.mosaig.flow.search.Population;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.flow.sweep.Redundancy;
import org.mosaig.flow.sweep.Sweep;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.MappingObjective;
import org.mosaig.opt.arith.ArithmeticPass;
import org.mosaig.util.RunFailedException;

/** The two phases of a {@link MappedDomain}. The networks and the notes of their state are a {@link Population}. */
record MappingPhases<N>(MappedDomain<N> domain, Run<N> run) {
    static final int REFINING = 1;

    /** The share of its depth that mapping for delay may leave of a circuit. Arithmetic is built to keep up with that. */
    private static final double AIM = 0.6;

    /** The state of the second phase after so many rounds, the cover included. */
    static <N> State<N> refining(Population<N> population, int rounds) {
        return new State<>(REFINING, rounds - 1, population.circuits(), population.toInts(), Totals.ofRounds(rounds));
    }

    State<N> cover(State<N> start) {
        long seed = run.options().seed();
        Aig hashed = AigBuilder.strash(run.input());
        Aig swept = domain.takesSweptInput() && Redundancy.isHigh(hashed, seed)
                ? Sweep.early(run.engine(), hashed, seed).aig()
                : hashed;
        Aig rebuilt = withArithmeticRebuilt(swept);
        N netlist = domain.first(rebuilt, run);
        if (!(rebuilt.equals(swept) ? equalsInput(netlist) : isProved(swept, rebuilt, netlist))) {
            run.listener().warn("the first round is replaced by a plain cover, as its proof stayed undecided");
            netlist = plain();
        }
        State<N> covered = refining(Population.of(netlist), start.totals().rounds() + 1);
        run.trust(covered);
        return covered;
    }

    private Aig withArithmeticRebuilt(Aig logic) {
        if (!domain.takesSweptInput() || run.options().effort() == Options.Effort.FAST) {
            return logic;
        }
        Timing timing = Timing.within(logic, Levels.depth(logic));
        return domain.objective() == MappingObjective.DELAY
                ? new ArithmeticJob(new ArithmeticPass(AIM, 1, domain.sumTarget())).rebuildForSpeed(logic, timing, run)
                : new ArithmeticJob(new ArithmeticPass(1, 0, domain.sumTarget())).rebuild(logic, timing, run);
    }

    /** The rebuilt blocks have brought their own proofs, which SAT could not repeat. It proves the steps around them. */
    private boolean isProved(Aig swept, Aig rebuilt, N netlist) {
        Verifier<N> verifier = run.verifier();
        return verifier == null
                || (verifier.areEquivalent(run.input(), swept) && verifier.isEquivalent(rebuilt, netlist));
    }

    N plain() {
        N netlist = domain.plain(AigBuilder.strash(run.input()), run);
        if (!equalsInput(netlist)) {
            throw new RunFailedException("the proof of the netlist stayed undecided, so nothing was written"
                    + "\nLeave out --verify, and compare the two files with 'mosaig cec --conflicts N'.");
        }
        return netlist;
    }

    State<N> refine(State<N> state) {
        int round = state.totals().rounds();
        boolean isOver = run.options().rounds() > 0 && round >= run.options().rounds();
        Optional<Population<N>> next =
                isOver ? Optional.empty() : round(Population.fromInts(state.networks(), state.notes()), round);

        return next.map(population -> refining(population, round + 1)).orElseGet(state::nextPhase);
    }

    /** The population after another round, or nothing if the run is over. */
    private Optional<Population<N>> round(Population<N> population, int round) {
        N best = population.best();
        Optional<SearchSpace<N>> space = domain.searchSpace(best, round, run);
        if (space.isPresent()) {
            String dropped = "a trajectory of round " + (round + 1) + " is dropped";
            Generation<N> generation = new Generation<>(
                    space.get(),
                    (from, to) -> accepts(from, to, dropped),
                    run.options().candidates(),
                    run.seed(round));
            return Optional.of(generation.advance(population, Phase.SEARCH));
        }
        return domain.improve(best, round, run)
                .filter(next -> accepts(best, next, "the run ends before round " + (round + 1)))
                .map(population::withBest);
    }

    /** Whether a netlist may follow another. Each is proved against the one that it came from, which it resembles most. */
    private boolean accepts(N before, N after, String otherwise) {
        Verifier<N> verifier = run.verifier();
        boolean isAccepted = verifier == null || verifier.proves(before, after);
        if (!isAccepted) {
            run.listener().warn(otherwise + ", as its proof stayed undecided");
        }
        return isAccepted;
    }

    private boolean equalsInput(N netlist) {
        Verifier<N> verifier = run.verifier();
        return verifier == null || verifier.isEquivalent(run.input(), netlist);
    }
}
