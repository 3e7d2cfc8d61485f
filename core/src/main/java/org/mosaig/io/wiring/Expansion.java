package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mosaig.io.wiring.Copies.Copy;
import org.mosaig.io.wiring.Model.Port;
import org.mosaig.io.wiring.Model.Register;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Flattened;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Keeping.Extent;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Parameter;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Copies the top model and every instance into one wiring, and remembers where each net came from. */
final class Expansion {
    /**
     * A black box in the wiring.
     *
     * @param inputs the literal at each input pin
     * @param outputs the net of each output pin
     */
    record PlacedBox(
            String name,
            BoxType type,
            List<Parameter> parameters,
            int[] inputs,
            int[] outputs,
            Set<String> openPins,
            boolean isKept) {}

    private final TextSource source;
    private final Keeping keeping;
    private final UnsortedGraph wiring;

    private final Copies copies = new Copies();
    private final List<String> registerOrigins = new ArrayList<>();
    private final List<String> boxOrigins = new ArrayList<>();
    private int ownRegisters;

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

    Expansion(Model top, Hierarchy hierarchy, Keeping keeping, TextSource source) {
        this.source = source;
        this.keeping = keeping;
        this.wiring = top.wiring().copy();
        copies.add(new Copy(top, 0, 0, "", 0, false));
        for (int index = 0; index < copies.size(); index++) {
            Copy copy = copies.get(index);
            for (Register own : copy.model().registers()) {
                int clock = own.clock() == Literal.NONE ? Literal.NONE : copy.outer(own.clock());
                registerOrigins.add(
                        copy.model().asBox() != null ? copies.path(copy, '/') : Flattened.key(ownRegisters++));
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
            copy.model().initialValues().forEach((net, value) -> initialValues.put(copy.outer(net), value));
            copy.model()
                    .aliases()
                    .forEach((register, net) -> outerNets.putIfAbsent(copy.outer(register), copy.outer(net)));
            copy.model().passiveNets().forEach((net, fault) -> passiveNets.put(copy.outer(net), fault));
            copy.model().keptNets().forEach(net -> keptNets.add(copy.outer(net)));
            for (Binding binding : hierarchy.bindings(copy.model())) {
                instantiate(binding, index);
            }
        }
        if (keeping.reaches(Extent.MARKED)) {
            copies.forEachNet(this::keepIfNamed);
        }
    }

    private void keepIfNamed(String path, int net) {
        LibraryCell buffer = keeping.buffers().get(path);
        if (buffer != null && wiring.isDriven(Literal.node(net))) {
            insert(LibraryModels.box(buffer, source), net);
        }
        if (keeping.nets().test(path)) {
            keptNets.add(net);
        }
    }

    /** Puts a buffer between a net and its driver. */
    private void insert(Model buffer, int net) {
        String name = ownName(net) + "_buffer";
        Copy copy = new Copy(buffer, wiring.append(buffer.wiring()), 0, name, line(net), true);
        copies.add(copy);
        int[] input = {copy.outer(buffer.inputs()[0])};
        int[] output = {copy.outer(buffer.outputs()[0])};
        wiring.moveDriver(Literal.node(net), Literal.node(input[0]));
        wiring.driveFromOutside(Literal.node(output[0]));
        wiring.drive(Literal.node(net), output[0]);
        outerNets.put(output[0], net);
        BoxType type = Objects.requireNonNull(buffer.boxType());
        boxes.add(new PlacedBox(name, type, List.of(), input, output, Set.of(), false));
        boxOrigins.add(name);
    }

    Copies copies() {
        return copies;
    }

    /** As {@link Flattened#origins()} has them. */
    List<String> origins() {
        return Stream.concat(registerOrigins.stream(), boxOrigins.stream()).toList();
    }

    UnsortedGraph wiring() {
        return wiring;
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

    /** Whether a net is connected to the output of a box, and gives that its name. */
    boolean isNetOfBox(int net) {
        int driver = wiring.throughWires(net);
        return driver > Literal.TRUE
                && isNet(driver)
                && copies.of(driver).model().boxType() != null
                && name(driver).equals(name(net));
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
        Copy copy = copies.of(literal);
        return copy.model().isNet(copy.inner(literal));
    }

    int line(int net) {
        Copy copy = copies.of(net);
        return copy.model().isCell() ? copy.line() : copy.model().netLine(copy.inner(net));
    }

    /** The name of the outermost net that the net's port leads to, after the names of the instances around that. */
    String name(int net) {
        int outermost = net;
        while (outerNets.containsKey(outermost)) {
            outermost = outerNets.get(outermost);
        }
        return ownName(outermost);
    }

    /** The net's name in its own module, after the names of the instances around that. */
    private String ownName(int net) {
        Copy copy = copies.of(net);
        return copies.path(copy, copy.model().netName(copy.inner(net)), keeping.divider());
    }

    private void instantiate(Binding binding, int parentIndex) {
        Copy parent = copies.get(parentIndex);
        boolean isKept = keeping.reaches(Extent.MARKED)
                && (keeping.instances().test(copies.path(parent, binding.title(), '/'))
                        || binding.isMarked()
                        || parent.isKept());
        Model box = binding.model().asBox();
        Model model = box != null && (isKept || keeping.reaches(binding.model().staysFrom())) ? box : binding.model();
        Copy child =
                new Copy(model, wiring.append(model.wiring()), parentIndex, binding.title(), binding.line(), isKept);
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
                .forEach(wires -> copy.model().netNames(wires.port().nets()).forEach(open::remove));
        int[] inputs = Arrays.stream(copy.model().inputs())
                .map(net -> open.contains(copy.model().netName(net)) ? Literal.FALSE : copy.outer(net))
                .toArray();
        int[] outputs = Arrays.stream(copy.model().outputs()).map(copy::outer).toArray();
        Arrays.stream(outputs).forEach(net -> wiring.driveFromOutside(Literal.node(net)));
        List<Parameter> parameters = new ArrayList<>(binding.parameters());
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().isEmpty()) {
                if (i >= type.defaults().size()) {
                    throw source.error(
                            copy.line(), "more values than " + Utf8.quote(type.name()) + " declares parameters");
                }
                parameters.set(i, parameters.get(i).named(type.defaults().get(i).name()));
            }
        }
        String name = binding.name().isEmpty() ? "" : copies.path(copy, keeping.divider());
        boxes.add(new PlacedBox(name, type, List.copyOf(parameters), inputs, outputs, Set.copyOf(open), copy.isKept()));
        boxOrigins.add(copies.path(copy, '/'));
    }

