package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.wiring.Model.Register;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.Boxes;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Flattened;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Properties;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Makes one circuit of a file's models: flattened, with its clocks traced, sorted and strashed. */
public final class Elaboration implements UnsortedGraph.Faults {
    private final Model top;
    private final Expansion flat;
    private final boolean splitsInouts;
    private final TextSource source;
    private final Consumer<String> undrivenNets;
    private final IntList sources = new IntList();
    private final IntList roots = new IntList();
    private final List<String> gatedClocks = new ArrayList<>();

    /** By the literal at the far end of a clock's wires. The triggers are filled in for each latch. */
    private final Map<Integer, Clock> clockOfDriver = new HashMap<>();

    private final Map<Integer, Integer> driverOfNet = new HashMap<>();

    /** For each input of the logic, by its literal in the wiring. */
    private final Map<Integer, Integer> positions = new HashMap<>();

    Elaboration(Model top, Expansion flat, boolean splitsInouts, TextSource source, Consumer<String> undrivenNets) {
        this.splitsInouts = splitsInouts;
        this.top = top;
        this.flat = flat;
        this.source = source;
        this.undrivenNets = undrivenNets;
    }

    /**
     * The circuit of the top model.
     *
     * @param definitions at least one
     * @param whole false if the file lacks its end mark, so that a net without a driver shows it to be truncated
     */
    public static Circuit of(
            List<Definition> definitions,
            ReadOptions options,
            boolean whole,
            TextSource source,
            Consumer<String> warnings) {
        Hierarchy hierarchy = new Hierarchy(definitions, options, source);
        Consumer<String> undrivenNets = message -> {
            if (!whole) {
                throw new BadInputException(message + "; the file seems truncated");
            }
            warnings.accept(message + "; read as 0");
        };
        TopChoice choice = hierarchy.chooseTop();
        Model top = hierarchy.link(choice.top());
        choice.warnIfGuessed(source, warnings);
        Keeping keeping = options.keepsCells() ? Keeping.of(Keeping.Extent.ALL, '/') : Keeping.NOTHING;
        Expansion flat = new Expansion(top, hierarchy, keeping, source);
        List<String> otherTops = choice.others().stream().map(Definition::name).toList();
        Circuit circuit = new Elaboration(top, flat, options.keepsCells(), source, undrivenNets).circuit(otherTops);
        if (flat.supplies().length > 0) {
            warnings.accept(source.name() + ": the connections of power and ground pins are not kept");
        }
        // A flat BLIF file has only numbered nets, and may have very many.
        boolean hasStructure = !top.instances().isEmpty() || !top.header().isEmpty();
        return hasStructure
                ? new Circuit(circuit.logic(), circuit.ports(), new LinkedModels(top, hierarchy, otherTops, source))
                : circuit;
    }

    Circuit circuit(List<String> otherTops) {
        PassivePorts active = PassivePorts.of(top, flat, computed(), splitsInouts);
        Arrays.stream(active.inputs()).forEach(net -> sources.add(Literal.node(net)));
        Arrays.stream(active.inouts()).forEach(net -> sources.add(outside(net)));
        int[] outputs = IntStream.concat(Arrays.stream(top.outputs()), Arrays.stream(active.inouts()))
                .toArray();
        Arrays.stream(outputs).forEach(roots::add);
        for (Register register : flat.registers()) {
            sources.add(Literal.node(register.net()));
            roots.add(register.nextState());
        }
        flat.boxes().forEach(box -> Arrays.stream(box.outputs()).forEach(net -> sources.add(Literal.node(net))));
        List<Latch> latches = latches();
        keepNets();
        flat.boxes().forEach(box -> Arrays.stream(box.inputs()).forEach(roots::add));
        Boxes boxes = boxes();
        Aig logic = flat.wiring().sort(sources.toArray(), roots.toArray(), this);
        Ports ports = new Ports(
                top.name(),
                top.netNames(IntStream.concat(Arrays.stream(active.inputs()), Arrays.stream(active.inouts()))
                        .toArray()),
                top.netNames(outputs),
                latches,
                Properties.NONE,
                gatedClocks,
                "",
                boxes,
                active.header(),
                otherTops);
        return new Circuit(
                flat.sharedNets().isEmpty() ? AigBuilder.strash(logic) : onFirstDrivers(logic, ports), ports);
    }

    /** The node through which the outside drives an inout port: its net, unless something inside drives that. */
    private int outside(int net) {
        int node = flat.wiring().isDriven(Literal.node(net)) ? flat.wiring().newNode() : Literal.node(net);
        flat.wiring().driveFromOutside(node);
        return node;
    }

    /** Once the circuit is made, tells the position of the logic's input that a net is wired to. */
    IntUnaryOperator inputOfNet() {
        numberSources();
        return net -> positions.getOrDefault(flat.wiring().throughWires(net), Flattened.NO_INPUT);
    }

    private void numberSources() {
        for (int position = positions.size(); position < sources.size(); position++) {
            positions.put(Literal.of(sources.get(position)), position);
        }
    }

    /** Every literal that a port, a register or a box reads. */
    private int[] computed() {
        IntList literals = new IntList();
        Arrays.stream(top.outputs()).forEach(literals::add);
        for (Register register : flat.registers()) {
            literals.add(register.nextState());
            literals.add(register.clock());
            literals.add(register.clear());
            literals.add(register.preset());
        }
        flat.boxes().forEach(box -> Arrays.stream(box.inputs()).forEach(literals::add));
        return literals.toArray();
    }

