package org.mosaig.network.cell;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.util.IntList;

/**
 * A netlist of Liberty cells that can be edited: flat arrays, with each net's readers and their load.
 *
 * <p>The inputs are the first nets. Then comes a port for each output, which has one pin and no cell, and then the
 * gates, each of which goes by the number of the net that it drives. The two outputs of one instance are two gates
 * whose pins move together. An edit costs constant time for each pin that it moves.
 */
public final class EditableNetlist {
    public static final int NONE = -1;

    /**
     * What the outputs put on their nets.
     *
     * @param loads for each output, on a rising and on a falling edge
     * @param pins for how many pins each counts
     * @param exclusive which outputs give their net its name, and so can share it with no input and no other such output
     */
    public record Ports(float[] loads, float[] pins, boolean[] exclusive) {}

    private static final int PINS = Cell.MAX_PINS;

    private final int inputCount;
    private final int outputCount;
    private final Ports ports;
    private final @Nullable TimedCell[] drivers;
    private final IntList dying = new IntList();
    private int size;
    private boolean inBatch;
    private @Nullable TimedCell[] cells = {};
    private boolean[] repeaters = {};
    private int[] twins = {};
    private int[] firstReaders = {};
    private int[] fanouts = {};
    private int[] names = {};
    private float[] pinCounts = {};
    private double[] fanoutLoads = {};
    private double[] loads = {};
    private boolean[] touched = {};
    private int[] fanins = {};
    private int[] nextReaders = {};
    private int[] previousReaders = {};
    private int @Nullable [] order;
    private int @Nullable [][] levels;

    /** Copies a netlist. */
    public EditableNetlist(MappedNetlist source, TimedLibrary library, Ports ports) {
        inputCount = source.inputCount();
        outputCount = source.outputCount();
        this.ports = ports;
        drivers = new TimedCell[inputCount];
        source.drivers().forEach((input, cell) -> drivers[input] = library.of(cell));
        size = inputCount + outputCount;
        reserve(source.netCount() + outputCount);
        int[] read = new int[PINS];
        for (int net = inputCount; net < source.netCount(); net++) {
            TimedCell cell = library.of(source.cell(net));
            for (int index = 0; index < cell.pinCount(); index++) {
                read[index] = shifted(source.fanin(net, index));
            }
            int gate = add(cell, read);
            if (source.cell(net).isSecondOutput()) {
                twins[gate] = gate - 1;
                twins[gate - 1] = gate;
            }
        }
        for (int output = 0; output < outputCount; output++) {
            link(port(output), shifted(source.output(output)));
        }
    }

    /** What a net of the netlist that was copied is called here. */
    public int shifted(int net) {
        return net < inputCount ? net : net + outputCount;
    }

    /** Values for the nets of the netlist that was copied, under their numbers here. */
    public float[] shifted(float[] values) {
        float[] moved = new float[values.length + outputCount];
        for (int net = 0; net < values.length; net++) {
            moved[shifted(net)] = values[net];
        }
        return moved;
    }

    public static int pin(int gate, int index) {
        return gate * PINS + index;
    }

    /** The gate or the port that a pin belongs to. */
    public static int owner(int pin) {
        return pin / PINS;
    }

    public int inputCount() {
        return inputCount;
    }

    public int outputCount() {
        return outputCount;
    }

    /** One more than the highest net. Removed gates keep their numbers. */
    public int size() {
        return size;
    }

    /** The pin of an output. */
    public int port(int output) {
        return pin(inputCount + output, 0);
    }

    public boolean isGate(int net) {
        return cells[net] != null;
    }

    public boolean isRepeater(int net) {
        return repeaters[net];
    }

    public TimedCell cell(int gate) {
        return Objects.requireNonNull(cells[gate]);
    }

    /** The gate of the same instance's other output, or {@link #NONE}. */
    public int twin(int gate) {
        return twins[gate];
    }

