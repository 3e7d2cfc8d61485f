package org.mosaig.map.cell.size;

import static org.mosaig.network.cell.EditableNetlist.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.map.cell.size.EquivalentCells.Variant;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.sta.Stage;
import org.mosaig.sta.Timer;
import org.mosaig.util.IntList;

/**
 * Hands the least critical readers of a net to a new gate: a buffer on the net, an inverter on its complement, or a
 * copy of its driver. Repeated on both parts, that grows a tree, which {@link TreeRewiring} and sizing then put in shape.
 */
final class Buffering {
    /** A net is tried at about this many places in the order of its readers. */
    private static final int SPLITS = 8;

    /** A net with less penalty than this many inverters cannot pay for a gate. */
    private static final float LEAST_PENALTY = 1;

    /** A new gate that reads {@code nets} and takes the first {@code count} readers. */
    private record Split(TimedCell cell, int[] nets, int count) {}

    private final LagrangianCosts lagrangian;
    private final EquivalentCells equivalents;
    private final Timer timer;
    private final EditableNetlist netlist;
    private final List<TimedCell> buffers;
    private final List<TimedCell> inverters;
    private final Stage stage = new Stage();
    private final SinkPenalty moved = new SinkPenalty();
    private final SinkPenalty running = new SinkPenalty();
    private final List<SinkPenalty> kept = new ArrayList<>();
    private final IntList pending = new IntList();
    private final int[] nets = new int[Cell.MAX_PINS];
    private final IntList splits = new IntList();
    private int[] readers = {};
    private int movable;
    private SinkPenalty staying = running;
    private @Nullable Split best;
    private float least;

    Buffering(LagrangianCosts lagrangian, EquivalentCells equivalents) {
        this.lagrangian = lagrangian;
        this.equivalents = equivalents;
        timer = lagrangian.timer();
        netlist = timer.netlist();
        buffers = timer.library().usable().stream().filter(TimedCell::isBuffer).toList();
        inverters =
                timer.library().usable().stream().filter(TimedCell::isInverter).toList();
    }

    /** Whether some split of a net would lower the price. It changes nothing. */
    boolean pays(int net) {
        if (!isPenalised(net)) {
            return false;
        }
        sortReaders(net);
        search(net);
        return best != null;
    }

    /** Splits a net, and its parts, for as long as that pays. */
    void split(int start) {
        pending.add(start);
        for (int budget = netlist.fanout(start); !pending.isEmpty(); budget--) {
            int net = pending.pop();
            if (budget > 0 && isPenalised(net)) {
                sortReaders(net);
                retimeComplements();
                search(net);
                if (best != null) {
                    apply(net, best);
                }
            }
        }
    }

    private boolean isPenalised(int net) {
        return netlist.fanout(net) > 0 && lagrangian.penalty(net, 0) > LEAST_PENALTY;
    }

    private void retimeComplements() {
        for (int i = Math.max(0, readers.length - SPLITS); i < readers.length; i++) {
            if (isInverter(readers[i])) {
                timer.update(EditableNetlist.owner(readers[i]));
            }
        }
    }

    private boolean isInverter(int pin) {
        int gate = EditableNetlist.owner(pin);
        return netlist.isGate(gate) && netlist.cell(gate).isInverter();
    }

    private void search(int net) {
        findSplits();
        best = null;
        least = lagrangian.penalty(net, 0, running) + lagrangian.burden(net, 0) - GateSizing.LEAST_GAIN;
        running.clear();
        int count = 0;
        for (int split = splits.size() - 1; split >= 0; split--) {
            while (count < splits.get(split)) {
                addReader(readers[count++]);
            }
            staying = kept.get(split);
            float rest = ofRest(net, 0);
            offerBuffers(net, count, rest);
            offerInverters(net, count, rest);
            if (count < readers.length && netlist.isGate(net) && netlist.twin(net) == NONE) {
                offerCopies(net, count, rest);
            }
        }
    }

    /** Lists how many readers may move, the most first, and what the others then ask. Leaves what all ask in running. */
    private void findSplits() {
        int stride = (readers.length + SPLITS - 1) / SPLITS;
        splits.clear();
        running.clear();
        for (int count = readers.length; count > 0; count--) {
            int left = readers.length - count;
            if (count <= movable && (left % stride == 0 || movable - count <= 2)) {
                if (kept.size() == splits.size()) {
                    kept.add(new SinkPenalty());
                }
                kept.get(splits.size()).copy(running);
                splits.add(count);
            }
            addReader(readers[count - 1]);
        }
    }

