package org.mosaig.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.mosaig.storage.Storage;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Figures that were recorded or published elsewhere, from a file of tab-separated columns. */
final class Baselines {
    private static final List<String> COLUMNS = List.of("circuit", "script", "size", "depth", "seconds");

    private record Key(String circuit, String script) {}

    private final Map<Key, Measurement> rows = new HashMap<>();

    /** Takes a factor for the recorded seconds. */
    static Baselines read(String file, double pace) {
        return new Storage().read(file, in -> new Baselines(TextSource.open(in, file), pace));
    }

    Baselines(TextSource source, double pace) {
        List<String> header = List.of();
        for (String line = source.readLine(); line != null; line = source.readLine()) {
            if (line.isBlank()) {
                continue;
            }
            if (header.isEmpty()) {
                header = cells(line.toLowerCase(Locale.ROOT));
                if (!header.containsAll(COLUMNS)) {
                    throw source.error("expected the columns " + String.join(", ", COLUMNS) + ", with tabs between");
                }
            } else {
                add(cells(line), header, source, pace);
            }
        }
    }

    boolean has(String script) {
        return rows.keySet().stream().anyMatch(key -> key.script().equals(script));
    }

    Measurement of(String circuit, String script) {
        return rows.getOrDefault(new Key(circuit, script), Measurement.without(Check.RECORDED));
    }

    private void add(List<String> cells, List<String> header, TextSource source, double pace) {
        List<String> row = COLUMNS.stream()
                .map(header::indexOf)
                .map(column -> column < cells.size() ? cells.get(column) : "")
                .toList();
        Measurement figures = Measurement.recorded(
                number(row.get(2), source), number(row.get(3), source), pace * number(row.get(4), source));
        if (rows.put(new Key(row.get(0), row.get(1)), figures) != null) {
            throw source.error("a second row for " + Utf8.quote(row.get(0)) + " and " + Utf8.quote(row.get(1)));
        }
    }

    private static List<String> cells(String line) {
        return Stream.of(line.split("\t", -1))
                .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1"))
                .toList();
    }

    private static double number(String cell, TextSource source) {
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        if (!cell.matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?")) {
            throw source.error(Utf8.quote(cell) + " is not a number such as 1234.5");
        }
        return Double.parseDouble(cell);
    }
}
