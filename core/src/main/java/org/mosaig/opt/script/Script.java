package org.mosaig.opt.script;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.Pass;
import org.mosaig.util.Stopwatch;

/** A sequence of passes. Each takes a graph that is hashed and has no dangling gates, and gives one. */
public record Script(List<Step> steps) implements Serializable {
    /** Hears of each step that has run. */
    @FunctionalInterface
    public interface Observer {
        Observer NONE = (step, gatesSaved, nanos) -> {};

        void stepEnded(Step step, int gatesSaved, long nanos);
    }

    /** Reads commands such as {@code "b; rewrite -z; resub -K 8 -N 2; resyn2"}, or says what is wrong with them. */
    public static Script parse(String text) {
        return new Script(List.copyOf(ScriptParser.parse(text)));
    }

    /** Runs on a whole graph, within {@link #depthAllowed}. */
    public Aig run(Aig start, long seed) {
        return run(start, Timing.within(start, depthAllowed(start)), seed, Observer.NONE);
    }

    /** The limit on depth where nobody has set one: that of the graph, unless every step has {@code -l}. */
    public int depthAllowed(Aig aig) {
        return IntStream.range(0, steps.size()).anyMatch(this::keepsDepth) ? Levels.depth(aig) : Levels.UNBOUNDED;
    }

    /** Runs within limits. Slack that earlier steps have won at the worst output is only for steps with {@code -l}. */
    public Aig run(Aig start, Timing timing, long seed, Observer observer) {
        return run(start, timing, seed, observer, UnaryOperator.identity());
    }

    /** The same, with each pass replaced by what {@code adapter} makes of it. */
    public Aig run(Aig start, Timing timing, long seed, Observer observer, UnaryOperator<Pass> adapter) {
        Aig aig = start;
        int startLateness = timing.lateness(start);
        for (int i = 0; i < steps.size(); i++) {
            Stopwatch watch = new Stopwatch();
            Aig result = adapter.apply(pass(i, seed))
                    .run(aig, keepsDepth(i) ? timing.keepingLevelsWon(startLateness, aig) : timing);
            observer.stepEnded(steps.get(i), aig.gateCount() - result.gateCount(), watch.nanos());
            aig = result;
        }
        return aig;
    }

    /** The script with its aliases spelt out. */
    @Override
    public String toString() {
        return steps.stream().map(Step::text).collect(Collectors.joining("; "));
    }

    private boolean keepsDepth(int index) {
        return !steps.get(index).has(Passes.ANY_LEVEL.letter());
    }

    private Pass pass(int index, long seed) {
        return steps.get(index).create(seed * steps.size() + index);
    }
}
