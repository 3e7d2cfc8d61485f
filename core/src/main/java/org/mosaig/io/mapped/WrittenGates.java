package org.mosaig.io.mapped;

import java.util.Objects;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.util.IntList;

/**
 * A netlist as a simulator evaluates its text: each cell's formula operator by operator, and each table as the sum of
 * products that is written. Only constants are simplified, since to a simulator {@code a & ~a} may be unknown.
 */
public final class WrittenGates implements Gates {
    private final int inputCount;
    private final IntList fanins = new IntList();
    private final LutCovers covers = new LutCovers();

    private WrittenGates(int inputCount) {
        this.inputCount = inputCount;
    }

    /** Linear in the netlist. A cell of genlib counts as a table. */
    public static Aig of(MappedNetlist netlist) {
        WrittenGates gates = new WrittenGates(netlist.inputCount());
        int[] literals = new int[netlist.netCount()];
        for (int net = 0; net < literals.length; net++) {
            literals[net] = net < netlist.inputCount() ? Aig.input(net) : gates.instance(netlist, net, literals);
        }
        int[] outputs = new int[netlist.outputCount()];
        for (int position = 0; position < outputs.length; position++) {
            outputs[position] = literals[netlist.output(position)];
        }
        return new Aig(netlist.inputCount(), gates.fanins.toArray(), outputs);
    }

    private int instance(MappedNetlist netlist, int net, int[] literals) {
        Cell cell = netlist.cell(net);
        // A library's function has one more input, for the state of a flip-flop.
        int[] pins = new int[cell.pins().size() + 1];
        for (int pin = 0; pin < cell.pins().size(); pin++) {
            pins[pin] = literals[netlist.fanin(net, pin)];
        }
        LibraryCell definition = cell.definition();
        if (definition != null) {
            LibraryCell.Output output = definition
                    .outputs()
                    .get(definition.outputs().size() == 1 ? 0 : definition.outputIndex(cell.output()));
            return copy(Objects.requireNonNull(output.function()), pins)[0];
        }
        LutCovers.Rows table = covers.of(cell);
        int sum = Literal.FALSE;
        for (String row : table.rows()) {
            int product = Literal.TRUE;
            for (int pin = 0; pin < row.length(); pin++) {
                product = row.charAt(pin) == '-'
                        ? product
                        : and(product, Literal.notIf(pins[pin], row.charAt(pin) == '0'));
            }
            sum = or(sum, product);
        }
        return Literal.notIf(sum, !table.value());
    }

    @Override
    public int and(int a, int b) {
        if (Literal.isConstant(a) || Literal.isConstant(b)) {
            return Literal.trivialAnd(a, b);
        }
        fanins.add(Math.min(a, b));
        fanins.add(Math.max(a, b));
        return Literal.of(inputCount + fanins.size() / 2);
    }
}
