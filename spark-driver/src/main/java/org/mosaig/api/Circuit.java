package org.mosaig.api;

import java.lang.System.Logger.Level;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.proof.EquivalenceChecker;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.proof.cec.PortMatch;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.storage.CircuitStore;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;

/** An And-Inverter Graph with its ports, names and latches. It is immutable, and threads may share it. */
public final class Circuit {
    private static final long PROOF_SEED = 1;

    private final org.mosaig.network.design.Circuit content;

    Circuit(org.mosaig.network.design.Circuit content) {
        this.content = content;
    }

    /**
     * {@return the circuit of that name, in any format that the command line reads}
     *
     * @param name a file, a Hadoop URI, or a generated circuit such as {@code gen:hypotenuse:64}
     * @throws MosaigException if it cannot be read, or is no circuit
     */
    public static Circuit read(String name) {
        return MosaigException.translating(() -> new Circuit(store().read(name)));
    }

    /**
     * Writes the circuit, whole or not at all.
     *
     * @param name a file or a Hadoop URI, whose extension tells the format
     * @throws MosaigException if it cannot be written, or the format cannot hold this circuit
     */
    public void write(String name) {
        MosaigException.translating(() -> {
            store().write(content, name);
            return this;
        });
    }

    /** {@return the number of AND gates} */
    public int gates() {
        return logic().gateCount();
    }

    /** {@return the most gates on any path} It takes time linear in the gates. */
    public int levels() {
        return Levels.depth(logic());
    }

    /**
     * {@return whether another circuit has the same logic} Inputs, outputs and latches are paired by their order. The
     * proof runs in the calling thread.
     *
     * @param other a circuit with as many inputs, outputs and latches
     * @param conflicts the most conflicts in each call of the SAT solver, such as 100,000
     * @throws IllegalArgumentException if the ports cannot be paired, or {@code conflicts} is not positive
     */
    public Comparison compare(Circuit other, int conflicts) {
        if (!shape().equals(other.shape())) {
            throw new IllegalArgumentException("cannot pair " + shape() + " with " + other.shape());
        }
        return check(pair(other, false), other, conflicts);
    }

    /**
     * {@return whether another circuit has the same logic} Inputs, outputs and latches are paired by their names, in
     * whatever order they stand. The proof runs in the calling thread.
     *
     * @param other a circuit whose ports have the same names
     * @param conflicts the most conflicts in each call of the SAT solver, such as 100,000
     * @throws IllegalArgumentException if the names differ, or {@code conflicts} is not positive
     */
    public Comparison compareByName(Circuit other, int conflicts) {
        PortMatch match = pair(other, true);
        if (!match.namesAgree()) {
            throw new IllegalArgumentException("cannot pair the ports by name, as their names differ");
        }
        match.warnings().forEach(Circuit::warn);
        return check(match, other, conflicts);
    }

    private PortMatch pair(Circuit other, boolean byName) {
        try {
            return new PortMatch(content.ports(), "this circuit", other.content.ports(), "the other", byName);
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private Comparison check(PortMatch match, Circuit other, int conflicts) {
        if (conflicts < 1) {
            throw new IllegalArgumentException("conflicts must be 1 or more, not " + conflicts);
        }
        if (match.difference().isPresent()) {
            return Comparison.DIFFERENT;
        }
        Verdict verdict =
                MosaigException.translating(() -> new EquivalenceChecker(new InlineEngine(), conflicts, PROOF_SEED)
                        .compare(match.ofFirst(logic()), match.align(other.logic())));
        if (verdict instanceof Verdict.Undecided) {
            return Comparison.UNDECIDED;
        }
        return verdict instanceof Verdict.Different ? Comparison.DIFFERENT : Comparison.EQUIVALENT;
    }

    @Override
    public String toString() {
        return "Circuit[" + shape() + ", " + gates() + " gates]";
    }

    org.mosaig.network.design.Circuit content() {
        return content;
    }

    Aig logic() {
        return content.logic();
    }

    Circuit withLogic(Aig logic) {
        return new Circuit(content.withLogic(logic));
    }

    static void warn(String message) {
        System.getLogger("org.mosaig").log(Level.WARNING, message);
    }

    private String shape() {
        int latches = content.ports().latches().size();
        return content.ports().inputs().size() + " inputs, "
                + (content.ports().outputs().size()
                        + content.ports().properties().literalCount()) + " outputs, " + latches + " latches";
    }

    static CircuitStore store() {
        return new CircuitStore(new Storage(), null, Circuit::warn);
    }
}