    /** The same pin of the twin, or {@link #NONE}. */
    public int twinPin(int pin) {
        int twin = twins[owner(pin)];
        return twin == NONE ? NONE : pin(twin, pin % PINS);
    }

    public int netAt(int pin) {
        return fanins[pin];
    }

    public int fanin(int gate, int index) {
        return fanins[pin(gate, index)];
    }

    /** The first pin that reads a net, or {@link #NONE}. */
    public int firstReader(int net) {
        return firstReaders[net];
    }

    public int nextReader(int pin) {
        return nextReaders[pin];
    }

    public int fanout(int net) {
        return fanouts[net];
    }

    /** The pins on a net. Two gates of one instance share theirs, and an output may stand for any number. */
    public float pinCount(int net) {
        return pinCounts[net];
    }

    /** For how many of those a reader counts. */
    public float weight(int pin) {
        TimedCell cell = cells[owner(pin)];
        return cell != null ? cell.pinShare() : ports.pins()[owner(pin) - inputCount];
    }

    /** The readers as the library counts them against its limits, each by its {@code fanout_load}. */
    public float fanoutLoad(int net) {
        return (float) fanoutLoads[net];
    }

    /** That of the pins alone. */
    public float load(int net, int edge) {
        return (float) loads[2 * net + edge];
    }

    public float capacitance(int pin, int edge) {
        TimedCell cell = cells[owner(pin)];
        return cell != null ? cell.capacitance(pin % PINS, edge) : ports.loads()[2 * (owner(pin) - inputCount) + edge];
    }

    /** Whether a net is an input, or has the name of an output. */
    public boolean isNamed(int net) {
        return net < inputCount || names[net] > 0;
    }

    /** Whether a pin is an output that gives its net its name. */
    public boolean isExclusive(int pin) {
        return !isGate(owner(pin)) && ports.exclusive()[owner(pin) - inputCount];
    }

    /** Whether a net's cell, fanins or load changed since the last such call. */
    public boolean takeTouched(int net) {
        boolean was = touched[net];
        touched[net] = false;
        return was;
    }

    /** Has a net timed again. */
    public void touch(int net) {
        touched[net] = true;
    }

    /** The cell that the flip-flop at an input has been given, or null if it has kept its own. */
    public @Nullable TimedCell driver(int input) {
        return drivers[input];
    }

    public void drive(int input, TimedCell flipFlop) {
        drivers[input] = flipFlop;
        touched[input] = true;
    }

    /** Makes some edits, and only then removes the gates that nothing needs. */
    public void batch(Runnable edits) {
        inBatch = true;
        edits.run();
        inBatch = false;
        sweep();
    }

    /** Adds a gate that reads the first of {@code nets}. */
    public int add(TimedCell cell, int... nets) {
        reserve(size + 1);
        attach(size, cell, nets);
        return size++;
    }

    /** Gives a gate another cell and other fanins, and removes the gates that only the old ones needed. */
    public void change(int gate, TimedCell cell, int... nets) {
        detach(gate);
        attach(gate, cell, nets);
        sweep();
    }

    /** Lets a pin read another net, and removes the gates that nothing needs any more. */
    public void move(int pin, int net) {
        unlink(pin);
        link(pin, net);
        int twin = twinPin(pin);
        if (twin != NONE) {
            unlink(twin);
            link(twin, net);
        }
        sweep();
    }

    /** Moves all readers of a net to another. */
    public void replace(int net, int by) {
        while (firstReaders[net] != NONE) {
            move(firstReaders[net], by);
        }
    }

    private void attach(int gate, TimedCell cell, int[] nets) {
        cells[gate] = cell;
        repeaters[gate] = cell.isRepeater();
        touched[gate] = true;
        for (int index = 0; index < cell.pinCount(); index++) {
            link(pin(gate, index), nets[index]);
        }
    }

