package org.mosaig.flow.search;

/**
 * How good a circuit is.
 *
 * @param lateness the levels by which it misses its limit, or 0
 * @param cost what the search makes least; never negative
 * @param gates about how many gates would be as much work to search
 */
public record Fitness(int lateness, double cost, long gates) {
    boolean isBetterThan(Fitness other) {
        return lateness != other.lateness ? lateness < other.lateness : cost < other.cost;
    }
}
