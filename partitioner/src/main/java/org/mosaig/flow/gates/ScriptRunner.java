package org.mosaig.flow.gates;

import java.util.function.Supplier;
import org.mosaig.engine.Engine;
import org.mosaig.flow.Options;
import org.mosaig.flow.Run;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.script.Script;
import org.mosaig.partition.Blocks;

/**
 * Runs scripts one after another as they are typed, each as one round and with none of a run's other phases.
 *
 * <p>As in ABC, a result is taken even if it is larger, and may be deeper if every step has {@code -l}.
 */
public final class ScriptRunner {
    private final Supplier<Engine> engine;
    private final Options options;

    /** The seams move from one script to the next, as they do between rounds. */
    private Totals totals = Totals.NONE;

    public ScriptRunner(Supplier<Engine> engine, long seed) {
        this.engine = engine;
        options = Options.of(Options.Effort.DEFAULT).withSeed(seed);
    }

    /** Takes a hashed graph, and gives one that has been simulated beside it. */
    public Aig run(Aig aig, Script script) {
        Aig result = apply(aig, script);
        SideBySide.check(engine.get(), aig, result, options.seed());
        return result;
    }

    private Aig apply(Aig aig, Script script) {
        int windowSize = GateRun.WINDOW_GATES;
        if (aig.gateCount() <= windowSize) {
            return script.run(aig, options.seed());
        }
        int depth = script.depthAllowed(aig);
        GateRun run = new GateRun(
                Run.of(GateDomain.AREA, aig, options, engine.get(), RunListener.none()), Objective.AREA, depth, null);
        State<Aig> after = new GateRound(
                        run, State.start(aig).plus(totals), Blocks.of(aig, windowSize, totals.rounds()), depth)
                .run(WindowTask.of(script));
        totals = after.totals();
        return after.network();
    }
}
