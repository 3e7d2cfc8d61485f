package org.mosaig.map.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * Structures of one logic for a covering to choose from: small ones, and ones that are quick where the time is short.
 *
 * @param levelDelay what one level of gates is taken to cost, in ns
 */
record LogicVersions<V>(VersionedLogic<V> logic, Constraints constraints, double levelDelay) {
    /**
     * The tuned constants of this algorithm.
     *
     * @param stride each step towards speed aims at this part of the depth
     * @param treeStride carry chains are rebuilt where they keep an output from this part of the depth
     * @param headroom late outputs aim at this part of what they need, so that sizing need not go to its dear end
     */
    private record Tuning(double stride, double treeStride, double headroom) {}

    private static final Tuning TUNING = new Tuning(/* stride= */ 0.7f, /* treeStride= */ 0.5, /* headroom= */ 0.85);

    private static final int STEPS = 2;

    V small() {
        return logic.rewrite(logic.given(), Restructuring.SMALL, within(depth(logic.given())));
    }

    /** Whatever the depth. */
    V smaller(V small) {
        return logic.rewrite(small, Restructuring.SMALLER, within(Levels.UNBOUNDED));
    }

    /**
     * Versions that differ from the start only on the paths to the outputs that a timer finds late. Each such output
     * is to lose the same part of its levels as it must lose of its time.
     *
     * @param timer on a sized netlist of the start
     */
    List<V> inTime(V start, Timer timer) {
        int[] arrivals = new int[constraints.inputs().length];
        Arrays.setAll(arrivals, input -> levels(timer.arrival(input), levelDelay));
        int[] levels = logic.outputLevels(start, arrivals);
        int[] limits = new int[levels.length];
        for (int output = 0; output < limits.length; output++) {
            float arrival = timer.arrival(timer.netlist().netAt(timer.netlist().port(output)));
            double part = arrival > 0 ? TUNING.headroom() * (1 + timer.slack(output) / arrival) : 1;
            limits[output] = levels(part * levels[output], 1);
        }
        Timing needed = new Timing(arrivals, limits);
        V trees = logic.rewrite(start, Restructuring.TREES, needed);
        return List.of(trees, logic.rewrite(trees, Restructuring.SHALLOW, needed));
    }

    /** Versions that aim at ever fewer levels, by the constraints' arrival and required times. */
    List<V> quicker(V start) {
        int[] arrivals = Arrays.stream(constraints.inputs())
                .mapToInt(source -> levels(source.arrival(), levelDelay))
                .toArray();
        int[] limits = Arrays.stream(constraints.outputs())
                .mapToInt(sink -> levels(sink.required(), levelDelay))
                .toArray();
        Timing ports = new Timing(arrivals, limits);
        List<V> versions = new ArrayList<>();
        V last = start;
        V trees = logic.rewrite(last, Restructuring.TREES, aim(last, ports, TUNING.treeStride()));
        if (lateness(trees, ports) < lateness(last, ports)) {
            last = logic.rewrite(trees, Restructuring.BALANCED, aim(trees, ports, 1));
            versions.add(last);
        }
        for (int step = 0; step < STEPS; step++) {
            V next = logic.rewrite(last, Restructuring.SHALLOW, aim(last, ports, TUNING.stride()));
            // Windows count on each other's gains, and may end deeper together. Their gates are still good choices.
            if (step > 0 && lateness(next, ports) >= lateness(last, ports)) {
                break;
            }
            last = next;
            versions.add(last);
        }
        return versions;
    }

    private static int levels(double time, double levelDelay) {
        return (int) Math.max(0, Math.min(Levels.UNBOUNDED / 2, time / levelDelay));
    }

    /** The ports' timing, shifted so that the latest output has that part of the present depth. */
    private Timing aim(V version, Timing ports, double part) {
        int gain = (int) Math.ceil((1 - part) * depth(version));
        return ports.earlierBy(gain - lateness(version, ports));
    }

    private Timing within(int depth) {
        return new Timing(new int[constraints.inputs().length], new int[constraints.outputs().length]).withLimit(depth);
    }

    private int depth(V version) {
        return Math.max(0, lateness(version, within(0)));
    }

    private int lateness(V version, Timing ports) {
        int[] levels = logic.outputLevels(version, ports.inputLevels());
        return IntStream.range(0, levels.length)
                .map(output -> levels[output] - ports.outputLimits()[output])
                .max()
                .orElse(-Levels.UNBOUNDED);
    }
}
