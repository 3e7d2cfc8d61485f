package org.mosaig.opt.local;

import java.util.SplittableRandom;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;

/**
 * The gate that a traversal has reached, with all that its moves share: its MFFC, its neighbourhood, and the best
 * replacement offered so far. Everything that the gate depends on is settled.
 */
public final class Pivot {
    /** Among random zero-gain moves, this many more readers of what an offer reads outweigh any luck. */
    private static final int DECISIVE_SHARING = 8;

    private static final int RANDOM_RANKS = 1 << 16;

    private final EditableAig aig;
    private final Mffc mffc;
    private final Neighbourhood neighbourhood;
    private final Acceptance acceptance;
    private final SplittableRandom random;
    private final int expectedVisits;
    private Observers observers = Observers.NONE;
    private Observers bestObservers = Observers.NONE;
    private Candidate candidate;
    private Candidate best;
    private int node;
    private int bestLiteral;
    private int bestGain;
    private long bestRank;

    Pivot(
            EditableAig aig,
            Mffc mffc,
            Neighbourhood neighbourhood,
            Acceptance acceptance,
            SplittableRandom random,
            int expectedVisits) {
        this.mffc = mffc;
        this.expectedVisits = expectedVisits;
        this.aig = aig;
        this.neighbourhood = neighbourhood;
        this.acceptance = acceptance;
        this.random = random;
        candidate = new Candidate(aig, mffc);
        best = new Candidate(aig, mffc);
    }

    public EditableAig aig() {
        return aig;
    }

    public int node() {
        return node;
    }

    /** The most gates that it will come to. */
    public int expectedVisits() {
        return expectedVisits;
    }

    /** Says where the don't-cares of this move's further offers come from. */
    public void relyOn(Observers logic) {
        observers = logic;
    }

    public Mffc mffc() {
        return mffc;
    }

    /** The latest level that a replacement may have. */
    public int levelLimit() {
        return aig.levels().required(node);
    }

    /** The most gates that an offer may add or keep of the MFFC, if it is to stand a chance. */
    public int budget() {
        return mffc.size() - bestGain;
    }

    /** The signals around the gate, as functions of so many leaves. Moves that ask for the same share the work. */
    public Neighbourhood neighbourhood(int leaves) {
        neighbourhood.build(this, leaves);
        return neighbourhood;
    }

    /** An empty candidate, which replaces the one before. */
    public Candidate candidate() {
        candidate.start(node);
        return candidate;
    }

    /** Offers a literal of the latest candidate. It equals the gate wherever the gate's value matters. */
    public void offer(int literal) {
        int gain = candidate.gain(literal);
        int level = candidate.level(literal);
        if (gain < bestGain || level > levelLimit() || candidate.readsRoot()) {
            return;
        }
        if (gain == 0 && !acceptance.takesZeroGain(level, aig.levels().arrival(node))) {
            return;
        }
        long rank = rank(level);
        if (gain > bestGain || rank < bestRank) {
            Candidate spare = best;
            best = candidate;
            candidate = spare;
            bestLiteral = literal;
            bestGain = gain;
            bestRank = rank;
            bestObservers = observers;
        }
    }

    void moveTo(int gate) {
        node = gate;
        aig.levels().refresh(gate);
        mffc.collect(aig, gate);
        neighbourhood.forget();
        withdrawOffers();
    }

    /** The candidate of the best offer so far. */
    public Candidate bestCandidate() {
        return best;
    }

    /** The best offer so far, or {@link Literal#NONE}. */
    public int bestOffer() {
        return bestLiteral;
    }

    /** Lets the next offer add so many gates more than it frees. */
    public void tolerate(int loss) {
        bestGain = -loss;
    }

    /** Forgets the offers of all moves. */
    public void withdrawOffers() {
        bestLiteral = Literal.NONE;
        bestGain = acceptance == Acceptance.GAIN ? 1 : 0;
        bestRank = Long.MAX_VALUE;
    }

    /** The logic whose don't-cares the best offer uses. */
    Observers bestObservers() {
        return bestObservers;
    }

    /**
     * Orders offers of equal gain, lowest first. A random choice leans towards busy signals, which leaves the others with
     * fewer readers, until one has none.
     */
    private long rank(int level) {
        int luck = random.nextInt(RANDOM_RANKS);
        return acceptance == Acceptance.ANY_ZERO_GAIN
                ? luck - (long) candidate.sharing() * (RANDOM_RANKS / DECISIVE_SHARING)
                : luck + (long) level * RANDOM_RANKS;
    }
}
