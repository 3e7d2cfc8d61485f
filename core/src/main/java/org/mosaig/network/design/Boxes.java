package org.mosaig.network.design;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.util.IntList;

/** A circuit's black boxes, with all their input pins in one row and all their output pins in another. */
public final class Boxes {
    public static final Boxes NONE = new Boxes(List.of());

    private final List<Box> list;
    private final int[] firstInputs;
    private final int[] firstOutputs;
    private final List<String> inputNames = new ArrayList<>();
    private final List<String> outputNames = new ArrayList<>();

    private final IntList firstDrivers = new IntList();

    public Boxes(List<Box> list) {
        this.list = List.copyOf(list);
        firstInputs = new int[list.size()];
        firstOutputs = new int[list.size()];
        for (int index = 0; index < list.size(); index++) {
            Box box = list.get(index);
            String prefix = name(index) + ".";
            firstInputs[index] = inputNames.size();
            firstOutputs[index] = outputNames.size();
            box.type().inputs().forEach(pin -> inputNames.add(prefix + pin));
            for (int pin = 0; pin < box.outputNets().size(); pin++) {
                firstDrivers.add(
                        box.sharedNets().getOrDefault(box.type().outputs().get(pin), outputNames.size()));
                String net = box.outputNets().get(pin);
                outputNames.add(net.isEmpty() ? prefix + box.type().outputs().get(pin) : net);
            }
        }
    }

    public List<Box> list() {
        return list;
    }

    /** What to call a box: its name, or else its type and its place, such as ram_2. */
    public String name(int box) {
        String name = list.get(box).name();
        return name.isEmpty() ? list.get(box).type().name() + "_" + box : name;
    }

    /** The place of a box's first input pin in {@link #inputNames()}. */
    public int firstInput(int box) {
        return firstInputs[box];
    }

    /** The place of a box's first output pin in {@link #outputNames()}. */
    public int firstOutput(int box) {
        return firstOutputs[box];
    }

    /** For a place in {@link #outputNames()}, the first whose pin drives the same net. Mostly that is the place itself. */
    public int firstDriver(int place) {
        return firstDrivers.get(place);
    }

    /** A name such as {@code bank.address[0]} for each input pin. */
    public List<String> inputNames() {
        return inputNames;
    }

    /** For each output pin the name of its net, or else one like an input's. */
    public List<String> outputNames() {
        return outputNames;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Boxes boxes && list.equals(boxes.list);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }
}
