package org.mosaig.report.page;

import static org.mosaig.report.page.Figures.amount;
import static org.mosaig.report.page.Figures.count;
import static org.mosaig.report.page.HtmlTables.bar;
import static org.mosaig.report.page.HtmlTables.cell;
import static org.mosaig.report.page.PageParts.card;
import static org.mosaig.report.page.PageParts.section;

import java.util.List;
import java.util.Locale;
import org.mosaig.report.NetlistFigures;
import org.mosaig.report.Report;
import org.mosaig.report.TimingFigures;

/** The parts of a page that describe a mapped netlist. */
final class NetlistSections {
    private final Report report;
    private final NetlistFigures netlist;
    private final boolean isLuts;
    private final String areaName;
    private final String delayName;

    NetlistSections(Report report, NetlistFigures netlist) {
        this.report = report;
        this.netlist = netlist;
        isLuts = netlist.target().equals(NetlistFigures.LUTS);
        areaName = isLuts ? "Tables" : "Area";
        delayName = isLuts ? "Depth" : "Delay";
    }

    void addTo(Element body) {
        TimingFigures timing = netlist.timing();
        body.add(
                        atAGlance(),
                        section(isLuts ? "Tables and depth by round" : "Area and delay by round", rounds()),
                        section(
                                isLuts ? "Tables by their inputs" : "Area by kind of cell",
                                kinds(netlist.kinds(), isLuts)))
                .add(timing == null ? new Element[0] : TimingSections.of(timing));
    }

    private Element atAGlance() {

        return PageParts.cards(
                card(areaName, amount(netlist.area()), from(report.input().gates(), "gate")),
                card(delayName, amount(netlist.delay()), from(report.input().levels(), "level")),
                report.cost(),
                count(report.outcome().rounds(), "round"));
    }

    private static Element from(long count, String noun) {
        return Element.of("p", "from " + count(count, noun));
    }

    private Element rounds() {
        double mostArea =
                report.rounds().stream().mapToDouble(Report.RoundEnd::area).reduce(0, Math::max);
        double mostDelay =
                report.rounds().stream().mapToDouble(Report.RoundEnd::delay).reduce(0, Math::max);
        Element table = HtmlTables.table(
                "round", areaName.toLowerCase(Locale.ROOT), "", delayName.toLowerCase(Locale.ROOT), "", "ended after");
        for (Report.RoundEnd round : report.rounds()) {
            table.add(new Element("tr")
                    .add(cell(count(round.round())))
                    .add(cell(amount(round.area())), bar(round.area(), mostArea, "gain6"))
                    .add(cell(amount(round.delay())), bar(round.delay(), mostDelay, ""))
                    .add(cell(Figures.duration((double) round.endMillis()))));
        }
        return table;
    }

    static Element kinds(List<NetlistFigures.Kind> kinds, boolean isLuts) {
        double most = kinds.stream().mapToDouble(NetlistFigures.Kind::area).reduce(0, Math::max);
        Element table = isLuts ? HtmlTables.table("kind", "tables", "") : HtmlTables.table("kind", "cells", "area", "");
        for (NetlistFigures.Kind kind : kinds) {
            Element row = new Element("tr").add(cell(kind.name()), cell(count(kind.count())));
            if (!isLuts) {
                row.add(cell(amount(kind.area())));
            }
            table.add(row.add(bar(kind.area(), most, "gain6")));
        }
        return table;
    }
}