    /** A kept net is one more output of the logic, unless it is there anyway or its value is none. */
    private void keepNets() {
        int[] kept = flat.keptNets();
        if (kept.length == 0) {
            return;
        }
        Set<String> names = new HashSet<>(gatedClocks);
        names.addAll(top.netNames(top.outputs()));
        Arrays.stream(sources.toArray()).map(Literal::of).filter(flat::isNet).forEach(net -> names.add(flat.name(net)));
        for (int net : kept) {
            if (flat.wiring().isDriven(Literal.node(driver(net))) && names.add(flat.name(net))) {
                roots.add(net);
                gatedClocks.add(flat.name(net));
            }
        }
    }

    private static Aig onFirstDrivers(Aig logic, Ports ports) {
        AigBuilder builder = new AigBuilder(logic.inputCount(), logic.gateCount());
        int[] inputs = builder.inputs();
        for (int position = ports.firstBoxOutput(); position < inputs.length; position++) {
            inputs[position] =
                    Aig.input(ports.firstBoxOutput() + ports.boxes().firstDriver(position - ports.firstBoxOutput()));
        }
        Arrays.stream(builder.copy(logic, inputs)).forEach(builder::addOutput);
        return builder.build();
    }

    private Boxes boxes() {
        int[] pins = flat.boxes().stream()
                .flatMapToInt(box -> Arrays.stream(box.outputs()))
                .toArray();
        int[] firstDrivers = flat.sharedNets().firstDrivers(pins, flat.wiring());
        List<Box> boxes = new ArrayList<>();
        int place = 0;
        for (Expansion.PlacedBox placed : flat.boxes()) {
            Map<String, Integer> shared = new HashMap<>();
            for (String pin : placed.type().outputs()) {
                if (firstDrivers[place] != place) {
                    shared.put(pin, firstDrivers[place]);
                }
                place++;
            }
            boxes.add(box(placed, Map.copyOf(shared)));
        }
        return new Boxes(boxes);
    }

    private Box box(Expansion.PlacedBox placed, Map<String, Integer> shared) {
        List<String> nets = IntStream.range(0, placed.outputs().length)
                .mapToObj(pin ->
                        placed.openPins().contains(placed.type().outputs().get(pin))
                                ? ""
                                : flat.name(placed.outputs()[pin]))
                .toList();
        return new Box(
                placed.name(), placed.type(), placed.parameters(), nets, placed.openPins(), shared, placed.isKept());
    }

    private List<Latch> latches() {
        if (!flat.registers().isEmpty()) {
            numberSources();
        }
        Map<Integer, Latch.Reset> initialValues = new HashMap<>();
        flat.initialValues().forEach((net, value) -> initialValues.put(driver(net), value));
        List<Latch> latches = new ArrayList<>();
        for (Register register : flat.registers()) {
            String name = flat.name(register.net());
            Latch.Reset reset = register.reset().isKnown()
                    ? register.reset()
                    : initialValues.getOrDefault(register.net(), register.reset());
            latches.add(new Latch(
                    name,
                    reset,
                    clock(register.clock()).on(register.trigger()),
                    control(register.clear(), name, "_clear"),
                    control(register.preset(), name, "_preset"),
                    register.presetWins()));
        }
        return latches;
    }

    private Clock clock(int net) {
        if (net == Literal.NONE || driver(net) == top.implicitClock()) {
            return Clock.GLOBAL;
        }
        int driver = driver(net);
        if (!flat.wiring().isDriven(Literal.node(driver)) && flat.isNet(driver)) {
            return new Clock(Clock.Trigger.UNSTATED, Clock.Origin.OUTSIDE, 0, flat.name(driver));
        }
        return signal(net, "gated_clock");
    }

    /** Null for a control that is tied off. */
    private @Nullable Clock control(int active, String latch, String suffix) {
        if (driver(active) == Literal.FALSE) {
            return null;
        }
        boolean isLow = Literal.isComplemented(active) && !Literal.isConstant(active);
        return signal(Literal.notIf(active, isLow), latch + suffix).on(Clock.Trigger.of(false, isLow));
    }

    /** An input of the logic, or else an output that is added to it. */
    private Clock signal(int literal, String spareName) {
        return clockOfDriver.computeIfAbsent(driver(literal), driver -> {
            Integer position = positions.get(driver);
            if (position != null) {
                return new Clock(Clock.Trigger.UNSTATED, Clock.Origin.INPUT, position, flat.name(driver));
            }
            String name = flat.isNet(literal) ? flat.name(literal) : spareName;
            roots.add(driver);
            gatedClocks.add(name);
            return new Clock(Clock.Trigger.UNSTATED, Clock.Origin.GATED, gatedClocks.size() - 1, name);
        });
    }

    private int driver(int literal) {
        return driverOfNet.computeIfAbsent(literal, flat.wiring()::throughWires);
    }

    @Override
    public BadInputException cycle(int[] nodes) {
        return new BadInputException(about(nodes, "a combinational cycle runs through "));
    }

    /** Yosys leaves unused buffers of nets that it has optimised away, which are not worth a word. */
    @Override
    public void undriven(int[] nodes) {
        int[] needed = Arrays.stream(nodes)
                .filter(flat.wiring().cone(roots.toArray())::get)
                .toArray();
        if (needed.length > 0) {
            undrivenNets.accept(about(needed, "nothing drives "));
        }
    }

    /** Every cycle has a net in it, and only nets are undriven. */
    private String about(int[] nodes, String text) {
        int[] nets = Arrays.stream(nodes).map(Literal::of).filter(flat::isNet).toArray();
        return source.at(flat.line(nets[0]), text + Phrases.some(nets.length, i -> Utf8.quote(flat.name(nets[i]))));
    }
}
