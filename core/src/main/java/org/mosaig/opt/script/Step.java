package org.mosaig.opt.script;

import java.io.Serializable;
import java.util.Map;
import org.mosaig.opt.Pass;
import org.mosaig.util.Interrupts;
import org.mosaig.util.RunFailedException;

/**
 * One pass of a script.
 *
 * @param pass the full name of the pass
 * @param values the value of each of its flags by letter, 1 for a switch that is on
 * @param text the command as a script would have it
 */
public record Step(String pass, Map<Character, Integer> values, String text) implements Serializable {
    public int number(char letter) {
        return values.getOrDefault(letter, 0);
    }

    /** Makes a fresh pass. */
    public Pass create(long seed) {
        Interrupts.check();
        // The driver found it when it read the script, so only an executor can lack it.
        PassKind kind = Passes.named(pass)
                .orElseThrow(() -> new RunFailedException("an executor lacks the pass '" + pass
                        + "'\nName its jar in --jars, or in --conf spark.jars=FILE."));
        return kind.factory().create(this, seed);
    }

    public boolean has(char letter) {
        return number(letter) != 0;
    }
}
