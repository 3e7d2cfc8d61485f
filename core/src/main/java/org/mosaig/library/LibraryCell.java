package org.mosaig.library;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;

/**
 * All that a library says of one cell, whether or not a mapper can use it. Times are in ns, capacitances in pF,
 * energies in pJ and leakage in nW, whatever the file's units.
 *
 * <p>Each function is a graph with one output. Its inputs are the cell's input pins in order, and then the state of
 * the flip-flop, which only a flip-flop's functions read.
 *
 * @param dontUse whether the library or the user keeps the mapper from it
 * @param supplies the names of its power and ground pins
 * @param timing its arcs and checks one by one; the outputs have them merged, as a mapper needs them
 * @param isSpecial whether it serves another purpose than its function, as a pad does, so that its instances stay
 */
public record LibraryCell(
        String name,
        double area,
        double leakage,
        boolean dontUse,
        List<Input> inputs,
        List<Output> outputs,
        @Nullable Register register,
        List<String> supplies,
        CellTiming timing,
        boolean isSpecial) {
    /** A cell without state and without supply pins. */
    public static LibraryCell ofLogic(
            String name, double area, boolean dontUse, List<Input> inputs, List<Output> outputs) {
        return new LibraryCell(
                name,
                area,
                0,
                dontUse,
                inputs,
                outputs,
                null,
                List.of(),
                CellTiming.of(inputs.size(), outputs, null),
                false);
    }

    /** A flip-flop of no area, with no other timing than the arcs of its outputs. */
    public static LibraryCell ofRegister(String name, List<Input> inputs, List<Output> outputs, Register register) {
        CellTiming timing = CellTiming.of(inputs.size(), outputs, register);
        return new LibraryCell(name, 0, 0, true, inputs, outputs, register, List.of(), timing, false);
    }

    /** The edge of a signal that rises, as an index. */
    public static final int RISE = 0;

    public static final int FALL = 1;

    /** Stands for a limit that the library does not set. */
    public static final float UNLIMITED = Float.POSITIVE_INFINITY;

    /**
     * An input pin.
     *
     * @param capacitances for a rising and for a falling signal
     * @param setups the setup times of a rising and of a falling signal; none if the pin has no such check
     * @param energies what the cell draws for an edge of this pin alone, to be averaged
     * @param fanoutLoad for how many of the library's usual pins it counts against a limit on fanout
     * @param isControl whether it is a clock, an enable of a latch or an asynchronous control, which a glitch upsets
     */
    public record Input(
            String name,
            float[] capacitances,
            float maxTransition,
            List<LookupTable> setups,
            List<LookupTable> energies,
            float fanoutLoad,
            boolean isControl) {
        /** A pin of which only the capacitances are known. */
        public Input(String name, float[] capacitances) {
            this(name, capacitances, UNLIMITED, List.of(), List.of(), 1, false);
        }

        public float capacitance() {
            return (capacitances[RISE] + capacitances[FALL]) / 2;
        }
    }

    /**
     * An output pin. Its own capacitance is part of its tables and of its limit, so a load is only what it drives.
     *
     * @param function null if it is no plain function, as in a latch, a three-state driver, a clock gate or a memory
     * @param arcs at most one for each input and pair of edges
     * @param energies what the cell draws for an edge of this pin, to be averaged
     * @param chained the arcs that start at the other output of a cell that has two
     */
    public record Output(
            String name,
            @Nullable Aig function,
            float maxCapacitance,
            float maxTransition,
            float maxFanout,
            List<Arc> arcs,
            List<LookupTable> energies,
            List<Arc> chained) {
        /** A pin without limits and without figures for power. */
        public Output(String name, @Nullable Aig function, List<Arc> arcs) {
            this(name, function, UNLIMITED, UNLIMITED, UNLIMITED, arcs, List.of(), List.of());
        }

        public Output withArcs(List<Arc> newArcs) {
            return new Output(name, function, maxCapacitance, maxTransition, maxFanout, newArcs, energies, chained);
        }
    }

    /** From an edge of an input pin to an edge of an output. The two tables have the same axes. */
    public record Arc(int pin, int from, int to, LookupTable delay, LookupTable slew) {
        /** The slower of two arcs between the same edges, at each point. */
        public Arc slower(Arc other) {
            return new Arc(pin, from, to, delay.max(other.delay), slew.max(other.slew));
        }
    }

    /**
     * The state of a flip-flop, which takes {@code next} when {@code clock} rises.
     *
     * @param clear while it is true the state is 0
     * @param preset while it is true the state is 1
     * @param stateWhileBoth the state while both are true
     * @param complementWhileBoth what the inverted output shows then, which need not be the state's complement
     */
    public record Register(
            Aig clock,
            Aig next,
            @Nullable Aig clear,
            @Nullable Aig preset,
            Level stateWhileBoth,
            Level complementWhileBoth) {}

    /** What a flip-flop shows while its clear and its preset are both active. */
    public enum Level {
        LOW,
        HIGH,
        UNKNOWN;

        public Level complement() {
            return this == UNKNOWN ? UNKNOWN : this == LOW ? HIGH : LOW;
        }
    }

    /** Whether every output has a function. A netlist's reader takes any other cell for a black box. */
    public boolean isUnderstood() {
        return !outputs.isEmpty() && outputs.stream().allMatch(output -> output.function() != null);
    }

    /** The position of an input pin, or -1. */
    public int inputIndex(String pin) {
        return IntStream.range(0, inputs.size())
                .filter(i -> inputs.get(i).name().equals(pin))
                .findFirst()
                .orElse(-1);
    }

    /** The position of an output pin, or -1. */
    public int outputIndex(String pin) {
        return IntStream.range(0, outputs.size())
                .filter(i -> outputs.get(i).name().equals(pin))
                .findFirst()
                .orElse(-1);
    }

    /** Whether an arc leads from one of its outputs to another. */
    public boolean hasChainedOutputs() {
        return outputs.stream().anyMatch(output -> !output.chained().isEmpty());
    }

    /** The cell with no other timing than the arcs of these outputs. */
    public LibraryCell withOutputs(List<Output> newOutputs) {
        return new LibraryCell(
                name,
                area,
                leakage,
                dontUse,
                inputs,
                newOutputs,
                register,
                supplies,
                CellTiming.of(inputs.size(), newOutputs, register),
                isSpecial);
    }

    public LibraryCell banned() {
        return new LibraryCell(name, area, leakage, true, inputs, outputs, register, supplies, timing, isSpecial);
    }
}
