package org.mosaig.sta.delay;

import java.util.Objects;
import org.mosaig.library.WireLoad;
import org.mosaig.library.WireLoads;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Environment;
import org.mosaig.sta.constraint.Environment.PortLoad;
import org.mosaig.sta.graph.TimingGraph;

/**
 * What each driver has to drive: pins, loads outside the ports, and the wire that a wire-load model guesses.
 *
 * <p>Under a model, OpenSTA leaves some loads out, and so does this class. A wire without resistance has no room for
 * {@code set_load -wire_load}. A balanced tree has none for the other drivers of its net, nor for a load on an input.
 * A load on an output slows the driver, but not the wire to that output.
 */
public final class NetLoads {
    private final TimingGraph graph;
    private final FlatDesign design;
    private final Environment environment;
    private final WireLoad model;
    private final WireLoads.Tree tree;
    private final boolean hasModel;

    public NetLoads(TimingGraph graph, Environment environment, WireLoad model) {
        this.graph = graph;
        this.environment = environment;
        this.model = model;
        tree = Objects.requireNonNullElse(environment.tree(), WireLoads.Tree.BALANCED);
        design = graph.design();
        hasModel = model.lengths().length > 0;
    }

    /** Linear in the pins of the driver's net. */
    public PiLoad of(int driver, int edge) {
        int node = graph.node(driver);
        double pins = pins(driver, edge);
        double outerWire = 0;
        for (int i = 0; !environment.portLoads().isEmpty() && i < graph.memberCount(node); i++) {
            int pin = graph.member(node, i);
            outerWire += design.isPort(pin) ? outside(pin).wire().get(true, edge, 0) : 0;
        }
        Float given =
                environment.netLoads().isEmpty() ? null : environment.netLoads().get(driver);
        if (given != null || !hasModel) {
            return PiLoad.lumped(pins + outerWire + (given == null ? 0 : given));
        }
        int fanout = fanout(driver);
        double capacitance = model.capacitance(fanout);
        double resistance = model.resistance(fanout);
        double own = graph.capacitance(driver, edge);
        if (tree == WireLoads.Tree.WORST_CASE) {
            return PiLoad.atFarEnd(own, resistance, pins - own + capacitance);
        }
        if (tree == WireLoads.Tree.BEST_CASE || resistance == 0) {
            return PiLoad.lumped(pins + capacitance);
        }
        double[] sums = new double[3];
        for (int i = graph.driverCount(node); i < graph.memberCount(node); i++) {
            double branch = capacitance / fanout + capacitance(graph.member(node, i), edge);
            sums[0] += branch;
            sums[1] += branch * branch;
            sums[2] += branch * branch * branch;
        }
        return PiLoad.ofBranches(own, resistance / fanout, capacitance / fanout, sums);
    }

    /** The capacitance of all pins on a driver's net, those outside a port included. */
    double pins(int driver, int edge) {
        int node = graph.node(driver);
        double sum = 0;
        for (int i = 0; i < graph.memberCount(node); i++) {
            int pin = graph.member(node, i);
            sum += design.isPort(pin) ? outside(pin).pins().get(true, edge, 0) : graph.capacitance(pin, edge);
        }
        return sum;
    }

    /** The pins that read a driver's net, those outside a port included. */
    public int fanout(int driver) {
        int node = graph.node(driver);
        int fanout = graph.memberCount(node) - graph.driverCount(node);
        for (int i = 0; !environment.portLoads().isEmpty() && i < graph.memberCount(node); i++) {
            int pin = graph.member(node, i);
            fanout += design.isPort(pin) ? outside(pin).fanout() : 0;
        }
        return fanout;
    }

    /** The capacitance of an instance's pin, or all that lies outside a port. */
    private float capacitance(int pin, int edge) {
        return design.isPort(pin)
                ? outside(pin).pins().get(true, edge, 0) + outside(pin).wire().get(true, edge, 0)
                : graph.capacitance(pin, edge);
    }

    private PortLoad outside(int port) {
        return environment.portLoads().getOrDefault(port, PortLoad.NONE);
    }
}
