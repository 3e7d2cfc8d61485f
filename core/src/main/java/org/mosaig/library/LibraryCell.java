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
 */
public record LibraryCell(
        String name,
        double area,
        double leakage,
        boolean dontUse,
        List<Input> inputs,
        List<Output> outputs,
        @Nullable Register register) {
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
     */
    public record Input(
            String name,
            float[] capacitances,
            float maxTransition,
            List<LookupTable> setups,
            List<LookupTable> energies) {
        public float capacitance() {
            return (capacitances[RISE] + capacitances[FALL]) / 2;
        }
    }

    /**
     * An output pin.
     *
     * @param function null if it is no plain function, as in a latch, a three-state driver, a clock gate or a memory
     * @param arcs at most one for each input and pair of edges
     * @param energies what the cell draws for an edge of this pin, to be averaged
     */
    public record Output(
            String name,
            @Nullable Aig function,
            float maxCapacitance,
            float maxTransition,
            float maxFanout,
            List<Arc> arcs,
            List<LookupTable> energies) {}

    /** From an edge of an input pin to an edge of an output. The two tables have the same axes. */
    public record Arc(int pin, int from, int to, LookupTable delay, LookupTable slew) {}

    /**
     * The state of a flip-flop, which takes {@code next} when {@code clock} rises.
     *
     * @param clear while it is true the state is 0
     * @param preset while it is true the state is 1
     * @param clearWins whether the state is 0 while both are true
     */
    public record Register(
            Aig clock,
            Aig next,
            @Nullable Aig clear,
            @Nullable Aig preset,
            boolean clearWins) {}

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

    LibraryCell banned() {
        return new LibraryCell(name, area, leakage, true, inputs, outputs, register);
    }
}
