package org.mosaig.network.cover;

/** Takes a {@link CostModel}'s ways to make one signal, prices their inputs by the round's measure, and keeps the best. */
public final class Candidates {
    private final MappingState cover;
    private final ArrivalAndRequired times;
    private final AreaFlow flows;
    private final ExactArea area;
    private final int[] inputs;
    private boolean exact;

    // Two searches run at once, under different limits. They may be the same.
    private BestMatch first = new BestMatch(0);
    private BestMatch second = first;

    Candidates(MappingState cover, ArrivalAndRequired times, AreaFlow flows, ExactArea area) {
        this.area = area;
        this.cover = cover;
        this.times = times;
        this.flows = flows;
        inputs = new int[cover.maxInputs()];
    }

    void open(BestMatch newFirst, BestMatch newSecond, boolean isExact) {
        first = newFirst;
        second = newSecond;
        exact = isExact;
    }

    /** What has been chosen so far. */
    public MappingState cover() {
        return cover;
    }

    public long arrival(int signal) {
        return times.arrival(signal);
    }

    /** The latest arrival that suits the signal's readers; 0 in the first round. */
    public long limit(int signal) {
        return times.limit(signal);
    }

    /** One reader's share of the cost of the signal's cone. */
    public float flow(int signal) {
        return flows.of(signal);
    }

    /** Where the model puts the signals that the next candidate reads. */
    public int[] inputs() {
        return inputs;
    }

    /**
     * What the next candidate costs with its inputs; NaN if that is too much, or if it is too late to win.
     *
     * @param earliest its arrival, or a bound below that
     * @param flow the sum of its inputs' flows
     */
    public float price(int inputCount, long earliest, float ownCost, float flow) {
        float budget = first.budget(earliest);
        if (second != first) {
            budget = Math.max(budget, second.budget(earliest));
        }
        if (ownCost > budget) {
            return Float.NaN;
        }
        float cost = ownCost + (exact ? area.probe(inputs, inputCount, budget - ownCost) : flow);
        return cost <= budget ? cost : Float.NaN;
    }

    /** Takes the next candidate at its price, if it is the best so far. */
    public void offer(Implementation implementation, long arrival, float ownCost, float price) {
        first.offer(implementation, inputs, arrival, ownCost, price);
        if (second != first) {
            second.offer(implementation, inputs, arrival, ownCost, price);
        }
    }
}
