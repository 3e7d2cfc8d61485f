package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mosaig.io.wiring.Model.Port;
import org.mosaig.io.wiring.Model.Register;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Parameter;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Copies every instance into the wiring of the top model, and remembers where each net came from. */
final class Expansion {
    /**
     * One copy of a model, whose node n is the wiring's node n + offset.
     *
     * @param parent the index of the copy that holds it
     * @param line the line of its instance
     */
    private record Copy(Model model, int offset, int parent, String name, int line) {
        int outer(int literal) {
            return UnsortedGraph.shift(literal, offset);
        }

        int inner(int literal) {
            return UnsortedGraph.shift(literal, -offset);
        }
    }

    /**
     * A black box in the wiring.
     *
     * @param inputs the literal at each input pin
     * @param outputs the net of each output pin
     */
    record PlacedBox(
            String name, BoxType type, List<Parameter> parameters, int[] inputs, int[] outputs, Set<String> openPins) {}

    private final TextSource source;
    private final UnsortedGraph wiring;

    /** Breadth first, which is also by rising offset. */
    private final List<Copy> copies = new ArrayList<>();

    private final List<Register> registers = new ArrayList<>();
    private final List<PlacedBox> boxes = new ArrayList<>();
    private final Map<Integer, Latch.Reset> initialValues = new LinkedHashMap<>();

    /** From an output port that a register or a black box may drive to the net that its instance connects. */
    private final Map<Integer, Integer> outerNets = new HashMap<>();

    private final SharedNets sharedNets = new SharedNets();
    private final Map<Integer, BadInputException> passiveNets = new LinkedHashMap<>();

    /** The nodes of the nets that an instance drives. */
    private final BitSet byInstance = new BitSet();

    private final IntList keptNets = new IntList();
    private final IntList supplies = new IntList();

    Expansion(Model top, Hierarchy hierarchy, TextSource source) {
        this.source = source;
        this.wiring = top.wiring();
        copies.add(new Copy(top, 0, 0, "", 0));
        for (int index = 0; index < copies.size(); index++) {
            Copy copy = copies.get(index);
            for (Register own : copy.model.registers()) {
                int clock = own.clock() == Literal.NONE ? Literal.NONE : copy.outer(own.clock());
                registers.add(new Register(
                        copy.outer(own.net()),
                        copy.outer(own.nextState()),
                        own.reset(),
                        own.trigger(),
                        clock,
                        copy.outer(own.clear()),
                        copy.outer(own.preset()),
                        own.presetWins()));
            }
            copy.model.initialValues().forEach((net, value) -> initialValues.put(copy.outer(net), value));
            copy.model
                    .aliases()
                    .forEach((register, net) -> outerNets.putIfAbsent(copy.outer(register), copy.outer(net)));
            copy.model.passiveNets().forEach((net, fault) -> passiveNets.put(copy.outer(net), fault));
            copy.model.keptNets().forEach(net -> keptNets.add(copy.outer(net)));
            for (Binding binding : hierarchy.bindings(copy.model)) {
                instantiate(binding, index);
            }
        }
    }

    List<PlacedBox> boxes() {
        return boxes;
    }

    SharedNets sharedNets() {
        return sharedNets;
    }

    /** The nets of inout ports, each with what is wrong if logic uses it. */
    Map<Integer, BadInputException> passiveNets() {
        return passiveNets;
    }

    int[] keptNets() {
        return keptNets.toArray();
    }

    /** The literals on power and ground pins. */
    int[] supplies() {
        return supplies.toArray();
    }

    /** The initial values that attributes give to nets, for the registers that drive them. */
    Map<Integer, Latch.Reset> initialValues() {
        return initialValues;
    }

    /** The registers of all copies, with the wiring's literals. */
    List<Register> registers() {
        return registers;
    }

    boolean isNet(int literal) {
        Copy copy = copyOf(literal);
        return copy.model.isNet(copy.inner(literal));
    }

    int line(int net) {
        Copy copy = copyOf(net);
        return copy.model.isCell() ? copy.line : copy.model.netLine(copy.inner(net));
    }

    /** The name of the outermost net that the net's port leads to, after the names of the instances around that. */
    String name(int net) {
        int outermost = net;
        while (outerNets.containsKey(outermost)) {
            outermost = outerNets.get(outermost);
        }
        Copy copy = copyOf(outermost);
        return path(copy, copy.model.netName(copy.inner(outermost)));
    }

