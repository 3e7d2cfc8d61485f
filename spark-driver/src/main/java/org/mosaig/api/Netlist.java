package org.mosaig.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.storage.CircuitStore;

/** Look-up tables or cells, with the ports, names and latches of a circuit. It is immutable, and threads may share it. */
public final class Netlist {
    /** Spells a netlist out in a format that can hold it. */
    @FunctionalInterface
    interface Text {
        void write(Format format, OutputStream out) throws IOException;
    }

    private final Circuit logic;
    private final double area;
    private final double delay;
    private final @Nullable Supplier<Timing> timing;
    private final Text text;

    Netlist(Circuit logic, double area, double delay, @Nullable Supplier<Timing> timing, Text text) {
        this.timing = timing;
        this.logic = logic;
        this.area = area;
        this.delay = delay;
        this.text = text;
    }

    /** {@return the number of look-up tables, or the area of the cells without flip-flops} */
    public double area() {
        return area;
    }

    /** {@return the most look-up tables on any path, or the delay of the cells; for Liberty, in ns} */
    public double delay() {
        return delay;
    }

    /**
     * {@return the slacks and paths of Liberty cells; empty for tables and genlib} Each call times the netlist. Without a
     * period, all ports and registers have one clock that the longest path just meets.
     */
    public Optional<Timing> timing() {
        return Optional.ofNullable(timing).map(Engines::withForks);
    }

    /** {@return what the netlist computes, as gates} */
    public Circuit toCircuit() {
        return logic;
    }

    /**
     * Writes the netlist, whole or not at all.
     *
     * @param name a file or a Hadoop URI that ends in {@code .blif} or {@code .v}
     * @throws MosaigException if it cannot be written, or the format cannot hold this netlist
     */
    public void write(String name) {
        MosaigException.translating(() -> {
            CircuitStore store = Circuit.store();
            Format format = store.formatOf(name);
            MappedWriter.checkFormat(format, name);
            store.write(name, out -> text.write(format, out));
            return this;
        });
    }

    @Override
    public String toString() {
        return "Netlist[area " + area + ", delay " + delay + "]";
    }
}
