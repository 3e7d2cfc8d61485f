package org.mosaig.map;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;

/** Evaluates a netlist one pattern at a time, by looking into each cell's table. */
public final class Evaluation {
    private Evaluation() {}

    /** One truth table for each output, as {@link org.mosaig.testing.Exhaustive} has them. */
    public static List<BigInteger> outputs(MappedNetlist netlist) {
        List<BigInteger> tables = new ArrayList<>();
        for (int output = 0; output < netlist.outputCount(); output++) {
            tables.add(BigInteger.ZERO);
        }
        for (int pattern = 0; pattern < 1 << netlist.inputCount(); pattern++) {
            int[] values = nets(netlist, pattern);
            for (int output = 0; output < tables.size(); output++) {
                if (values[netlist.output(output)] == 1) {
                    tables.set(output, tables.get(output).setBit(pattern));
                }
            }
        }
        return tables;
    }

    private static int[] nets(MappedNetlist netlist, int pattern) {
        int[] values = new int[netlist.netCount()];
        for (int net = 0; net < netlist.inputCount(); net++) {
            values[net] = pattern >> net & 1;
        }
        for (int net = netlist.inputCount(); net < values.length; net++) {
            Cell cell = netlist.cell(net);
            int row = 0;
            for (int pin = 0; pin < cell.pins().size(); pin++) {
                row |= values[netlist.fanin(net, pin)] << pin;
            }
            values[net] = (int) (cell.function()[row / 64] >>> row % 64 & 1);
        }
        return values;
    }
}
