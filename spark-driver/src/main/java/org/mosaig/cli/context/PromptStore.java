package org.mosaig.cli.context;

import java.util.Optional;
import org.mosaig.io.Circuits;
import org.mosaig.io.Format;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.shell.Design;
import org.mosaig.shell.Session;
import org.mosaig.storage.CircuitStore;

/** The circuits of one command at the prompt: every file, and under the name {@code @} the current circuit. */
public final class PromptStore extends CircuitStore {
    public static final String CURRENT = "@";

    private final Session session;

    private String origin = CURRENT;

    public PromptStore(Invocation call, Session session) {
        super(call.files(), call.format(), call.readOptions(), call::warn);
        this.session = session;
    }

    @Override
    public Circuit read(String name) {
        origin = name.equals(CURRENT) ? session.origin() : name;
        return name.equals(CURRENT)
                ? session.circuit()
                : with(session.completed(options(), name)).read(name);
    }

    @Override
    public long estimateGates(String name) {
        return name.equals(CURRENT) ? session.circuit().logic().gateCount() : super.estimateGates(name);
    }

    @Override
    public void checkWritable(String name) {
        if (!name.equals(CURRENT)) {
            super.checkWritable(name);
        }
    }

    @Override
    public Circuit withMarkedInstances(Circuit circuit, String output) {
        return output.equals(CURRENT)
                ? Circuits.withMarkedInstances(circuit, Format.BLIF, session::warn)
                : super.withMarkedInstances(circuit, output);
    }

    @Override
    public void checkHolds(String name, Ports ports) {
        if (!name.equals(CURRENT)) {
            super.checkHolds(name, ports);
        }
    }

    /** The library that the shell has read last. */
    public Optional<CellLibrary> library() {
        return session.completed(options(), CURRENT).library().get();
    }

    /** Makes a netlist of the circuit that was read the current circuit. */
    public void keep(Circuit circuit, Design.Mapped mapped) {
        session.load(origin, circuit, mapped);
    }

    @Override
    public void write(Circuit circuit, String name) {
        if (name.equals(CURRENT)) {
            session.load(origin, circuit);
        } else {
            super.write(circuit, name);
        }
    }
}
