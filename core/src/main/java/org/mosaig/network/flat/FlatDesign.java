package org.mosaig.network.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.mosaig.library.LibraryCell;
import org.mosaig.util.IntList;

/**
 * Ports and instances of cells, joined by nets, in flat arrays. It is immutable.
 *
 * <p>Pins, instances and nets are each numbered from 0. The first pins are the ports, one for each bit. The pins of an
 * instance follow each other: its cell's inputs in their order, and then its outputs. A net may have several drivers, or
 * none. The name of an instance or a net inside a module is its path.
 */
public final class FlatDesign {
    /** The net of an open pin, and the instance of a port. */
    public static final int NONE = -1;

    /** A net may be tied to 0 or 1 without a cell. */
    public enum Tie {
        FREE,
        LOW,
        HIGH
    }

    private final String name;
    private final List<String> portNames;
    private final boolean[] portIsInput;
    private final LibraryCell[] cells;
    private final int[] firstPins;
    private final int[] instances;
    private final int[] nets;
    private final Tie[] ties;
    private final int[] firstNetPins;
    private final int[] netPins;
    private final IntFunction<String> instanceNames;
    private final IntFunction<String> netNames;

    private FlatDesign(Builder builder, IntFunction<String> instanceNames, IntFunction<String> netNames) {
        name = builder.name;
        portNames = List.copyOf(builder.portNames);
        portIsInput = new boolean[portNames.size()];
        for (int port = 0; port < portIsInput.length; port++) {
            portIsInput[port] = builder.portIsInput.get(port);
        }
        cells = builder.cells.toArray(LibraryCell[]::new);
        nets = builder.nets.toArray();
        firstPins = Arrays.copyOf(builder.firstPins.toArray(), cells.length + 1);
        firstPins[cells.length] = nets.length;
        instances = new int[nets.length];
        Arrays.fill(instances, 0, portIsInput.length, NONE);
        for (int instance = 0; instance < cells.length; instance++) {
            Arrays.fill(instances, firstPins[instance], firstPins[instance + 1], instance);
        }
        ties = builder.ties.toArray(Tie[]::new);
        firstNetPins = new int[ties.length + 1];
        netPins = groupPinsByNet();
        this.instanceNames = instanceNames;
        this.netNames = netNames;
    }

    /** A counting sort, which puts the drivers of each net first. */
    private int[] groupPinsByNet() {
        for (int net : nets) {
            if (net != NONE) {
                firstNetPins[net + 1]++;
            }
        }
        for (int net = 0; net < ties.length; net++) {
            firstNetPins[net + 1] += firstNetPins[net];
        }
        int[] grouped = new int[firstNetPins[ties.length]];
        int[] next = firstNetPins.clone();
        for (boolean drivers : new boolean[] {true, false}) {
            for (int pin = 0; pin < nets.length; pin++) {
                if (nets[pin] != NONE && isDriver(pin) == drivers) {
                    grouped[next[nets[pin]]++] = pin;
                }
            }
        }
        return grouped;
    }

    /** The name of the top module. */
    public String name() {
        return name;
    }

    public int portCount() {
        return portIsInput.length;
    }

    public int instanceCount() {
        return cells.length;
    }

    public int pinCount() {
        return nets.length;
    }

    public int netCount() {
        return ties.length;
    }

    public boolean isPort(int pin) {
        return pin < portIsInput.length;
    }

    /** Whether a pin drives its net: an input port, or an output of an instance. */
    public boolean isDriver(int pin) {
        return isPort(pin)
                ? portIsInput[pin]
                : cellPin(pin) >= cells[instances[pin]].inputs().size();
    }

    /** The net at a pin, or {@link #NONE}. */
    public int net(int pin) {
        return nets[pin];
    }

    /** The instance of a pin, or {@link #NONE} for a port. */
    public int instance(int pin) {
        return instances[pin];
    }

    /** The place of an instance's pin among its cell's inputs and then its outputs. */
    public int cellPin(int pin) {
        return pin - firstPins[instances[pin]];
    }

    /** What the library calls an instance's pin, such as {@code D} or {@code addr[3]}. */
    public String cellPinName(int pin) {
        LibraryCell cell = cells[instances[pin]];
        int output = cellPin(pin) - cell.inputs().size();
        return output < 0
                ? cell.inputs().get(cellPin(pin)).name()
                : cell.outputs().get(output).name();
    }

    /** A port's name, such as {@code a[3]}, or an instance's pin as {@code core/r/D}. */
    public String pinName(int pin) {
        return isPort(pin) ? portNames.get(pin) : instanceName(instances[pin]) + "/" + cellPinName(pin);
    }

    /** A black box that no library describes has a cell with nothing but the names of its pins. */
    public LibraryCell cell(int instance) {
        return cells[instance];
    }

    public String instanceName(int instance) {
        return instanceNames.apply(instance);
    }

    /** The pins of an instance end where those of the next start; {@link #instanceCount} stands for the end. */
    public int firstPin(int instance) {
        return firstPins[instance];
    }

    public String netName(int net) {
        return netNames.apply(net);
    }

    public Tie tie(int net) {
        return ties[net];
    }

    public int netPinCount(int net) {
        return firstNetPins[net + 1] - firstNetPins[net];
    }

    /** One of the pins on a net. The drivers come first. */
    public int netPin(int net, int index) {
        return netPins[firstNetPins[net] + index];
    }

    /** Takes all ports before any instance. */
    public static final class Builder {
        private final String name;
        private final List<String> portNames = new ArrayList<>();
        private final List<Boolean> portIsInput = new ArrayList<>();
        private final List<LibraryCell> cells = new ArrayList<>();
        private final IntList firstPins = new IntList();
        private final IntList nets = new IntList();
        private final List<Tie> ties = new ArrayList<>();

        public Builder(String name) {
            this.name = name;
        }

        /** Returns the net's number. */
        public int addNet(Tie tie) {
            ties.add(tie);
            return ties.size() - 1;
        }

        /** Returns the port's pin. */
        public int addPort(String portName, boolean isInput, int net) {
            if (!cells.isEmpty()) {
                throw new IllegalStateException("a port comes after an instance");
            }
            portNames.add(portName);
            portIsInput.add(isInput);
            nets.add(net);
            return nets.size() - 1;
        }

        /** Takes a net or {@link #NONE} for each input and then each output of the cell, and returns the instance. */
        public int addInstance(LibraryCell cell, int... pinNets) {
            if (pinNets.length != cell.inputs().size() + cell.outputs().size()) {
                throw new IllegalArgumentException(cell.name() + " does not have " + pinNets.length + " pins");
            }
            firstPins.add(nets.size());
            for (int net : pinNets) {
                nets.add(net);
            }
            cells.add(cell);
            return cells.size() - 1;
        }

        /** Names are asked for when they are needed, so a design that is only timed pays nothing for them. */
        public FlatDesign build(IntFunction<String> instanceNames, IntFunction<String> netNames) {
            return new FlatDesign(this, instanceNames, netNames);
        }
    }
}
