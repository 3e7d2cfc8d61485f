package org.mosaig.io.naming;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.Utf8;

/**
 * A legal and unique net name for each input and output of a circuit's logic, and a safe family of names for the rest.
 *
 * <p>Names that are legal as they stand are placed first, so that no escaped or invented name takes theirs.
 */
public final class NetNames {
    private static final int UNOWNED = -1;

    private final Aig logic;
    private final Ports ports;
    private final Spelling spelling;

    /** By slot: the logic's inputs, then its outputs. Empty until placed. */
    private final String[] nets;

    private final Map<String, Integer> slotOfNet = new HashMap<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();
    private final Map<String, String> outsideClocks = new HashMap<>();
    private final BitSet sharing = new BitSet();
    private final BitSet shared = new BitSet();
    private final List<String> changes = new ArrayList<>();
    private final String innerPrefix;

    public NetNames(Circuit circuit, Spelling spelling, Consumer<String> warnings) {
        this(circuit, spelling, Set.of(), warnings);
    }

    /** No net gets one of the {@code reserved} names. */
    public NetNames(Circuit circuit, Spelling spelling, Set<String> reserved, Consumer<String> warnings) {
        this.logic = circuit.logic();
        this.ports = circuit.ports();
        this.spelling = spelling;
        this.nets = new String[logic.inputCount() + logic.outputCount()];
        reserved.forEach(name -> slotOfNet.put(name, UNOWNED));
        BitSet yielding = namesakesOfOutputs();
        for (int slot = 0; slot < nets.length; slot++) {
            nets[slot] = isGiven(slot) && firstDriver(slot) == slot && !yielding.get(slot) && keepsItsName(slot)
                    ? wanted(slot)
                    : "";
        }
        int firstBoxInput = logic.inputCount() + ports.firstBoxInput();
        for (int slot = 0; slot < firstBoxInput; slot++) {
            if (firstDriver(slot) != slot) {
                nets[slot] = nets[firstDriver(slot)];
            } else if (nets[slot].isEmpty()) {
                nets[slot] = place(wanted(slot), isGiven(slot) && !isBoxOutput(slot));
            }
        }
        placeBoxInputs(firstBoxInput);
        for (Latch latch : ports.latches()) {
            String net = latch.clock().net();
            if (latch.clock().origin() == Clock.Origin.OUTSIDE && !outsideClocks.containsKey(net)) {
                outsideClocks.put(net, net.isEmpty() ? place("clock", false) : place(net, true));
            }
        }
        this.innerPrefix = unusedPrefix();
        if (!changes.isEmpty()) {
            warnings.accept("renamed, as " + spelling.format() + " cannot hold the name or has it twice: "
                    + Phrases.some(changes.size(), changes::get));
        }
    }

    /** The latches and box outputs that have the name of a primary output but another value. The port keeps it. */
    private BitSet namesakesOfOutputs() {
        Map<String, Integer> values = new HashMap<>();
        for (int output = 0;
                logic.inputCount() > ports.inputs().size()
                        && output < ports.outputs().size();
                output++) {
            values.putIfAbsent(ports.outputs().get(output), logic.output(output));
        }
        BitSet slots = new BitSet();
        for (int slot = ports.inputs().size(); slot < logic.inputCount(); slot++) {
            slots.set(slot, values.getOrDefault(wanted(slot), literal(slot)) != literal(slot));
        }
        return slots;
    }

    /** A pin needs no net of its own, so a clock reaches a memory with no buffer on the way. */
    private void placeBoxInputs(int firstSlot) {
        Map<Integer, String> netOfLiteral = new HashMap<>();
        for (int slot = firstSlot; slot < nets.length; slot++) {
            int literal = literal(slot);
            int node = Literal.node(literal);
            boolean isInput = node > 0 && !logic.isGate(node) && !Literal.isComplemented(literal);
            String known = isInput ? input(node - 1) : netOfLiteral.get(literal);
            sharing.set(slot, known != null);
            nets[slot] = known != null ? known : place(wanted(slot), false);
            netOfLiteral.put(literal, nets[slot]);
        }
    }

    /** Several boxes may drive one net. */
    private int firstDriver(int slot) {
        int first = ports.firstBoxOutput();
        return isBoxOutput(slot) ? first + ports.boxes().firstDriver(slot - first) : slot;
    }

