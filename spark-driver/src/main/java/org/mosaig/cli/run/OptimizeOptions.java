package org.mosaig.cli.run;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.gates.Objective;
import org.mosaig.opt.script.Script;
import org.mosaig.util.BadInputException;
import picocli.CommandLine.Option;

/** The options that say what to make of gates, on the command line and at the prompt. */
final class OptimizeOptions {
    /** What {@code --objective} can name. */
    enum Goal {
        AREA,
        DEPTH
    }

    @Option(
            names = "--objective",
            paramLabel = "area|depth",
            description = "Fewest gates (the default), or fewest levels and then fewest gates.")
    @Nullable
    Goal goal;

    @Option(
            names = "--max-depth",
            paramLabel = "N|any",
            description = "The most levels allowed. Default: those of the input.")
    @Nullable
    String maxDepth;

    @Option(
            names = "--weights",
            paramLabel = "ALPHA,BETA",
            description = "Minimise ALPHA * literals + BETA * levels, at two literals a gate.")
    @Nullable
    String weights;

    @Option(
            names = "--script",
            paramLabel = "PASSES",
            description = "Passes of your own choice for each window, such as \"balance; rewrite -z; resub -K 8\".")
    @Nullable
    String script;

    GateDomain toDomain() {
        return new GateDomain(objective(), script == null ? null : parseScript(script));
    }

    private Objective objective() {
        Objective limited = maxDepth == null ? Objective.AREA : Objective.AREA.withMaxDepth(levels(maxDepth));
        if (weights == null) {
            return goal == Goal.DEPTH ? limited.withWeights(0, 1) : limited;
        }
        if (goal != null) {
            throw new BadInputException("--weights and --objective both say what to minimise: give one of them");
        }
        String[] parts = weights.split(",", -1);
        if (parts.length != 2 || !isWeight(parts[0]) || !isWeight(parts[1])) {
            throw new BadInputException("--weights needs two numbers, neither negative, such as 1,20: not " + weights);
        }
        return limited.withWeights(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }

    private static boolean isWeight(String text) {
        return text.strip().matches("(\\d{1,30}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    }

    private static long levels(String maxDepth) {
        if (maxDepth.toLowerCase(Locale.ROOT).equals("any")) {
            return Objective.ANY_DEPTH;
        }
        if (!maxDepth.matches("\\d{1,18}")) {
            throw new BadInputException("--max-depth needs a number of levels or 'any', not '" + maxDepth + "'");
        }
        return Long.parseLong(maxDepth);
    }

    private static Script parseScript(String text) {
        try {
            return Script.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException("--script: " + e.getMessage(), e);
        }
    }
}
