package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.mosaig.util.BadInputException;
import org.mosaig.util.UnionFind;

/** Nets with several drivers. Only black boxes may share one, as three-state drivers do. */
final class SharedNets {
    private record Driver(int net, int literal, Supplier<BadInputException> fault) {}

    private final List<Driver> later = new ArrayList<>();

    /** Notes one more driver of a net, and what is wrong unless all of them are outputs of boxes. */
    void add(int net, int literal, Supplier<BadInputException> fault) {
        later.add(new Driver(net, literal, fault));
    }

    boolean isEmpty() {
        return later.isEmpty();
    }

    /** For each of the boxes' output pins, the place of the first that drives the same net. */
    int[] firstDrivers(int[] pins, UnsortedGraph wiring) {
        Map<Integer, Integer> places = new HashMap<>();
        int[] parents = new int[pins.length];
        for (int place = 0; place < pins.length; place++) {
            parents[place] = place;
            places.put(pins[place], place);
        }
        for (Driver driver : later) {
            Integer one = places.get(wiring.throughWires(driver.net));
            Integer other = places.get(wiring.throughWires(driver.literal));
            if (one == null || other == null) {
                throw driver.fault.get();
            }
            int a = UnionFind.find(parents, one);
            int b = UnionFind.find(parents, other);
            parents[Math.max(a, b)] = Math.min(a, b);
        }
        int[] first = new int[pins.length];
        Arrays.setAll(first, place -> UnionFind.find(parents, place));
        return first;
    }
}
