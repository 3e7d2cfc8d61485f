package org.mosaig.io.verilog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.naming.NetNames;
import org.mosaig.io.naming.Spelling;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.PortDeclaration;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Range;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSink;
import org.mosaig.util.text.Utf8;

/**
 * Writes a Verilog module but for its logic, which the caller puts between {@link #begin} and {@link #end}.
 *
 * <p>A port keeps the name and range that Verilog gave it. From other formats, ports such as {@code a[0]}, {@code a[1]}
 * that stand side by side become one vector. Either way the module fits where its source did.
 */
public final class VerilogFrame {
    /** The comment that marks a clock which the circuit's source left unsaid, so that it is not read as an input. */
    static final String IMPLICIT_CLOCK = "/* implicit clock */";

    /** An escaped identifier holds any visible ASCII. */
    static final Spelling SPELLING = new Spelling("Verilog", "", "", true, false);

    /** As in Yosys, the register behind the bit y[1] of a vector that is no reg as a whole is called y_reg[1]. */
    static final String REGISTER_SUFFIX = "_reg";

    /** @param type empty, or such as {@code "[7:0] "} */
    private record Port(String direction, String type, String identifier, boolean isRegister) {}

    private final Ports ports;
    private final NetNames names;
    private final VerilogBoxes boxes;
    private final TextSink out;
    private final List<Port> portList = new ArrayList<>();
    private final Map<String, String> vectorBits = new HashMap<>();
    private final Set<String> registers = new HashSet<>();

    /** The latches' and boxes' nets that are declared as ports. */
    private final Set<String> sharedOutputs = new HashSet<>();

    private final Map<String, Integer> inouts;
    private final boolean withSigns;

    private final boolean withLatches;
    private final InstanceNames instanceNames;

    /**
     * Writes nothing yet.
     *
     * @param withSigns whether a port may be declared signed, which the readers of OpenSTA and OpenROAD do not take
     * @param flipFlops null unless the caller writes a cell for each latch, whose output is then a wire
     */
    public VerilogFrame(
            Circuit circuit,
            boolean withSigns,
            @Nullable InstanceNames flipFlops,
            TextSink out,
            Consumer<String> warnings) {
        this.withLatches = flipFlops == null;
        this.withSigns = withSigns;
        Ports given = circuit.ports();
        List<VectorPort> header = VectorPort.of(given.header(), given.inputs(), given.outputs());
        Set<String> reserved = new HashSet<>();
        inouts = given.inouts();
        header.stream()
                .filter(port -> port.declaration().range() != null || port.width() == 0)
                .filter(port -> !inouts.containsKey(port.declaration().name()))
                .forEach(port -> reserved.add(SPELLING.escape(port.declaration().name())));
        this.ports = withLatches ? given.withLatches(apartFromMixedVectors(circuit, header)) : given;
        this.instanceNames = flipFlops == null ? new InstanceNames(ports, false) : flipFlops;
        instanceNames.reserveIn(reserved);
        this.boxes = new VerilogBoxes(ports, instanceNames, out);
        this.names = new NetNames(new Circuit(circuit.logic(), ports), SPELLING, reserved, warnings);
        this.out = out;
        for (int latch = 0; latch < ports.latches().size(); latch++) {
            registers.add(names.input(ports.latchOutput(latch)));
        }
        IntStream.range(0, ports.outputs().size())
                .filter(position -> !names.needsDriver(position))
                .forEach(position -> sharedOutputs.add(names.output(position)));
        header.forEach(this::addPort);
        for (Clock clock : ports.namedOutsideClocks()) {
            portList.add(new Port("input", "", identifier(names.clock(clock)), false));
            warnings.accept("the clock " + Utf8.quote(clock.net()) + " becomes an input of the Verilog module");
        }
        if (ports.latches().stream().anyMatch(latch -> latch.clock().isImplicit())) {
            portList.add(new Port("input " + IMPLICIT_CLOCK, "", names.clock(Clock.GLOBAL), false));
        }
    }

    /** The nets that the logic reads and drives, each to be written as its {@link #identifier}. */
    public NetNames names() {
        return names;
    }

    public InstanceNames instanceNames() {
        return instanceNames;
    }

    /** How the module refers to one of {@link #names()}. The caller declares the inner ones. */
    public String identifier(String net) {
        String bit = vectorBits.get(net);
        return bit != null ? bit : Identifiers.of(net);
    }

    /** Writes the module's header, and declares its ports, its registers and the other nets around the logic. */
    public void begin() throws IOException {
        begin(position -> true);
    }

    /**
     * The same, for a caller that drives only some nets.
     *
     * @param hasNet which outputs of the logic, by position, the caller drives under their own names
     */
    public void begin(IntPredicate hasNet) throws IOException {
        out.text("module ").text(Identifiers.of(names.model())).text(" (");
        for (int i = 0; i < portList.size(); i++) {
            out.text(i == 0 ? "\n  " : ",\n  ").text(portList.get(i).identifier());
        }
        out.text(");\n");
        for (Port port : portList) {
            declare(port.direction(), port.type() + port.identifier());
            if (withLatches && port.isRegister()) {
                declare("reg", port.type() + port.identifier());
            }
        }
        for (int position = ports.inputs().size(); position < ports.logicInputCount(); position++) {
            int place = position - ports.firstBoxOutput();
            if (!sharedOutputs.contains(names.input(position))
                    && (place < 0 || ports.boxes().firstDriver(place) == place)) {
                declare(withLatches && position < ports.firstBoxOutput() ? "reg" : "wire", input(position));
            }
        }
        BitSet clocks = ports.usedGatedClocks();
        for (int position = ports.outputs().size(); position < ports.logicOutputCount(); position++) {
            if (names.needsDriver(position) && hasNet.test(position)) {
                int place = position - ports.firstGatedClock();
                boolean isKept = place >= 0 && position < ports.firstBoxInput() && !clocks.get(place);
                declare(isKept ? "(* keep *) wire" : "wire", output(position));
            }
        }
    }

