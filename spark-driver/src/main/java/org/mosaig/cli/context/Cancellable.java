package org.mosaig.cli.context;

import java.util.function.Consumer;
import org.mosaig.console.CtrlC;
import org.mosaig.flow.Cancellation;
import org.mosaig.flow.Options;
import org.mosaig.util.Interrupts;

/** Runs work that a time limit may end early with its best result so far, as may Ctrl-C at high effort. */
public final class Cancellable {
    private Cancellable() {}

    public static void run(Invocation call, Options options, Consumer<Cancellation> work) {
        // Only a search is worth stopping for its result: anywhere else, Ctrl-C means that none is wanted.
        try (Cancellation cancellation = new Cancellation(options.timeLimit());
                CtrlC ctrlC =
                        options.effort() == Options.Effort.HIGH ? call.onStopSignal(cancellation::cancel) : null) {
            work.accept(cancellation);
            if (ctrlC != null && ctrlC.wasPressed() && call.isInShell()) {
                // The result is kept, but the commands that follow must not run.
                throw Interrupts.cancellation();
            }
        }
    }
}
