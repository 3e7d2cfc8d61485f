package org.mosaig.sta.constraint;

import java.util.List;

/**
 * The clocks and what holds between them. A clock's number is its place in {@code clocks}. Where two entries of a list
 * speak of the same thing, the later one holds.
 */
public record Clocking(
        List<SdcClock> clocks,
        List<Groups> groups,
        List<Uncertainty> uncertainties,
        List<PinLatency> pinLatencies,
        List<GatingCheck> gatingChecks) {
    /** Stands for the number of a clock where there is none, or where any will do. */
    public static final int NO_CLOCK = -1;

    public static final Clocking NONE = of(List.of());

    /** No path is timed between two of the groups. One group alone is set against all other clocks. */
    public record Groups(List<List<Integer>> groups) {
        boolean separates(int first, int second) {
            if (groups.size() == 1) {
                return groups.get(0).contains(first) != groups.get(0).contains(second);
            }
            return groups.stream().noneMatch(group -> group.contains(first) && group.contains(second))
                    && groups.stream().anyMatch(group -> group.contains(first))
                    && groups.stream().anyMatch(group -> group.contains(second));
        }
    }

    /** The setup uncertainty between two clocks, which takes the place of the capturing clock's own. */
    public record Uncertainty(int from, Edges fromEdges, int to, Edges toEdges, float value) {}

    /** The latency of a clock, or of {@link #NO_CLOCK any}, for the registers at and behind a pin, in place of its own. */
    public record PinLatency(int pin, int clock, EdgeValues latency) {}

    /** The setup margin of the inferred checks on gates of a clock, or of {@link #NO_CLOCK any}. */
    public record GatingCheck(int clock, float setup) {}

    public static Clocking of(List<SdcClock> clocks) {
        return new Clocking(clocks, List.of(), List.of(), List.of(), List.of());
    }

    /** Whether the groups let paths between two clocks be timed. */
    public boolean areRelated(int first, int second) {
        return groups.stream().noneMatch(apart -> apart.separates(first, second));
    }
}
