package org.mosaig.flow;

import java.util.List;
import java.util.function.Consumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.arith.RebuiltBlock;
import org.mosaig.proof.sweep.ProofCounts;

/** Hears how a run goes, in the thread that started it. */
public interface RunListener<N> {
    static <N> RunListener<N> none() {
        return new RunListener<>() {};
    }

    /** A listener that hears only warnings. */
    static <N> RunListener<N> warningTo(Consumer<String> warnings) {
        return new RunListener<>() {
            @Override
            public void warn(String message) {
                warnings.accept(message);
            }
        };
    }

    /** A job over so many windows of a mapped netlist starts, in the round that is under way. */
    default void windowsStarted(int count) {}

    /** A window has come back, in the step that is under way. */
    default void windowEnded(WindowResult result) {}

    /** A round has ended, whose windows held so many gates, of which so many were read across a seam. */
    default void roundEnded(int gates, int seamSignals) {}

    /** A sweep has ended, in the step that is under way. */
    default void swept(long fecGroups, ProofCounts pairs) {}

    /** Some sums and products were rebuilt, in the step that is under way. */
    default void rebuilt(List<RebuiltBlock> blocks) {}

    /** A step has ended, in a state from which the run could resume. */
    default void stepEnded(String phase, State<N> state) {}

    /** The proof of a window has failed, which ends the run. */
    default void proofFailed(Aig window, Aig replacement) {}

    /** The result will not be all that was asked for. */
    default void warn(String message) {}

    /** A listener that tells this one, then the other. */
    default RunListener<N> and(RunListener<N> other) {
        RunListener<N> first = this;
        return new RunListener<>() {
            @Override
            public void windowsStarted(int count) {
                first.windowsStarted(count);
                other.windowsStarted(count);
            }

            @Override
            public void windowEnded(WindowResult result) {
                first.windowEnded(result);
                other.windowEnded(result);
            }

            @Override
            public void roundEnded(int gates, int seamSignals) {
                first.roundEnded(gates, seamSignals);
                other.roundEnded(gates, seamSignals);
            }

            @Override
            public void swept(long fecGroups, ProofCounts pairs) {
                first.swept(fecGroups, pairs);
                other.swept(fecGroups, pairs);
            }

            @Override
            public void rebuilt(List<RebuiltBlock> blocks) {
                first.rebuilt(blocks);
                other.rebuilt(blocks);
            }

            @Override
            public void proofFailed(Aig window, Aig replacement) {
                first.proofFailed(window, replacement);
                other.proofFailed(window, replacement);
            }

            @Override
            public void stepEnded(String phase, State<N> state) {
                first.stepEnded(phase, state);
                other.stepEnded(phase, state);
            }

            @Override
            public void warn(String message) {
                first.warn(message);
                other.warn(message);
            }
        };
    }
}