    private String path(Copy innermost, String name) {
        List<String> path = new ArrayList<>(List.of(name));
        for (Copy copy = innermost; !copy.name.isEmpty(); copy = copies.get(copy.parent)) {
            path.add(copy.name);
        }
        Collections.reverse(path);
        return String.join(".", path);
    }

    private void instantiate(Binding binding, int parentIndex) {
        Model model = binding.model();
        Copy parent = copies.get(parentIndex);
        Copy child = new Copy(model, wiring.append(model.wiring()), parentIndex, binding.title(), binding.line());
        copies.add(child);
        Arrays.stream(binding.supplies().toArray()).map(parent::outer).forEach(supplies::add);
        for (int input : model.inputs()) {
            wiring.release(Literal.node(child.outer(input)));
        }
        for (Binding.Wires wires : binding.wires()) {
            int[] nets = wires.port().nets();
            for (int bit = 0; wires.port().isInput() && bit < nets.length; bit++) {
                wiring.drive(Literal.node(child.outer(nets[bit])), parent.outer(wires.literals()[bit]));
            }
            if (!wires.port().isInput()) {
                connectOutput(wires.port(), wires.literals(), child);
            }
        }
        BoxType type = model.boxType();
        if (type != null) {
            placeBox(binding, type, child);
        }
    }

    private void placeBox(Binding binding, BoxType type, Copy copy) {
        Set<String> open = new HashSet<>(type.inputs());
        open.addAll(type.outputs());
        binding.wires()
                .forEach(wires -> copy.model.netNames(wires.port().nets()).forEach(open::remove));
        int[] inputs = Arrays.stream(copy.model.inputs())
                .map(net -> open.contains(copy.model.netName(net)) ? Literal.FALSE : copy.outer(net))
                .toArray();
        int[] outputs = Arrays.stream(copy.model.outputs()).map(copy::outer).toArray();
        Arrays.stream(outputs).forEach(net -> wiring.driveFromOutside(Literal.node(net)));
        List<Parameter> parameters = new ArrayList<>(binding.parameters());
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().isEmpty()) {
                if (i >= type.defaults().size()) {
                    throw source.error(
                            copy.line, "more values than " + Utf8.quote(type.name()) + " declares parameters");
                }
                parameters.set(i, parameters.get(i).named(type.defaults().get(i).name()));
            }
        }
        String name = binding.name().isEmpty() ? "" : path(copies.get(copy.parent), binding.name());
        boxes.add(new PlacedBox(name, type, List.copyOf(parameters), inputs, outputs, Set.copyOf(open)));
    }

    /** A wider net gets copies of a signed port's top bit, or else zeros. */
    private void connectOutput(Port port, int[] nets, Copy child) {
        Copy parent = copies.get(child.parent);
        boolean lendsNames = !child.model.registers().isEmpty()
                || !child.model.instances().isEmpty()
                || child.model.boxType() != null;
        int width = port.nets().length;
        int fill = port.signed() ? child.outer(port.nets()[width - 1]) : Literal.FALSE;
        for (int bit = 0; bit < nets.length; bit++) {
            int net = nets[bit];
            if (!parent.model.isNet(net)) {
                throw source.error(
                        child.line, "an output of " + Utf8.quote(child.name) + " is connected to what is no net");
            }
            int literal = bit < width ? child.outer(port.nets()[bit]) : fill;
            if (wiring.isDriven(Literal.node(parent.outer(net)))) {
                if (!byInstance.get(Literal.node(parent.outer(net)))) {
                    throw parent.model.secondDriver(net, child.line);
                }
                sharedNets.add(parent.outer(net), literal, () -> parent.model.secondDriver(net, child.line));
                continue;
            }
            if (parent.model.isDriven(net)) {
                throw parent.model.secondDriver(net, child.line);
            }
            byInstance.set(Literal.node(parent.outer(net)));
            wiring.drive(Literal.node(parent.outer(net)), literal);
            if (lendsNames && bit < width) {
                outerNets.put(literal, parent.outer(net));
            }
        }
    }

    /** The last copy whose nodes start at or before the literal's. */
    private Copy copyOf(int literal) {
        int low = 0;
        int high = copies.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (copies.get(middle).offset < Literal.node(literal)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return copies.get(low);
    }
}
