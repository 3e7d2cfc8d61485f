package org.mosaig.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import org.mosaig.cli.summary.DesignSummary;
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
import org.mosaig.sta.design.DesignReport;
import org.mosaig.sta.fold.TimingReport;

/** {@code synth --library}. */
public final class CellBackend implements MappedBackend<MappedNetlist> {
    private final CellDomain domain;
    private final Circuit circuit;
    private final Consumer<String> warnings;

    /** The summary and the report are of the same netlist, which is timed once. */
    private final IdentityHashMap<MappedNetlist, TimingReport> timed = new IdentityHashMap<>();

    public CellBackend(CellDomain domain, Circuit circuit, Consumer<String> warnings) {
        this.domain = domain;
        this.circuit = circuit;
        this.warnings = warnings;
    }

    @Override
    public CellDomain domain() {
        return domain;
    }

    @Override
    public Circuit circuit() {
        return circuit;
    }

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
            return DesignSummary.ofSynthesis(timing(netlist), verbose);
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
        TimingFigures details = domain.library().library().hasTables() ? TimingFigures.of(timing) : null;
        DesignReport design = timing.design();
        return new NetlistFigures(
                NetlistFigures.CELLS, design.area(), timing.delay(), NetlistFigures.kinds(design), details);
    }

    @Override
    public Design.Mapped forShell(MappedNetlist netlist) {
        Mapping mapping = domain.library().library().hasTables()
                ? Mapping.of(domain.design().logic(), netlist, domain.library(), domain.constraints(netlist))
                : Mapping.of(domain.design().logic(), netlist);
        return new Design.Mapped(mapping, false);
    }

    private TimingReport timing(MappedNetlist netlist) {
        return timed.computeIfAbsent(netlist, result -> domain.report(result, warnings));
    }
}
