package org.mosaig.report.page;

import java.util.Arrays;
import java.util.Locale;
import org.mosaig.report.Axis;
import org.mosaig.report.Replay;
import org.mosaig.report.Report;

/** The speed-up over one core that a {@link Replay} of the run gives on larger machines. */
final class SpeedUpChart {
    private static final int WIDTH = 1120;
    private static final int HEIGHT = 180;
    private static final int LEFT = 96;
    private static final int RIGHT = WIDTH - 40;
    private static final int TOP = 10;
    private static final int BOTTOM = HEIGHT - 26;

    /** The cores double from one point to the next. */
    private static final int DOUBLINGS = 6;

    private static final int MOST_CORES = 1 << DOUBLINGS;

    private final Replay replay;
    private final double[] speedUps = new double[DOUBLINGS + 1];
    private final Axis axis;

    SpeedUpChart(Report report) {
        replay = new Replay(report.cost().driverCpuMicros(), report.jobs(), 0, MOST_CORES);
        Arrays.setAll(speedUps, point -> replay.speedUp(1 << point));
        axis = Axis.covering(0, (long) Math.ceil(Arrays.stream(speedUps).max().orElse(1)), 4);
    }

    Element section() {
        Replay.Step bound = replay.bound(MOST_CORES);
        return PageParts.section("Speed-up on more cores, replayed", draw())
                .add(Element.of(
                        "p",
                        "These points are not measured. They replay the processor times of this run on one larger machine. On "
                                + MOST_CORES + " cores the longest step is " + bound.name() + ", with "
                                + Figures.percent(bound.share()) + " of the time."));
    }

    private Element draw() {
        Element chart =
                Element.svg(WIDTH, HEIGHT, "replayed speed-up against cores").styled("phase0");
        for (long tick : axis.ticks()) {
            chart.add(
                    Element.line(LEFT, y((double) tick), RIGHT, y((double) tick))
                            .styled("grid"),
                    Element.label(LEFT - 10, y((double) tick) + 4, "end", tick + "×"));
        }
        for (int point = 0; point <= DOUBLINGS; point++) {
            String cores = Figures.count(1L << point, "core");
            if (point > 0) {
                chart.add(Element.line(x(point - 1), y(speedUps[point - 1]), x(point), y(speedUps[point]))
                        .styled("trace"));
            }
            chart.add(
                    Element.label(x(point), HEIGHT - 4, "middle", cores),
                    new Element("circle")
                            .set("cx", x(point))
                            .set("cy", y(speedUps[point]))
                            .set("r", 4.5)
                            .styled("dot")
                            .tooltip(String.format(
                                    Locale.ROOT, "%s: %.1f times as fast as one", cores, speedUps[point])));
        }
        return chart;
    }

    private static double x(int point) {
        return LEFT + (double) (RIGHT - LEFT) * point / DOUBLINGS;
    }

    private double y(double speedUp) {
        return BOTTOM - (BOTTOM - TOP) * speedUp / axis.high();
    }
}
