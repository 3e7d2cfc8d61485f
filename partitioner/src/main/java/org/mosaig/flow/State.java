package org.mosaig.flow;

import java.util.ArrayList;
import java.util.List;

/**
 * All that a run needs to go on from between two steps, and so all that a checkpoint holds.
 *
 * @param phase the place of the current phase in the plan
 * @param step how many steps that phase has made
 * @param networks the circuit as it stands, and then any others that the phase is keeping; none before a mapping
 * @param notes whatever else the phase must remember; empty at its start
 */
public record State<N>(int phase, int step, List<N> networks, int[] notes, Totals totals) {
    public static <N> State<N> start(N network) {
        return new State<>(0, 0, List.of(network), new int[0], Totals.NONE);
    }

    /** The circuit as it stands: what the run would give if it were stopped now. */
    public N network() {
        return networks.get(0);
    }

    /** This state with another circuit. */
    public State<N> with(N network) {
        List<N> changed = new ArrayList<>(networks);
        changed.set(0, network);
        return withNetworks(changed);
    }

    public State<N> withNetworks(List<N> newNetworks) {
        return new State<>(phase, step, List.copyOf(newNetworks), notes, totals);
    }

    public State<N> withNotes(int... newNotes) {
        return new State<>(phase, step, networks, newNotes, totals);
    }

    public State<N> plus(Totals more) {
        return new State<>(phase, step, networks, notes, totals.plus(more));
    }

    /**
     * This state, which a run with one plan left, for a run with another; both are the names of their phases. If the
     * phases that are left are the same, they go on where they were. Otherwise only the circuit and the totals still mean what they did.
     */
    public State<N> movedTo(List<String> newPlan, List<String> oldPlan) {
        int phasesLeft = oldPlan.size() - phase;
        boolean endsAlike = (phasesLeft > 0 || newPlan.containsAll(oldPlan))
                && phasesLeft <= newPlan.size()
                && oldPlan.subList(phase, oldPlan.size())
                        .equals(newPlan.subList(newPlan.size() - phasesLeft, newPlan.size()));
        return endsAlike
                ? new State<>(newPlan.size() - phasesLeft, step, networks, notes, totals)
                : new State<>(0, 0, List.of(network()), new int[0], totals);
    }

    /** Ends a step. */
    public State<N> nextStep() {
        return new State<>(phase, step + 1, networks, notes, totals);
    }

    /** Ends a step, and with it the phase. */
    public State<N> nextPhase() {
        return new State<>(phase + 1, 0, List.of(network()), new int[0], totals);
    }
}
