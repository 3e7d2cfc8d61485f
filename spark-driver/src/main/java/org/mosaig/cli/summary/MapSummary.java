package org.mosaig.cli.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.mosaig.library.Cell;
import org.mosaig.map.Mapping;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Ports;
import org.mosaig.sta.CriticalPath;
import org.mosaig.util.text.Utf8;

/** The lines that close a mapping. */
public final class MapSummary {
    private MapSummary() {}

    public static String ofCells(Mapping mapping) {
        return line("cells", figure(mapping.cells()))
                + line("area", figure(mapping.area()))
                + line("delay", figure(mapping.delay()))
                + line("power", figure(mapping.power()));
    }

    public static String ofTables(Mapping mapping) {
        return line("tables", figure(mapping.area()))
                + line("depth", figure(mapping.delay()))
                + line("power", figure(mapping.power()));
    }

    /** How many instances each cell has. */
    public static String kinds(Mapping mapping) {
        Map<String, Integer> counts = new TreeMap<>();
        for (Cell cell : mapping.netlist().cells()) {
            counts.merge(cell.name(), 1, Integer::sum);
        }
        StringBuilder text = new StringBuilder(String.format("%ncells by kind%n"));
        counts.forEach((name, count) -> text.append(row(count, name)));
        return text.toString();
    }

    /** Each net of the critical path, with its arrival. */
    public static String criticalPath(Mapping mapping, Ports ports) {
        CriticalPath path = mapping.criticalPath();
        if (path.steps().isEmpty()) {
            return "";
        }
        MappedNetlist netlist = mapping.netlist();
        StringBuilder text = new StringBuilder(String.format("%ncritical path%n"));
        for (CriticalPath.Step step : path.steps()) {
            boolean isInput = step.net() < netlist.inputCount();
            String driver = isInput
                    ? "input " + ports.inputName(step.net())
                    : netlist.cell(step.net()).name();
            text.append(row(step.arrival(), driver));
        }
        return text.append(row(path.delay(), "output " + ports.outputName(path.output())))
                .toString();
    }

    private static String line(String label, String value) {
        return String.format("%-8s%s%n", label, value);
    }

    private static String row(double value, String name) {
        return String.format("%12s  %s%n", figure(value), Utf8.printable(name));
    }

    /** Two decimals at most, but three digits at least: a library may count in farads or in square metres. */
    private static String figure(double value) {
        if (value != 0 && value < 1) {
            return BigDecimal.valueOf(value)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toString();
        }
        return String.format(Locale.ROOT, "%,.2f", value).replaceFirst("\\.?0{1,2}$", "");
    }
}
