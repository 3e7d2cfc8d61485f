package org.mosaig.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mosaig.report.page.Figures.count;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.mosaig.report.Report;
import org.mosaig.report.Report.CircuitFacts;

/**
 * What the pages of all reports have in common.
 *
 * <p>The charts are SVG made here. So a page needs no script, and its policy can forbid every script and request.
 */
final class PageParts {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            """;

    private PageParts() {}

    static void write(String title, Element body, OutputStream out) throws IOException {
        StringBuilder page = new StringBuilder(HEAD);
        Element.of("title", "mosaig: " + title).appendTo(page);
        try (InputStream style = Objects.requireNonNull(PageParts.class.getResourceAsStream("report.css"))) {
            page.append("\n<style>\n")
                    .append(new String(style.readAllBytes(), UTF_8))
                    .append("</style>\n");
        }
        body.appendTo(page);
        out.write(page.append("</html>\n").toString().getBytes(UTF_8));
    }

    /** A body that begins with a header and the warnings. */
    static Element body(Element header, List<String> warnings) {
        Element body = new Element("body").add(header);
        warnings.forEach(warning -> body.add(Element.of("p", warning).styled("warning")));
        return body;
    }

    static Element header(CircuitFacts input, CircuitFacts output, boolean isProved, boolean stoppedEarly) {
        String ports = count(input.inputs(), "input") + ", " + count(input.outputs(), "output")
                + (input.latches() == 0 ? "" : ", " + count(input.latches(), "latch bit"));
        Element facts = new Element("p")
                .text("→ " + output.name() + " · " + ports)
                .add(Element.of("span", isProved ? "proved equivalent" : "checked by simulation")
                        .styled(isProved ? "badge good" : "badge"));
        if (stoppedEarly) {
            facts.add(Element.of("span", "stopped by the time limit").styled("badge"));
        }
        return header(input.name(), facts);
    }

    static Element header(String title, Element facts) {
        return new Element("header")
                .add(new Element("h1").add(Element.of("span", "mosaig")).text(title), facts);
    }

    /** The row of cards: two for the result, then the run's time with the work that was done in it, and its memory. */
    static Element cards(Element size, Element depth, Report.Cost cost, String work) {
        Long resident = cost.peakResidentBytes();
        String cpu = Figures.duration((cost.driverCpuMicros() + cost.taskCpuMicros()) / 1e3);
        return new Element("div")
                .styled("cards")
                .add(size, depth)
                .add(card("Time", Figures.duration((double) cost.millis()), Element.of("p", work)))
                .add(card("Driver's share", Figures.percent(cost.driverShare()), Element.of("p", "of " + cpu + " CPU")))
                .add(card(
                        "Peak memory",
                        Figures.megabytes(resident == null ? cost.peakHeapBytes() : resident),
                        Element.of("p", resident == null ? "the driver's heap" : "the driver's process")));
    }

    static Element card(String title, String figure, Element note, Element... badge) {
        return new Element("section").add(Element.of("h2", title).add(badge), Element.of("strong", figure), note);
    }

    static Element section(String title, Element content, Element... legend) {
        return new Element("section")
                .add(
                        Element.of("h2", title).add(legend),
                        new Element("div").styled("content").add(content));
    }
}
