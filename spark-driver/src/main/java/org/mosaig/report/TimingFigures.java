package org.mosaig.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.report.SlackFigures.PinFigures;
import org.mosaig.sta.Power;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.fold.TimingReport;

/**
 * What a report says of the timing and power of Liberty cells. The names of the components are keys of the JSON. Times
 * are in ns, loads in pF and power in mW.
 *
 * @param period null if there is none; slacks then count from the longest path
 * @param endpoint the port or pin where the critical path ends; empty if no path is timed
 * @param criticalPath the nets of the first path of {@code checks}
 * @param slacks a histogram over all endpoints, the least slack first
 */
public record TimingFigures(
        @Nullable Double period,
        PowerFigures power,
        Violations violations,
        String endpoint,
        List<PathStage> criticalPath,
        List<SlackBin> slacks,
        SlackFigures checks) {
    private static final int MOST_BINS = 20;

    /** The power at one period. */
    public record PowerFigures(double period, double switching, double internal, double leakage) {}

    /** How many nets break each kind of limit. */
    public record Violations(int capacitance, int transition, int fanout) {
        static Violations of(DesignReport report) {
            return new Violations(
                    report.violations().capacitance(),
                    report.violations().transition(),
                    report.violations().fanout());
        }
    }

    /** A net of the critical path. */
    public record PathStage(String driver, boolean rises, double arrival, double slew, double load, int fanout) {}

    /** How many endpoints have a slack of at least {@code from}, and less than {@code to}. */
    public record SlackBin(double from, double to, int endpoints) {}

    public static TimingFigures of(TimingReport timing) {
        Power power = timing.power();
        SlackFigures checks = SlackFigures.of(timing.design());
        List<PinFigures> pins =
                checks.paths().isEmpty() ? List.of() : checks.paths().get(0).pins();
        return new TimingFigures(
                timing.hasPeriod() ? decimal(timing.period()) : null,
                new PowerFigures(decimal(timing.powerPeriod()), power.switching(), power.internal(), power.leakage()),
                Violations.of(timing.design()),
                pins.isEmpty() ? "" : pins.get(pins.size() - 1).name(),
                pins.stream().flatMap(TimingFigures::stage).toList(),
                histogram(timing.design().slacks().stream()
                        .map(slack -> timing.hasPeriod() ? slack : Math.max(0, slack))
                        .toList()),
                checks);
    }

    private static Stream<PathStage> stage(PinFigures pin) {
        Double load = pin.load();
        Integer fanout = pin.fanout();
        String driver = pin.cell().isEmpty() ? pin.name() : pin.cell();
        return load == null || fanout == null
                ? Stream.empty()
                : Stream.of(new PathStage(driver, pin.rises(), pin.arrival(), pin.slew(), load, fanout));
    }

    /** Bins are 1, 2 or 5 times a power of ten of picoseconds wide. So 0 is an edge, and no bin mixes met and missed. */
    static List<SlackBin> histogram(List<Float> slacks) {
        if (slacks.isEmpty()) {
            return List.of();
        }
        long[] picoseconds = slacks.stream()
                .mapToLong(slack -> (long) Math.floor(slack * 1e3))
                .sorted()
                .toArray();
        Axis axis = Axis.covering(picoseconds[0], picoseconds[picoseconds.length - 1] + 1, MOST_BINS);
        int[] counts = new int[(int) ((axis.high() - axis.low()) / axis.step())];
        for (long slack : picoseconds) {
            counts[(int) ((slack - axis.low()) / axis.step())]++;
        }
        long[] edges = axis.ticks();
        return IntStream.range(0, counts.length)
                .mapToObj(bin -> new SlackBin(edges[bin] / 1e3, edges[bin + 1] / 1e3, counts[bin]))
                .toList();
    }

    /** Without the digits that widening would add. */
    static double decimal(float value) {
        return Double.parseDouble(Float.toString(value));
    }
}
