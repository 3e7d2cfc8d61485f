package org.mosaig.flow.mapped;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Options;
import org.mosaig.flow.Phase;
import org.mosaig.flow.Run;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.search.Population;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.MappingObjective;
import org.mosaig.opt.arith.build.SumTarget;

/**
 * A domain of mapped netlists. Its run sweeps the gates, covers them once, and then makes rounds on the netlist while
 * they pay. At high effort some of those rounds belong to a {@link Population}, which is what the state holds.
 */
public interface MappedDomain<N> extends Domain<N> {
    /** A trajectory on a netlist is long, so more are for more cores: one continues a member, and one tries a new one. */
    int USUAL_CANDIDATES = 2;

    /** The rounds of a search that has no limit. */
    int SEARCH_ROUNDS = 4;

    /** A rough cost of a whole run, for starting Spark early. */
    int MICROS_A_GATE = 100;

    MappingObjective objective();

    /** The options that name the tables or the cells, as a command line has them. */
    String targetFlags();

    /** Whether {@link #first} maps the graph that it is given, so that sweeping that is of use. */
    default boolean takesSweptInput() {
        return true;
    }

    /** What decides between the circuits for a sum or a product. */
    default SumTarget sumTarget() {
        return SumTarget.GATES;
    }

    /** The first netlist of a hashed graph. */
    N first(Aig logic, Run<N> run);

    /** The netlist after another round, counted from 1, or nothing if no further round would pay. */
    Optional<N> improve(N netlist, int round, Run<N> run);

    /** The space in which a population makes this round, if one does. Otherwise the round {@link #improve}s the best. */
    Optional<SearchSpace<N>> searchSpace(N best, int round, Run<N> run);

    /** A quick cover of the graph's own gates, for when the first netlist comes too late or cannot be proved. */
    N plain(Aig logic, Run<N> run);

    /** Warns of whatever the last netlist does not reach. */
    void warnOfMisses(N netlist, Run<N> run);

    /** The netlist as a checkpoint stores it. */
    int[] pack(N netlist);

    N unpack(int[] packed);

    /** Whether a search has a round of this number, counted from 1, unless a limit ends it before. */
    static boolean searches(Options options, int round) {
        return options.effort() == Options.Effort.HIGH
                && (options.timeLimit() != null || options.rounds() > 0 || round <= SEARCH_ROUNDS);
    }

    /** The options that decide the result, but for the {@link #targetFlags}. */
    default String flags(Options options) {
        boolean namesCandidates = options.candidates() != 0 && options.candidates() != USUAL_CANDIDATES;
        return "--objective " + objective().name().toLowerCase(Locale.ROOT) + " " + options.effortFlag()
                + options.otherFlags(namesCandidates);
    }

    @Override
    default String toCommandLine(Options options) {
        return "synth " + targetFlags() + " " + flags(options);
    }

    @Override
    default int usualCandidates() {
        return USUAL_CANDIDATES;
    }

    @Override
    default List<Phase<N>> plan(Run<N> run) {
        run.engine().expect((long) MICROS_A_GATE * run.input().gateCount());
        MappingPhases<N> phases = new MappingPhases<>(this, run);
        return List.of(new Phase<>("cover", phases::cover), new Phase<>("refine", phases::refine));
    }

    @Override
    default State<N> start(Run<N> run) {
        return new State<>(0, 0, List.of(), new int[0], Totals.NONE);
    }

    @Override
    default N result(State<N> last, Run<N> run) {
        N netlist = last.networks().isEmpty() ? new MappingPhases<>(this, run).plain() : last.network();
        warnOfMisses(netlist, run);
        return netlist;
    }

    @Override
    default Optional<State<Aig>> store(State<N> state) {
        return state.phase() > MappingPhases.REFINING
                ? Optional.empty()
                : Optional.of(State.start(logic(state.network())).withNotes(StoredNetlists.toInts(state, this)));
    }

    @Override
    default Optional<State<N>> restore(State<Aig> stored) {
        return stored.notes().length == 0
                ? Optional.empty()
                : Optional.of(StoredNetlists.fromInts(stored.notes(), this));
    }

    /** The stored netlists have a version of their own. */
    @Override
    default String storedPlan(List<String> phases) {
        return "synth 1";
    }
}
