package org.mosaig.flow.guard;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.cell.match.Cells;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.PinAssignment;
import org.mosaig.network.cell.MappedNetlist;

/**
 * Maps each gate to one cell, with inverters where the phases differ. No cell spans two gates, so the netlist has no
 * hazard that the gates lack, and an input that decides a gate decides its cell.
 */
final class GateCells {
    /** The match of a gate, and the literal of it that the cell gives. */
    private record Choice(int literal, Match match) {}

    private final Aig patch;
    private final Cells cells;
    private final int circuitInputs;
    private final MappedNetlist.Builder builder;

    /** For each literal of the patch, its net, or -1. */
    private final int[] nets;

    private GateCells(MappedNetlist netlist, Aig patch, Cells cells) {
        this.patch = patch;
        this.cells = cells;
        circuitInputs = netlist.inputCount();
        builder = new MappedNetlist.Builder(netlist);
        nets = new int[2 * patch.nodeCount()];
        Arrays.fill(nets, -1);
        for (int input = 0; input < patch.inputCount(); input++) {
            nets[Aig.input(input)] = input < circuitInputs ? input : netlist.output(input - circuitInputs);
        }
    }

    /** The netlist with one of the {@link Patches} behind it. Cells that nothing reads any more are still there. */
    static MappedNetlist append(MappedNetlist netlist, Aig patch, Cells cells) {
        GateCells mapping = new GateCells(netlist, patch, cells);
        for (Choice choice : mapping.choose()) {
            mapping.place(choice);
        }
        return mapping.builder.build(
                Arrays.stream(patch.outputs()).map(mapping::net).toArray());
    }

    /** From the outputs backwards, so that a gate knows the phase in which it is wanted. */
    private Choice[] choose() {
        BitSet wanted = new BitSet();
        Arrays.stream(patch.outputs()).forEach(wanted::set);
        Choice[] choices = new Choice[patch.gateCount()];
        for (int node = patch.nodeCount() - 1; node >= patch.firstGate(); node--) {
            Choice best = cheapest(node, wanted);
            choices[node - patch.firstGate()] = best;
            for (int input = 0; input < best.match.inputCount(); input++) {
                wanted.set(input(best, input));
            }
        }
        return choices;
    }

    private Choice cheapest(int node, BitSet wanted) {
        double inverter = cells.inverters()[0].area();
        long function = (Word.variable(0) ^ Literal.mask(patch.fanin0(node)))
                & (Word.variable(1) ^ Literal.mask(patch.fanin1(node)));
        Choice best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int literal : new int[] {Literal.of(node), Literal.of(node, true)}) {
            for (Match match : cells.matches(function ^ Literal.mask(literal), 2)) {
                Choice choice = new Choice(literal, match);
                double area = match.area() + (wanted.get(Literal.not(literal)) ? inverter : 0);
                for (int input = 0; input < match.inputCount(); input++) {
                    // A gate can have either phase, and the inverter of a reset serves many.
                    int read = input(choice, input);
                    boolean isOldOutput = Literal.node(read) > circuitInputs && !patch.isGate(Literal.node(read));
                    area += isOldOutput && Literal.isComplemented(read) ? inverter : 0;
                }
                if (area < least) {
                    least = area;
                    best = choice;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private int input(Choice choice, int input) {
        int node = Literal.node(choice.literal);
        int fanin = choice.match.leaf(input) == 0 ? patch.fanin0(node) : patch.fanin1(node);
        return Literal.of(Literal.node(fanin), choice.match.phase(input) != 0);
    }

    private void place(Choice choice) {
        PinAssignment assignment = choice.match.assignments()[0];
        int[] pins = new int[assignment.cell().pins().size()];
        Arrays.setAll(pins, pin -> net(input(choice, assignment.inputAt(pin))));
        nets[choice.literal] = builder.add(assignment.cell(), pins);
    }

    private int net(int literal) {
        if (nets[literal] < 0) {
            boolean isConstant = Literal.isConstant(literal);
            Match match = (isConstant ? cells.constants(literal == Literal.TRUE) : cells.inverters())[0];
            Cell cell = match.assignments()[0].cell();
            int[] pins = new int[cell.pins().size()];
            Arrays.fill(pins, nets[Literal.not(literal)]);
            nets[literal] = builder.add(cell, pins);
        }
        return nets[literal];
    }
}
