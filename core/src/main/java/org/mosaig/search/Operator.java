package org.mosaig.search;

import java.util.List;
import java.util.Locale;

/** What one turn of a trajectory does. */
public enum Operator {
    /** Anneals with the nearest signals. */
    REWIRE_NEARBY(5),
    /** Anneals with all signals and all don't-cares of a small graph, and with many of a large one. */
    REWIRE_WIDELY(3),
    /** Makes random changes that save nothing, within small cuts: the cheapest, and the best on arithmetic. */
    DRIFT(2),
    /** Resubstitutes with up to three gates and wide don't-cares. */
    RESUBSTITUTE(1),
    /** Maps to look-up tables, builds each anew, and anneals. */
    REMAP(1.5),
    /** Collapses gates into covers, extracts what these share, and anneals. */
    COLLAPSE(1.5),
    /** Rebalances, refactors and decomposes, and anneals. */
    RESTRUCTURE(1),
    /** Synthesises small windows exactly, and drifts. */
    EXACT(0.3),
    /** Builds blocks with few inputs anew from their truth tables, and drifts. */
    REBUILD(0.7);

    static final List<Operator> ALL = List.of(values());

    public static final int COUNT = ALL.size();

    private final double usualShare;

    Operator(double usualShare) {
        this.usualShare = usualShare;
    }

    /** Whether it anneals on truth tables where a graph has few inputs. Rewiring widely mixes in other moves instead. */
    boolean prefersTables() {
        return this == REWIRE_NEARBY || this == REMAP || this == COLLAPSE || this == RESTRUCTURE;
    }

    /** Whether a turn is its kick and little more. */
    boolean isBrief() {
        return this == RESUBSTITUTE || this == EXACT || this == REBUILD;
    }

    /** What reports call the operators, in their order. */
    public static List<String> names() {
        return ALL.stream()
                .map(operator ->
                        "search: " + operator.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .toList();
    }

    /** How many turns each gets while nothing is known about what pays. */
    static double[] usualShares() {
        return ALL.stream().mapToDouble(operator -> operator.usualShare).toArray();
    }
}
