package org.mosaig.sta;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;

/**
 * The slowest path of a netlist, when every input arrives at 0.
 *
 * @param output the position of the output where it ends; -1, and no steps, if there are no outputs
 * @param steps its nets, from an input or a constant on
 */
public record CriticalPath(int output, List<Step> steps) {
    private static final int NONE = -1;

    /** A net, and when it arrives. */
    public record Step(int net, double arrival) {}

    /** Linear in the netlist. */
    public static CriticalPath of(MappedNetlist netlist) {
        double[] arrivals = arrivals(netlist);
        int latest = NONE;
        for (int output = 0; output < netlist.outputCount(); output++) {
            if (latest == NONE || arrivals[netlist.output(output)] > arrivals[netlist.output(latest)]) {
                latest = output;
            }
        }
        Deque<Step> steps = new ArrayDeque<>();
        for (int net = latest == NONE ? NONE : netlist.output(latest); net != NONE; ) {
            steps.addFirst(new Step(net, arrivals[net]));
            int pin = latestPin(netlist, net, arrivals);
            net = pin == NONE ? NONE : netlist.fanin(net, pin);
        }
        return new CriticalPath(latest, List.copyOf(steps));
    }

    /** Of Liberty cells, as the optimisers see them. */
    public static CriticalPath of(Timer timer) {
        EditableNetlist netlist = timer.netlist();
        int output = IntStream.range(0, netlist.outputCount())
                .filter(timer::isEndpoint)
                .boxed()
                .min(Comparator.comparing(timer::slack))
                .orElse(NONE);
        if (output == NONE) {
            return new CriticalPath(NONE, List.of());
        }
        Deque<Step> steps = new ArrayDeque<>();
        Stage stage = new Stage();
        int net = netlist.netAt(netlist.port(output));
        int edge = timer.slack(output, RISE) <= timer.slack(output, FALL) ? RISE : FALL;
        while (net != NONE) {
            steps.addFirst(new Step(netlist.isGate(net) ? net - netlist.outputCount() : net, timer.arrival(net, edge)));
            timer.evaluate(net, 0, stage);
            Arc arc = netlist.isGate(net) ? latestArc(netlist.cell(net).arcs(), stage, edge) : null;
            net = arc == null ? NONE : netlist.fanin(net, arc.pin());
            edge = arc == null ? edge : arc.from();
        }
        return new CriticalPath(output, List.copyOf(steps));
    }

    private static @Nullable Arc latestArc(Arc[] arcs, Stage stage, int edge) {
        for (int i = 0; i < arcs.length; i++) {
            if (arcs[i].to() == edge && stage.start(arcs[i]) + stage.delay(i) >= stage.arrival(edge)) {
                return arcs[i];
            }
        }
        return null;
    }

    /** The netlist's delay; for look-up tables, its depth. */
    public double delay() {
        return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).arrival();
    }

    /** When each net arrives. */
    public static double[] arrivals(MappedNetlist netlist) {
        double[] arrivals = new double[netlist.netCount()];
        for (int net = netlist.inputCount(); net < arrivals.length; net++) {
            int pin = latestPin(netlist, net, arrivals);
            arrivals[net] = pin == NONE ? 0 : through(netlist, net, pin, arrivals);
        }
        return arrivals;
    }

    /** The pin that decides a net's arrival; an input or a constant has none. */
    private static int latestPin(MappedNetlist netlist, int net, double[] arrivals) {
        int pins = net < netlist.inputCount() ? 0 : netlist.cell(net).pins().size();
        int latest = NONE;
        for (int pin = 0; pin < pins; pin++) {
            if (latest == NONE || through(netlist, net, pin, arrivals) > through(netlist, net, latest, arrivals)) {
                latest = pin;
            }
        }
        return latest;
    }

    private static double through(MappedNetlist netlist, int net, int pin, double[] arrivals) {
        return arrivals[netlist.fanin(net, pin)]
                + netlist.cell(net).pins().get(pin).delay();
    }
}
