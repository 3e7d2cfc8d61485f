package org.mosaig.shell.yosys;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LutLibrary;
import org.mosaig.network.box.BoxedLogic;

/**
 * What a chain of ABC's commands asks for.
 *
 * @param steps the chain's commands, for the log
 * @param tables the look-up tables to map to
 * @param wireDelay the delay of {@code -W}, before each pin of a table
 * @param design the circuit with its boxes, if it came as XAIGER
 * @param delay the script's delay target, or 0: picoseconds for Liberty, and else the library's own unit
 * @param maxFanout the script's limit for cells, or 0
 * @param constraints the file of {@code read_constr}
 */
public record Request(
        String steps,
        Target target,
        Aim aim,
        LutLibrary tables,
        int wireDelay,
        @Nullable BoxedLogic design,
        double delay,
        int maxFanout,
        @Nullable String constraints) {
    /**
     * What a run on XAIGER leaves beside the circuit.
     *
     * @param design with the boxes and flip-flops marked that are no longer used
     * @param arrivals when each net of a netlist of tables arrives
     */
    public record Outcome(BoxedLogic design, int[] arrivals) {}

    /** Makes the current circuit what a request asks for. */
    @FunctionalInterface
    public interface Runner {
        Optional<Outcome> run(Request request);
    }

    /** The form in which the chain leaves the circuit. */
    public enum Target {
        GRAPH,
        TABLES,
        CELLS
    }

    /** How the chain weighs area against delay. */
    public enum Aim {
        /** The least area, whatever the delay. */
        SMALLEST,
        /** What most of ABC's mappers do: a moderate delay, and the least area under it. */
        BALANCED,
        /** What its {@code map} does: the least delay of the logic as it is, and the least area under that. */
        FAST,
        /** The least delay, at some cost in area. */
        FASTEST
    }
}
