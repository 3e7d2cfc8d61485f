package org.mosaig.flow.synth;

import java.util.function.Consumer;
import org.mosaig.engine.Engine;

/** What a {@link SynthTarget} works with. */
public record SynthRun(SynthOptions options, Engine engine, Consumer<String> warnings) {
    /** The seed of a round. Its tasks add their numbers to it, so the rounds' seeds lie far apart. */
    long seed(int round) {
        return options.seed() + ((long) round << Integer.SIZE);
    }
}
