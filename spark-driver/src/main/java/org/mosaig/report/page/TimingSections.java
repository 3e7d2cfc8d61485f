package org.mosaig.report.page;

import static org.mosaig.report.page.Figures.count;
import static org.mosaig.report.page.HtmlTables.bar;
import static org.mosaig.report.page.HtmlTables.cell;
import static org.mosaig.report.page.PageParts.section;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mosaig.report.TimingFigures;

/** The parts of a synthesis's page that only Liberty cells have. */
final class TimingSections {
    private TimingSections() {}

    static Element[] of(TimingFigures timing) {
        String against =
                timing.period() == null ? "the longest path" : "a period of " + Figures.amount(timing.period()) + " ns";
        return Stream.of(
                        Stream.of(section("Slack against " + against, histogram(timing.slacks()))),
                        Stream.of(SlackSections.of(timing.checks())),
                        Stream.of(
                                section(
                                        "Power at "
                                                + Figures.amount(timing.power().period()) + " ns",
                                        power(timing.power())),
                                violations(timing.violations())))
                .flatMap(part -> part)
                .toArray(Element[]::new);
    }

    static Element histogram(List<TimingFigures.SlackBin> bins) {
        int most =
                bins.stream().mapToInt(TimingFigures.SlackBin::endpoints).max().orElse(0);
        Element table = HtmlTables.table("slack, ns", "endpoints", "");
        for (TimingFigures.SlackBin bin : bins) {
            table.add(new Element("tr")
                    .add(
                            cell(Figures.amount(bin.from()) + " to " + Figures.amount(bin.to())),
                            cell(count(bin.endpoints())),
                            bar(bin.endpoints(), most, bin.from() < 0 ? "loss" : "gain6")));
        }
        return table;
    }

    private static Element power(TimingFigures.PowerFigures power) {
        double total = power.switching() + power.internal() + power.leakage();
        return HtmlTables.table("part", "mW", "")
                .add(
                        powerRow("switching", power.switching(), total),
                        powerRow("internal", power.internal(), total),
                        powerRow("leakage", power.leakage(), total),
                        powerRow("total", total, total));
    }

    private static Element powerRow(String name, double value, double total) {
        return new Element("tr")
                .add(cell(name), cell(String.format(Locale.ROOT, "%.4g", value)), bar(value, total, "gain6"));
    }

    static Element violations(TimingFigures.Violations broken) {
        Element table = HtmlTables.table("limit", "nets")
                .add(
                        new Element("tr").add(cell("capacitance"), cell(count(broken.capacitance()))),
                        new Element("tr").add(cell("transition"), cell(count(broken.transition()))),
                        new Element("tr").add(cell("fanout"), cell(count(broken.fanout()))));
        return section("Nets that break a limit", table);
    }
}
