package org.mosaig.flow.gates;

import org.mosaig.engine.Engine;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.script.Script;

/** A domain and options for a test, which make a flow on any graph. */
public record GateJob(GateDomain domain, Options options) {
    public static GateJob of(
            Options.Effort effort,
            Objective objective,
            Script script,
            int windowSize,
            int rounds,
            int candidates,
            boolean verify) {
        return new GateJob(
                new GateDomain(objective, script),
                new Options(effort, windowSize, rounds, candidates, verify, null, 1));
    }

    public GateJob afterSearching(int rounds) {
        return new GateJob(domain, options.afterSearching(rounds));
    }

    public Flow<Aig> on(Aig aig, Engine engine, RunListener<Aig> listener) {
        return on(aig, engine, listener, new Cancellation(null));
    }

    public Flow<Aig> on(Aig aig, Engine engine, RunListener<Aig> listener, Cancellation cancellation) {
        return new Flow<>(domain, aig, options, engine, listener, cancellation);
    }
}
