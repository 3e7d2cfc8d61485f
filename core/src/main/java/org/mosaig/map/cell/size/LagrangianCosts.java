package org.mosaig.map.cell.size;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.TimedCell;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.NetWires;
import org.mosaig.sta.Stage;
import org.mosaig.sta.Timer;

/**
 * What time and load are worth at each net, in the units of {@link Costs}, so that any local edit has one figure.
 *
 * <p>This is Lagrangian relaxation with exponential penalties. Each output has a penalty that doubles with every
 * {@code temperature} of delay. One backward sweep shares it out among the arcs of each gate, the later the more, and
 * leaves a {@link SinkPenalty} at every pin. The slope of a net's penalty is its Lagrange multiplier; the curvature stops an
 * edit from using more slack than there is, which a linear price would allow.
 *
 * <p>Any number of threads may ask for prices while none edits.
 */
final class LagrangianCosts {
    /** The cost of breaking a limit, in inverters. It grows with the square of the excess, so that halving a net pays. */
    private static final float VIOLATION = 8;

    /** The part of its delay by which a gate's slower output is taken to delay the gates beyond. */
    private static final float ONWARD_SLEW = 1.15f;

    /** So many nets make a piece of about a tenth of a millisecond. */
    private static final int GRAIN = 96;

    private static final int STRESS_GRAIN = 512;
    private static final int SUMMING_GRAIN = 2048;

    private final Timer timer;
    private final EditableNetlist netlist;
    private final Context context;
    private final NetWires wires;
    private final Costs costs;
    private final Pricing pricing = new Pricing();
    private final float loadStep;
    private float temperature = 1;
    private float[] activities;
    private float[] stresses = {};

    // By net and edge. A bias makes the penalties of a gate's arcs add up to that of its latest one.
    private float[] targets = {};
    private float[] sensitivities = {};
    private float[] biases = {};
    private float[] delaySlopes = {};
    private float[] slewSlopes = {};

    // By pin and edge.
    private float[] pinTargets = {};
    private float[] pinSensitivities = {};

    /** {@code activities} has, for each net, the part of the cycles in which it switches. */
    LagrangianCosts(Timer timer, Context context, Costs costs, float[] activities) {
        this.context = context;
        this.timer = timer;
        this.costs = costs;
        this.activities = activities;
        netlist = timer.netlist();
        wires = timer.wires();
        loadStep = Math.max(1e-6f, timer.library().inverter().capacitance(0));
        reserve();
    }

    Timer timer() {
        return timer;
    }

    Context context() {
        return context;
    }

    float temperature() {
        return temperature;
    }

    void setTemperature(float value) {
        temperature = value;
    }

    /** Sets the arrival at which an output's edge has a penalty of 1. */
    void setTarget(int output, int edge, float time) {
        pinTargets[2 * netlist.port(output) + edge] = time;
    }

    /** Sets how much later the paths beyond an output end for each ns of its slew. */
    void setSensitivity(int output, int edge, float sensitivity) {
        pinSensitivities[2 * netlist.port(output) + edge] = sensitivity;
    }

    /** Prices every net, from the outputs' targets. Only the price of time has an order: from the last level on. */
    void update() {
        int[] all = netlist.order();
        Forks.forRanges(all.length, 2 * GRAIN, (from, to) -> {
            Pricing own = new Pricing();
            for (int i = from; i < to; i++) {
                own.priceLoad(all[i]);
            }
        });
        int[][] levels = netlist.levels();
        for (int level = levels.length - 1; level >= 0; level--) {
            int[] nets = levels[level];
            Forks.forRanges(nets.length, Forks.grainOfLevel(nets.length, GRAIN), (from, to) -> {
                Pricing own = to - from == nets.length ? pricing : new Pricing();
                for (int i = from; i < to; i++) {
                    own.priceTime(nets[i]);
                }
            });
        }
    }

    /** Prices a net from the pins that read it, and its own pins from that. */
    void update(int net) {
        pricing.priceLoad(net);
        pricing.priceTime(net);
    }

    /** Adds a gate that switches as often as the net {@code like}. It needs a {@link #refresh} once it has readers. */
    int add(TimedCell cell, int like, int... nets) {
        int gate = add(cell, activities[like], nets);
        timer.update(gate);
        return gate;
    }

