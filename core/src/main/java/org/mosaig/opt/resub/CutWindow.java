package org.mosaig.opt.resub;

import org.jspecify.annotations.Nullable;
import org.mosaig.opt.local.Divisors;
import org.mosaig.opt.local.Neighbourhood;
import org.mosaig.opt.local.Pivot;

/** The signals of a gate's {@link Neighbourhood}. Their rows are whole truth tables, so a guess needs no proof. */
public final class CutWindow implements DivisorWindow {
    /**
     * How far to look.
     *
     * @param leaves most inputs of the neighbourhood; each one past six doubles its truth tables
     * @param dontCares whether the gate may change where its value is not observed
     */
    public record Options(int leaves, boolean dontCares) {}

    // About the nanoseconds to find a divisor, and to simulate each of its words.
    private static final long DIVISOR_WORK = 110;
    private static final long WORD_WORK = 3;

    private final Options options;
    private long work;

    CutWindow(Options options) {
        this.options = options;
    }

    @Override
    public boolean collect(Pivot pivot) {
        Divisors divisors = divisors(pivot);
        work += divisors.count() * (DIVISOR_WORK + WORD_WORK * divisors.words());
        return true;
    }

    @Override
    public Divisors divisors(Pivot pivot) {
        return pivot.neighbourhood(options.leaves()).divisors();
    }

    @Override
    public int target(Pivot pivot) {
        return pivot.neighbourhood(options.leaves()).offsetOf(pivot.node());
    }

    @Override
    public long @Nullable [] care(Pivot pivot) {
        Neighbourhood around = pivot.neighbourhood(options.leaves());
        return options.dontCares() && around.findDontCares(pivot) ? around.care() : null;
    }

    @Override
    public boolean refutesOffer(Pivot pivot) {
        return false;
    }

    @Override
    public long work() {
        return work;
    }
}
