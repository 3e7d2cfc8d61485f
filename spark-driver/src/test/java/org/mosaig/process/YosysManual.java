package org.mosaig.process;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.mosaig.testing.Oracles;

/** The recipes of {@code docs/yosys.md}. */
final class YosysManual {
    private YosysManual() {}

    /** The first block of code in a language that has these words. */
    static String block(String language, String words) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Oracles.root().resolve("docs/yosys.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(words))
                .findFirst()
                .orElseThrow();
    }
}
