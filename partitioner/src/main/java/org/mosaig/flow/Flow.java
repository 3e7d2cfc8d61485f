package org.mosaig.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mosaig.engine.Engine;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.logic.aig.Aig;

/** One run on one circuit, for any domain: the phases of its plan step by step, and the check that guards the result. */
public final class Flow<N> {
    /**
     * How a run ended.
     *
     * @param logic what the network computes
     * @param isCutShort whether the cancellation ended it
     * @param searchRounds the steps of a {@link Phase#SEARCH} behind the result; -1 if this run has not come to one
     * @param isProved whether the result is proved to equal the input
     */
    public record Result<N>(
            N network, Aig logic, Totals totals, boolean isCutShort, int searchRounds, boolean isProved) {}

    private final Domain<N> domain;
    private final Run<N> run;
    private final List<Phase<N>> phases;
    private final Cancellation cancellation;

    /** A run that goes on to its end. */
    public Flow(Domain<N> domain, Aig input, Options options, Engine engine, RunListener<N> listener) {
        this(domain, input, options, engine, listener, new Cancellation(null));
    }

    public Flow(
            Domain<N> domain,
            Aig input,
            Options options,
            Engine engine,
            RunListener<N> listener,
            Cancellation cancellation) {
        this.domain = domain;
        this.cancellation = cancellation;
        run = Run.of(domain, input, options, engine, listener);
        phases = domain.plan(run);
    }

    /** The names of the phases, in their order. */
    public List<String> plan() {
        return phases.stream().map(Phase::name).toList();
    }

    public Result<N> run() {
        return resume(domain.start(run), state -> {});
    }

    /** Goes on from the store's latest state if it has one, and leaves the state after each step there. */
    public Result<N> run(StateStore.Opener folder, Consumer<State<N>> onResuming) {
        try (StateStore store =
                folder.open(run.input(), domain.toCommandLine(run.options()), domain.storedPlan(plan()))) {
            Optional<State<N>> saved = store.latest().flatMap(domain::restore);
            saved.ifPresent(onResuming);
            return resume(
                    saved.orElseGet(() -> domain.start(run)),
                    state -> domain.store(state).ifPresent(store::save));
        }
    }

    /** Goes on from a state that a run with the same input and options has passed through. */
    public Result<N> resume(State<N> from) {
        return resume(from, state -> {});
    }

    private Result<N> resume(State<N> from, Consumer<State<N>> saver) {
        run.trust(from);
        State<N> state = from;
        int searchRounds = -1;
        while (state.phase() < phases.size()) {
            State<N> before = state;
            Phase<N> phase = phases.get(state.phase());
            Optional<State<N>> after = cancellation.guard(() -> run.step(phase, before));
            if (phase.name().equals(Phase.SEARCH)) {
                searchRounds = before.step() + (after.isPresent() ? 1 : 0);
            }
            if (after.isEmpty()) {
                break;
            }
            state = after.get();
            run.listener().stepEnded(phase.name(), state);
            saver.accept(state);
        }
        return finish(state, searchRounds);
    }

    private Result<N> finish(State<N> state, int searchRounds) {
        N network = domain.result(state, run);
        Aig logic = domain.logic(network);
        SideBySide.check(run.engine(), run.input(), logic, run.options().seed());
        boolean isCutShort = state.phase() < phases.size();
        return new Result<>(network, logic, state.totals(), isCutShort, searchRounds, run.verifier() != null);
    }
}
