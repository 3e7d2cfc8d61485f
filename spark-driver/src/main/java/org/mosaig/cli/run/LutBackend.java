package org.mosaig.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mosaig.cli.summary.MapSummary;
import org.mosaig.cli.summary.RunSummary;
import org.mosaig.flow.lut.LutDomain;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.map.Mapping;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.report.NetlistFigures;
import org.mosaig.shell.Design;

/** {@code synth --lut}. */
public record LutBackend(LutDomain domain, Circuit circuit, Consumer<String> warnings)
        implements MappedBackend<LutNetwork> {

    @Override
    public void write(LutNetwork netlist, Format format, OutputStream out) throws IOException {
        MappedWriter.write(circuit, LutCells.of(netlist), format, out, warnings);
    }

    @Override
    public String describe(LutNetwork netlist, boolean verbose) {
        if (!verbose) {
            return RunSummary.line("tables", "%,d", netlist.tableCount())
                    + RunSummary.line("depth", "%,d", netlist.depth());
        }
        Mapping mapping = forShell(netlist).mapping();
        return MapSummary.ofTables(mapping)
                + MapSummary.kinds(mapping)
                + MapSummary.criticalPath(mapping, circuit.ports())
                + System.lineSeparator();
    }

    @Override
    public NetlistFigures figures(LutNetwork netlist) {
        long[] counts = new long[domain.tableInputs() + 1];
        Arrays.stream(netlist.fanins()).forEach(fanins -> counts[fanins.length]++);
        List<NetlistFigures.Kind> kinds = IntStream.range(Luts.SMALLEST, counts.length)
                .mapToObj(size -> new NetlistFigures.Kind(size + " inputs", counts[size], (double) counts[size]))
                .toList();
        return new NetlistFigures(NetlistFigures.LUTS, netlist.tableCount(), netlist.depth(), kinds, null);
    }

    @Override
    public Design.Mapped forShell(LutNetwork netlist) {
        return new Design.Mapped(Mapping.of(circuit.logic(), LutCells.of(netlist)), true);
    }
}
