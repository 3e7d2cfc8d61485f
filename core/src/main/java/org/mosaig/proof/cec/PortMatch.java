package org.mosaig.proof.cec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Clock.Origin;
import org.mosaig.network.design.Clock.Trigger;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Properties;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/**
 * Pairs the ports of two circuits, and makes two graphs that are equivalent exactly if the circuits are.
 *
 * <p>Inputs, outputs and latches are each paired by name if both circuits have the same names, all different, and
 * otherwise by position. Properties are paired by position. The graphs' outputs are the primary outputs, the next
 * states, the properties, and then the latches' clocks and asynchronous controls and the black boxes' inputs.
 */
public final class PortMatch {
    private final Ports first;
    private final Ports second;
    private final String firstName;
    private final String secondName;
    private final boolean usesNames;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> differences = new ArrayList<>();
    private final List<Observation> observations = new ArrayList<>();

    /** For each input of the second circuit's logic, its position in the first's; -1 for one that nothing reads. */
    private final int[] inputs;

    /** For each primary output and each latch of the first circuit, its position in the second. */
    private final int[] outputs;

    private final int[] latches;

    /** The second circuit's inputs, by position, whose latches hold the complement of their partners. */
    private final BitSet opposite = new BitSet();

    private boolean namesAgree = true;

    /** Throws a {@link BadInputException}, which calls the circuits by these names, if they cannot be paired. */
    public PortMatch(Ports first, String firstName, Ports second, String secondName) {
        this(first, firstName, second, secondName, true);
    }

    /** The same; but without {@code usesNames}, everything is paired by position. */
    public PortMatch(Ports first, String firstName, Ports second, String secondName, boolean usesNames) {
        this.first = first;
        this.second = second;
        this.firstName = firstName;
        this.secondName = secondName;
        this.usesNames = usesNames;
        int[] primaryInputs = pair("inputs", first.inputs(), second.inputs());
        outputs = pair("outputs", first.outputs(), second.outputs());
        latches = pair("latches", latchNames(first), latchNames(second));
        requireSameProperties(first.properties(), second.properties());
        inputs = new int[second.logicInputCount()];
        Arrays.fill(inputs, -1);
        for (int input = 0; input < primaryInputs.length; input++) {
            inputs[primaryInputs[input]] = input;
        }
        for (int latch = 0; latch < latches.length; latch++) {
            inputs[second.latchOutput(latches[latch])] = first.latchOutput(latch);
            Latch theirs = second.latches().get(latches[latch]);
            opposite.set(
                    second.latchOutput(latches[latch]),
                    areOpposite(first.latches().get(latch), theirs));
        }
        new BoxMatch(first, firstName, second, secondName).pair(usesNames, inputs, observations, differences);
        compareLatches();
        compareResets();
    }

    /** A library whose flip-flops only clear makes one that sets of such a cell between inverters, and the reverse. */
    private static boolean areOpposite(Latch mine, Latch theirs) {
        return mine.hasAsynchronousControl()
                && (mine.clear() == null) != (theirs.clear() == null)
                && (mine.clear() == null) == (theirs.preset() == null)
                && (mine.preset() == null) == (theirs.clear() == null);
    }

    /** The partner of one of the first circuit's latches, with the controls and the reset value that it stands for. */
    private Latch partner(int latch) {
        Latch theirs = second.latches().get(latches[latch]);
        return opposite.get(second.latchOutput(latches[latch])) ? theirs.complement() : theirs;
    }

    /** Whether every port is paired with one of the same name, or both have none. */
    public boolean namesAgree() {
        return namesAgree;
    }

    /** What the user should know about the pairing. */
    public List<String> warnings() {
        return warnings;
    }

    /** A difference that needs no proof, such as a latch with another clock. */
    public Optional<String> difference() {
        return differences.stream().findFirst();
    }

    /** The first circuit's logic, with the outputs that are compared. */
    public Aig ofFirst(Aig logic) {
        if (observations.isEmpty() && logic.outputCount() == first.firstGatedClock()) {
            return logic;
        }
        AigBuilder builder = new AigBuilder(logic.inputCount(), logic.gateCount());
        Signals signals = new Signals(first, builder, builder.inputs(), logic);
        addOutputs(builder, signals, IntUnaryOperator.identity(), signals::nextState);
        observations.forEach(
                observation -> builder.addOutput(observation.first().applyAsInt(signals)));
        return builder.build();
    }

