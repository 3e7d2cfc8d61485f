package org.mosaig.opt.resub;

import java.util.function.Supplier;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.PatternLog;
import org.mosaig.opt.local.Pivot;

/**
 * Re-expresses a gate with signals that the circuit already computes, so that the logic only it used can go.
 *
 * <p>The window collects the divisors and the care set, the resynthesis guesses a formula from their values, and the
 * window proves it, or learns a pattern that corrects the next guess.
 */
public final class Resubstitution<W extends DivisorWindow> implements Move {
    /** How a formula over divisors is found. An instance keeps scratch space, so it serves one thread. */
    public interface Resynthesis<W> {
        /** Offers the pivot what it finds in the window's present patterns. */
        void guess(Pivot pivot, W window);

        /** What the guesses have cost so far, in about nanoseconds. */
        long work();
    }

    /** A later guess is right about one time in seven, and the next pass finds that gain for less. */
    private static final int MOST_SAMPLED_GUESSES = 5;

    private final W window;
    private final Resynthesis<? super W> resynthesis;
    private final int mostGuesses;

    /** A move that makes up to so many guesses at a gate. One that is nearly constant can have very many wrong ones. */
    public Resubstitution(W window, Resynthesis<? super W> resynthesis, int mostGuesses) {
        this.window = window;
        this.resynthesis = resynthesis;
        this.mostGuesses = mostGuesses;
    }

    /** The best formula of so many gates over the signals within a cut. Three gates allow an XOR or a multiplexer. */
    public static Move inCut(CutWindow.Options options, int newGates) {
        return new Resubstitution<>(new CutWindow(options), new FormulaSearch(newGates), 1);
    }

    /** The best formula of so many gates over signals from beyond any cut. */
    public static Move bySimulation(SampledWindow.Options options, int newGates, long seed) {
        return new Resubstitution<>(
                new SampledWindow(options, seed), new FormulaSearch(newGates), MOST_SAMPLED_GUESSES);
    }

    @Override
    public void startTraversal(Pivot pivot) {
        window.startTraversal(pivot);
    }

    @Override
    public void startRange(Supplier<PatternLog> log, int ranges) {
        window.startRange(log, ranges);
    }

    @Override
    public long work() {
        return window.work() + resynthesis.work();
    }

    @Override
    public void propose(Pivot pivot) {
        boolean isOpen = window.collect(pivot);
        for (int guess = 0; isOpen && guess < mostGuesses; guess++) {
            resynthesis.guess(pivot, window);
            isOpen = window.refutesOffer(pivot);
        }
    }
}