    private void addReader(int pin) {
        lagrangian.addPin(running, pin);
        if (netlist.twinPin(pin) != NONE) {
            lagrangian.addPin(running, netlist.twinPin(pin));
        }
    }

    /** The least critical come first, and those that cannot move last. Twins move together, so one pin stands for both. */
    private void sortReaders(int net) {
        long[] keys = new long[netlist.fanout(net)];
        int count = 0;
        movable = 0;
        for (int pin = netlist.firstReader(net); pin != NONE; pin = netlist.nextReader(pin)) {
            int twin = netlist.twinPin(pin);
            if (twin < pin) {
                boolean isFixed = lagrangian.context().isFixed(pin);
                float urgency = lagrangian.urgency(pin);
                urgency = twin == NONE ? urgency : Math.max(urgency, lagrangian.urgency(twin));
                movable += isFixed ? 0 : 1;
                int bits = Float.floatToRawIntBits(isFixed ? Float.POSITIVE_INFINITY : urgency);
                keys[count++] = (long) (bits ^ (bits >> 31 >>> 1)) << Integer.SIZE | pin;
            }
        }
        Arrays.sort(keys, 0, count);
        readers = new int[count];
        Arrays.setAll(readers, i -> (int) keys[i]);
    }

    /** The price of the readers that stay, once the others are gone and that much load has come. */
    private float ofRest(int net, float newLoad) {
        float extra = newLoad - running.meanLoad();
        return lagrangian.penalty(net, extra, staying)
                + lagrangian.burden(net, extra)
                + lagrangian.ofSwitching(net, running.meanLoad());
    }

    /** {@code rest} is the price of the readers that stay if no new load comes, and so the least that they can cost. */
    private void offerBuffers(int net, int count, float rest) {
        nets[0] = net;
        for (TimedCell buffer : buffers) {
            float price = lagrangian.ofCell(buffer, net);
            price += price + rest < least ? ofRest(net, timer.pinLoad(buffer, 0)) : rest;
            if (price < least) {
                lagrangian.feed(net, timer.pinLoad(buffer, 0) - running.meanLoad(), stage, 0);
                offer(buffer, count, price + lagrangian.penalty(buffer, stage, running));
            }
        }
    }

    /** The complement is the most critical inverter among the readers that stay. */
    private void offerInverters(int net, int count, float rest) {
        int complement = NONE;
        for (int i = Math.max(count, readers.length - SPLITS); i < readers.length; i++) {
            complement = isInverter(readers[i]) ? EditableNetlist.owner(readers[i]) : complement;
        }
        if (complement == NONE) {
            return;
        }
        nets[0] = complement;
        for (TimedCell inverter : inverters) {
            float price = lagrangian.ofCell(inverter, net) + rest;
            price += price < least ? lagrangian.ofLoad(complement, timer.pinLoad(inverter, 0)) : 0;
            if (price < least) {
                lagrangian.feed(complement, timer.pinLoad(inverter, 0), stage, 0);
                offer(inverter, count, price + lagrangian.penalty(inverter, stage, running));
            }
        }
    }

    private void offerCopies(int gate, int count, float rest) {
        moved.copy(running);
        lagrangian.spreadOverArcs(gate, moved);
        for (Variant copy : equivalents.sizes(netlist.cell(gate))) {
            float price = lagrangian.ofCell(copy.cell(), gate) + rest;
            for (int pin = 0; pin < copy.pins().length && price < least; pin++) {
                nets[pin] = netlist.fanin(gate, copy.pins()[pin]);
                price += lagrangian.ofLoad(nets[pin], timer.pinLoad(copy.cell(), pin));
                timer.feed(nets[pin], stage, pin);
            }
            if (price < least) {
                offer(copy.cell(), count, price + lagrangian.penalty(copy.cell(), stage, moved));
            }
        }
    }

    private void offer(TimedCell cell, int count, float price) {
        if (price < least) {
            least = price;
            best = new Split(cell, nets.clone(), count);
        }
    }

    private void apply(int net, Split split) {
        int gate = lagrangian.add(split.cell(), net, split.nets());
        for (int i = 0; i < split.count(); i++) {
            netlist.move(readers[i], gate);
        }
        lagrangian.refresh(gate);
        if (netlist.fanout(net) > 0) {
            lagrangian.refresh(net);
            pending.add(net);
        }
        pending.add(gate);
    }
}