    /** The second circuit's logic, with its inputs and outputs in the order of {@link #ofFirst}. */
    public Aig align(Aig logic) {
        int[] literals = IntStream.range(0, inputs.length)
                .map(i -> inputs[i] < 0 ? Literal.FALSE : Literal.notIf(Aig.input(inputs[i]), opposite.get(i)))
                .toArray();
        AigBuilder builder = new AigBuilder(first.logicInputCount(), logic.gateCount());
        Signals signals = new Signals(second, builder, literals, logic);
        addOutputs(
                builder,
                signals,
                output -> outputs[output],
                latch -> Literal.notIf(
                        signals.nextState(latches[latch]), opposite.get(second.latchOutput(latches[latch]))));
        observations.forEach(
                observation -> builder.addOutput(observation.second().applyAsInt(signals)));
        return builder.build();
    }

    /** What to call an output of the two graphs. */
    public String outputName(int position) {
        int extra = position - first.firstGatedClock();
        return extra < 0 ? first.outputName(position) : observations.get(extra).name();
    }

    /** A pattern for the first circuit, in the order of the second's inputs. */
    public boolean[] toSecond(boolean[] pattern) {
        boolean[] reordered = new boolean[inputs.length];
        for (int input = 0; input < inputs.length; input++) {
            reordered[input] = inputs[input] >= 0 && pattern[inputs[input]] != opposite.get(input);
        }
        return reordered;
    }

    private void addOutputs(AigBuilder builder, Signals signals, IntUnaryOperator output, IntUnaryOperator nextState) {
        IntStream.range(0, outputs.length).map(output).map(signals::output).forEach(builder::addOutput);
        IntStream.range(0, latches.length).map(nextState).forEach(builder::addOutput);
        IntStream.range(first.firstProperty(), first.firstGatedClock())
                .map(signals::output)
                .forEach(builder::addOutput);
    }

