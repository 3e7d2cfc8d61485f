package org.mosaig.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;

/** Whole truth tables as {@link BigInteger}s: an oracle that shares no code with the product's simulation. */
public final class Exhaustive {
    private Exhaustive() {}

    /** One truth table for each output. Two graphs are equivalent exactly if these are equal. */
    public static List<BigInteger> outputs(Aig aig) {
        BigInteger[] literals = literals(aig);
        return Arrays.stream(aig.outputs())
                .mapToObj(literal -> literals[literal])
                .toList();
    }

    /** One truth table for each literal. */
    public static BigInteger[] literals(Aig aig) {
        int rows = 1 << aig.inputCount();
        BigInteger ones = BigInteger.ONE.shiftLeft(rows).subtract(BigInteger.ONE);
        BigInteger[] tables = new BigInteger[2 * aig.nodeCount()];
        for (int node = 0; node < aig.nodeCount(); node++) {
            if (aig.isGate(node)) {
                tables[2 * node] = tables[aig.fanin0(node)].and(tables[aig.fanin1(node)]);
            } else {
                tables[2 * node] = node == 0 ? BigInteger.ZERO : variable(node - 1, rows);
            }
            tables[2 * node + 1] = tables[2 * node].xor(ones);
        }
        return tables;
    }

    private static BigInteger variable(int index, int rows) {
        int run = 1 << index;
        BigInteger table =
                BigInteger.ONE.shiftLeft(run).subtract(BigInteger.ONE).shiftLeft(run);
        for (int width = 2 * run; width < rows; width *= 2) {
            table = table.or(table.shiftLeft(width));
        }
        return table;
    }
}
