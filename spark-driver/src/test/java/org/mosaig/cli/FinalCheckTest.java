package org.mosaig.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.flow.Options;
import org.mosaig.flow.State;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.gen.Generators;
import org.mosaig.storage.Checkpoints;
import org.mosaig.storage.Storage;

class FinalCheckTest {
    /** A checkpoint is the one way to hand the command a wrong circuit in the middle of a run. */
    @Test
    void aResultThatDiffersFromTheInputIsNotWritten(@TempDir Path folder) {
        Aig adder = Generators.generate("gen:adder:8").logic();
        Aig wrong = new Aig(adder.inputCount(), new int[0], new int[adder.outputCount()]);
        Storage files = new Storage(InputStream.nullInputStream(), System.out, Map.of());
        new Checkpoints(
                        files,
                        folder.toString(),
                        adder,
                        GateDomain.AREA.toCommandLine(Options.of(Options.Effort.FAST)),
                        "early sweep; shrink; final sweep",
                        warning -> {})
                .save(State.start(wrong).nextPhase());

        Path out = folder.resolve("out.aig");
        Cli run = Cli.run("optimize", "gen:adder:8", "-o", out, "--effort", "fast", "--checkpoint", folder);

        assertThat(run.status()).isEqualTo(4);
        assertThat(run.err()).contains("the result differs from the input");
        assertThat(out).doesNotExist();
    }
}
