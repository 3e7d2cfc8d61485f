package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.PortDeclaration;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * One BLIF model, Verilog module or BENCH file as it is read: named nets, logic, registers and instances of others.
 *
 * <p>A net is handled as the literal of its node. Faults are laid to the line that the source is at.
 */
public final class Model {
    /**
     * What an instance can connect to.
     *
     * @param nets one for each bit, the least significant first
     */
    public record Port(boolean isInput, int[] nets, boolean signed) {
        /** A black box may declare an inout port, as long as nothing is connected to it. */
        public static final Port INOUT = new Port(true, new int[0], false);

        /** A power or ground pin, or an inout port that leads to nothing else. What is connected to it does not matter. */
        public static final Port SUPPLY = new Port(false, new int[0], false);

        boolean isSupply() {
            return nets.length == 0 && !isInput;
        }
    }

    /**
     * A latch that drives {@code net}.
     *
     * @param clock a literal, or {@link Literal#NONE} for the implicit clock
     * @param clear a literal that forces it to 0 without a clock; complemented if the control is active low
     * @param preset the same for 1
     * @param presetWins whether it is 1 while both act
     */
    public record Register(
            int net,
            int nextState,
            Latch.Reset reset,
            Clock.Trigger trigger,
            int clock,
            int clear,
            int preset,
            boolean presetWins) {
        public Register(int net, int nextState, Latch.Reset reset, Clock.Trigger trigger, int clock) {
            this(net, nextState, reset, trigger, clock, Literal.FALSE, Literal.FALSE, false);
        }
    }

    private static final int NO_LINE = -1;

    private final String name;
    private final TextSource source;
    private final IntSupplier currentLine;
    private final int line;
    private final UnsortedGraph wiring = new UnsortedGraph();
    private final NetTable nets = new NetTable();
    private final Map<String, Port> ports = new LinkedHashMap<>();
    private final IntList inputs = new IntList();
    private final IntList outputs = new IntList();
    private final List<Register> registers = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();
    private final Map<Integer, Latch.Reset> initialValues = new LinkedHashMap<>();
    private final Map<Integer, Integer> aliases = new HashMap<>();
    private final Map<Integer, BadInputException> passiveNets = new LinkedHashMap<>();
    private final Set<Integer> keptNets = new LinkedHashSet<>();
    private List<PortDeclaration> header = List.of();
    private @Nullable BoxType boxType;
    private @Nullable Model asBox;
    private Keeping.Extent staysFrom = Keeping.Extent.ALL;
    private int implicitClock = Literal.NONE;

    public Model(String name, TextSource source) {
        this(name, source, source::lineNumber);
    }

    /** For text that is read again, or for no text: {@code currentLine} stands in for the source's line. */
    public Model(String name, TextSource source, IntSupplier currentLine) {
        this.currentLine = currentLine;
        this.name = name;
        this.source = source;
        this.line = currentLine.getAsInt();
    }

    /** An empty model of a cell that the file uses but does not define. */
    static Model ofCell(String name, TextSource source) {
        return new Model(name, source, () -> NO_LINE);
    }

    public String name() {
        return name;
    }

    /** Makes the model's gates. */
    public UnsortedGraph wiring() {
        return wiring;
    }

    /** The net of that name, which its first mention makes. */
    public int net(String netName) {
        int net = findNet(netName);
        return net != Literal.NONE ? net : newNet(netName, true);
    }

    /** The net of that name, or {@link Literal#NONE}. */
    public int findNet(String netName) {
        int node = nets.find(netName);
        return node == 0 ? Literal.NONE : Literal.of(node);
    }

    /** A net that has the name only for show, as a vector's bit has. */
    public int newBit(String netName) {
        return newNet(netName, false);
    }

    /** Whether the literal is a net as it stands, and no constant, complement or gate. */
    public boolean isNet(int literal) {
        return !Literal.isComplemented(literal) && nets.isNamed(Literal.node(literal));
    }

    public boolean isDriven(int net) {
        return wiring.isDriven(Literal.node(net));
    }

    public String netName(int net) {
        return nets.name(Literal.node(net));
    }

    /** The line that drives the net, or else first mentions it. */
    public int netLine(int net) {
        return nets.line(Literal.node(net));
    }

    public void drive(int net, int literal) {
        drive(net, literal, currentLine.getAsInt());
    }

    public void drive(int net, int literal, int atLine) {
        wiring.drive(claim(net, atLine), literal);
    }

    public void addInput(int net) {
        wiring.driveFromOutside(claim(net, currentLine.getAsInt()));
        inputs.add(net);
    }

    public void addOutput(int net) {
        outputs.add(net);
    }

