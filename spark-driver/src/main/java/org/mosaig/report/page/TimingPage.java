package org.mosaig.report.page;

import static org.mosaig.report.page.Figures.amount;
import static org.mosaig.report.page.Figures.count;
import static org.mosaig.report.page.PageParts.card;
import static org.mosaig.report.page.PageParts.section;

import java.io.IOException;
import java.io.OutputStream;
import org.mosaig.report.NetlistFigures;
import org.mosaig.report.SlackFigures.Totals;
import org.mosaig.report.TimingRun;

/** Lays the report of {@code mosaig timing} out as one page. */
public final class TimingPage {
    private TimingPage() {}

    public static void write(TimingRun run, OutputStream out) throws IOException {
        Element header = PageParts.header(run.netlist(), Element.of("p", "wire-load model: " + run.wireLoad()));
        Element body = PageParts.body(header, run.warnings())
                .add(atAGlance(run))
                .add(SlackSections.of(run.checks()))
                .add(section("Endpoints by slack", TimingSections.histogram(run.slacks())))
                .add(TimingSections.violations(run.violations()))
                .add(section("Area by kind of cell", NetlistSections.kinds(run.kinds(), false)));
        PageParts.write(run.netlist(), body, out);
    }

    private static Element atAGlance(TimingRun run) {
        Element cards = new Element("div").styled("cards");
        Totals all = run.checks().all();
        if (all != null) {
            cards.add(
                    card("Worst slack", amount(all.worstSlack()) + " ns", note(all.endpoints(), "endpoint")),
                    card(
                            "Total negative slack",
                            amount(all.totalNegativeSlack()) + " ns",
                            note(all.failing(), "failing endpoint")));
        }
        long cells = run.kinds().stream().mapToLong(NetlistFigures.Kind::count).sum();
        return cards.add(card("Area", amount(run.area()), note(cells, "cell")));
    }

    private static Element note(long count, String noun) {
        return Element.of("p", count(count, noun));
    }
}
