package org.mosaig.map.cell.size;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.Timer;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * Cuts one {@link PricedWindow} out of a timed and priced netlist.
 *
 * <p>The window's inputs are the roots of the trees that it reads. It gets copies of the trunk between those and its own
 * gates, so that remapping knows which signals are equal, and what a load on them costs. One port on each net that others
 * read too has their load and their penalty. Linear in the window and in the readers of those nets.
 */
final class WindowCutter {
    /**
     * A window, and the way back.
     *
     * @param originals for each net and port in the window's {@link EditableNetlist}, that of the design
     */
    record Cut(PricedWindow window, int[] originals) {}

    private final LagrangianCosts lagrangian;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final Ownership owners;
    private final int window;
    private final float delay;
    private final IntList inputs = new IntList();
    private final IntList copies = new IntList();
    private final IntList gates;
    private final LongIntMap images = new LongIntMap();
    private final SinkPenalty demand = new SinkPenalty();

    /** For each port, the net that it reads, and the port of the design that it is, if any. */
    private final IntList portNets = new IntList();

    private final IntList portPins = new IntList();

    /** {@code gates} are those of the window, in topological order. The whole netlist takes {@code delay}. */
    WindowCutter(LagrangianCosts lagrangian, Ownership owners, int window, IntList gates, float delay) {
        this.delay = delay;
        this.lagrangian = lagrangian;
        this.owners = owners;
        this.window = window;
        this.gates = gates;
        timer = lagrangian.timer();
        netlist = timer.netlist();
        findContext();
    }

    /** Counts this window for each net of others that it may load. */
    void countVisits(int[] visitors) {
        for (IntList nets : List.of(inputs, copies)) {
            for (int i = 0; i < nets.size(); i++) {
                visitors[nets.get(i)]++;
            }
        }
    }

    /** {@code visitors} has been through {@link #countVisits} of all windows. */
    Cut cut(int[] visitors) {
        int[] nets = Stream.of(inputs, copies, gates)
                .flatMapToInt(list -> Arrays.stream(list.toArray()))
                .toArray();
        float[] rivals = new float[nets.length];
        float[] activities = new float[nets.length];
        for (int i = 0; i < nets.length; i++) {
            images.put(nets[i], i);
            rivals[i] = visitors[nets[i]] - (owners.ofNet(nets[i]) == Ownership.TRUNK ? 1 : 0);
            activities[i] = lagrangian.activity(nets[i]);
        }
        int contextPorts = findPorts(nets);
        Sink[] sinks = new Sink[portNets.size()];
        float[] lateness = new float[2 * sinks.length];
        float[] sensitivities = new float[2 * sinks.length];
        for (int port = 0; port < sinks.length; port++) {
            sinks[port] = collectDemand(port);
            int net = portNets.get(port);
            for (int edge = RISE; edge <= FALL; edge++) {
                float end = timer.arrival(net, edge) + demand.sensitivity[edge] * timer.slew(net, edge);
                float late = end - demand.target[edge];
                boolean isHandedOn = port < contextPorts && owners.ofNet(net) == window;
                lateness[2 * port + edge] = isHandedOn && isSpare(-late) ? late * partBefore(net, -late) : late;
                sensitivities[2 * port + edge] = demand.sensitivity[edge];
            }
        }
        Source[] sources = new Source[inputs.size()];
        float[] reserves = new float[inputs.size()];
        for (int input = 0; input < sources.length; input++) {
            int net = inputs.get(input);
            sources[input] = timer.asSource(net, 0, 0);
            float slack = netlist.isGate(net) ? slackOutside(net) : 0;
            reserves[input] = isSpare(slack) ? slack * partBefore(net, slack) : 0;
        }
        PricedWindow priced = new PricedWindow(
                PackedNetlists.pack(copy(nets), timer.library()),
                timer.constraints().with(sources, sinks),
                contextPorts,
                copies.size(),
                lateness,
                sensitivities,
                reserves,
                rivals,
                activities);
        return new Cut(priced, originals(nets));
    }

    private static boolean isSpare(float slack) {
        return slack > 0 && slack < Sink.UNTIMED / 2;
    }

    /** The windows on a path work at once, so they share its slack: by the delay on either side of each seam. */
    private float partBefore(int net, float slack) {
        float before = Math.max(0, timer.arrival(net));
        return before > 0 ? before / Math.max(before, delay - slack) : 0;
    }

