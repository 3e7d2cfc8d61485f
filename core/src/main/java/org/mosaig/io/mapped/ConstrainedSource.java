package org.mosaig.io.mapped;

import static org.mosaig.sta.constraint.Renumbering.GONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Flattened;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Keeping.Extent;
import org.mosaig.network.design.Ports;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.Frame;
import org.mosaig.parallel.Both;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.PortConstraints;
import org.mosaig.sta.constraint.DefaultClock;
import org.mosaig.sta.constraint.Disabled;
import org.mosaig.sta.constraint.Renumbering;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.graph.ClockNetwork;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.sta.sdc.SdcDesign;
import org.mosaig.sta.sdc.SdcReader;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/**
 * A circuit that is ready for synthesis, with its constraints.
 *
 * <p>The constraints are read once, against the source with every instance standing. All that they name then stays as a
 * box, so that they hold for the {@link Frame} of every result, and the same file fits the written netlist.
 */
public final class ConstrainedSource {
    /**
     * What the user asks beside the file.
     *
     * @param period in the library's unit, in place of the file's; 0 for none
     * @param wireLoad the name of a wire-load model, or {@code none}, in place of the file's; or null
     * @param keep the patterns of instances and nets that stay
     * @param withFlipFlops whether the result has flip-flops as cells, so that the source's stay
     */
    public record Wishes(double period, @Nullable String wireLoad, List<String> keep, boolean withFlipFlops) {
        public static final Wishes NONE = new Wishes(0, null, List.of(), false);
    }

    /** A pin by what it belongs to, which is the same however much is kept. */
    private record NamedPin(String origin, LibraryCell cell, int place) {}

    private final Wishes wishes;
    private final Consumer<String> warnings;
    private final Map<Integer, NamedPin> namedPins = new HashMap<>();
    private final Map<Integer, String> logicNets = new HashMap<>();
    private final Set<String> clockCells = new HashSet<>();
    private final SdcReader.Result read;
    private final TimedLibrary library;
    private final Flattened kept;

    /** Takes a circuit as it was read, and what runs the constraints against it, if there are any. */
    public ConstrainedSource(
            Circuit source,
            TimedLibrary given,
            @Nullable Function<SdcDesign, SdcReader.Result> script,
            Wishes wishes,
            Consumer<String> warnings) {
        this.wishes = wishes;
        this.warnings = warnings;
        read = script == null ? SdcReader.Result.NONE : read(source, given, script);
        List<String> banned = read.sdc().rules().dontUse();
        library = banned.isEmpty() ? given : new TimedLibrary(given.library().without(banned, warnings));
        KeepPatterns patterns = new KeepPatterns(wishes.keep());
        kept = Flattened.of(source, keeping(patterns), warnings);
        patterns.warnOfUnused(warnings);
    }

    private SdcReader.Result read(Circuit source, TimedLibrary given, Function<SdcDesign, SdcReader.Result> script) {
        Flattened all = Flattened.of(source, Keeping.of(Extent.ALL, '/'), repeated -> {});
        Circuit circuit = all.circuit();
        Constraints plain = Constraints.plain(
                circuit.ports().inputs().size(), circuit.ports().outputs().size(), 0);
        CellDesign cells = CellDesign.of(
                circuit, output -> false, given, plain, given.library().hasTables(), repeated -> {});
        FlatDesign design =
                Frames.of(circuit, cells.registers(), given.library()).around(cells.logic());
        SdcReader.Result result =
                script.apply(new SdcDesign(design, given.library(), all.modules(), all.nets(), false));
        Renumbering.ofPins(pin -> {
                    if (pin >= design.pinCount()) {
                        logicNets.put(pin, result.logicNets().get(pin - design.pinCount()));
                    } else if (!design.isPort(pin)) {
                        int instance = design.instance(pin);
                        namedPins.put(
                                pin,
                                new NamedPin(all.origins().get(instance), design.cell(instance), design.cellPin(pin)));
                    }
                    return pin;
                })
                .apply(result.sdc());
        if (wishes.withFlipFlops()) {
            passingClocks(design, result.sdc())
                    .forEach(instance -> clockCells.add(all.origins().get(instance)));
        }
        return result;
    }

    /** The library's gates through which a clock reaches a register, whatever the case analysis selects. */
    private static IntStream passingClocks(FlatDesign design, Sdc sdc) {
        int[] gates = IntStream.range(0, design.instanceCount())
                .filter(instance -> !design.cell(instance).name().isEmpty()
                        && !design.cell(instance).timing().isSequential())
                .toArray();
        if (gates.length == 0) {
            return IntStream.empty();
        }
        Sdc onPins =
                Renumbering.ofPins(pin -> pin < design.pinCount() ? pin : GONE).apply(sdc);
        ClockNetwork clocks = new ClockNetwork(new TimingGraph(design, Disabled.NONE), onPins.clocking());
        return Arrays.stream(gates)
                .filter(gate -> IntStream.range(design.firstPin(gate), design.firstPin(gate + 1))
                        .anyMatch(pin -> design.isDriver(pin) && clocks.leadsToRegister(pin)));
    }