    /** Lets instances connect to the port. A net that is both an input and an output counts as the input. */
    public void addPort(String portName, Port port) {
        if (port.isInput() || !ports.containsKey(portName)) {
            ports.put(portName, port);
        }
    }

    /** Adds a port of one bit, and returns its net. */
    public int addPin(String pin, boolean isInput) {
        int net = net(pin);
        if (isInput) {
            addInput(net);
        } else {
            addOutput(net);
        }
        addPort(pin, new Port(isInput, new int[] {net}, false));
        return net;
    }

    /** Gives an initial value to the register of a cell that drives the net, as Yosys's attribute init does. */
    public void setInitialValue(int net, Latch.Reset value) {
        initialValues.put(net, value);
    }

    /** Lets a register go by the name of another net, if that is a mere wire from it. */
    public void alias(int register, int net) {
        if (net != register && wiring.throughWires(net) == register) {
            aliases.put(register, net);
        }
    }

    /** Says that logic may neither read nor drive a net, and what to tell the user if it does. */
    public void markPassive(int net, BadInputException fault) {
        passiveNets.put(net, fault);
    }

    /** Says that a net must still be driven under its name in every result. */
    public void keep(int net) {
        keptNets.add(net);
    }

    /** Keeps how Verilog declared the inputs and outputs. */
    public void setHeader(List<PortDeclaration> declarations) {
        header = List.copyOf(declarations);
    }

    public void addRegister(Register register, int atLine) {
        wiring.driveFromOutside(claim(register.net(), atLine));
        registers.add(register);
    }

    public void addInstance(Instance instance) {
        instances.add(instance);
    }

    /** Says that the ports so far are all that is known of the model. The arguments are those of {@link BoxType}. */
    public void markBlackBox(List<Parameter> defaults, String stub, boolean inLibrary) {
        markBlackBox(defaults, stub, inLibrary, Set.of());
    }

    void markBlackBox(List<Parameter> defaults, String stub, boolean inLibrary, Set<String> controls) {
        boxType =
                new BoxType(name, netNames(inputs()), netNames(outputs()), header, defaults, stub, inLibrary, controls);
    }

    /** Gives a library's cell the box with the same pins that stands for it where at least so much is kept. */
    void setAsBox(Model box, Keeping.Extent least) {
        asBox = box;
        staysFrom = least;
    }

    /** Null unless it is a library's cell with a function. */
    @Nullable
    Model asBox() {
        return asBox;
    }

    Keeping.Extent staysFrom() {
        return staysFrom;
    }

    /** Says that a net only stands in for the clock that AIGER leaves unsaid. */
    public void setImplicitClock(int net) {
        implicitClock = net;
    }

    /** The primary inputs that a top model has, in their order. */
    public int[] inputs() {
        return inputs.toArray();
    }

    public int[] outputs() {
        return outputs.toArray();
    }

    public List<Instance> instances() {
        return instances;
    }

    int line() {
        return line;
    }

    int implicitClock() {
        return implicitClock;
    }

    /** Null unless it is a black box. */
    @Nullable
    BoxType boxType() {
        return boxType;
    }

    List<PortDeclaration> header() {
        return header;
    }

    Map<Integer, Latch.Reset> initialValues() {
        return initialValues;
    }

    Map<Integer, BadInputException> passiveNets() {
        return passiveNets;
    }

    Set<Integer> keptNets() {
        return keptNets;
    }

    Map<Integer, Integer> aliases() {
        return aliases;
    }

    /** Whether it has gates or registers beside its instances. */
    boolean hasOwnLogic() {
        return !registers.isEmpty() || wiring.hasGates();
    }

    /** Whether it is a cell of Yosys or of a library, and so has no lines in the file and no order of ports. */
    boolean isCell() {
        return line == NO_LINE;
    }

    List<String> netNames(int[] someNets) {
        return Arrays.stream(someNets).mapToObj(this::netName).toList();
    }

    Map<String, Port> ports() {
        return ports;
    }

    List<Register> registers() {
        return registers;
    }

    BadInputException secondDriver(int net, int atLine) {
        return source.error(
                atLine, "the net " + Utf8.quote(netName(net)) + " is driven twice; see also line " + netLine(net));
    }

    private int newNet(String netName, boolean indexed) {
        int node = wiring.newNode();
        nets.add(node, netName, currentLine.getAsInt(), indexed);
        return Literal.of(node);
    }

    /** The node of a net that gets its one driver. */
    private int claim(int net, int atLine) {
        if (!isNet(net)) {
            throw source.error(atLine, "only a net can be driven, not a constant or an expression");
        }
        if (isDriven(net)) {
            throw secondDriver(net, atLine);
        }
        nets.setLine(Literal.node(net), atLine);
        return Literal.node(net);
    }
}
