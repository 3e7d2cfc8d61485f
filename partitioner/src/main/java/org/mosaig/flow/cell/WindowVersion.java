package org.mosaig.flow.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.partition.cell.CellSeams;
import org.mosaig.partition.cell.SeamBudgets;
import org.mosaig.partition.cell.Stitched;

/**
 * One version of a design's logic, window by window.
 *
 * @param gates the whole as a netlist with a cell for each gate and no inverters, which only serves to count levels
 */
record WindowVersion(CellSeams seams, List<Aig> pieces, Stitched gates) {
    private static final Cell GATE = Cell.table(Cell.tablePins(2), Word.variable(0) & Word.variable(1));
    private static final Cell CONSTANT = Cell.table(Cell.tablePins(0), 0);

    /** A piece that would close a loop gives way to that of {@code safe}. */
    static WindowVersion of(CellSeams seams, List<Aig> pieces, List<Aig> safe) {
        List<Aig> kept = new ArrayList<>(pieces);
        List<MappedNetlist> netlists = new ArrayList<>(Forks.map(pieces.size(), window -> asCells(pieces.get(window))));
        Stitched gates = Stitched.of(seams, netlists, window -> {
            kept.set(window, safe.get(window));
            return asCells(safe.get(window));
        });
        return new WindowVersion(seams, List.copyOf(kept), gates);
    }

    /** The constant comes after the inputs, so a gate's net is its node. */
    private static MappedNetlist asCells(Aig logic) {
        MappedNetlist.Builder builder = new MappedNetlist.Builder(logic.inputCount());
        builder.add(CONSTANT);
        for (int node = logic.firstGate(); node < logic.nodeCount(); node++) {
            builder.add(GATE, net(logic, logic.fanin0(node)), net(logic, logic.fanin1(node)));
        }
        return builder.build(
                Arrays.stream(logic.outputs()).map(output -> net(logic, output)).toArray());
    }

    private static int net(Aig logic, int literal) {
        int node = Literal.node(literal);
        return logic.isGate(node) ? node : node == 0 ? logic.inputCount() : node - 1;
    }

    long gateCount() {
        return pieces.stream().mapToLong(Aig::gateCount).sum();
    }

    int[] outputLevels(int[] inputLevels) {
        return toLevels(budgets(toTimes(inputLevels), 1).outputArrivals());
    }

    /** For each window, the levels that it must keep if the whole is to keep these. */
    List<Timing> agree(Timing ports) {
        return budgets(toTimes(ports.inputLevels()), 1).under(toTimes(ports.outputLimits())).stream()
                .map(times -> new Timing(toLevels(times.inputs()), toLevels(times.outputs())))
                .toList();
    }

    /** The times if each gate takes so long. */
    SeamBudgets budgets(float[] inputArrivals, float gateDelay) {
        return new SeamBudgets(seams, gates, (cell, pin) -> gateDelay, inputArrivals);
    }

    private static float[] toTimes(int[] levels) {
        float[] times = new float[levels.length];
        for (int i = 0; i < times.length; i++) {
            times[i] = levels[i] > Levels.UNBOUNDED / 4 ? SeamBudgets.NEVER : levels[i];
        }
        return times;
    }

    private static int[] toLevels(float[] times) {
        int[] levels = new int[times.length];
        Arrays.setAll(levels, i -> Math.max(0, Math.min(Levels.UNBOUNDED, Math.round(times[i]))));
        return levels;
    }
}
