package org.mosaig.io.mapped;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mosaig.util.Wildcards;
import org.mosaig.util.text.Utf8;

/** The patterns of {@code --keep}, in which a dot and a slash are the same. It notes which of them have matched. */
final class KeepPatterns {
    private final List<String> patterns;
    private final Set<String> used = new HashSet<>();

    KeepPatterns(List<String> patterns) {
        this.patterns = patterns;
    }

    /** The name of a bus stands for its bits. */
    boolean match(String path) {
        boolean matches = false;
        for (String pattern : patterns) {
            String plain = pattern.replace("\\", "").replace('.', '/');
            String name = path.replace('.', '/');
            if (Wildcards.matchesWithClasses(plain, name) || Wildcards.matches(plain + "[*]", name)) {
                used.add(pattern);
                matches = true;
            }
        }
        return matches;
    }

    void warnOfUnused(Consumer<String> warnings) {
        patterns.stream()
                .filter(pattern -> !used.contains(pattern))
                .forEach(pattern -> warnings.accept("no instance or net matches --keep " + Utf8.quote(pattern)));
    }
}
