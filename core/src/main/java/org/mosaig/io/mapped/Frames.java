package org.mosaig.io.mapped;

import static org.mosaig.network.flat.FlatDesign.NONE;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.naming.NetNames;
import org.mosaig.io.verilog.InstanceNames;
import org.mosaig.io.verilog.VerilogFrame;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.cell.RegisterCell;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.Frame;
import org.mosaig.network.flat.IdealCells;
import org.mosaig.util.text.TextSink;

/**
 * Makes the {@link Frame} of a circuit, with the names that {@link MappedWriter} gives its instances in Verilog.
 *
 * <p>The ports are the inputs, the outputs, an input and an output for each inout port that a box drives, and the clocks that are only names. The instances are the latches, and then
 * the boxes.
 */
public final class Frames {
    private final Circuit circuit;
    private final Ports ports;
    private final int inputCount;
    private final FlatDesign.Builder builder;
    private final Map<String, Integer> outsideClocks = new HashMap<>();
    private final List<String> outsideNames = new ArrayList<>();
    private final int outputCount;
    private final boolean hasFlipFlops;

    /** Only a report needs names, so they are worked out when the first one is asked for. */
    private @Nullable NetNames names;

    private @Nullable InstanceNames instanceNames;

    private Frames(Circuit circuit, List<RegisterCell> registers) {
        this.circuit = circuit;
        ports = circuit.ports();
        hasFlipFlops = !registers.isEmpty();
        inputCount = ports.logicInputCount();
        outputCount = Math.max(
                ports.logicOutputCount(),
                1
                        + registers.stream()
                                .flatMapToInt(register -> Arrays.stream(register.sources()))
                                .max()
                                .orElse(-1));
        builder = new FlatDesign.Builder(ports.model());
    }

    /** Takes a flip-flop for each latch, or none. The latches then count as ideal flip-flops. */
    public static Frame of(Circuit circuit, List<RegisterCell> registers, CellLibrary library) {
        return new Frames(circuit, registers).frame(registers, library);
    }

    private Frame frame(List<RegisterCell> registers, CellLibrary library) {
        addPorts();
        List<LibraryCell> ideal = List.of(IdealCells.flipFlop(false), IdealCells.flipFlop(true));
        for (int latch = 0; latch < ports.latches().size(); latch++) {
            if (registers.isEmpty()) {
                Clock clock = ports.latches().get(latch).clock();
                builder.addInstance(
                        ideal.get(clock.trigger() == Clock.Trigger.FALLING_EDGE ? 1 : 0),
                        net(clock),
                        inputCount + ports.nextState(latch),
                        ports.latchOutput(latch));
            } else {
                addFlipFlop(latch, registers.get(latch));
            }
        }
        IdentityHashMap<BoxType, BoxPins> types = new IdentityHashMap<>();
        for (int box = 0; box < ports.boxes().list().size(); box++) {
            BoxType type = ports.boxes().list().get(box).type();
            addBox(box, types.computeIfAbsent(type, key -> BoxPins.of(key, library)));
        }
        FlatDesign shell = builder.build(this::instanceName, this::netName);
        return new Frame(shell, inputCount, outputCount, net -> names().inner(net) + "_cell");
    }

    private void addPorts() {
        for (int net = 0; net < inputCount + outputCount; net++) {
            builder.addNet(FlatDesign.Tie.FREE);
        }
        // Only an inout port of Verilog is an input and an output of one name, and the two are one net.
        Map<String, Integer> outputNets = new HashMap<>();
        for (int output = 0;
                !ports.header().isEmpty() && output < ports.outputs().size();
                output++) {
            outputNets.put(ports.outputName(output), inputCount + output);
        }
        for (int input = 0; input < ports.inputs().size(); input++) {
            builder.addPort(ports.inputName(input), true, outputNets.getOrDefault(ports.inputName(input), input));
        }
        for (int output = 0; output < ports.outputs().size(); output++) {
            builder.addPort(ports.outputName(output), false, inputCount + output);
        }
        ports.inouts().forEach((name, net) -> {
            if (!outputNets.containsKey(name)) {
                builder.addPort(name, true, net);
                builder.addPort(name, false, net);
            }
        });
        for (Latch latch : ports.latches()) {
            Clock clock = latch.clock();
            if (clock.origin() == Clock.Origin.OUTSIDE && !outsideClocks.containsKey(clock.net())) {
                outsideClocks.put(clock.net(), builder.addNet(FlatDesign.Tie.FREE));
                outsideNames.add(clock.isImplicit() ? names().clock(clock) : clock.net());
                builder.addPort(outsideNames.get(outsideNames.size() - 1), true, net(clock));
            }
        }
    }

