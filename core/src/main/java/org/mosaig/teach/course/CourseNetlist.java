package org.mosaig.teach.course;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * An immutable circuit as its file has it: any numbering, nothing hashed, and gates that are unused or undefined.
 *
 * <p>Gate 0 is the constant. Gates 1 to {@link #maxVariable} are the file's variables, and the outputs follow them. A
 * <em>pin</em> is one input of one gate: twice the gate, plus 0 or 1.
 */
public final class CourseNetlist {
    /**
     * What no edit changes.
     *
     * @param lines for each gate, the line that defines it, or 0
     */
    record Declarations(
            int maxVariable,
            int[] inputs,
            int[] lines,
            @Nullable String[] names) {}

    final Declarations declarations;
    final GateType[] types;

    /** The literal at each pin. */
    final int[] fanins;

    /** Every pin, in the order in which it was connected: the order in which a gate's fanouts are listed. */
    final int[] pins;

    CourseNetlist(Declarations declarations, GateType[] types, int[] fanins, int[] pins) {
        this.declarations = declarations;
        this.types = types;
        this.fanins = fanins;
        this.pins = pins;
    }

    /** Connects the pins in the order of their gates. An absent gate that one of them reads becomes undefined. */
    static CourseNetlist connect(Declarations declarations, GateType[] types, int[] fanins) {
        IntList pins = new IntList();
        for (int gate = 0; gate < types.length; gate++) {
            for (int slot = 0; slot < types[gate].faninCount(); slot++) {
                pins.add(pin(gate, slot));
                int driver = Literal.node(fanins[pin(gate, slot)]);
                if (types[driver] == GateType.ABSENT) {
                    types[driver] = GateType.UNDEF;
                }
            }
        }
        return new CourseNetlist(declarations, types, fanins, pins.toArray());
    }

    static int pin(int gate, int slot) {
        return 2 * gate + slot;
    }

    static int gateOf(int pin) {
        return pin / 2;
    }

    /** One more than the highest gate number. */
    public int size() {
        return types.length;
    }

    public int maxVariable() {
        return declarations.maxVariable();
    }

    /** The type of any number from 0 up. */
    public GateType type(int gate) {
        return gate < types.length ? types[gate] : GateType.ABSENT;
    }

    /** The literal at a gate's first (0) or second (1) input. */
    public int fanin(int gate, int slot) {
        return fanins[pin(gate, slot)];
    }

    /** The line of the file that defines the gate, or 0. */
    public int line(int gate) {
        return declarations.lines()[gate];
    }

    public @Nullable String name(int gate) {
        return declarations.names()[gate];
    }

    /** The input gates, in the file's order. */
    public int[] inputs() {
        return declarations.inputs().clone();
    }

    /** The output gates, in the file's order. */
    public int[] outputs() {
        return IntStream.range(maxVariable() + 1, size()).toArray();
    }

    public int count(GateType type) {
        return (int) Arrays.stream(types).filter(other -> other == type).count();
    }

    /** The gates that read an undefined one, in ascending order. */
    public int[] floating() {
        return Arrays.stream(pins)
                .filter(pin -> types[Literal.node(fanins[pin])] == GateType.UNDEF)
                .map(CourseNetlist::gateOf)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The inputs and AND gates that nothing reads, in ascending order. */
    public int[] unused() {
        Fanouts fanouts = new Fanouts(this);
        return IntStream.rangeClosed(1, maxVariable())
                .filter(gate -> types[gate] != GateType.ABSENT && fanouts.count(gate) == 0)
                .toArray();
    }

    /** The cones of all outputs, as {@link #depthFirst(int[])} lists them. */
    public int[] depthFirst() {
        return depthFirst(outputs());
    }

    /** The roots and the defined gates that they depend on, each after its first and then its second fanin. */
    public int[] depthFirst(int[] roots) {
        IntList order = new IntList();
        IntList stack = new IntList();
        boolean[] entered = new boolean[size()];
        for (int root : roots) {
            entered[root] = true;
            stack.add(root);
            while (!stack.isEmpty()) {
                int next = firstUnentered(stack.last(), entered);
                if (next < 0) {
                    order.add(stack.pop());
                } else {
                    entered[next] = true;
                    stack.add(next);
                }
            }
        }
        return order.toArray();
    }

    private int firstUnentered(int gate, boolean[] entered) {
        for (int slot = 0; slot < types[gate].faninCount(); slot++) {
            int driver = Literal.node(fanin(gate, slot));
            if (!entered[driver] && types[driver] != GateType.UNDEF) {
                return driver;
            }
        }
        return -1;
    }

    /** The AND gates among {@code gates}, in the same order. */
    public int[] andsOf(int[] gates) {
        return Arrays.stream(gates).filter(gate -> types[gate] == GateType.AIG).toArray();
    }
}
