package org.mosaig.bench;

import static java.util.stream.Collectors.joining;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.mosaig.util.text.Utf8;

/** Rows of text under headings, as CSV or as a Markdown table. In both, a cell stays text whatever it holds. */
final class Sheet {
    private static final String FIGURE = "[\\d,.]*";

    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    Sheet(List<String> headings) {
        this.headings = headings;
    }

    /** With commas, and up to two decimals; empty for NaN. */
    static String figure(double value) {
        return format("#,##0.##", value);
    }

    /** With commas, and just so many decimals; empty for NaN. */
    static String decimal(double value, int places) {
        return format(places == 0 ? "#,##0" : "#,##0." + "0".repeat(places), value);
    }

    /** For programs to read. */
    static String plain(double value) {
        return format("0.###", value);
    }

    private static String format(String pattern, double value) {
        return Double.isNaN(value)
                ? ""
                : new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    }

    void add(List<String> row) {
        rows.add(row);
    }

    String csv() {
        StringBuilder text = new StringBuilder(join(headings, Sheet::forCsv, ",")).append('\n');
        rows.forEach(row -> text.append(join(row, Sheet::forCsv, ",")).append('\n'));
        return text.toString();
    }

    /** Columns of figures are set to the right. */
    String markdown() {
        StringBuilder text = new StringBuilder("| " + join(headings, Sheet::forMarkdown, " | ") + " |\n|");
        for (int column = 0; column < headings.size(); column++) {
            text.append(holdsFigures(column) ? "--:|" : "---|");
        }
        rows.forEach(row ->
                text.append("\n| ").append(join(row, Sheet::forMarkdown, " | ")).append(" |"));
        return text.append('\n').toString();
    }

    private boolean holdsFigures(int column) {
        return rows.stream().allMatch(row -> row.get(column).matches(FIGURE));
    }

    private static String join(List<String> cells, UnaryOperator<String> escape, String separator) {
        return cells.stream().map(escape).collect(joining(separator));
    }

    /** A spreadsheet would take a cell that starts with a sign as a formula. */
    private static String forCsv(String cell) {
        String text = Utf8.printable(cell).replaceFirst("^[=+@-]", "'$0");
        return text.contains(",") || text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** An underscore within a word means nothing to Markdown, and circuits' names are full of them. */
    static String forMarkdown(String cell) {
        return Utf8.printable(cell).replaceAll("[\\\\|<>&*`~\\[\\]$]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})", "\\\\$0");
    }
}
