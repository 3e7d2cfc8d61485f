package org.mosaig.opt.effort;

import java.util.List;
import org.mosaig.opt.script.Script;

/**
 * A few passes that the {@link PassScheduler} runs together, and about what they cost.
 *
 * @param visitWork what one of its local passes costs for each gate that it visits, in about nanoseconds, beside
 *     the work that its moves count
 * @param usualYield the gates that it is expected to save in a millisecond before anything is known
 * @param lighter a cheaper recipe of the same kind, whose gain foretells this one's better; or -1
 */
record Recipe(Script script, int visitWork, double usualYield, int lighter) {
    private static final int FIRST = -1;

    /** Zero-gain moves (-y, -z) leave a local minimum, and the traversal after them takes the gains that they open. */
    static final List<Recipe> ALL = List.of(
            of("rewrite -z", 5_000, 2, FIRST),
            of("resub -K 8 -N 2 -z", 700, 4, FIRST),
            of("extract", 4_000, 4, FIRST),
            of("simresub -z -D 60", 3_000, 2.5, FIRST),
            of("improve -y -d -K 6 -N 3; improve -z -d -K 8 -N 3; b", 5_000, 1.5, FIRST),
            of("improve -y -d -K 8 -N 3; improve -z -d -K 10 -N 3 -W 2; b", 7_000, 0, 4),
            of("simresub -y -N 3 -O 50", 3_000, 0, 3));

    private static Recipe of(String script, int visitWork, double usualYield, int lighter) {
        return new Recipe(Script.parse(script), visitWork, usualYield, lighter);
    }

    boolean hasLighter() {
        return lighter != FIRST;
    }
}
