package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.map.cell.size.EquivalentCells.Variant;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.sta.Stage;
import org.mosaig.sta.Timer;

/** Gives a gate the size, and then the order of its symmetric pins, with the lowest price. */
final class GateSizing implements Edit<GateSizing.Resize> {
    /** An edit must save this many inverters, so that rounding starts none. */
    static final float LEAST_GAIN = 2e-3f;

    /** A variant of the cell that a gate had when it was proposed. */
    record Resize(TimedCell from, Variant to) {}

    private final LagrangianCosts lagrangian;
    private final EquivalentCells equivalents;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final Stage stage = new Stage();
    private final SinkPenalty sinks = new SinkPenalty();
    private final SinkPenalty twinDemand = new SinkPenalty();
    private final int[] nets = new int[Cell.MAX_PINS];

    GateSizing(LagrangianCosts lagrangian, EquivalentCells equivalents) {
        this.lagrangian = lagrangian;
        this.equivalents = equivalents;
        timer = lagrangian.timer();
        netlist = timer.netlist();
    }

    @Override
    public @Nullable Resize propose(int gate) {
        TimedCell present = netlist.cell(gate);
        collectSinks(gate);
        Variant best = cheapest(gate, equivalents.sizes(present));
        best = best != null ? best : cheapest(gate, equivalents.swaps(present));
        return best == null ? null : new Resize(present, best);
    }

    @Override
    public void commit(int gate, Resize resize) {
        // The proposal of the gate's twin may have come first.
        if (netlist.cell(gate).equals(resize.from())) {
            collectSinks(gate);
            takeCheapest(gate, resize.to());
        }
        if (!netlist.cell(gate).equals(resize.from())) {
            collectSinks(gate);
            takeCheapest(gate, equivalents.swaps(netlist.cell(gate)));
        }
    }

    private void collectSinks(int gate) {
        lagrangian.collectSinks(gate, true, sinks);
        if (netlist.twin(gate) != NONE) {
            lagrangian.collectSinks(netlist.twin(gate), true, twinDemand);
        }
    }

    private void takeCheapest(int gate, Variant... variants) {
        Variant best = cheapest(gate, variants);
        if (best != null) {
            apply(gate, best);
        }
    }

    /** Null if none is cheaper than the gate as it stands. */
    private @Nullable Variant cheapest(int gate, Variant[] variants) {
        if (variants.length == 0) {
            return null;
        }
        TimedCell present = netlist.cell(gate);
        // No variant can save more on its fanins than all of the present load.
        float relief = 0;
        for (int pin = 0; pin < present.pinCount(); pin++) {
            timer.feed(netlist.fanin(gate, pin), stage, pin);
            relief -= lagrangian.ofLoad(netlist.fanin(gate, pin), -outputs(gate) * timer.pinLoad(present, pin));
        }
        float least = ofCell(gate, present) + penalty(gate, present) - LEAST_GAIN;
        Variant best = null;
        for (Variant variant : variants) {
            float price = ofCell(gate, variant.cell());
            if (price - relief < least) {
                price += connect(gate, variant);
                price += price < least ? penalty(gate, variant.cell()) : 0;
                if (price < least) {
                    least = price;
                    best = variant;
                }
            }
        }
        return best;
    }

    /** Sets the stage's pins, and returns what the change of load costs the fanins. */
    private float connect(int gate, Variant variant) {
        float price = 0;
        for (int pin = 0; pin < variant.pins().length; pin++) {
            int old = variant.pins()[pin];
            float extra = timer.pinLoad(variant.cell(), pin) - timer.pinLoad(netlist.cell(gate), old);
            price += lagrangian.ofLoad(netlist.fanin(gate, old), outputs(gate) * extra);
            timer.feed(netlist.fanin(gate, old), stage, pin);
        }
        return price;
    }

    private int outputs(int gate) {
        return netlist.twin(gate) == NONE ? 1 : 2;
    }

    private float ofCell(int gate, TimedCell cell) {
        return outputs(gate) * lagrangian.ofCell(cell, gate);
    }

    private float penalty(int gate, TimedCell cell) {
        float own = lagrangian.penalty(cell, stage, sinks);
        return netlist.twin(gate) == NONE
                ? own
                : own + lagrangian.penalty(timer.library().twin(cell), stage, twinDemand);
    }

    private void apply(int gate, Variant variant) {
        for (int pin = 0; pin < variant.pins().length; pin++) {
            nets[pin] = netlist.fanin(gate, variant.pins()[pin]);
        }
        netlist.change(gate, variant.cell(), nets);
        int twin = netlist.twin(gate);
        if (twin != NONE) {
            netlist.change(twin, timer.library().twin(variant.cell()), nets);
            lagrangian.refresh(twin);
        }
        lagrangian.refresh(gate);
    }
}
