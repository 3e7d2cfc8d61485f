package org.mosaig.opt.script;

import java.util.List;
import java.util.Optional;
import org.mosaig.opt.Pass;

/** A pass that a script can name. */
public record PassKind(String name, String summary, List<Flag> flags, Factory factory) {
    /** Makes a fresh pass. */
    @FunctionalInterface
    public interface Factory {
        /** The seed differs from step to step, for passes that make random choices. */
        Pass create(Step step, long seed);
    }

    public Optional<Flag> flag(char letter) {
        for (Flag flag : flags) {
            if (flag.letter() == letter) {
                return Optional.of(flag);
            }
        }
        return Optional.empty();
    }

    /** Its name with its flags, on one line. */
    public String usage() {
        StringBuilder usage = new StringBuilder(name);
        for (Flag flag : flags) {
            usage.append(" [").append(flag.spelling()).append(']');
        }
        return usage.toString();
    }
}
