package org.mosaig.io.wiring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.truth.Table;
import org.mosaig.util.IntList;

/**
 * Turns the rows of a BLIF or PLA table into gates.
 *
 * <p>Yosys lists a look-up table minterm by minterm, which would take up to 300 gates for six inputs. So a small table
 * is also factored, and the form with fewer gates is taken.
 */
public final class SumsOfProducts {
    private final Factorizer factorizer = new Factorizer(LookUpTable.MOST_FACTORED_CUBES);
    private final IntList cube = new IntList();

    /** The sum of the rows, each of which starts with 0, 1 or - for each input. */
    public int apply(Gates gates, List<String> rows, int[] inputs) {
        Aig factored = factored(rows, inputs.length);
        return factored != null ? gates.copy(factored, inputs)[0] : sumOfProducts(rows, inputs, gates);
    }

    private int sumOfProducts(List<String> rows, int[] inputs, Gates gates) {
        int[] products = new int[rows.size()];
        for (int row = 0; row < products.length; row++) {
            cube.clear();
            for (int i = 0; i < inputs.length; i++) {
                char column = rows.get(row).charAt(i);
                if (column != '-') {
                    cube.add(Literal.notIf(inputs[i], column == '0'));
                }
            }
            products[row] = Primitive.AND.apply(gates, cube.toArray());
        }
        return Primitive.OR.apply(gates, products);
    }

    /** The rows' sum as a graph, if that takes fewer gates than they do as they stand. */
    private @Nullable Aig factored(List<String> rows, int inputs) {
        if (rows.size() < 2 || inputs > LookUpTable.MOST_FACTORED_INPUTS) {
            return null;
        }
        long[] table = new long[Table.words(inputs)];
        int literals = 0;
        for (String row : rows) {
            for (int word = 0; word < table.length; word++) {
                table[word] |= minterms(row, inputs, word);
            }
            literals += inputs - (int) row.chars().filter(c -> c == '-').count();
        }
        Aig factored = factorizer.factor(table, table, inputs);
        return factored != null && factored.gateCount() < literals - 1 ? factored : null;
    }

    private static long minterms(String row, int inputs, int word) {
        long minterms = -1;
        for (int i = 0; i < inputs; i++) {
            if (row.charAt(i) != '-') {
                minterms &= row.charAt(i) == '1' ? Table.variableWord(i, word) : ~Table.variableWord(i, word);
            }
        }
        return minterms;
    }
}
