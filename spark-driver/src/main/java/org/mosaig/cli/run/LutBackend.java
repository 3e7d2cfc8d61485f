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
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.Mapping;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.lut.BoxedLuts;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.report.NetlistFigures;
import org.mosaig.shell.Design;

/** {@code synth --lut}. */
public record LutBackend(LutDomain domain, Circuit circuit, Consumer<String> warnings)
        implements MappedBackend<LutNetwork> {

    /** Around boxes, the result is held against the given logic with the white boxes in it, before any sweep. */
    @Override
    public Aig logic() {
        BoxedLogic design = domain.design();
        return design == null
                ? circuit.logic()
                : design.withoutUnused(design.boxes().flatten(circuit.logic()));
    }

    @Override
    public void write(LutNetwork netlist, Format format, OutputStream out) throws IOException {
        MappedWriter.write(circuit, LutCells.of(netlist), format, out, warnings);
    }

    @Override
    public String describe(LutNetwork netlist, boolean verbose) {
        BoxedLogic design = domain.design();
        if (design != null) {
            BoxedLuts used = BoxedLuts.of(design, netlist);
            int boxes = design.boxes().list().size();
            return RunSummary.line("tables", "%,d", used.network().tableCount())
                    + RunSummary.line("area", "%,.0f", used.network().area(domain.library()))
                    + RunSummary.line("delay", "%,d", domain.fabric().delay(used.network()))
                    + RunSummary.line(
                            "boxes",
                            "%,d of %,d",
                            boxes - used.design().unusedBoxes().cardinality(),
                            boxes);
        }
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
                .mapToObj(size -> new NetlistFigures.Kind(
                        size + " inputs",
                        counts[size],
                        counts[size] * (double) domain.library().area(size)))
                .toList();
        return new NetlistFigures(
                NetlistFigures.LUTS,
                netlist.area(domain.library()),
                domain.fabric().delay(netlist),
                kinds,
                null);
    }

    @Override
    public Design.Mapped forShell(LutNetwork netlist) {
        BoxedLogic design = domain.design();
        if (design == null) {
            return new Design.Mapped(Mapping.of(circuit.logic(), LutCells.of(netlist)), true);
        }
        // The flow has checked the netlist with its white boxes, and without them it need not equal the circuit.
        MappedNetlist cells = LutCells.of(BoxedLuts.of(design, netlist).network());
        return new Design.Mapped(Mapping.of(Unmapped.of(cells).aig(), cells), true);
    }
}
