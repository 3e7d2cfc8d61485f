package org.mosaig.opt.local;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.network.edit.EditableAig;

/**
 * Lets a traversal go on where it pays, and only sample the gates where it does not.
 *
 * <p>Each saved gate earns the price of a gate in work, and each visit spends some. When the credit is gone, gates are
 * passed over until a small allowance has paid for another stretch of visits. Neighbouring gates are visited together,
 * so a stretch that finds gains goes on through all the logic that is like it. A {@link ShapeFilter} thins out the visits
 * within a stretch. Work is counted in about nanoseconds.
 */
public final class Throttle {
    /**
     * The tuned constants of this algorithm.
     *
     * @param firstCredit the credit at the start, in saved gates. It covers all of a small graph.
     * @param mostCredit credit beyond so many gates lapses, or rich logic would pay for visits to all the poor logic
     *     after it
     * @param gatesASampledGain sampling may cost what it is worth to save one gate in so many
     * @param stretch longer stretches use the caches of a move better, and shorter ones find small patches of gain
     * @param priceATrialVisit a first run makes one visit for so much of the price, whatever it costs. Some gains
     *     snowball, as each gives the next a divisor.
     */
    private record Tuning(int firstCredit, int mostCredit, int gatesASampledGain, int stretch, int priceATrialVisit) {}

    private static final Tuning TUNING = new Tuning(
            /* firstCredit= */ 12,
            /* mostCredit= */ 24,
            /* gatesASampledGain= */ 5000,
            /* stretch= */ 48,
            /* priceATrialVisit= */ 2000);

    /** A price at which the credit never runs out, and never overflows. */
    private static final long ANY_PRICE = Long.MAX_VALUE >> 24;

    private static final long USUAL_VISIT_WORK = 5000;

    private final long price;
    private final long visitWork;
    private final long allowance;
    private final double expectedGain;
    private final @Nullable ShapeFilter shapes;
    private List<Throttle> parts = List.of();
    private long credit;
    private long work;
    private int freeVisits;
    private boolean isOpen = true;
    private boolean isPoor;
    private @Nullable Pilot pilot;

    /**
     * Makes a throttle for one run of a pass.
     *
     * @param price the work that saving one gate is worth
     * @param visitWork what a visit costs, beside the work that its moves count
     * @param expectedGain the share of the gates that the run is trusted to save, which it may spend in advance
     */
    public Throttle(long price, long visitWork, double expectedGain) {
        this(price, visitWork, expectedGain, new ShapeFilter(price));
    }

    private Throttle(long price, long visitWork, double expectedGain, @Nullable ShapeFilter shapes) {
        allowance = (long) (price * Math.max(expectedGain, 1.0 / TUNING.gatesASampledGain()));
        this.price = price;
        this.expectedGain = expectedGain;
        this.visitWork = visitWork;
        credit = TUNING.firstCredit() * price;
        this.shapes = shapes;
    }

    /** A throttle for a pass that has not been tried on this graph. */
    public static Throttle trial(long price, long visitWork, double expectedGain) {
        Throttle throttle = new Throttle(price, visitWork, expectedGain);
        throttle.freeVisits = (int) (price / TUNING.priceATrialVisit());
        return throttle;
    }

    /** A throttle that lets every gate be visited. */
    public static Throttle none() {
        return new Throttle(ANY_PRICE, 0, 0, null);
    }

    /** A throttle that passes over nothing but the shapes of logic at which visits do not pay. */
    public static Throttle byShape(long price) {
        return new Throttle(ANY_PRICE, USUAL_VISIT_WORK, 0, new ShapeFilter(price));
    }

    /** The share of the gates that the run is trusted to save. */
    double expectedGain() {
        return expectedGain;
    }

    /** Says whether the graph has gained little from the passes before this one. */
    public void setPoor(boolean wasLittle) {
        isPoor = wasLittle;
    }

    boolean isPoor() {
        return isPoor;
    }

    /** Lets a pilot decide where the run is forked. */
    public Throttle ledBy(Pilot leader) {
        pilot = leader;
        return this;
    }

    boolean forks() {
        return pilot == null || !pilot.hasFoundChain();
    }

    /** Whether the gates so far have to be visited in one range. */
    boolean holdsFork() {
        return pilot != null && (pilot.hasFoundChain() || (isOpen && pilot.isFlying()));
    }

    /** Shares the credit that is left among so many ranges of gates. Their work counts as this one's. */
    List<Throttle> split(int ranges) {
        if (pilot != null) {
            pilot.land();
        }
        if (parts.isEmpty()) {
            parts = Stream.generate(() -> new Throttle(this, ranges))
                    .limit(ranges)
                    .toList();
        }
        return parts;
    }

    private Throttle(Throttle whole, int ranges) {
        price = whole.price;
        expectedGain = whole.expectedGain;
        visitWork = whole.visitWork;
        allowance = whole.allowance;
        shapes = whole.shapes == null ? null : whole.shapes.part(ranges);
        credit = whole.credit / ranges;
        freeVisits = whole.freeVisits / ranges;
    }

    /** What the visits have cost so far. */
    public long work() {
        return work + parts.stream().mapToLong(Throttle::work).sum();
    }

    /** Whether the next gate is visited. */
    boolean admits(EditableAig aig, int gate) {
        credit += allowance;
        isOpen = credit > (isOpen ? 0 : TUNING.stretch() * visitWork);
        return isOpen && (shapes == null || shapes.admits(aig, gate));
    }

    /** Books a visit. */
    void book(boolean isReplaced, int saved, long movesWork) {
        if (pilot != null) {
            pilot.book(isReplaced, saved, visitWork + movesWork);
        }
        if (shapes != null) {
            shapes.book(isReplaced, saved, visitWork + movesWork);
        }
        work += visitWork + movesWork;
        long earned = Math.max(0, Math.min(saved, TUNING.mostCredit())) * price;
        credit = Math.min(credit + earned, TUNING.mostCredit() * price) - visitWork - movesWork;
        if (freeVisits > 0) {
            freeVisits--;
            credit = Math.max(credit, price);
        }
    }
}