    private int[] pair(String kind, List<String> mine, List<String> theirs) {
        requireAsMany(kind, mine.size(), theirs.size());
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; usesNames && i < theirs.size(); i++) {
            positions.put(theirs.get(i), i);
        }
        positions.remove("");
        if (positions.size() == theirs.size() && positions.keySet().equals(Set.copyOf(mine))) {
            return mine.stream()
                    .mapToInt(name -> positions.getOrDefault(name, 0))
                    .toArray();
        }
        namesAgree &= mine.equals(theirs);
        // Only a name that stands at different positions suggests that position is the wrong guide.
        IntStream.range(0, mine.size())
                .filter(i -> positions.containsKey(mine.get(i)) && !mine.get(i).equals(theirs.get(i)))
                .findFirst()
                .ifPresent(i -> warnings.add("the " + kind + " of " + firstName + " and " + secondName
                        + " are matched by position, as not all names agree; but " + Utf8.quote(mine.get(i))
                        + " stands at different positions"));
        return IntStream.range(0, mine.size()).toArray();
    }

    private void requireSameProperties(Properties mine, Properties theirs) {
        requireAsMany(
                "invariant constraints",
                mine.constraints().size(),
                theirs.constraints().size());
        requireAsMany("bad-state properties", mine.bad().size(), theirs.bad().size());
        requireAsMany(
                "justice properties", mine.justice().size(), theirs.justice().size());
        requireAsMany(
                "fairness constraints",
                mine.fairness().size(),
                theirs.fairness().size());
        for (int i = 0; i < mine.justice().size(); i++) {
            requireAsMany(
                    "literals in the justice property j" + i,
                    mine.justiceSizes().get(i),
                    theirs.justiceSizes().get(i));
        }
    }

    private void requireAsMany(String kind, int mine, int theirs) {
        if (mine != theirs) {
            throw incomparable(firstName + " has " + mine + " " + kind + " and " + secondName + " has " + theirs);
        }
    }

    static BadInputException incomparable(String cause) {
        return new BadInputException("the circuits cannot be compared: " + cause);
    }

    /** Latches share few clocks and controls, and each pair of those is compared once. */
    private void compareLatches() {
        Set<List<Clock>> clocks = new HashSet<>();
        Set<List<Latch>> controls = new HashSet<>();
        for (int latch = 0; latch < latches.length; latch++) {
            Latch mine = first.latches().get(latch);
            Latch theirs = partner(latch);
            String name = first.inputName(first.latchOutput(latch));
            if (clocks.add(List.of(mine.clock(), theirs.clock()))) {
                compareClocks(name, mine.clock(), theirs.clock());
            }
            if ((mine.hasAsynchronousControl() || theirs.hasAsynchronousControl())
                    && controls.add(List.of(mine.named(""), theirs.named("")))) {
                observations.add(
                        new Observation(name + "_clear", side -> side.clear(mine), side -> side.clear(theirs)));
                observations.add(
                        new Observation(name + "_preset", side -> side.preset(mine), side -> side.preset(theirs)));
            }
        }
    }

    /** A file that records no clock agrees with any that logic does not compute. */
    private void compareClocks(String latch, Clock mine, Clock theirs) {
        boolean isGated = mine.origin() == Origin.GATED || theirs.origin() == Origin.GATED;
        if (mine.equals(Clock.GLOBAL) || theirs.equals(Clock.GLOBAL)) {
            if (isGated) {
                throw incomparable("the latch " + Utf8.quote(latch) + " has a gated clock in only one of " + firstName
                        + " and " + secondName);
            }
            return;
        }
        boolean areNets = mine.origin() != Origin.OUTSIDE && theirs.origin() != Origin.OUTSIDE;
        boolean isOpposite = theirs.origin() == Origin.INPUT && opposite.get(theirs.position());
        if ((isGated || isOpposite) && areNets && kind(mine) == kind(theirs)) {
            observations.add(new Observation(latch + "_clock", side -> side.active(mine), side -> side.active(theirs)));
            return;
        }
        boolean isSameSignal = areNets
                ? !isGated && inputs[theirs.position()] == mine.position()
                : !isGated
                        && (mine.isImplicit()
                                || theirs.isImplicit()
                                || mine.net().equals(theirs.net()));
        if (!isSameSignal || mine.trigger() != theirs.trigger()) {
            differences.add("latch " + Utf8.quote(latch) + " takes its value " + describe(mine) + " in " + firstName
                    + ", and " + describe(theirs) + " in " + secondName);
        }
    }

    /** Triggers of one kind differ only by an inversion of the clock. */
    private static Trigger kind(Clock clock) {
        Trigger trigger = clock.trigger();
        return trigger == Trigger.ASYNCHRONOUS ? trigger : Trigger.of(trigger.isEdge(), false);
    }

    private static String describe(Clock clock) {
        String net = clock.isImplicit() ? "the clock" : Utf8.quote(clock.net());
        return switch (clock.trigger()) {
            case UNSTATED, RISING_EDGE -> "on the rising edge of " + net;
            case FALLING_EDGE -> "on the falling edge of " + net;
            case HIGH -> "while " + net + " is high";
            case LOW -> "while " + net + " is low";
            case ASYNCHRONOUS -> "asynchronously, with " + net;
        };
    }

    /** Don't care and unknown both say that there is no reset value. */
    private void compareResets() {
        IntStream.range(0, latches.length)
                .filter(i -> {
                    Latch.Reset mine = first.latches().get(i).reset();
                    Latch.Reset theirs = partner(i).reset();
                    return mine != theirs && (mine.isKnown() || theirs.isKnown());
                })
                .findFirst()
                .ifPresent(i -> warnings.add("latch " + Utf8.quote(first.inputName(first.latchOutput(i)))
                        + " has different reset values in " + firstName + " and " + secondName
                        + "; only the logic between latches is compared"));
    }

    private static List<String> latchNames(Ports ports) {
        return ports.latches().stream()
                .map(latch -> BoxMatch.dotted(latch.name()))
                .toList();
    }
}
