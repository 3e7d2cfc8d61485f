package org.mosaig.api;

import java.util.List;
import java.util.OptionalDouble;
import org.mosaig.report.SlackFigures;
import org.mosaig.report.SlackFigures.PathFigures;
import org.mosaig.report.SlackFigures.Totals;
import org.mosaig.report.SlackText;
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.design.DesignTimer;

/**
 * The setup checks of a netlist of Liberty cells, as {@code mosaig timing} finds them. Times are in ns, whatever the
 * library's unit. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * Timing timing = Timing.of("netlist.v", CellTarget.of("cells.lib").constraints("design.sdc"));
 * System.out.print(timing.report(1));
 * }</pre>
 */
public final class Timing {
    /**
     * The endpoints that one clock captures.
     *
     * @param clock its name; empty for the maximum delays that no clock captures
     * @param worstSlack the least of their slacks
     * @param totalNegativeSlack the sum of their negative slacks
     */
    public record ClockSlack(String clock, double worstSlack, double totalNegativeSlack) {}

    /**
     * The latest path to an endpoint.
     *
     * @param clock the name of the capturing clock, or empty
     * @param slack negative if the path is late
     * @param pins from the startpoint to the endpoint
     */
    public record Path(String clock, double slack, List<Pin> pins) {}

    /**
     * A pin on a path.
     *
     * @param name a port, or an instance's pin such as {@code core/r/D}
     * @param rises whether the path passes it with a rising edge
     * @param arrival when it does
     */
    public record Pin(String name, boolean rises, double arrival) {}

    private final DesignTimer timer;
    private final SlackFigures slacks;

    Timing(DesignTimer timer) {
        this.timer = timer;
        slacks = figures(0);
    }

    /**
     * {@return the timing of a mapped netlist, whichever tool wrote it} Warnings are as with an {@link Optimizer}.
     *
     * @param netlist a file or a Hadoop URI
     * @param cells its libraries, its constraints, and if need be a wire-load model; the other settings do not count
     * @throws IllegalArgumentException if {@code cells} has no constraints
     * @throws MosaigException if a file cannot be read
     */
    public static Timing of(String netlist, CellTarget cells) {
        return Engines.withForks(() -> new Timing(cells.time(netlist)));
    }

    /** {@return the least slack of any endpoint; empty if no path is timed} */
    public OptionalDouble worstSlack() {
        Totals all = slacks.all();
        return all == null ? OptionalDouble.empty() : OptionalDouble.of(all.worstSlack());
    }

    /** {@return the sum of the endpoints' negative slacks; 0 if the constraints are met} */
    public double totalNegativeSlack() {
        Totals all = slacks.all();
        return all == null ? 0 : all.totalNegativeSlack();
    }

    /** {@return each clock that captures some path, in the order of the constraints} */
    public List<ClockSlack> clocks() {
        return slacks.clocks().stream()
                .map(clock -> new ClockSlack(
                        clock.name(),
                        clock.totals().worstSlack(),
                        clock.totals().totalNegativeSlack()))
                .toList();
    }

    /**
     * {@return the paths to the worst endpoints, the least slack first}
     *
     * @param ofEachClock how many endpoints of each clock, 0 or more
     */
    public List<Path> paths(int ofEachClock) {
        return figures(ofEachClock).paths().stream().map(Timing::path).toList();
    }

    private static Path path(PathFigures path) {
        List<Pin> pins = path.pins().stream()
                .map(pin -> new Pin(pin.name(), pin.rises(), pin.arrival()))
                .toList();
        return new Path(path.capture().clock(), path.slack(), pins);
    }

    /**
     * {@return the slacks and paths as the command prints them, in the library's units} The layout may change.
     *
     * @param pathsOfEachClock as {@code --paths}, 0 or more
     */
    public String report(int pathsOfEachClock) {
        SlackText text = SlackText.of(figures(pathsOfEachClock), timer.library());
        return text.summary() + text.paths();
    }

    private SlackFigures figures(int paths) {
        if (paths < 0) {
            throw new IllegalArgumentException("the number of paths must be 0 or more, not " + paths);
        }
        return SlackFigures.of(DesignReport.of(timer, paths));
    }

    @Override
    public String toString() {
        return "Timing[worst slack " + worstSlack().orElse(Double.NaN) + "]";
    }
}
