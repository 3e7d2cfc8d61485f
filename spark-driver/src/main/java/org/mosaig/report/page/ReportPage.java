package org.mosaig.report.page;

import static org.mosaig.report.page.Figures.count;
import static org.mosaig.report.page.PageParts.card;
import static org.mosaig.report.page.PageParts.section;

import java.io.IOException;
import java.io.OutputStream;
import org.mosaig.report.NetlistFigures;
import org.mosaig.report.Report;

/** Lays the report of a run out as one page. */
public final class ReportPage {
    private final Report report;
    private final Phases phases;

    private ReportPage(Report report) {
        this.report = report;
        phases = report.netlist() == null ? Phases.ofSteps(report.steps()) : Phases.ofJobs(report.jobs());
    }

    public static void write(Report report, OutputStream out) throws IOException {
        PageParts.write(report.input().name(), new ReportPage(report).body(), out);
    }

    private Element body() {
        Report.Outcome outcome = report.outcome();
        Element header = PageParts.header(report.input(), report.output(), outcome.proved(), outcome.stoppedEarly());
        Element body = PageParts.body(header, report.warnings());
        Timeline timeline = new Timeline(report.jobs(), report.cost().millis());
        Element tasks = section("Tasks on executors", timeline.draw(phases), phases.legend());
        Element speedUp = new SpeedUpChart(report).section();
        NetlistFigures netlist = report.netlist();
        if (netlist != null) {
            new NetlistSections(report, netlist).addTo(body);
            body.add(tasks, speedUp);
        } else {
            Mosaic mosaic = new Mosaic(report.steps());
            body.add(atAGlance(), byStep(), section("Windows", mosaic.draw(), mosaic.legend()), tasks, speedUp)
                    .add(section("Passes, summed over all windows", HtmlTables.passes(report.passes())))
                    .add(section("Steps", HtmlTables.steps(report.steps(), phases)));
        }
        if (!report.arithmetic().isEmpty()) {
            body.add(section("Arithmetic blocks that were rebuilt", HtmlTables.blocks(report.arithmetic())));
        }
        return body.add(section("To repeat this run", HtmlTables.provenance(report)));
    }

    private Element atAGlance() {
        Report.Outcome outcome = report.outcome();
        return PageParts.cards(
                change("Gates", report.input().gates(), report.output().gates()),
                change("Levels", report.input().levels(), report.output().levels()),
                report.cost(),
                count(outcome.rounds(), "round") + ", " + count(outcome.windows(), "window"));
    }

    private static Element change(String what, long before, long after) {
        Element badge =
                Element.of("span", Figures.change(before, after)).styled(after < before ? "badge good" : "badge");
        return card(what, count(after), Element.of("p", "from " + count(before)), badge);
    }

    private Element byStep() {
        StepChart gates = new StepChart("gates", report.input().gates(), report.steps(), Report.Step::gates);
        StepChart levels = new StepChart("levels", report.input().levels(), report.steps(), Report.Step::levels);
        return new Element("div")
                .styled("pair")
                .add(section("Gates by step", gates.draw(phases), phases.legend()))
                .add(section("Levels by step", levels.draw(phases)));
    }
}
