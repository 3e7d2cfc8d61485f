package org.mosaig.map.cell.match;

import java.util.function.Function;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.map.cover.Covering;
import org.mosaig.map.cover.PinAssignment;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cover.MappingState;

/** Turns a cover with cells, whose signals are literals, into a netlist. */
public final class CellInstances {
    private CellInstances() {}

    /** Takes the cell of each constant output from {@code constants}. */
    public static MappedNetlist of(Covering covering, Function<Boolean, Cell> constants) {
        Aig aig = covering.graph().aig();
        MappingState cover = covering.cover();
        MappedNetlist.Builder netlist = new MappedNetlist.Builder(aig.inputCount());
        int[] nets = new int[cover.signalCount()];
        for (int constant = Literal.FALSE; constant <= Literal.TRUE; constant++) {
            if (cover.readers(constant) > 0) {
                nets[constant] = netlist.add(constants.apply(constant == Literal.TRUE));
            }
        }
        int[] pins = new int[Cell.MAX_PINS];
        for (int node = 1; node < aig.nodeCount(); node++) {
            for (int phase = 0; phase < 2; phase++) {
                int signal = cover.firstSignal(node) ^ phase;
                if (!aig.isGate(node) && !Literal.isComplemented(signal)) {
                    nets[signal] = node - 1;
                } else if (cover.isHeld(signal)) {
                    PinAssignment assignment = (PinAssignment) cover.implementation(signal);
                    for (int pin = 0; pin < assignment.cell().pins().size(); pin++) {
                        pins[pin] = nets[cover.input(signal, assignment.inputAt(pin))];
                    }
                    nets[signal] = assignment.cell().equals(Cell.WIRE) ? pins[0] : netlist.add(assignment.cell(), pins);
                }
            }
        }
        int[] outputs = new int[aig.outputCount()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = nets[aig.output(i)];
        }
        return netlist.build(outputs);
    }
}
