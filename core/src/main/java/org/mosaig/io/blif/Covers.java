package org.mosaig.io.blif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.mosaig.io.wiring.SumsOfProducts;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Reads the rows of a {@code .names} table. */
final class Covers {
    private final LogicalLines statements;
    private final TextSource source;
    private final SumsOfProducts sums = new SumsOfProducts();
    private final List<String> rows = new ArrayList<>();

    /** The last input of each table whose rows are not spaced as usual, with such a row's line. */
    private final Map<Integer, Integer> possibleOutputs = new LinkedHashMap<>();

    Covers(LogicalLines statements, TextSource source) {
        this.statements = statements;
        this.source = source;
    }

    /** The function of the rows that follow. It leaves the statements at the first that is no row. */
    int read(int[] inputs, Gates gates) {
        rows.clear();
        while (statements.next() && statements.isRow()) {
            rows.add(checkedRow(inputs.length));
            if (inputs.length > 0 && statements.words().get(0).length() != inputs.length) {
                possibleOutputs.putIfAbsent(inputs[inputs.length - 1], statements.line());
            }
        }
        boolean offSet = !rows.isEmpty() && rows.get(0).endsWith("0");
        return Literal.notIf(sums.apply(gates, rows, inputs), offSet);
    }

    /** At the end of a model: in a row such as "11 1 1", a last input that nothing drives was meant as an output. */
    void requireSingleOutputs(IntPredicate isUndriven) {
        possibleOutputs.forEach((net, line) -> {
            if (isUndriven.test(net)) {
                throw severalOutputs(line);
            }
        });
        possibleOutputs.clear();
    }

    private BadInputException severalOutputs(int line) {
        return source.error(
                line,
                "a .names table has one output, but this row gives several output values; write a table for each output");
    }

    /** The row without its spaces: a column for each input, then the output's. */
    private String checkedRow(int inputs) {
        List<String> words = statements.words();
        String row = String.join("", words);
        String last = words.get(words.size() - 1);
        if (words.size() > 1 && last.length() > 1 && last.matches("[-01]{2,}")) {
            throw severalOutputs(statements.line());
        }
        boolean wellFormed = row.length() == inputs + 1 && (row.endsWith("0") || row.endsWith("1"));
        for (int i = 0; wellFormed && i < inputs; i++) {
            wellFormed = "01-".indexOf(row.charAt(i)) >= 0;
        }
        if (!wellFormed) {
            throw source.malformed(
                    statements.line(),
                    "a row of this table is " + inputs + " of 0, 1 and -, then 0 or 1, but the line is "
                            + Utf8.quote(String.join(" ", statements.words())));
        }
        if (!rows.isEmpty() && row.charAt(inputs) != rows.get(0).charAt(inputs)) {
            throw source.error(statements.line(), "a table's rows must all end in 1, or all in 0");
        }
        return row;
    }
}
