package org.mosaig.flow.gates;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Options;
import org.mosaig.flow.Phase;
import org.mosaig.flow.Run;
import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.opt.script.Script;

/**
 * And-Inverter Graphs as the domain of a run.
 *
 * @param script the user's own passes for each window; null for ours
 * @param regionGates about how many gates a region has, if the circuit is worked on in regions
 * @param fewestRegions with no more than so many a cluster would stand idle, so the driver sends window by window
 */
public record GateDomain(Objective objective, @Nullable Script script, int regionGates, int fewestRegions)
        implements Domain<Aig> {
    public static final int USUAL_CANDIDATES = 8;

    /** A region holds several windows, and a hundred million gates still make hundreds of tasks. */
    private static final int REGION_GATES = 1 << 18;

    private static final int FEWEST_REGIONS = 8;

    /** The fewest gates, by our own passes, and never deeper. */
    public static final GateDomain AREA = new GateDomain(Objective.AREA, null);

    // A rough cost of a whole run, for starting Spark early.
    private static final int FAST_MICROS_A_GATE = 10;
    private static final int MICROS_A_GATE = 40;
    private static final int LEAST_SEARCH_MICROS = 30_000_000;

    public GateDomain(Objective objective, @Nullable Script script) {
        this(objective, script, REGION_GATES, FEWEST_REGIONS);
    }

    /** About how long a run on so many gates takes on one core. */
    public static long estimateMicros(Options options, long gates) {
        if (options.effort() == Options.Effort.HIGH) {
            return Math.max(gates * MICROS_A_GATE, LEAST_SEARCH_MICROS);
        }
        return gates * (options.effort() == Options.Effort.FAST ? FAST_MICROS_A_GATE : MICROS_A_GATE);
    }

    @Override
    public String toCommandLine(Options options) {
        int depth = objective.maxDepth();
        Options full = options.candidates() > 0 ? options : options.withCandidates(USUAL_CANDIDATES);
        return options.effortFlag()
                + " --weights " + objective.sizeWeight() + "," + objective.depthWeight()
                + (depth == Objective.INPUT_DEPTH ? "" : " --max-depth " + objective.maxDepthText())
                + (script == null ? "" : " --script '" + script + "'")
                + full.otherFlags(options.effort() == Options.Effort.HIGH);
    }

    @Override
    public int usualCandidates() {
        return USUAL_CANDIDATES;
    }

    @Override
    public List<Phase<Aig>> plan(Run<Aig> run) {
        run.engine().expect(estimateMicros(run.options(), run.input().gateCount()));
        GateRun gates = on(run);
        return Plans.phases(this, gates).stream().map(phase -> phase.in(gates)).toList();
    }

    /** Executors find out whether a circuit with regions needs hashing, which would be a third of the driver's work. */
    @Override
    public State<Aig> start(Run<Aig> run) {
        GateRun gates = on(run);
        return State.start(Plans.hasRegions(this, gates) ? run.input() : gates.hashed(run.input()));
    }

    @Override
    public Aig result(State<Aig> last, Run<Aig> run) {
        Aig input = run.input();
        Aig result = last.network();
        int limit = on(run).depthLimit();
        // Only a user's script can add gates for nothing.
        if (result.gateCount() > input.gateCount() && objective.isArea() && Levels.depth(input) <= limit) {
            run.listener().warn("the script added gates, so the input is kept; --objective depth lets gates be added");
            result = AigBuilder.strash(input);
        }
        if (Levels.depth(result) > limit) {
            run.listener()
                    .warn("--max-depth " + limit + " was not reached: the result is the shallowest found, with "
                            + Levels.depth(result) + " levels");
        }
        return result;
    }

    @Override
    public Aig logic(Aig network) {
        return network;
    }

    @Override
    public Cost cost(Aig network) {
        return new Cost(network.gateCount(), Levels.depth(network));
    }

    @Override
    public Optional<State<Aig>> store(State<Aig> state) {
        return Optional.of(state);
    }

    @Override
    public Optional<State<Aig>> restore(State<Aig> stored) {
        return Optional.of(stored);
    }

    private GateRun on(Run<Aig> run) {
        return new GateRun(run, objective, objective.depthLimit(Levels.depth(run.input())), null);
    }
}