    /** A wider net gets copies of a signed port's top bit, or else zeros. */
    private void connectOutput(Port port, int[] nets, Copy child) {
        Copy parent = copies.get(child.parent());
        boolean lendsNames = !child.model().registers().isEmpty()
                || !child.model().instances().isEmpty()
                || child.model().boxType() != null;
        int width = port.nets().length;
        int fill = port.signed() ? child.outer(port.nets()[width - 1]) : Literal.FALSE;
        for (int bit = 0; bit < nets.length; bit++) {
            int net = nets[bit];
            if (!parent.model().isNet(net)) {
                throw source.error(
                        child.line(), "an output of " + Utf8.quote(child.name()) + " is connected to what is no net");
            }
            int literal = bit < width ? child.outer(port.nets()[bit]) : fill;
            if (wiring.isDriven(Literal.node(parent.outer(net)))) {
                if (!byInstance.get(Literal.node(parent.outer(net)))) {
                    throw parent.model().secondDriver(net, child.line());
                }
                sharedNets.add(parent.outer(net), literal, () -> parent.model().secondDriver(net, child.line()));
                continue;
            }
            if (parent.model().isDriven(net)) {
                throw parent.model().secondDriver(net, child.line());
            }
            byInstance.set(Literal.node(parent.outer(net)));
            wiring.drive(Literal.node(parent.outer(net)), literal);
            if (lendsNames && bit < width) {
                outerNets.put(literal, parent.outer(net));
            }
        }
    }
}
