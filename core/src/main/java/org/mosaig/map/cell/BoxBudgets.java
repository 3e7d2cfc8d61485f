package org.mosaig.map.cell;

import java.util.Arrays;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutTimer;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;

/**
 * Times logic through its boxes, for a timer that sees only ports. The boxes take their own delays, and the logic before,
 * between and after them shares the rest of the period by its levels. Each pin of a box is then due at some time, and the
 * box's outputs arrive as those times imply, so a netlist that meets these constraints meets the period.
 */
public final class BoxBudgets {
    private final Aig logic;
    private final LutNetwork shape;
    private final TimedBoxes boxes;
    private final double tick;

    /** One unit of the boxes' delays takes {@code tick} ns. */
    public BoxBudgets(Aig logic, TimedBoxes boxes, double tick) {
        this.logic = logic;
        this.boxes = boxes;
        this.tick = tick;
        shape = LutNetwork.shapeOf(logic);
    }

    /** The longest path through gates and boxes, if a level of gates takes so many ns. */
    public float delay(double levelDelay) {
        return (float) (timer(ticks(levelDelay)).delay() * tick);
    }

    /**
     * The constraints with a time at each port of a box, and with the inputs' own arrivals.
     *
     * @param period in ns. Where the boxes leave a level less than {@code leastLevelDelay}, a path gets the time it needs.
     */
    public Constraints within(Constraints atPorts, float period, double leastLevelDelay) {
        int due = ticks(period);
        LutTimer timer = timer(slowestLevel(ticks(leastLevelDelay), due));
        int[] limits = new int[logic.outputCount()];
        Arrays.setAll(limits, output -> Math.max(due, timer.outputArrival(output)));
        int[] required = timer.required(output -> limits[output]);
        for (int pin = 0; pin < boxes.pinCount(); pin++) {
            int node = Literal.node(logic.output(pin));
            long arrival = timer.arrival(node);
            long path = Math.max(arrival, arrival + due - required[node]);
            // A pin gets the part of its longest path's slack that it has of that path.
            limits[pin] = (int) Math.max(arrival, arrival * due / Math.max(1, path));
        }
        Source[] inputs = atPorts.inputs().clone();
        for (int input = 0; input < inputs.length; input++) {
            inputs[input] = inputs[input].later((float) (boxes.arrival(input, pin -> limits[pin]) * tick));
        }
        Sink[] outputs = atPorts.outputs().clone();
        for (int output = 0; output < outputs.length; output++) {
            Sink sink = outputs[output];
            boolean isWire = output < boxes.pinCount() && !logic.isGate(Literal.node(logic.output(output)));
            float shift = (float) ((limits[output] - due) * tick);
            outputs[output] = sink.at(isWire || !sink.isTimed() ? Sink.UNTIMED : sink.required() + shift);
        }
        return atPorts.with(inputs, outputs);
    }

    /** The most ticks for a level at which every path is in time, by bisection. */
    private int slowestLevel(int least, int due) {
        int low = least;
        for (int high = Math.max(least, Math.min(due, LutLibrary.LONGEST_DELAY)); low < high; ) {
            int middle = (low + high + 1) / 2;
            if (timer(middle).delay() <= due) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private LutTimer timer(int levelTicks) {
        return new LutTimer(shape, LutLibrary.uniform(2, levelTicks), boxes);
    }

    private int ticks(double time) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE / 4, Math.round(time / tick)));
    }
}