    private int net(Clock clock) {
        return switch (clock.origin()) {
            case INPUT -> clock.position();
            case GATED -> inputCount + ports.firstGatedClock() + clock.position();
            case OUTSIDE -> Objects.requireNonNull(outsideClocks.get(clock.net()));
        };
    }

    private void addFlipFlop(int latch, RegisterCell register) {
        LibraryCell cell = Objects.requireNonNull(register.cell().definition());
        int[] sources = register.sources();
        int[] nets = new int[sources.length + cell.outputs().size()];
        Arrays.fill(nets, NONE);
        for (int pin = 0; pin < sources.length; pin++) {
            nets[pin] = sources[pin] == RegisterCell.OUTSIDE_CLOCK
                    ? net(ports.latches().get(latch).clock())
                    : inputCount + sources[pin];
        }
        nets[sources.length + cell.outputIndex(register.cell().output())] = ports.latchOutput(latch);
        builder.addInstance(cell, nets);
    }

    /**
     * The cell of a type of box. A stub may have its pins in another order than the library, or lack some.
     *
     * @param places for each pin of the cell, its place among the type's inputs or outputs, or -1
     */
    private record BoxPins(LibraryCell cell, int[] places) {
        static BoxPins of(BoxType type, CellLibrary library) {
            LibraryCell cell = library.definitions()
                    .getOrDefault(type.name(), IdealCells.box(type.name(), type.inputs(), type.outputs()));
            int inputs = cell.inputs().size();
            int[] places = new int[inputs + cell.outputs().size()];
            Arrays.setAll(
                    places,
                    pin -> pin < inputs
                            ? type.inputs().indexOf(cell.inputs().get(pin).name())
                            : type.outputs()
                                    .indexOf(cell.outputs().get(pin - inputs).name()));
            return new BoxPins(cell, places);
        }
    }

    private void addBox(int index, BoxPins pins) {
        Box box = ports.boxes().list().get(index);
        int[] nets = new int[pins.places().length];
        for (int pin = 0; pin < nets.length; pin++) {
            int place = pins.places()[pin];
            boolean isInput = pin < pins.cell().inputs().size();
            List<String> own = isInput ? box.type().inputs() : box.type().outputs();
            if (place < 0 || box.openPins().contains(own.get(place))) {
                nets[pin] = NONE;
            } else if (isInput) {
                nets[pin] = inputCount + ports.firstBoxInput() + ports.boxes().firstInput(index) + place;
            } else {
                nets[pin] = ports.firstBoxOutput()
                        + ports.boxes().firstDriver(ports.boxes().firstOutput(index) + place);
            }
        }
        builder.addInstance(pins.cell(), nets);
    }

    private String instanceName(int instance) {
        int box = instance - ports.latches().size();
        return box >= 0 ? instanceNames().box(box) : instanceNames().register(instance);
    }

    private String netName(int net) {
        int output = net - inputCount;
        if (output < 0 || output >= outputCount) {
            return output < 0 ? ports.inputName(net) : outsideNames.get(output - outputCount);
        }
        return output < ports.logicOutputCount() ? ports.outputName(output) : "";
    }

    private synchronized InstanceNames instanceNames() {
        if (instanceNames == null) {
            instanceNames = new InstanceNames(ports, true);
        }
        return instanceNames;
    }

    private synchronized NetNames names() {
        if (names == null) {
            TextSink nowhere = new TextSink(OutputStream.nullOutputStream());
            names = new VerilogFrame(circuit, false, hasFlipFlops ? instanceNames() : null, nowhere, warning -> {})
                    .names();
        }
        return names;
    }
}
