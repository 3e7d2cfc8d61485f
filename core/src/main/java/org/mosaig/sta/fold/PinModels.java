package org.mosaig.sta.fold;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LookupTable;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.Frame;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Drive;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Environment;
import org.mosaig.sta.constraint.Environment.PortLoad;
import org.mosaig.sta.constraint.Sdc;

/** Gives each port of the logic the driver or the load that the frame has there. The times stay as they are. */
final class PinModels {
    /** A cell without a function is taken as linear between no load and that of so many inverters. */
    private static final int USUAL_FANOUT = 10;

    /** A pin of a cell, as a source and as a sink at time 0. */
    private record Model(Source source, Sink sink) {}

    private final Frame frame;
    private final FlatDesign shell;
    private final Environment environment;
    private final TimedLibrary library;
    private final IntPredicate mayResize;
    private final float clockSlew;
    private final Map<String, Integer> firstNumbers = new HashMap<>();
    private final IdentityHashMap<LibraryCell, List<Model>> models = new IdentityHashMap<>();

    /** {@code mayResize} is asked about instances of the frame. */
    PinModels(Frame frame, Sdc sdc, TimedLibrary library, IntPredicate mayResize) {
        this.frame = frame;
        this.library = library;
        this.mayResize = mayResize;
        shell = frame.shell();
        environment = sdc.environment();
        clockSlew = (float) sdc.clocks().stream()
                .mapToDouble(clock -> latest(clock.transition()))
                .max()
                .orElse(0);
        for (TimedCell cell : library.all(any -> true)) {
            firstNumbers.putIfAbsent(cell.cell().name(), cell.number());
        }
    }

    /** Linear in the ports. */
    Constraints appliedTo(Constraints given) {
        Source[] inputs = new Source[given.inputs().length];
        Sink[] outputs = new Sink[given.outputs().length];
        Arrays.setAll(inputs, input -> source(input, given.inputs()[input]));
        Arrays.setAll(outputs, output -> sink(output, given.outputs()[output]));
        return given.with(inputs, outputs);
    }

    private Source source(int input, Source given) {
        int[] pins = frame.pinsAtInput(input);
        if (pins.length == 0 || !shell.isDriver(pins[0])) {
            return given;
        }
        int pin = pins[0];
        float load = environment.netLoads().getOrDefault(pin, 0f);
        if (shell.isPort(pin)) {
            Environment.Drive drive = environment.drives().getOrDefault(pin, Environment.Drive.IDEAL);
            PortLoad outside = environment.portLoads().getOrDefault(pin, PortLoad.NONE);
            float resistance = latest(drive.resistance());
            return given.driver() != Constraints.NO_CELL
                    ? given.loaded(load + latest(outside.pins()) + latest(outside.wire()))
                    : Source.of(new Drive(resistance, resistance, LibraryCell.UNLIMITED), latest(drive.transition()))
                            .later(given.arrival());
        }
        Source model = model(pin).source().later(given.arrival()).loaded(load);
        return isResizable(shell.instance(pin)) && model.driver() != Constraints.NO_CELL ? model.asResizable() : model;
    }

    /** The sizer sees one output at a time, so a flip-flop with two in use keeps its size. */
    private boolean isResizable(int instance) {
        long outputsInUse = IntStream.range(shell.firstPin(instance), shell.firstPin(instance + 1))
                .filter(pin -> shell.isDriver(pin) && shell.net(pin) != FlatDesign.NONE)
                .count();
        return shell.cell(instance).register() != null && outputsInUse == 1 && mayResize.test(instance);
    }

    private Sink sink(int output, Sink given) {
        int[] pins = frame.pinsAtOutput(output);
        if (pins.length == 0) {
            return new Sink(Sink.UNTIMED, 0, Constraints.NO_CELL, 0, given.exclusive(), 0, 0);
        }
        if (shell.isPort(pins[0])) {
            int outside =
                    environment.portLoads().getOrDefault(pins[0], PortLoad.NONE).fanout();
            return new Sink(given.required(), given.load(), Constraints.NO_CELL, 0, given.exclusive(), 1 + outside, 0);
        }
        Sink model = model(pins[0]).sink();
        Sink own = new Sink(given.required(), model.load(), model.receiver(), model.pin(), given.exclusive());
        return model.isTimed() ? own : own.asClockPin();
    }

    private Model model(int pin) {
        return models.computeIfAbsent(shell.cell(shell.instance(pin)), this::modelsOf)
                .get(shell.cellPin(pin));
    }

    private List<Model> modelsOf(LibraryCell cell) {
        int inputs = cell.inputs().size();
        return IntStream.range(0, inputs + cell.outputs().size())
                .mapToObj(pin -> pin < inputs
                        ? new Model(Source.IDEAL, receiver(cell, pin))
                        : new Model(driver(cell, pin - inputs), Sink.of(0, 0, false)))
                .toList();
    }

    private Sink receiver(LibraryCell cell, int pin) {
        if (cell.timing().isClock(pin)) {
            return Sink.of(0, 0, false).asClockPin();
        }
        Integer number = firstNumbers.get(cell.name());
        return number == null || cell.register() == null
                ? Sink.of(0, cell.inputs().get(pin).capacitance(), false)
                : new Sink(0, 0, number, pin, false);
    }

    private Source driver(LibraryCell cell, int output) {
        Integer number = firstNumbers.get(cell.name());
        float load = USUAL_FANOUT * library.inverter().capacitance(0);
        if (number != null) {
            return new Source(0, number + output, cell.register() == null ? 0 : clockSlew, 0);
        }
        float delay = 0;
        float slew = 0;
        float idleSlew = 0;
        for (DelayArc arc : cell.timing().arcs()) {
            if (arc.to() == cell.inputs().size() + output) {
                delay = Math.max(delay, slope(arc.delay(), load));
                slew = Math.max(slew, slope(arc.slew(), load));
                idleSlew = Math.max(idleSlew, arc.slew().at(0, 0));
            }
        }
        return Source.of(new Drive(delay, slew, cell.outputs().get(output).maxCapacitance()), idleSlew);
    }

    private static float slope(LookupTable table, float load) {
        return load > 0 ? (table.at(0, load) - table.at(0, 0)) / load : 0;
    }

    private static float latest(EdgeValues values) {
        return Math.max(values.get(true, RISE, 0), values.get(true, FALL, 0));
    }
}
