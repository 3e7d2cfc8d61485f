package org.mosaig.flow;

/**
 * What a run has done so far, for its summary.
 *
 * @param windows those of all rounds together
 * @param unprovedWindows those that kept their logic because a proof stayed undecided
 * @param fecGroups the groups of candidates that simulation found
 * @param merges the gates that sweeping proved redundant
 */
public record Totals(int rounds, long windows, long unprovedWindows, long fecGroups, long merges) {
    public static final Totals NONE = new Totals(0, 0, 0, 0, 0);

    public static Totals ofRounds(int rounds) {
        return new Totals(rounds, 0, 0, 0, 0);
    }

    /** The totals of two parts of a circuit, whose rounds ran side by side. */
    public Totals beside(Totals other) {
        return plus(other).plus(ofRounds(-Math.min(rounds, other.rounds)));
    }

    public Totals plus(Totals more) {
        return new Totals(
                rounds + more.rounds,
                windows + more.windows,
                unprovedWindows + more.unprovedWindows,
                fecGroups + more.fecGroups,
                merges + more.merges);
    }
}
