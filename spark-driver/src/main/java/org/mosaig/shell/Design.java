package org.mosaig.shell;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.Mapping;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;

/**
 * The shell's circuit at one moment: a hashed graph, or a dialect's own view of it.
 *
 * <p>The graph of a view is derived when first asked for, so that merely looking at a netlist with {@code print_stats}
 * keeps its gate numbers.
 */
public final class Design {
    /** The cells or look-up tables that the circuit has become. */
    public record Mapped(Mapping mapping, boolean toLuts) {}

    /** A form of the circuit that only one dialect's commands understand. */
    public interface View {
        /** The logic as a graph. Whatever that loses is told to {@code warnings}. */
        Aig toLogic(Consumer<String> warnings);
    }

    private final String origin;
    private final Ports ports;
    private final @Nullable Mapped mapped;
    private final @Nullable View view;
    private @Nullable Aig logic;

    private Design(String origin, Ports ports, @Nullable Aig logic, @Nullable View view, @Nullable Mapped mapped) {
        this.origin = origin;
        this.ports = ports;
        this.logic = logic;
        this.view = view;
        this.mapped = mapped;
    }

    static Design of(String origin, Circuit circuit) {
        return new Design(origin, circuit.ports(), AigBuilder.strash(circuit.logic()), null, null);
    }

    public static Design of(String origin, Ports ports, View view) {
        return new Design(origin, ports, null, view, null);
    }

    /** Takes a hashed graph without dangling gates. */
    public Design with(Aig newLogic) {
        return new Design(origin, ports, newLogic, null, null);
    }

    public Design with(View newView) {
        return of(origin, ports, newView);
    }

    /** As in ABC, commands that need a graph then get the logic of the cells, not the graph that was mapped. */
    public Design with(Mapped newMapped) {
        Aig cellLogic =
                AigBuilder.strash(Unmapped.of(newMapped.mapping().netlist()).aig());
        return new Design(origin, ports, cellLogic, null, newMapped);
    }

    public @Nullable Mapped mapped() {
        return mapped;
    }

    public @Nullable View view() {
        return view;
    }

    /** The name under which it was read. */
    String origin() {
        return origin;
    }

    public boolean isCombinational() {
        return ports.logicOutputCount() == ports.outputs().size();
    }

    Circuit circuit(Consumer<String> warnings) {
        if (logic == null) {
            logic = AigBuilder.strash(Objects.requireNonNull(view).toLogic(warnings));
        }
        return new Circuit(logic, ports);
    }
}
