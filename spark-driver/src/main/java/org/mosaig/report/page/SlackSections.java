package org.mosaig.report.page;

import static org.mosaig.report.page.Figures.count;
import static org.mosaig.report.page.HtmlTables.bar;
import static org.mosaig.report.page.HtmlTables.cell;
import static org.mosaig.report.page.PageParts.section;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.report.PathLine;
import org.mosaig.report.SlackFigures;
import org.mosaig.report.SlackFigures.ClockSlack;
import org.mosaig.report.SlackFigures.PathFigures;
import org.mosaig.report.SlackFigures.PinFigures;
import org.mosaig.report.SlackFigures.Totals;

/** The slack of each clock, and the worst paths. */
final class SlackSections {
    private SlackSections() {}

    static Element[] of(SlackFigures checks) {
        Totals all = checks.all();
        if (all == null) {
            return new Element[] {section("Slack by clock", Element.of("p", "No path is timed."))};
        }
        return Stream.concat(
                        Stream.of(section("Slack by clock", clocks(checks.clocks(), all))),
                        checks.paths().stream().map(SlackSections::path))
                .toArray(Element[]::new);
    }

    private static Element clocks(List<ClockSlack> clocks, Totals all) {
        Element table = HtmlTables.table(
                "clock", "period, ns", "worst slack, ns", "total negative slack, ns", "endpoints", "failing");
        for (ClockSlack clock : clocks) {
            boolean isClock = !clock.name().isEmpty();
            table.add(row(isClock ? clock.name() : "no clock", isClock ? clock.period() : null, clock.totals()));
        }
        return clocks.size() > 1 ? table.add(row("all", null, all)) : table;
    }

    private static Element row(String name, @Nullable Double period, Totals totals) {
        return new Element("tr")
                .add(cell(name), fine(period), fine(totals.worstSlack()), fine(totals.totalNegativeSlack()))
                .add(cell(count(totals.endpoints())), cell(count(totals.failing())));
    }

    private static Element path(PathFigures path) {
        Element table = HtmlTables.table("", "edge", "fanout", "load, pF", "slew, ns", "delay, ns", "time, ns", "");
        double first = path.start().arrival();
        for (PathLine line : PathLine.of(path)) {
            PinFigures pin = line.pin();
            Integer fanout = pin == null ? null : pin.fanout();
            table.add(new Element("tr")
                    .add(cell(line.description()), cell(pin == null ? "" : pin.rises() ? "rise" : "fall"))
                    .add(cell(fanout == null ? "" : count(fanout)), fine(pin == null ? null : pin.load()))
                    .add(fine(pin == null ? null : pin.slew()), fine(line.delay()), fine(line.time()))
                    .add(
                            pin == null
                                    ? cell("")
                                    : bar(pin.arrival() - first, path.end().arrival() - first, "")));
        }
        return section("Path from " + path.start().name() + " to " + path.end().name(), table);
    }

    private static Element fine(@Nullable Double value) {
        return cell(value == null ? "" : String.format(Locale.ROOT, "%.4f", value));
    }
}
