package org.mosaig.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.RunFailedException;

/**
 * Decides whether a result equals its input: by simulation, and then by ABC's provers, which share no code with ours.
 * Without ABC the proof is that of {@code mosaig cec}.
 *
 * @param seconds for each prover; 0 for none
 */
record ResultCheck(Path launcher, @Nullable Abc abc, double seconds) {
    /** Any seed but the optimiser's usual one, whose patterns the result has passed already. */
    private static final long SEED = 0xBE7C;

    Check check(Aig input, Aig result, Path folder) throws IOException {
        try {
            SideBySide.check(new InlineEngine(), input, result, SEED);
        } catch (RunFailedException e) {
            return Check.DIFFERENT;
        }
        if (seconds == 0) {
            return Check.SIMULATED;
        }
        // Without names and latches, every prover pairs ports by their order.
        Trial.write(Circuit.of(input), folder.resolve("a.aig"));
        Trial.write(Circuit.of(result), folder.resolve("b.aig"));
        if (abc == null) {
            Finished proof = Finished.run(List.of(launcher.toString(), "cec", "a.aig", "b.aig"), folder, seconds);
            return proof.succeeded() ? Check.PROVED : refutedOrOpen(proof);
        }
        // The first is far quicker, but leaves a real difference undecided.
        if (abc.run("&cec -x a.aig b.aig", folder, seconds).said().contains("are equivalent")) {
            return Check.PROVED;
        }
        Finished proof = abc.run("cec -n -C 10000000 a.aig b.aig", folder, seconds);
        return proof.said().contains("are equivalent") ? Check.PROVED : refutedOrOpen(proof);
    }

    private static Check refutedOrOpen(Finished proof) {
        return proof.said().toLowerCase(Locale.ROOT).contains("not equivalent") ? Check.DIFFERENT : Check.SIMULATED;
    }

    String description() {
        String provers = abc == null ? "`mosaig cec`" : "ABC's `&cec -x` and `cec`";
        return "Each result is simulated beside its input"
                + (seconds == 0 ? "." : ", and given to " + provers + " for up to " + Sheet.figure(seconds) + " s.");
    }
}