    private Keeping keeping(KeepPatterns patterns) {
        Set<String> instances = new HashSet<>(read.sdc().rules().dontTouch());
        instances.addAll(clockCells);
        namedPins.values().stream()
                .filter(pin -> pin.cell.register() == null)
                .forEach(pin -> instances.add(pin.origin));
        Set<String> nets = new HashSet<>(read.sdc().rules().dontTouchNets());
        nets.addAll(read.namedNets());
        Map<String, LibraryCell> buffers = new HashMap<>();
        logicNets.values().forEach(net -> buffers.put(net, buffer(net)));
        return new Keeping(
                wishes.withFlipFlops() ? Extent.FLIP_FLOPS : Extent.MARKED,
                path -> patterns.match(path) || instances.contains(path),
                path -> patterns.match(path) || nets.contains(path),
                buffers,
                read.isSdc() ? '/' : '.');
    }

    private LibraryCell buffer(String net) {
        CellLibrary cells = library.library();
        return cells.cells().stream()
                .filter(cell -> cell.pins().size() == 1 && (cell.function()[0] & 0b11) == 0b10)
                .map(Cell::name)
                .flatMap(name -> Optional.ofNullable(cells.definitions().get(name)).stream())
                .min(Comparator.comparingDouble(LibraryCell::area))
                .orElseThrow(() -> new BadInputException("the constraints name the net " + Utf8.quote(net)
                        + ", and the library has no buffer to keep it"));
    }

    /** What stays is a box in it. Those that are not {@code isKept} may change their drive strength. */
    public Circuit circuit() {
        return kept.circuit();
    }

    /** Without the cells of {@code set_dont_use}. */
    public TimedLibrary library() {
        return library;
    }

    /** The constraints in the pins of a frame of {@link #circuit()}, completed by {@link DefaultClock}. */
    public Sdc on(Frame frame) {
        return on(frame, warnings);
    }

    private Sdc on(Frame frame, Consumer<String> listener) {
        FlatDesign shell = frame.shell();
        Map<String, Integer> instances = new HashMap<>();
        for (int instance = 0; !namedPins.isEmpty() && instance < kept.origins().size(); instance++) {
            instances.putIfAbsent(kept.origins().get(instance), instance);
        }
        Map<String, Flattened.NamedNet> nets =
                logicNets.isEmpty() ? Map.of() : kept.nets().get();
        Sdc moved = Renumbering.ofPins(pin -> {
                    NamedPin named = namedPins.get(pin);
                    if (named != null) {
                        return pinOf(shell, instances.getOrDefault(named.origin, GONE), named);
                    }
                    return logicNets.containsKey(pin)
                            ? driver(frame, nets.get(logicNets.get(pin)))
                            : pin < shell.portCount() ? pin : GONE;
                })
                .apply(read.sdc());
        String wireLoad = wishes.wireLoad();
        return DefaultClock.complete(
                wireLoad == null ? moved : moved.withWireLoad(wireLoad),
                shell,
                (float) (wishes.period() * library.units().time()),
                listener);
    }

    /** The constraints of the ports alone. */
    public Constraints atPorts() {
        return atPorts(on(Frames.of(circuit(), List.of(), library.library())));
    }

    private Constraints atPorts(Sdc sdc) {
        Ports ports = circuit().ports();
        return PortConstraints.of(sdc, ports.inputs().size(), ports.outputs().size(), library);
    }

    /** The logic that is to be mapped, with the whole design around it. */
    public CellDesign design() {
        Circuit circuit = circuit();
        Frame bare = Frames.of(circuit, List.of(), library.library());
        Sdc sdc = on(bare);
        Both<IntPredicate, Constraints> ports = Both.of(() -> MappedWriter.needsOwnCell(circuit), () -> atPorts(sdc));
        CellDesign plain =
                CellDesign.of(circuit, ports.first(), library, ports.second(), wishes.withFlipFlops(), warnings);
        if (plain.registers().isEmpty()) {
            return plain.within(bare, sdc, library, circuit.ports());
        }
        Frame frame = Frames.of(circuit, plain.registers(), library.library());
        return plain.within(frame, on(frame, repeated -> {}), library, circuit.ports());
    }

    private static int driver(Frame frame, Flattened.@Nullable NamedNet net) {
        return net == null || net.input() == Flattened.NO_INPUT ? GONE : frame.pinsAtInput(net.input())[0];
    }

    /** A register may have become another flip-flop, and then the pin with the same job stands in. */
    private static int pinOf(FlatDesign shell, int instance, NamedPin pin) {
        if (instance == GONE || shell.cell(instance).name().equals(pin.cell.name())) {
            return instance == GONE ? GONE : shell.firstPin(instance) + pin.place;
        }
        LibraryCell cell = shell.cell(instance);
        return IntStream.range(shell.firstPin(instance), shell.firstPin(instance + 1))
                .filter(other -> shell.net(other) != FlatDesign.NONE
                        && job(cell, shell.cellPin(other)).equals(job(pin.cell, pin.place)))
                .findFirst()
                .orElse(GONE);
    }

    private static String job(LibraryCell flipFlop, int pin) {
        if (pin >= flipFlop.inputs().size() || flipFlop.timing().isClock(pin)) {
            return pin >= flipFlop.inputs().size() ? "output" : "clock";
        }
        return flipFlop.inputs().get(pin).isControl() ? "control" : "data";
    }
}
