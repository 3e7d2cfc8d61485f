package org.mosaig.cli.run;

import org.mosaig.cli.context.Invocation;
import org.mosaig.cli.context.PromptStore;
import org.mosaig.flow.RunListener;
import org.mosaig.io.Circuits;
import org.mosaig.io.Format;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.storage.Storage;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

/** Saves a window whose proof failed, and its replacement, beside the output: {@code cec} on the two shows the fault. */
record FaultSaver<N>(Invocation call, String output) implements RunListener<N> {
    @Override
    public void proofFailed(Aig window, Aig replacement) {
        String stem = output.equals(Storage.STANDARD_STREAM) || output.equals(PromptStore.CURRENT) ? "mosaig" : output;
        try {
            call.warn("for a bug report, the window is saved as " + save(window, stem + ".window.aig")
                    + " and its replacement as " + save(replacement, stem + ".replacement.aig"));
        } catch (BadInputException | RunFailedException e) {
            call.warn("the window could not be saved: " + e.getMessage());
        }
    }

    private String save(Aig logic, String name) {
        call.files().write(name, out -> Circuits.write(Circuit.of(logic), Format.AIGER, out, call::warn));
        return name;
    }
}