    /** That of the readers which a gate has outside its own window. */
    private float slackOutside(int gate) {
        float slack = Sink.UNTIMED;
        for (int pin = netlist.firstReader(gate); pin != NONE; pin = netlist.nextReader(pin)) {
            if (owners.ofPin(pin) != owners.ofNet(gate)) {
                slack = Math.min(slack, -lagrangian.urgency(pin));
            }
        }
        return slack;
    }

    /** Lists the foreign nets that the gates read, each after the one that it repeats. */
    private void findContext() {
        IntList path = new IntList();
        for (int i = 0; i < gates.size(); i++) {
            for (int pin = 0; pin < netlist.cell(gates.get(i)).pinCount(); pin++) {
                int net = netlist.fanin(gates.get(i), pin);
                while (owners.ofNet(net) != window && !isInside(net)) {
                    images.put(net, 0);
                    if (!isCopied(net)) {
                        inputs.add(net);
                        break;
                    }
                    path.add(net);
                    net = netlist.fanin(net, 0);
                }
                while (!path.isEmpty()) {
                    copies.add(path.pop());
                }
            }
        }
    }

    /** Context comes before the window's own gates, so it cannot read one. */
    private boolean isCopied(int net) {
        return netlist.isRepeater(net) && owners.ofNet(netlist.fanin(net, 0)) != window;
    }

    private boolean isInside(int net) {
        return images.get(net, NONE) != NONE;
    }

    /** Returns how many stand for readers outside. The design's own outputs follow. */
    private int findPorts(int[] nets) {
        for (int net : nets) {
            if (owners.ofNet(net) != window || owners.isReadOutside(net)) {
                portNets.add(net);
                portPins.add(NONE);
            }
        }
        int contextPorts = portNets.size();
        for (int i = 0; i < gates.size(); i++) {
            for (int pin = netlist.firstReader(gates.get(i)); pin != NONE; pin = netlist.nextReader(pin)) {
                if (!netlist.isGate(EditableNetlist.owner(pin))) {
                    portNets.add(gates.get(i));
                    portPins.add(pin);
                }
            }
        }
        return contextPorts;
    }

    /** Leaves what a port asks in {@link #demand}. A foreign net counts as named, so that no output moves there. */
    private Sink collectDemand(int port) {
        int net = portNets.get(port);
        int own = portPins.get(port);
        demand.clear();
        if (own != NONE) {
            lagrangian.addPin(demand, own);
        } else {
            for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
                if (!hasReader(pin)) {
                    lagrangian.addPin(demand, pin);
                }
            }
        }
        float load =
                Math.max(0, demand.meanLoad() - demand.fanout * timer.wires().perPin());
        boolean isNamed = own != NONE ? netlist.isExclusive(own) : owners.ofNet(net) != window;
        return new Sink(Sink.UNTIMED, load, Constraints.NO_CELL, 0, isNamed, demand.fanout, 0);
    }

    private boolean hasReader(int pin) {
        int reader = EditableNetlist.owner(pin);
        return owners.ofPin(pin) == window || (isCopied(reader) && isInside(reader));
    }

    private MappedNetlist copy(int[] nets) {
        MappedNetlist.Builder builder = new MappedNetlist.Builder(inputs.size());
        int[] fanins = new int[Cell.MAX_PINS];
        for (int i = inputs.size(); i < nets.length; i++) {
            for (int pin = 0; pin < netlist.cell(nets[i]).pinCount(); pin++) {
                fanins[pin] = images.get(netlist.fanin(nets[i], pin), NONE);
            }
            builder.add(netlist.cell(nets[i]).cell(), fanins);
        }
        int[] outputs = new int[portNets.size()];
        Arrays.setAll(outputs, port -> images.get(portNets.get(port), NONE));
        return builder.build(outputs);
    }

    private int[] originals(int[] nets) {
        int[] originals = new int[nets.length + portPins.size()];
        System.arraycopy(nets, 0, originals, 0, inputs.size());
        for (int port = 0; port < portPins.size(); port++) {
            originals[inputs.size() + port] = EditableNetlist.owner(portPins.get(port));
        }
        System.arraycopy(nets, inputs.size(), originals, inputs.size() + portPins.size(), nets.length - inputs.size());
        return originals;
    }
}
