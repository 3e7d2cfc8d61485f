package org.mosaig.flow.gates;

import org.mosaig.flow.State;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.script.Script;

/**
 * A phase that runs one script for some rounds.
 *
 * @param rounds 0 for one round if the circuit fits a window, and else a second one with other seams
 */
record ScriptRounds(Script script, int rounds) implements GatePhase {
    @Override
    public String name() {
        return "script";
    }

    @Override
    public State<Aig> advance(State<Aig> state, GateRun run) {
        int usual = state.network().gateCount() > run.windowSize() ? 2 : 1;
        State<Aig> after = new GateRound(run, state, run.blocks(state), run.depthLimit()).run(WindowTask.of(script));
        return state.step() + 1 < (rounds > 0 ? rounds : usual) ? after.nextStep() : after.nextPhase();
    }
}