    private void detach(int gate) {
        for (int index = 0; index < cell(gate).pinCount(); index++) {
            unlink(pin(gate, index));
        }
    }

    private void sweep() {
        while (!inBatch && !dying.isEmpty()) {
            int gate = dying.pop();
            int twin = twins[gate];
            if (isGate(gate) && fanouts[gate] == 0 && (twin == NONE || fanouts[twin] == 0)) {
                detach(gate);
                cells[gate] = null;
                repeaters[gate] = false;
                if (twin != NONE) {
                    dying.add(twin);
                }
            }
        }
    }

    private void link(int pin, int net) {
        fanins[pin] = net;
        previousReaders[pin] = NONE;
        nextReaders[pin] = firstReaders[net];
        if (firstReaders[net] != NONE) {
            previousReaders[firstReaders[net]] = pin;
        }
        firstReaders[net] = pin;
        account(pin, net, 1);
    }

    private void unlink(int pin) {
        int net = fanins[pin];
        if (previousReaders[pin] == NONE) {
            firstReaders[net] = nextReaders[pin];
        } else {
            nextReaders[previousReaders[pin]] = nextReaders[pin];
        }
        if (nextReaders[pin] != NONE) {
            previousReaders[nextReaders[pin]] = previousReaders[pin];
        }
        account(pin, net, -1);
        if (fanouts[net] == 0) {
            dying.add(net);
        }
    }

    private void account(int pin, int net, int sign) {
        fanouts[net] += sign;
        TimedCell reader = cells[owner(pin)];
        pinCounts[net] += sign * weight(pin);
        fanoutLoads[net] += sign * (reader == null ? weight(pin) : reader.fanoutLoad(pin % PINS));
        if (twins[net] != NONE) {
            // An arc may lead from this output to the other.
            touched[twins[net]] = true;
        }
        loads[2 * net] += sign * capacitance(pin, 0);
        loads[2 * net + 1] += sign * capacitance(pin, 1);
        touched[net] = true;
        touched[owner(pin)] = true;
        order = null;
        levels = null;
        names[net] += reader == null && isExclusive(pin) ? sign : 0;
    }

    /** The inputs, and then the gates that the outputs need, each after its fanins and beside its twin. */
    public int[] order() {
        if (order == null) {
            order = NetOrder.of(this);
        }
        return order;
    }

    /** The same nets by level, each in rising order. A gate's fanins are in earlier levels, and the inputs in the first. */
    public int[][] levels() {
        if (levels == null) {
            levels = NetOrder.byLevel(this);
        }
        return levels;
    }

    /** The netlist as it stands, with its nets numbered as in {@link #order}. */
    public MappedNetlist snapshot() {
        return NetOrder.snapshot(this);
    }

    private void reserve(int nets) {
        int old = cells.length;
        if (nets > old) {
            int capacity = nets + nets / 4;
            cells = Arrays.copyOf(cells, capacity);
            repeaters = Arrays.copyOf(repeaters, capacity);
            twins = Arrays.copyOf(twins, capacity);
            firstReaders = Arrays.copyOf(firstReaders, capacity);
            fanouts = Arrays.copyOf(fanouts, capacity);
            names = Arrays.copyOf(names, capacity);
            pinCounts = Arrays.copyOf(pinCounts, capacity);
            fanoutLoads = Arrays.copyOf(fanoutLoads, capacity);
            touched = Arrays.copyOf(touched, capacity);
            loads = Arrays.copyOf(loads, 2 * capacity);
            fanins = Arrays.copyOf(fanins, PINS * capacity);
            nextReaders = Arrays.copyOf(nextReaders, PINS * capacity);
            previousReaders = Arrays.copyOf(previousReaders, PINS * capacity);
            Arrays.fill(twins, old, capacity, NONE);
            Arrays.fill(firstReaders, old, capacity, NONE);
            Arrays.fill(touched, old, capacity, true);
        }
    }
}
