package org.mosaig.map.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.RegisterCell;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.flat.Frame;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.fold.SignOff;
import org.mosaig.util.text.Utf8;

/**
 * A circuit made ready for a library: each latch has a flip-flop, and each port of the logic has its constraints.
 *
 * @param logic the circuit's, with more outputs for the flip-flops' clocks and resets in the phase that they need
 * @param registers one for each latch; none if the latches stay as they are
 * @param signOff the whole design around the logic; null if the constraints are all that is known of it
 */
public record CellDesign(
        Aig logic,
        Constraints constraints,
        List<RegisterCell> registers,
        @Nullable SignOff signOff) {
    public CellDesign(Aig logic, Constraints constraints, List<RegisterCell> registers) {
        this(logic, constraints, registers, null);
    }

    /**
     * Linear in the circuit.
     *
     * @param exclusive the outputs that a file cannot write on another port's net
     * @param atPorts the constraints of the primary inputs and outputs
     * @param withFlipFlops whether the latches become cells
     */
    public static CellDesign of(
            Circuit circuit,
            IntPredicate exclusive,
            TimedLibrary library,
            Constraints atPorts,
            boolean withFlipFlops,
            Consumer<String> warnings) {
        Ports ports = circuit.ports();
        BitSet complemented = new BitSet();
        List<FlipFlopCell> chosen =
                withFlipFlops ? choose(ports.latches(), library, complemented, warnings) : List.of();
        List<RegisterCell> registers = new ArrayList<>();
        Aig logic = circuit.logic();
        if (!chosen.isEmpty()) {
            Controls controls = new Controls(circuit, complemented);
            for (int latch = 0; latch < chosen.size(); latch++) {
                registers.add(controls.connect(latch, chosen.get(latch)));
            }
            logic = controls.logic();
        }

        Source[] inputs = Arrays.copyOf(atPorts.inputs(), logic.inputCount());
        Arrays.fill(inputs, ports.inputs().size(), inputs.length, Source.IDEAL);
        Sink[] outputs = new Sink[logic.outputCount()];

        for (int i = 0; i < outputs.length; i++) {
            boolean isOwn = i < ports.logicOutputCount();
            boolean isTimed = isOwn && (i < ports.firstGatedClock() || i >= ports.firstBoxInput());
            Sink asked = i < ports.outputs().size()
                    ? atPorts.outputs()[i]
                    : Sink.of(isTimed ? atPorts.period() : Sink.UNTIMED, 0, false);
            outputs[i] = Sink.of(asked.required(), asked.load(), isOwn && exclusive.test(i));
        }
        for (int latch = 0; latch < chosen.size(); latch++) {
            int cell = chosen.get(latch).cell().number();
            inputs[ports.latchOutput(latch)] = new Source(0, cell, 0, 0);
            int pin = Literal.node(chosen.get(latch).data());
            outputs[ports.nextState(latch)] = new Sink(atPorts.period(), 0, cell, pin, false);
        }
        return new CellDesign(logic, atPorts.with(inputs, outputs), List.copyOf(registers));
    }

    /** The same logic inside its frame, under all of the design's constraints. Boxes that are not kept may be resized. */
    public CellDesign within(Frame frame, Sdc sdc, TimedLibrary library, Ports ports) {
        int latches = ports.latches().size();
        IntPredicate mayResize = instance -> instance < latches
                || !ports.boxes().list().get(instance - latches).isKept();
        SignOff whole = new SignOff(frame, sdc, library, logic, constraints, mayResize);
        return new CellDesign(logic, whole.constraints(), registers, whole);
    }

    /** The whole design, if it knows more of a netlist's timing than the constraints do. */
    public @Nullable SignOff calibration() {
        return signOff == null || signOff.isPlain() ? null : signOff;
    }

    /** A graph that equals {@link #logic}, as the logic of the circuit with those ports again. */
    public Aig withCircuitOutputs(Aig mapped, Ports ports) {
        int[] outputs = Arrays.copyOf(mapped.outputs(), ports.logicOutputCount());
        for (int latch = 0; latch < registers.size(); latch++) {
            int next = ports.nextState(latch);
            outputs[next] = Literal.notIf(outputs[next], registers.get(latch).storesComplement());
        }
        BitSet complemented = RegisterCell.complemented(registers);
        return new Circuit(mapped.withOutputs(outputs), ports)
                .withComplements(complemented)
                .logic();
    }

    /**
     * The smallest flip-flop for each latch; if possible one that stores no complement and needs no gates before its
     * controls and its clock. {@code complemented} gets the latches of which only the complement has one.
     */
    private static List<FlipFlopCell> choose(
            List<Latch> latches, TimedLibrary library, BitSet complemented, Consumer<String> warnings) {
        List<FlipFlopCell> cells = library.all(cell -> true).stream()
                .flatMap(cell -> FlipFlopCell.of(cell).stream())
                .toList();
        List<FlipFlopCell> chosen = new ArrayList<>();
        for (Latch given : latches) {
            complemented.set(chosen.size(), cells.stream().noneMatch(cell -> cell.serves(given)));
            Latch latch = complemented.get(chosen.size()) ? given.complement() : given;
            Optional<FlipFlopCell> best = cells.stream()
                    .filter(cell -> cell.serves(latch))
                    .min(Comparator.comparing(FlipFlopCell::inverted)
                            .thenComparing(cell -> cell.lacksPriority(latch))
                            .thenComparing(cell -> cell.invertsClock(latch))
                            .thenComparingDouble(
                                    cell -> cell.cell().definition().area()));
            if (best.isEmpty()) {
                warnings.accept("the library has no flip-flop for the latch " + Utf8.quote(given.name())
                        + ", so all latches are written as processes and not as cells");
                complemented.clear();
                return List.of();
            }
            chosen.add(best.get());
        }
        if (latches.stream().anyMatch(latch -> latch.reset().isKnown())) {
            warnings.accept(
                    "the library's flip-flops have no initial values, so the netlist has none; BLIF keeps them");
        }
        return chosen;
    }

    /** The logic, with the outputs that the flip-flops' pins need. */
    private static final class Controls {
        private final Ports ports;
        private final AigBuilder builder;
        private final List<Integer> outputs = new ArrayList<>();
        private final Map<Integer, Integer> clocks = new HashMap<>();

        private final BitSet complemented;

        Controls(Circuit given, BitSet complemented) {
            this.complemented = complemented;
            Circuit circuit = given.withComplements(complemented);
            ports = circuit.ports();
            builder = new AigBuilder(circuit.logic().inputCount());
            Arrays.stream(builder.copy(circuit.logic(), builder.inputs())).forEach(outputs::add);
        }

        RegisterCell connect(int index, FlipFlopCell cell) {
            Latch latch = ports.latches().get(index);
            int[] sources = new int[cell.cell().pinCount()];
            int next = ports.nextState(index);
            outputs.set(next, Literal.substitute(cell.data(), outputs.get(next)));
            sources[Literal.node(cell.data())] = next;
            if (latch.clock().origin() == Clock.Origin.OUTSIDE) {
                sources[Literal.node(cell.clock())] = RegisterCell.OUTSIDE_CLOCK;
            } else {
                // A clock net gets its tree later, so all its pins may share one output.
                sources[Literal.node(cell.clock())] =
                        clocks.computeIfAbsent(Literal.substitute(cell.clock(), active(latch.clock())), this::output);
            }
            int clear = active(latch.clear());
            int preset = active(latch.preset());
            boolean clearYields = cell.lacksPriority(latch) && latch.presetWins();
            boolean presetYields = cell.lacksPriority(latch) && !latch.presetWins();
            drive(sources, cell.clear(), clearYields ? builder.and(clear, Literal.not(preset)) : clear);
            drive(sources, cell.preset(), presetYields ? builder.and(preset, Literal.not(clear)) : preset);
            return new RegisterCell(
                    cell.cell().cell(), sources, Literal.isComplemented(cell.data()), complemented.get(index));
        }

        private int active(@Nullable Clock signal) {
            if (signal == null) {
                return Literal.FALSE;
            }
            int literal = signal.origin() == Clock.Origin.INPUT
                    ? Aig.input(signal.position())
                    : outputs.get(ports.firstGatedClock() + signal.position());
            return Literal.notIf(literal, signal.trigger().isInverted());
        }

        private void drive(int[] sources, int pin, int literal) {
            if (pin != Literal.NONE) {
                sources[Literal.node(pin)] = output(Literal.substitute(pin, literal));
            }
        }

        private int output(int literal) {
            outputs.add(literal);
            return outputs.size() - 1;
        }

        Aig logic() {
            outputs.forEach(builder::addOutput);
            return builder.build();
        }
    }
}