    /** Writes the latches and the black boxes, closes the module, and declares the boxes after it. */
    public void end() throws IOException {
        end(this::output);
    }

    /**
     * The same, for a caller that names the nets which the boxes read.
     *
     * @param boxInputs the identifier of the net at a box's pin, by its position among the logic's outputs
     */
    public void end(IntFunction<String> boxInputs) throws IOException {
        for (int latch = 0; withLatches && latch < ports.latches().size(); latch++) {
            writeLatch(ports.latches().get(latch), input(ports.latchOutput(latch)), output(ports.nextState(latch)));
        }
        boxes.writeInstances(this::input, boxInputs);
        out.text("endmodule\n");
        boxes.writeStubs();
    }

    /** A plain flip-flop has the one form that both ABC and Yosys read. */
    private void writeLatch(Latch latch, String register, String nextState) throws IOException {
        boolean isEdge = latch.clock().trigger().isEdge();
        Clock clear = latch.clear();
        Clock preset = latch.preset();
        String events = Stream.of(latch.clock(), clear, preset)
                .filter(Objects::nonNull)
                .map(signal -> (signal.trigger().isInverted() ? "negedge " : "posedge ") + net(signal))
                .collect(Collectors.joining(" or ", "(", ")"));
        out.text("  always @").text(isEdge ? events : "*").put(' ');
        String clears = clear == null ? "" : condition(clear) + register + " <= 1'b0; else ";
        String presets = preset == null ? "" : condition(preset) + register + " <= 1'b1; else ";
        out.text(latch.presetWins() ? presets + clears : clears + presets);
        out.text(isEdge ? "" : condition(latch.clock()))
                .text(register)
                .text(" <= ")
                .text(nextState)
                .text(";\n");
        if (latch.reset().isKnown()) {
            out.text("  initial ").text(register).text(" = 1'b");
            out.put(latch.reset().blifDigit()).text(";\n");
        }
    }

    private String condition(Clock signal) {
        return (signal.trigger().isInverted() ? "if (!" : "if (") + net(signal) + ") ";
    }

    private String net(Clock signal) {
        return identifier(names.clock(signal));
    }

    private String input(int position) {
        return identifier(names.input(position));
    }

    private String output(int position) {
        return identifier(names.output(position));
    }

    private void declare(String keyword, String identifier) throws IOException {
        out.text("  ").text(keyword).put(' ').text(identifier).text(";\n");
    }

    private void addPort(VectorPort port) {
        PortDeclaration declared = port.declaration();
        if (!declared.passive().isEmpty()) {
            String name = Identifiers.of(SPELLING.escape(declared.name()));
            portList.add(new Port(declared.passive(), port.type(false), name, false));
            for (String bit : inouts.isEmpty() ? List.<String>of() : declared.bits()) {
                Integer position = inouts.get(bit);
                if (position != null) {
                    sharedOutputs.add(names.input(position));
                    vectorBits.put(
                            names.input(position),
                            name + bit.substring(declared.name().length()));
                }
            }
            return;
        }
        IntFunction<String> nets = port.isInput() ? names::input : names::output;
        Range range = port.declaration().range();
        String first = nets.apply(port.first());
        String name = Identifiers.of(
                range == null ? first : SPELLING.escape(port.declaration().name()));
        for (int bit = 0; range != null && bit < port.width(); bit++) {
            vectorBits.put(nets.apply(port.place(bit)), name + "[" + range.index(bit) + "]");
        }
        if (range != null) {
            boxes.addVector(name, port, place -> identifier(nets.apply(place)));
        }
        portList.add(
                new Port(port.isInput() ? "input" : "output", port.type(withSigns), name, registers.contains(first)));
    }

    /** A vector is a reg as a whole or not at all. Where only some bits are latches, those get names of their own. */
    private static List<Latch> apartFromMixedVectors(Circuit circuit, List<VectorPort> header) {
        Ports ports = circuit.ports();
        List<Latch> latches = new ArrayList<>(ports.latches());
        for (VectorPort port : header) {
            IntList own = new IntList();
            for (int place = port.first(); !port.isInput() && place < port.first() + port.width(); place++) {
                int literal = circuit.logic().output(place);
                int latch = Literal.node(literal) - Literal.node(Aig.input(ports.latchOutput(0)));
                if (latch >= 0
                        && latch < latches.size()
                        && !Literal.isComplemented(literal)
                        && latches.get(latch).name().equals(ports.outputs().get(place))) {
                    own.add(latch);
                }
            }
            String vector = port.declaration().name();
            for (int i = 0; own.size() < port.width() && i < own.size(); i++) {
                Latch latch = latches.get(own.get(i));
                latches.set(
                        own.get(i),
                        latch.named(vector + REGISTER_SUFFIX + latch.name().substring(vector.length())));
            }
        }
        return latches;
    }
}
