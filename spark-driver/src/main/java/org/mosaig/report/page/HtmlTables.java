package org.mosaig.report.page;

import static org.mosaig.report.page.Figures.count;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mosaig.opt.arith.RebuiltBlock;
import org.mosaig.report.Report;
import org.mosaig.report.Report.PassCost;

/** The page's tables: passes, steps, and what it takes to repeat the run. */
final class HtmlTables {
    private static final int MOST_BLOCKS = 100;

    private HtmlTables() {}

    static Element passes(List<PassCost> passes) {
        double mostGain = passes.stream()
                .mapToDouble(pass -> (double) Math.abs(pass.gain()))
                .reduce(1, Math::max);
        double mostMicros =
                passes.stream().mapToDouble(pass -> (double) pass.micros()).reduce(1, Math::max);
        Element table = table("pass", "runs", "gates saved", "", "time", "");
        for (PassCost pass : passes) {
            table.add(new Element("tr")
                    .add(new Element("td").add(Element.of("code", pass.pass())))
                    .add(cell(count(pass.runs())), cell(count(pass.gain())))
                    .add(bar((double) Math.abs(pass.gain()), mostGain, pass.gain() < 0 ? "loss" : "gain6"))
                    .add(cell(Figures.duration(pass.micros() / 1e3)), bar((double) pass.micros(), mostMicros, "")));
        }
        return table;
    }

    /** The largest blocks; the JSON has all. */
    static Element blocks(List<RebuiltBlock> blocks) {
        Element table = table("formula", "operand bits", "result bits", "gates before", "gates after");
        blocks.stream()
                .sorted(Comparator.comparingInt(block -> -block.gatesBefore()))
                .limit(MOST_BLOCKS)
                .forEach(block -> table.add(new Element("tr")
                        .add(new Element("td").add(Element.of("code", block.formula())))
                        .add(cell(Arrays.stream(block.operandWidths())
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(", "))))
                        .add(cell(count(block.width())), cell(count(block.gatesBefore())))
                        .add(cell(count(block.gatesAfter())))));
        return table;
    }

    static Element steps(List<Report.Step> steps, Phases phases) {
        Element table = table(
                "step",
                "gates",
                "levels",
                "time",
                "windows",
                "seam signals per 1,000 gates",
                "FEC groups",
                "pairs proved",
                "refuted",
                "undecided");
        for (int i = 0; i < steps.size(); i++) {
            Report.Step step = steps.get(i);
            Report.Sweep sweep = step.sweep();
            Element row = new Element("tr")
                    .add(new Element("td")
                            .add(new Element("i").styled(phases.style(step.phase())))
                            .text((i + 1) + " " + step.phase()))
                    .add(cell(count(step.gates())), cell(count(step.levels())))
                    .add(cell(Figures.duration((double) step.endMillis() - step.startMillis())))
                    .add(cell(
                            step.windows().isEmpty() ? "" : count(step.windows().size())))
                    .add(cell(
                            step.windows().isEmpty()
                                    ? ""
                                    : String.format(Locale.ROOT, "%.1f", step.seamsPerThousandGates())));
            for (long figure : List.of(sweep.fecGroups(), sweep.proved(), sweep.refuted(), sweep.undecided())) {
                row.add(cell(sweep.equals(Report.Sweep.NONE) ? "" : count(figure)));
            }
            table.add(row);
        }
        return table;
    }

    static Element provenance(Report report) {
        Report.Settings options = report.options();
        Element list = new Element("dl");
        Report.Machine machine = report.machine();
        define(list, "options", options.commandLine());
        define(list, "time limit, seconds", options.timeLimitSeconds());
        define(list, "input's SHA-256", report.input().fileSha256());
        define(list, "result's SHA-256", report.output().fileSha256());
        define(list, "started", report.started());
        define(list, "versions", "mosaig " + machine.mosaig() + ", Java " + machine.java());
        String heap = Figures.megabytes(machine.heapBytes());
        define(list, "driver", machine.system() + ", " + count(machine.cores(), "core") + ", heap up to " + heap);
        return list;
    }

    private static void define(Element list, String term, @Nullable Object value) {
        if (value != null) {
            list.add(Element.of("dt", term), Element.of("dd", value.toString()));
        }
    }

    static Element table(String... headings) {
        Element row = new Element("tr");
        for (String heading : headings) {
            row.add(Element.of("th", heading));
        }
        return new Element("table").add(row);
    }

    static Element cell(String text) {
        return Element.of("td", text);
    }

    static Element bar(double value, double most, String colour) {
        String width = "width:" + Element.coordinate(most > 0 ? 100 * value / most : 0) + "%";
        return new Element("td")
                .styled("bar")
                .add(new Element("i").styled(colour).set("style", width));
    }
}
