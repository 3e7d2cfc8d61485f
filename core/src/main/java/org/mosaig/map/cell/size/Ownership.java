package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.util.IntList;

/**
 * Which window owns each gate of a netlist that is being edited. A gate of logic keeps its window, and a new one joins its
 * first reader. A buffer or an inverter belongs to the window of its readers. If those lie in several, it is part of the
 * <i>trunk</i>, as the inputs are: it belongs to the whole design. An output belongs to the owner of its net.
 */
final class Ownership {
    static final int TRUNK = -1;

    private static final int UNKNOWN = -2;

    /** So many nets make a piece of about a tenth of a millisecond. */
    private static final int GRAIN = 1024;

    private final EditableNetlist netlist;
    private final int windowCount;
    private int[] windows;

    /** {@code labels} has a window for each net in the netlist's order. */
    Ownership(EditableNetlist netlist, int[] labels) {
        this.netlist = netlist;
        windowCount = Arrays.stream(labels).max().orElse(0) + 1;
        windows = new int[netlist.size()];
        int[] order = netlist.order();
        for (int i = 0; i < order.length; i++) {
            int twin = netlist.twin(order[i]);
            windows[order[i]] = twin != NONE && twin < order[i] ? windows[twin] : labels[i];
        }
        Arrays.fill(windows, 0, netlist.inputCount(), TRUNK);
        Arrays.fill(windows, netlist.inputCount(), netlist.inputCount() + netlist.outputCount(), UNKNOWN);
    }

    /** Follows the edits since the last call. */
    void update() {
        int known = windows.length;
        windows = Arrays.copyOf(windows, netlist.size());
        Arrays.fill(windows, known, windows.length, UNKNOWN);
        int[][] levels = netlist.levels();
        for (int level = levels.length - 1; level >= 0; level--) {
            int[] nets = levels[level];
            Forks.forRanges(nets.length, GRAIN, (from, to) -> {
                for (int i = from; i < to; i++) {
                    if (netlist.isRepeater(nets[i]) || windows[nets[i]] == UNKNOWN) {
                        windows[nets[i]] = ofReaders(nets[i]);
                    }
                }
            });
        }
        for (int net : netlist.order()) {
            // Only outputs read it, so it goes with its fanin.
            if (windows[net] == UNKNOWN) {
                windows[net] = netlist.cell(net).pinCount() == 0 ? 0 : windows[netlist.fanin(net, 0)];
            }
        }
    }

    private int ofReaders(int gate) {
        int window = UNKNOWN;
        for (int pin = netlist.firstReader(gate); pin != NONE; pin = netlist.nextReader(pin)) {
            int other = windows[EditableNetlist.owner(pin)];
            if (window == UNKNOWN) {
                window = other;
            } else if (other != UNKNOWN && other != window && netlist.isRepeater(gate)) {
                return TRUNK;
            }
        }
        return window;
    }

    int windowCount() {
        return windowCount;
    }

    /** The window of a net, or {@link #TRUNK}. */
    int ofNet(int net) {
        return windows[net];
    }

    /** That of the gate or the output to which a pin belongs. */
    int ofPin(int pin) {
        int owner = EditableNetlist.owner(pin);
        return windows[netlist.isGate(owner) ? owner : netlist.netAt(pin)];
    }

    /** Whether a net has a reader that its own window lacks. */
    boolean isReadOutside(int net) {
        for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
            if (ofPin(pin) != windows[net]) {
                return true;
            }
        }
        return false;
    }

    /** For each net, whether no window sees all of the tree of buffers and inverters that it is part of. */
    boolean[] crossingTrees() {
        boolean[] crossing = new boolean[netlist.size()];
        for (int[] nets : netlist.levels()) {
            Forks.forRanges(nets.length, GRAIN, (from, to) -> {
                for (int i = from; i < to; i++) {
                    int net = nets[i];
                    crossing[net] = netlist.isRepeater(net) ? crossing[netlist.fanin(net, 0)] : isSplit(net);
                }
            });
        }
        return crossing;
    }

    /** An input is no seam if one window has all of its readers. */
    private boolean isSplit(int root) {
        int window = netlist.isGate(root) ? windows[root] : UNKNOWN;
        for (int pin = netlist.firstReader(root); pin != NONE; pin = netlist.nextReader(pin)) {
            window = window == UNKNOWN ? ofPin(pin) : window;
            if (window == TRUNK || ofPin(pin) != window) {
                return true;
            }
        }
        return false;
    }

    /** For each window, its gates in topological order. */
    List<IntList> members() {
        List<IntList> members = Stream.generate(IntList::new).limit(windowCount).toList();
        for (int net : netlist.order()) {
            if (windows[net] != TRUNK) {
                members.get(windows[net]).add(net);
            }
        }
        return members;
    }
}
