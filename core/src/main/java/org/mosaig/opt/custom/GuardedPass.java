package org.mosaig.opt.custom;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.Pass;
import org.mosaig.proof.cec.Equivalence;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.spi.CustomPass;
import org.mosaig.spi.Window;
import org.mosaig.util.RunFailedException;

/**
 * Runs a user's pass, and checks all that {@link Pass} promises.
 *
 * <p>The checks at the end of a run would find most faults too, but could not say whose they are. And a new pass is
 * likelier than ours to be wrong on a pattern too rare for simulation, so its result also goes to the solver.
 */
public final class GuardedPass implements Pass {
    /** Enough to refute a local slip. What stays undecided stands as our own passes' results do: simulated. */
    private static final int CONFLICTS = 100;

    private final CustomPass pass;
    private final long seed;

    public GuardedPass(CustomPass pass, long seed) {
        this.pass = pass;
        this.seed = seed;
    }

    @Override
    public Aig run(Aig aig, Timing timing) {
        Window window = new WindowView(aig, timing.relaxedFor(aig).outputLimits(), seed);
        CheckedBuilder builder = new CheckedBuilder(timing.inputLevels(), aig.gateCount());
        int[] outputs = call(window, builder);
        checkOutputs(window, builder, outputs);
        Aig result = builder.build(outputs);
        if (Equivalence.check(aig, result, CONFLICTS, seed) instanceof Verdict.Different different) {
            throw fault("changed the function of output " + different.output() + " of a window");
        }
        checkLevels(window, builder, outputs);
        return result;
    }

    private int[] call(Window window, CheckedBuilder builder) {
        try {
            return pass.run(window, builder);
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw new RunFailedException(blame("threw " + e + placeOf(e)), e);
        }
    }

    /** The innermost line of the pass's own package. */
    private String placeOf(Throwable thrown) {
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith(pass.getClass().getPackageName()))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
    }

    private void checkOutputs(Window window, CheckedBuilder builder, int[] outputs) {
        if (outputs == null || outputs.length != window.outputCount()) {
            String count = outputs == null ? "no" : Integer.toString(outputs.length);
            throw fault("returned " + count + " outputs for a window that has " + window.outputCount());
        }
        for (int literal : outputs) {
            if (!builder.has(literal)) {
                throw fault("returned " + literal + ", which is no literal of its builder");
            }
        }
    }

    private void checkLevels(Window window, CheckedBuilder builder, int[] outputs) {
        for (int i = 0; i < outputs.length; i++) {
            if (builder.level(outputs[i]) > window.levelLimit(i)) {
                throw fault("put output " + i + " of a window at level " + builder.level(outputs[i])
                        + ", past its limit of " + window.levelLimit(i)
                        + "\nTo let it ignore levels, give the pass -l and the run --max-depth any.");
            }
        }
    }

    private RunFailedException fault(String what) {
        return new RunFailedException(blame(what));
    }

    private String blame(String what) {
        return "the pass '" + pass.name() + "' " + what;
    }
}