    /** Adds a gate that is neither timed nor priced yet. */
    int add(TimedCell cell, float activity, int[] nets) {
        int gate = netlist.add(cell, nets);
        reserve();
        activities[gate] = activity;
        return gate;
    }

    float activity(int net) {
        return activities[net];
    }

    /** Times and prices a gate after an edit, and lets its fanins know what it asks of them. */
    void refresh(int net) {
        int pins = netlist.isGate(net) ? netlist.cell(net).pinCount() : 0;
        for (int pin = 0; pin < pins; pin++) {
            retime(netlist.fanin(net, pin));
        }
        timer.update(net);
        update(net);
        for (int pin = 0; pin < pins; pin++) {
            announce(EditableNetlist.pin(net, pin));
        }
    }

    /** Follows a change in a net's load. */
    void retime(int net) {
        timer.update(net);
        stresses[net] = timer.stress(net);
    }

    /** The same for many nets at once. */
    void retime(int[] nets) {
        timer.update(nets);
        Forks.forRanges(nets.length, STRESS_GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                stresses[nets[i]] = timer.stress(nets[i]);
            }
        });
    }

    /** Makes sure that the net which a pin reads is due no later than the pin. */
    void announce(int pin) {
        int net = netlist.netAt(pin);
        for (int edge = RISE; edge <= FALL; edge++) {
            float slew = timer.slew(net, edge);
            float latest = pinTargets[2 * pin + edge]
                    + (sensitivities[2 * net + edge] - pinSensitivities[2 * pin + edge]) * slew;
            targets[2 * net + edge] = Math.min(targets[2 * net + edge], latest);
        }
    }

    /** Adds a pin's load and penalty to a sinks. */
    void addPin(SinkPenalty sinks, int pin) {
        int net = netlist.netAt(pin);
        float weight = netlist.weight(pin);
        for (int edge = RISE; edge <= FALL; edge++) {
            sinks.load[edge] += netlist.capacitance(pin, edge) + weight * wires.perPin();
            sinks.tighten(
                    edge,
                    pinTargets[2 * pin + edge],
                    pinSensitivities[2 * pin + edge],
                    timer.slew(net, edge),
                    temperature);
        }
        sinks.fanout += weight;
    }

    /** What all readers of a net ask. With {@code ofArcs}, the targets are those for each arc of its gate. */
    void collectSinks(int net, boolean ofArcs, SinkPenalty into) {
        for (int edge = RISE; edge <= FALL; edge++) {
            into.load[edge] = netlist.load(net, edge) + netlist.pinCount(net) * wires.perPin();
            into.target[edge] = targets[2 * net + edge] + (ofArcs ? biases[2 * net + edge] : 0);
            into.sensitivity[edge] = sensitivities[2 * net + edge];
        }
        into.fanout = netlist.pinCount(net);
    }

    /** Lets a demand on a net's signal stand for one on each arc of a gate like its driver. */
    void spreadOverArcs(int net, SinkPenalty sinks) {
        sinks.target[RISE] += biases[2 * net + RISE];
        sinks.target[FALL] += biases[2 * net + FALL];
    }

    /** The penalty of a cell that serves a sinks, with its violations. Its pins are set in {@code at}. */
    float penalty(TimedCell cell, Stage at, SinkPenalty sinks) {
        float wire = wires.beyondPins(sinks.fanout);
        at.evaluate(cell, sinks.load[RISE] + wire, sinks.load[FALL] + wire);
        Arc[] arcs = cell.arcs();
        float penalty = 0;
        for (int i = 0; i < arcs.length; i++) {
            int to = arcs[i].to();
            float end = at.start(arcs[i]) + at.delay(i) + sinks.sensitivity[to] * at.slew(to);
            penalty += Exponential.power((end - sinks.target[to]) / temperature);
        }
        float slew = Math.max(at.slew(RISE), at.slew(FALL));
        return penalty + violation(timer.stress(cell, sinks.maxLoad() + wire, slew, sinks.fanout));
    }

    /** The penalty of an input's readers, with its violations, if that flip-flop drove it. */
    float penaltyUnder(TimedCell flipFlop, int input, Stage at) {
        timer.evaluate(input, flipFlop, at);
        float penalty = 0;
        for (int edge = RISE; edge <= FALL; edge++) {
            float end = at.arrival(edge) + sensitivities[2 * input + edge] * at.slew(edge);
            penalty += Exponential.power((end - targets[2 * input + edge]) / temperature);
        }
        float load = Math.max(timer.load(input, RISE), timer.load(input, FALL));
        float slew = Math.max(at.slew(RISE), at.slew(FALL));
        return penalty + violation(timer.stress(flipFlop, load, slew, netlist.pinCount(input)));
    }

    /** The penalty of a demand on a net with that much more load, without violations. */
    float penalty(int net, float extraLoad, SinkPenalty sinks) {
        float penalty = 0;
        for (int edge = RISE; edge <= FALL; edge++) {
            float end = arrival(net, edge, extraLoad) + sinks.sensitivity[edge] * slew(net, edge, extraLoad);
            penalty += Exponential.power((end - sinks.target[edge]) / temperature);
        }
        return penalty;
    }

    /** The penalty of a net's present readers if it had that much more load, with violations and switching. */
    float penalty(int net, float extraLoad) {
        float windows = extraLoad > 0 ? 1 + timer.rivals(net) : 1;
        if (windows == 1) {
            return penaltyWith(net, extraLoad);
        }
        // Each window that may load the net pays its part of what all of them would do together.
        float present = penaltyWith(net, 0);
        return present + (penaltyWith(net, windows * extraLoad) - present) / windows;
    }

    private float penaltyWith(int net, float extraLoad) {
        float penalty = 0;
        for (int edge = RISE; edge <= FALL; edge++) {
            float end = arrival(net, edge, extraLoad) + sensitivities[2 * net + edge] * slew(net, edge, extraLoad);
            penalty += Exponential.power((end - targets[2 * net + edge]) / temperature);
        }
        return penalty + burden(net, extraLoad);
    }

    /** What a net's violations would cost with that much more load, and the switching of that load. */
    float burden(int net, float extraLoad) {
        float growth = 1 + extraLoad / Math.max(loadStep, timer.load(net, RISE));
        return violation(stresses[net] * growth) + costs.ofLoad(extraLoad, activities[net]);
    }

    /** What more load on a net costs, or less load saves. */
    float ofLoad(int net, float extraLoad) {
        return extraLoad == 0 ? 0 : penalty(net, extraLoad) - penalty(net, 0);
    }

    /** The area or power of a cell that switches as often as a net. */
    float ofCell(TimedCell cell, int like) {
        return costs.of(cell, activities[like]);
    }

    /** The switching of a load on a net. */
    float ofSwitching(int net, float load) {
        return costs.ofLoad(load, activities[net]);
    }

    /** Puts on a pin the signal that a net would have with that much more load. */
    void feed(int net, float extraLoad, Stage into, int pin) {
        into.setPin(pin, RISE, arrival(net, RISE, extraLoad), slew(net, RISE, extraLoad));
        into.setPin(pin, FALL, arrival(net, FALL, extraLoad), slew(net, FALL, extraLoad));
    }

    /** The arrival of a net, in ns, beyond which the penalty of its readers exceeds a price on either edge. */
    float latestArrival(int net, float price) {
        float rise = targets[2 * net + RISE] + biases[2 * net + RISE];
        float fall = targets[2 * net + FALL] + biases[2 * net + FALL];
        return Math.max(rise, fall) + temperature * Exponential.log(Math.max(price, Float.MIN_NORMAL));
    }

    /** How late a pin's net is for it, in ns; the higher, the more critical the pin. */
    float urgency(int pin) {
        int net = netlist.netAt(pin);
        float urgency = Stage.CONSTANT;
        for (int edge = RISE; edge <= FALL; edge++) {
            float end = timer.arrival(net, edge) + pinSensitivities[2 * pin + edge] * timer.slew(net, edge);
            urgency = Math.max(urgency, end - pinTargets[2 * pin + edge]);
        }
        return urgency;
    }

    /** The area or power of the whole netlist, with its violations. */
    double total() {
        int[] nets = netlist.order();
        return Forks.mapRanges(nets.length, SUMMING_GRAIN, (from, to) -> total(nets, from, to)).stream()
                .reduce(0.0, Double::sum);
    }

    private double total(int[] nets, int from, int to) {
        double total = 0;
        for (int i = from; i < to; i++) {
            int net = nets[i];
            total += violation(timer.stress(net)) + ofSwitching(net, timer.load(net, RISE));
            total += netlist.isGate(net) ? ofCell(netlist.cell(net), net) : 0;
        }
        return total;
    }

    private float arrival(int net, int edge, float extraLoad) {
        return timer.arrival(net, edge) + delaySlopes[2 * net + edge] * extraLoad;
    }

    private float slew(int net, int edge, float extraLoad) {
        return Math.max(0, timer.slew(net, edge) + slewSlopes[2 * net + edge] * extraLoad);
    }

    private static float violation(float stress) {
        return stress > 1 ? VIOLATION * stress * stress : 0;
    }

    private void reserve() {
        if (netlist.size() > stresses.length) {
            int nets = netlist.size() + netlist.size() / 4;
            activities = Arrays.copyOf(activities, nets);
            stresses = Arrays.copyOf(stresses, nets);
            targets = Arrays.copyOf(targets, 2 * nets);
            sensitivities = Arrays.copyOf(sensitivities, 2 * nets);
            biases = Arrays.copyOf(biases, 2 * nets);
            delaySlopes = Arrays.copyOf(delaySlopes, 2 * nets);
            slewSlopes = Arrays.copyOf(slewSlopes, 2 * nets);
            pinTargets = Arrays.copyOf(pinTargets, 2 * EditableNetlist.pin(nets, 0));
            pinSensitivities = Arrays.copyOf(pinSensitivities, pinTargets.length);
        }
    }

    /** One thread's working space for pricing nets. */
    private final class Pricing {
        private final Stage stage = new Stage();
        private final SinkPenalty sum = new SinkPenalty();
        private final float[] shares = new float[2];

        void priceLoad(int net) {
            stresses[net] = timer.stress(net);
            timer.evaluate(net, loadStep, stage);
            for (int edge = RISE; edge <= FALL; edge++) {
                delaySlopes[2 * net + edge] = Math.max(0, stage.arrival(edge) - timer.arrival(net, edge)) / loadStep;
                slewSlopes[2 * net + edge] = Math.max(0, stage.slew(edge) - timer.slew(net, edge)) / loadStep;
            }
        }

        void priceTime(int net) {
            sum.clear();
            for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                addPin(sum, pin);
            }
            store(net);
            if (netlist.isGate(net)) {
                priceArcs(net);
            }
        }

        private void store(int net) {
            for (int edge = RISE; edge <= FALL; edge++) {
                targets[2 * net + edge] = sum.target[edge];
                sensitivities[2 * net + edge] = sum.sensitivity[edge];
            }
        }

        /** Leaves the gate evaluated in the stage. */
        private void findBiases(int gate) {
            Arc[] arcs = netlist.cell(gate).arcs();
            timer.evaluate(gate, 0, stage);
            Arrays.fill(shares, 0);
            for (int i = 0; i < arcs.length; i++) {
                int to = arcs[i].to();
                float end = stage.start(arcs[i]) + stage.delay(i);
                shares[to] += Exponential.power((end - stage.arrival(to)) / temperature);
            }
            for (int edge = RISE; edge <= FALL; edge++) {
                biases[2 * gate + edge] = temperature * Exponential.log(Math.max(1, shares[edge]));
            }
        }

        private void priceArcs(int gate) {
            TimedCell cell = netlist.cell(gate);
            Arc[] arcs = cell.arcs();
            findBiases(gate);
            for (int pin = 0, i = 0; pin < cell.pinCount(); pin++) {
                sum.clear();
                for (; i < arcs.length && arcs[i].pin() == pin; i++) {
                    Arc arc = arcs[i];
                    int to = 2 * gate + arc.to();
                    float slew = timer.slew(netlist.fanin(gate, pin), arc.from());
                    float step = slew / 4 + 1e-3f;
                    float slower = arc.delay().at(slew + step, timer.load(gate, arc.to()));
                    float sensitivity = ONWARD_SLEW * Math.max(0, slower - stage.delay(i)) / step;
                    float required =
                            targets[to] - sensitivities[to] * stage.slew(arc.to()) + biases[to] - stage.delay(i);
                    sum.tighten(arc.from(), required + sensitivity * slew, sensitivity, slew, temperature);
                }
                System.arraycopy(sum.target, 0, pinTargets, 2 * EditableNetlist.pin(gate, pin), 2);
                System.arraycopy(sum.sensitivity, 0, pinSensitivities, 2 * EditableNetlist.pin(gate, pin), 2);
            }
        }
    }
}
