package org.mosaig.sta.graph;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming.Driver;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.util.IntList;

/**
 * The pins that ties and case analysis hold at 0 or 1. Constants pass through logic, and never through a register.
 *
 * <p>A function is evaluated operator by operator, as OpenSTA does, so {@code s | !s} is not known to be 1.
 */
final class ConstantPins {
    /** Values are sets of bits. Without any, a signal switches, but not with the pin that is looked at. */
    static final int LOW = 1;

    static final int HIGH = 2;

    /** It may move along with that pin. */
    static final int FOLLOWS = 4;

    static final int OPPOSES = 8;

    private static final int FIXED = LOW | HIGH;

    private final FlatDesign design;
    private final byte[] values;
    private final BitSet touched = new BitSet();
    private final IntList pending = new IntList();

    ConstantPins(FlatDesign design, Map<Integer, Boolean> cases) {
        this.design = design;
        values = new byte[design.pinCount()];
        // A case overrides whatever drives its pin.
        cases.forEach((pin, value) -> set(pin, value ? HIGH : LOW));
        for (int net = 0; net < design.netCount(); net++) {
            if (design.tie(net) != FlatDesign.Tie.FREE) {
                setReaders(net, design.tie(net) == FlatDesign.Tie.HIGH ? HIGH : LOW);
            }
        }
        for (int instance = 0; instance < design.instanceCount(); instance++) {
            if (design.cell(instance).inputs().isEmpty()) {
                evaluate(instance);
            }
        }
        while (!pending.isEmpty()) {
            spread(pending.pop());
        }
    }

    private void set(int pin, int value) {
        if (values[pin] == 0) {
            values[pin] = (byte) value;
            pending.add(pin);
        }
    }

    private void spread(int pin) {
        int net = design.net(pin);
        if (!design.isPort(pin)) {
            touched.set(design.instance(pin));
        }
        if (!design.isDriver(pin)) {
            if (!design.isPort(pin)) {
                evaluate(design.instance(pin));
            }
        } else if (net != FlatDesign.NONE && design.netPinCount(net) > 1 && !design.isDriver(design.netPin(net, 1))) {
            setReaders(net, values[pin]);
        }
    }

    private void setReaders(int net, int value) {
        for (int i = 0; i < design.netPinCount(net); i++) {
            set(design.netPin(net, i), value);
        }
    }

    private void evaluate(int instance) {
        LibraryCell cell = design.cell(instance);
        List<Driver> drivers = cell.timing().drivers();
        for (int output = 0; output < drivers.size(); output++) {
            Driver driver = drivers.get(output);
            int value = value(driver.function(), instance) & FIXED;
            if (value != 0 && (driver.floats() == null || value(driver.floats(), instance) == LOW)) {
                set(design.firstPin(instance) + cell.inputs().size() + output, value);
            }
        }
    }

    /** {@link #LOW}, {@link #HIGH} or 0. */
    int value(int pin) {
        return values[pin];
    }

    /** Whether some pin of an instance is constant. */
    boolean touches(int instance) {
        return touched.get(instance);
    }

    /** The value of a function of an instance's inputs; 0 if there is no function. */
    int value(@Nullable Aig function, int instance) {
        return function == null ? 0 : evaluate(function, instance, -1, true);
    }

    /** How a function moves with one input of an instance; both ways if it does not read that input at all. */
    int sense(@Nullable Aig function, int instance, int input) {
        boolean reads = function != null && evaluate(function, instance, input, false) >= FOLLOWS;
        return function != null && reads ? evaluate(function, instance, input, true) & ~FIXED : FOLLOWS | OPPOSES;
    }

    /** Whether a function reads an input of an instance, and the constants let it. */
    boolean moves(Aig function, int instance, int input) {
        return evaluate(function, instance, input, true) >= FOLLOWS;
    }

    private int evaluate(Aig function, int instance, int moving, boolean withConstants) {
        int[] nodes = new int[function.nodeCount()];
        nodes[0] = LOW;
        int inputs =
                Math.min(function.inputCount(), design.cell(instance).inputs().size());
        for (int input = 0; input < inputs; input++) {
            int fixed = withConstants ? values[design.firstPin(instance) + input] : 0;
            nodes[Literal.node(Aig.input(input))] = fixed == 0 && input == moving ? FOLLOWS : fixed;
        }
        for (int gate = function.firstGate(); gate < nodes.length; gate++) {
            nodes[gate] = and(at(nodes, function.fanin0(gate)), at(nodes, function.fanin1(gate)));
        }
        return at(nodes, function.output(0));
    }

    private static int and(int a, int b) {
        return a == LOW || b == LOW ? LOW : a == HIGH ? b : b == HIGH ? a : a | b;
    }

    private static int at(int[] nodes, int literal) {
        int value = nodes[Literal.node(literal)];
        return Literal.isComplemented(literal)
                ? ((value & (LOW | FOLLOWS)) << 1) | ((value & (HIGH | OPPOSES)) >> 1)
                : value;
    }
}