    private boolean isBoxOutput(int slot) {
        return slot >= ports.firstBoxOutput() && slot < logic.inputCount();
    }

    public String model() {
        return ports.model().isEmpty() ? "top" : spelling.escape(ports.model());
    }

    /** The net of an input of the logic. */
    public String input(int position) {
        return nets[position];
    }

    /** The net of an output of the logic. */
    public String output(int position) {
        return nets[logic.inputCount() + position];
    }

    /** False for an output that is the very net of an input of the logic or of an earlier output, and so needs no driver. */
    public boolean needsDriver(int position) {
        return !sharing.get(logic.inputCount() + position);
    }

    /** The name of an inner net. It differs from every other name, and is legal in every format. */
    public String inner(int number) {
        return innerPrefix + number;
    }

    /** The net of an input or a gate of the logic. */
    public String node(int node) {
        return logic.isGate(node) ? inner(node) : input(node - 1);
    }

    /** The net of a clock or an asynchronous control; for one without a name, an unused name. */
    public String clock(Clock clock) {
        return switch (clock.origin()) {
            case INPUT -> input(clock.position());
            case GATED -> output(ports.firstGatedClock() + clock.position());
            case OUTSIDE -> outsideClocks.getOrDefault(clock.net(), "");
        };
    }

    private String wanted(int slot) {
        return slot < logic.inputCount() ? ports.inputName(slot) : ports.outputName(slot - logic.inputCount());
    }

    /** Whether the name came from the user. */
    private boolean isGiven(int slot) {
        int output = slot - logic.inputCount();
        if (output >= ports.outputs().size()) {
            return output >= ports.firstGatedClock() && output < ports.firstBoxInput();
        }
        if (output >= 0) {
            return !ports.outputs().get(output).isEmpty();
        }
        if (isBoxOutput(slot)) {
            return true;
        }
        int latch = slot - ports.inputs().size();
        return !(latch < 0
                        ? ports.inputs().get(slot)
                        : ports.latches().get(latch).name())
                .isEmpty();
    }

    private boolean keepsItsName(int slot) {
        String name = wanted(slot);
        if (!spelling.escape(name).equals(name)) {
            return false;
        }
        Integer owner = slotOfNet.putIfAbsent(name, slot);
        if (owner != null && mayShare(owner, slot)) {
            shared.set(owner);
            sharing.set(slot);
            return true;
        }
        return owner == null;
    }

    private boolean mayShare(int owner, int slot) {
        int output = slot - logic.inputCount();
        if (output < 0 || owner == UNOWNED || literal(owner) != literal(slot)) {
            return false;
        }
        boolean listedOnce = owner < logic.inputCount() && !shared.get(owner);
        boolean mayBeOutput = spelling.sharesPorts() || owner >= ports.inputs().size();
        return output >= ports.firstGatedClock() || (listedOnce && mayBeOutput);
    }

    private int literal(int slot) {
        return slot < logic.inputCount() ? Aig.input(slot) : logic.output(slot - logic.inputCount());
    }

    private String place(String name, boolean given) {
        String stem = spelling.escape(name);
        String net = stem;
        while (slotOfNet.putIfAbsent(net, UNOWNED) != null) {
            net = stem + "_" + lastSuffix.merge(stem, 1, Integer::sum);
        }
        if (given && !net.equals(name)) {
            changes.add(Utf8.quote(name) + " to " + Utf8.quote(net));
        }
        return net;
    }

    /** The first of n, n_, n__ and so on that no name follows with a digit. */
    private String unusedPrefix() {
        Set<String> used = new HashSet<>();
        for (String name : slotOfNet.keySet()) {
            used.add(prefixBeforeDigit(name));
        }
        String prefix = "n";
        while (used.contains(prefix)) {
            prefix += "_";
        }
        return prefix;
    }

    /** The name's first character and the underscores after it, if a digit follows them; else empty. */
    private static String prefixBeforeDigit(String name) {
        int end = 1;
        while (end < name.length() && name.charAt(end) == '_') {
            end++;
        }
        return end < name.length() && Character.isDigit(name.charAt(end)) ? name.substring(0, end) : "";
    }
}
