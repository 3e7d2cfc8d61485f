package org.mosaig.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.mosaig.cli.summary.CellSummary;
import org.mosaig.cli.summary.MapSummary;
import org.mosaig.flow.cell.CellDomain;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.Mapping;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.report.NetlistFigures;
import org.mosaig.report.TimingFigures;
import org.mosaig.shell.Design;
import org.mosaig.sta.TimingReport;
import org.mosaig.util.text.Utf8;

/** {@code synth --library}. */
public record CellBackend(CellDomain domain, Circuit circuit, Consumer<String> warnings)
        implements MappedBackend<MappedNetlist> {

    @Override
    public Aig logic() {
        return domain.design().logic();
    }

    @Override
    public void write(MappedNetlist netlist, Format format, OutputStream out) throws IOException {
        MappedWriter.write(circuit, netlist, domain.design().registers(), format, out, warnings);
    }

    @Override
    public String describe(MappedNetlist netlist, boolean verbose) {
        if (domain.library().library().hasTables()) {
            return new CellSummary(timing(netlist), domain.design().constraints(), circuit.ports()).text(verbose);
        }
        Mapping mapping = forShell(netlist).mapping();
        return MapSummary.ofCells(mapping)
                + (verbose
                        ? MapSummary.kinds(mapping)
                                + MapSummary.criticalPath(mapping, circuit.ports())
                                + System.lineSeparator()
                        : "");
    }

    @Override
    public NetlistFigures figures(MappedNetlist netlist) {
        TimingReport timing = timing(netlist);
        List<NetlistFigures.Kind> kinds = timing.kinds().stream()
                .map(kind -> new NetlistFigures.Kind(Utf8.printable(kind.cell()), kind.count(), kind.area()))
                .toList();
        TimingFigures details = domain.library().library().hasTables()
                ? TimingFigures.of(timing, domain.design().constraints(), circuit.ports())
                : null;
        return new NetlistFigures(NetlistFigures.CELLS, timing.area(), timing.delay(), kinds, details);
    }

    @Override
    public Design.Mapped forShell(MappedNetlist netlist) {
        Mapping mapping = domain.library().library().hasTables()
                ? Mapping.of(domain.design().logic(), netlist, timing(netlist))
                : Mapping.of(domain.design().logic(), netlist);
        return new Design.Mapped(mapping, false);
    }

    private TimingReport timing(MappedNetlist netlist) {
        return TimingReport.of(netlist, domain.library(), domain.constraints(netlist));
    }
}
