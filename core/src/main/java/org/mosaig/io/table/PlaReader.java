package org.mosaig.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.mosaig.io.wiring.Primitive;
import org.mosaig.io.wiring.SumsOfProducts;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Reads a two-level function in the format of Espresso. Each output is the sum of the rows that have a 1 for it. */
public final class PlaReader {
    /** Of inputs and of outputs. The header alone makes a file ask for that much memory. */
    private static final int MOST_PORTS = 1 << 20;

    private static final int UNSTATED = -1;

    private final TextSource source;
    private final Consumer<String> warnings;
    private final List<String> rows = new ArrayList<>();
    private final StringBuilder row = new StringBuilder();
    private final List<String> inputNames = new ArrayList<>();
    private final List<String> outputNames = new ArrayList<>();
    private String model = "";
    private String type = "fd";
    private int inputs = UNSTATED;
    private int outputs = UNSTATED;
    private int promisedRows = UNSTATED;
    private boolean hasDontCares;

    private PlaReader(TextSource source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    public static Circuit read(TextSource source, Consumer<String> warnings) {
        return new PlaReader(source, warnings).read();
    }

    private Circuit read() {
        String line = TruthReader.next(source);
        for (; !line.isEmpty() && !line.equals(".e") && !line.equals(".end"); line = TruthReader.next(source)) {
            if (line.startsWith(".")) {
                readDirective(List.of(line.split("\\s+", -1)));
            } else {
                readColumns(line);
            }
        }
        requireCounts();
        requireWholeRow();
        if (promisedRows != UNSTATED && promisedRows != rows.size()) {
            String cause = ".p promises " + promisedRows + " rows, but there are " + rows.size();
            if (line.isEmpty() && rows.size() < promisedRows) {
                throw source.error("the file is truncated: " + cause);
            }
            warnings.accept(source.at(source.lineNumber(), cause));
        }
        Ports ports = Ports.of(model, names(".ilb", inputNames, inputs), names(".ob", outputNames, outputs));
        return new Circuit(logic(), ports);
    }

    private void readDirective(List<String> words) {
        requireWholeRow();
        List<String> arguments = words.subList(1, words.size());
        switch (words.get(0)) {
            case ".i" -> inputs = ports(words, inputs);
            case ".o" -> outputs = ports(words, outputs);
            case ".p" -> promisedRows = number(words);
            case ".ilb" -> inputNames.addAll(arguments);
            case ".ob", ".olb" -> outputNames.addAll(arguments);
            case ".model", ".name" -> model = String.join(" ", arguments);
            case ".type" -> {
                type = String.join(" ", arguments);
                if (!type.matches("f|r|fd|fr|dr|fdr|esop")) {
                    throw source.error("a PLA's .type is f, r, fd, fr, dr, fdr or esop, not " + Utf8.quote(type));
                }
            }
            case ".phase", ".pair" ->
                warnings.accept(
                        source.at(source.lineNumber(), words.get(0) + " is left out: the rows are read as they stand"));
            case ".mv", ".label", ".symbolic", ".symbolic-output", ".kiss", ".s", ".r" ->
                throw source.error(
                        words.get(0) + " belongs to a multiple-valued or state table; only binary ones are read");
            default ->
                throw source.malformed(source.lineNumber(), Utf8.quote(words.get(0)) + " is no directive of a PLA");
        }
    }

    private int ports(List<String> words, int earlier) {
        int count = number(words);
        if (earlier != UNSTATED) {
            throw source.error(words.get(0) + " is given twice");
        }
        if (count > MOST_PORTS) {
            throw source.error(count + " ports are past the limit of " + MOST_PORTS);
        }
        return count;
    }

    private int number(List<String> words) {
        if (words.size() != 2 || !words.get(1).matches("[0-9]{1,9}")) {
            throw source.malformed(source.lineNumber(), words.get(0) + " takes one number of up to 9 digits");
        }
        return Integer.parseInt(words.get(1));
    }

    /** As in Espresso, a row may go on in the next line, and 2, 3 and 4 stand for -, ~ and 1. */
    private void readColumns(String line) {
        requireCounts();
        for (int at = 0; at < line.length(); at++) {
            char column = line.charAt(at);
            if (TextSource.isSpace(column) || column == '|') {
                continue;
            }
            boolean isInput = row.length() < inputs;
            if ((isInput ? "01-2" : "01-2~34").indexOf(column) < 0) {
                throw source.error(Utf8.quote(line.substring(at, at + 1)) + " is no value of a PLA's "
                        + (isInput ? "input: use 0, 1 or -" : "output: use 0, 1, - or ~"));
            }
            row.append(column == '2' ? '-' : column == '4' ? '1' : column);
            if (!isInput && !hasDontCares && row.charAt(row.length() - 1) == '-' && type.contains("d")) {
                hasDontCares = true;
                warnings.accept(source.at(
                        source.lineNumber(),
                        "the outputs' don't-cares are not used: they are read as " + (listsZeros() ? 1 : 0)));
            }
        }
        if (row.length() > inputs + outputs) {
            throw wrongLength();
        }
        if (row.length() == inputs + outputs) {
            rows.add(row.toString());
            row.setLength(0);
        }
    }

    private void requireCounts() {
        if (inputs == UNSTATED || outputs == UNSTATED) {
            throw source.malformed(source.lineNumber(), "a PLA gives .i and .o before its rows");
        }
    }

    private void requireWholeRow() {
        if (!row.isEmpty()) {
            throw wrongLength();
        }
    }

    private BadInputException wrongLength() {
        return source.malformed(
                source.lineNumber(),
                "a row has " + inputs + " inputs and " + outputs + " outputs, but the one that ends here has "
                        + row.length() + " columns");
    }

    private List<String> names(String directive, List<String> names, int count) {
        if (!names.isEmpty() && names.size() != count) {
            throw source.error(directive + " gives " + names.size() + " names for " + count + " ports");
        }
        return names.isEmpty() ? Collections.nCopies(count, "") : names;
    }

    /** Whether the rows give the off-set and no on-set. */
    private boolean listsZeros() {
        return type.equals("r") || type.equals("dr");
    }

    private Aig logic() {
        AigBuilder builder = new AigBuilder(inputs);
        int[] literals = builder.inputs();
        SumsOfProducts sums = new SumsOfProducts();
        char member = listsZeros() ? '0' : '1';
        for (int output = 0; output < outputs; output++) {
            int column = inputs + output;
            List<String> cubes =
                    rows.stream().filter(cube -> cube.charAt(column) == member).toList();
            if (type.equals("esop")) {
                int[] products = cubes.stream()
                        .mapToInt(cube -> sums.apply(builder, List.of(cube), literals))
                        .toArray();
                builder.addOutput(Primitive.XOR.apply(builder, products));
            } else {
                builder.addOutput(Literal.notIf(sums.apply(builder, cubes, literals), listsZeros()));
            }
        }
        return builder.build();
    }
}
