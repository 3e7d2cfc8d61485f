package org.mosaig.map.cell.size;

import org.jspecify.annotations.Nullable;
import org.mosaig.library.TimedCell;
import org.mosaig.sta.Stage;
import org.mosaig.sta.Timer;

/** Gives the flip-flop that drives an input the drive strength with the lowest price. It is often cheaper than a buffer. */
final class FlipFlopSizing implements Edit<TimedCell> {
    private final LagrangianCosts lagrangian;
    private final EquivalentCells equivalents;
    private final Timer timer;
    private final Stage stage = new Stage();

    FlipFlopSizing(LagrangianCosts lagrangian, EquivalentCells equivalents) {
        this.lagrangian = lagrangian;
        this.equivalents = equivalents;
        timer = lagrangian.timer();
    }

    @Override
    public @Nullable TimedCell propose(int input) {
        if (!timer.constraints().inputs()[input].resizable()) {
            return null;
        }
        TimedCell present = present(input);
        float least = price(input, present) - GateSizing.LEAST_GAIN;
        TimedCell best = null;
        for (TimedCell other : equivalents.strengths(present)) {
            float price = price(input, other);
            if (price < least) {
                least = price;
                best = other;
            }
        }
        return best;
    }

    @Override
    public void commit(int input, TimedCell flipFlop) {
        if (price(input, flipFlop) < price(input, present(input))) {
            timer.netlist().drive(input, flipFlop);
            lagrangian.refresh(input);
        }
    }

    /** What the flip-flops that may be resized cost. */
    double cost() {
        double cost = 0;
        for (int input = 0; input < timer.netlist().inputCount(); input++) {
            cost += timer.constraints().inputs()[input].resizable() ? lagrangian.ofCell(present(input), input) : 0;
        }
        return cost;
    }

    private TimedCell present(int input) {
        return timer.library().get(timer.driver(input));
    }

    private float price(int input, TimedCell flipFlop) {
        return lagrangian.ofCell(flipFlop, input) + lagrangian.penaltyUnder(flipFlop, input, stage);
    }
}
