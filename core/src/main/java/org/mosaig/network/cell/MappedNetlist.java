package org.mosaig.network.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.util.IntList;

/**
 * Combinational logic as instances of cells, in flat arrays. It is immutable.
 *
 * <p>Nets are numbered from 0: the inputs first, then the output of each instance, which comes after all that it reads.
 * An instance goes by the number of its net. Several outputs may be the same net, which may be an input.
 */
public final class MappedNetlist {
    private final int inputCount;
    private final List<Cell> cells;
    private final int[] firstFanins;
    private final int[] fanins;
    private final int[] outputs;
    private final SortedMap<Integer, Cell> drivers;

    private MappedNetlist(Builder builder, int[] outputs) {
        drivers = Collections.unmodifiableSortedMap(new TreeMap<>(builder.drivers));
        inputCount = builder.inputCount;
        cells = List.copyOf(builder.cells);
        firstFanins = builder.firstFanins.toArray();
        fanins = builder.fanins.toArray();
        this.outputs = outputs;
    }

    public int inputCount() {
        return inputCount;
    }

    public int netCount() {
        return inputCount + cells.size();
    }

    public int outputCount() {
        return outputs.length;
    }

    /** The cell of each instance. */
    public List<Cell> cells() {
        return cells;
    }

    /** The cell that drives a net which is no input. */
    public Cell cell(int net) {
        return cells.get(net - inputCount);
    }

    /** The net at a pin of the instance that drives {@code net}. */
    public int fanin(int net, int pin) {
        return fanins[firstFanins[net - inputCount] + pin];
    }

    /** The nets at all pins of the instance that drives {@code net}. */
    public int[] fanins(int net) {
        int first = firstFanins[net - inputCount];
        return Arrays.copyOfRange(fanins, first, first + cell(net).pins().size());
    }

    /** The net at an output. */
    public int output(int index) {
        return outputs[index];
    }

    /** The cell that sizing has given the flip-flop which drives an input, or null if that has kept its own. */
    public @Nullable Cell driver(int input) {
        return drivers.get(input);
    }

    /** All such cells, by input. They have the pins of the flip-flops that they replace. */
    public SortedMap<Integer, Cell> drivers() {
        return drivers;
    }

    /** The same instances, behind the flip-flops that another netlist has chosen. */
    public MappedNetlist withDriversOf(MappedNetlist other) {
        if (drivers.equals(other.drivers)) {
            return this;
        }
        Builder builder = new Builder(this);
        builder.drivers.clear();
        builder.drivers.putAll(other.drivers);
        return builder.build(outputs);
    }

    /** The sum of the cells' areas; for look-up tables, how many have two or more inputs. */
    public double area() {
        return cells.stream().mapToDouble(Cell::area).sum();
    }

    /** Takes the instances in topological order. */
    public static final class Builder {
        private final int inputCount;
        private final List<Cell> cells = new ArrayList<>();
        private final IntList firstFanins = new IntList();
        private final IntList fanins = new IntList();
        private final SortedMap<Integer, Cell> drivers = new TreeMap<>();

        public Builder(int inputCount) {
            this.inputCount = inputCount;
        }

        /** Starts with the instances of a netlist. */
        public Builder(MappedNetlist start) {
            this(start.inputCount);
            drivers.putAll(start.drivers);
            for (int net = inputCount; net < start.netCount(); net++) {
                add(start.cell(net), start.fanins(net));
            }
        }

        /** Adds an instance whose pins read the first of {@code nets}, and returns its net. */
        public int add(Cell cell, int... nets) {
            firstFanins.add(fanins.size());
            for (int pin = 0; pin < cell.pins().size(); pin++) {
                fanins.add(nets[pin]);
            }
            cells.add(cell);
            return inputCount + cells.size() - 1;
        }

        /** Gives the flip-flop at an input another cell. */
        public void drive(int input, Cell flipFlop) {
            drivers.put(input, flipFlop);
        }

        public MappedNetlist build(int... outputs) {
            return new MappedNetlist(this, outputs);
        }
    }
}
