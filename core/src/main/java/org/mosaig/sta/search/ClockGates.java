package org.mosaig.sta.search;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.graph.CellPins;
import org.mosaig.sta.graph.ClockNetwork;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.util.IntList;

/** Finds the gates that stop a clock: cells whose function is an AND or an OR with the clock as one of its operands. */
final class ClockGates {
    /** The clock's pin, and the edge there before which the enable must have settled. */
    record Gate(int clockPin, int edge) {}

    private ClockGates() {}

    /** The gate that a pin enables, or null. */
    static @Nullable Gate enabledBy(int pin, TimingGraph graph, ClockNetwork clocks) {
        FlatDesign design = graph.design();
        if (design.isPort(pin) || design.isDriver(pin) || clocks.isClock(pin)) {
            return null;
        }
        int instance = design.instance(pin);
        int first = design.firstPin(instance);
        CellPins cell = graph.cell(instance);
        for (int index : cell.arcsOutOf(design.cellPin(pin))) {
            DelayArc arc = cell.arc(index);
            if (clocks.isClock(first + arc.to())
                    && arc.role() == Role.COMBINATIONAL
                    && graph.state(graph.slot(instance, index)) != TimingGraph.State.OFF) {
                int inputs = cell.cell().inputs().size();
                Aig function =
                        cell.cell().timing().drivers().get(arc.to() - inputs).function();
                return function == null ? null : amongOperands(function, first, inputs, clocks);
            }
        }
        return null;
    }

    /** In a graph of ANDs, an OR is an AND of complements, so a complemented operand lets the clock pass while low. */
    private static @Nullable Gate amongOperands(Aig function, int firstPin, int inputs, ClockNetwork clocks) {
        IntList operands = new IntList();
        int root = Literal.node(function.output(0));
        if (function.isGate(root)) {
            operands.add(Literal.of(root));
        }
        while (!operands.isEmpty()) {
            int literal = operands.pop();
            int node = Literal.node(literal);
            if (!function.isGate(node)) {
                int pin = firstPin + node - 1;
                if (node > 0 && node <= inputs && clocks.isClock(pin)) {
                    return new Gate(pin, Literal.isComplemented(literal) ? FALL : RISE);
                }
            } else if (!Literal.isComplemented(literal)) {
                operands.add(function.fanin1(node));
                operands.add(function.fanin0(node));
            }
        }
        return null;
    }
}
