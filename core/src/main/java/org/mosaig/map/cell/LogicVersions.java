package org.mosaig.map.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.adder.CarryChains;
import org.mosaig.opt.script.Script;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/** Structures of one logic for a covering to choose from: small ones, and ones that are quick where the time is short. */
final class LogicVersions {
    /**
     * The tuned constants of this algorithm.
     *
     * @param stride each step towards speed aims at this part of the depth
     * @param treeStride carry chains are rebuilt where they keep an output from this part of the depth
     * @param headroom late outputs aim at this part of what they need, so that sizing need not go to its dear end
     */
    private record Tuning(double stride, double treeStride, double headroom) {}

    private static final Tuning TUNING = new Tuning(/* stride= */ 0.7f, /* treeStride= */ 0.5, /* headroom= */ 0.85);

    private static final Script SMALL = Script.parse("b; improve -s -I 2; b");
    private static final Script SMALLER = Script.parse("rw -l; rw -z -l; improve -l -z -d -K 8 -N 3 -I 2; extract -l;"
            + " improve -l -y -d -K 6 -N 3; improve -l -z -d -K 8 -N 3 -I 2");
    private static final Script SHALLOW = Script.parse("sopbalance -t -C 6; b; improve -K 6");
    private static final Script TIDY = Script.parse("b");

    private static final int STEPS = 2;

    private LogicVersions() {}

    static Aig small(Aig logic, long seed) {
        return SMALL.run(logic, seed);
    }

    /** Whatever the depth. */
    static Aig smaller(Aig small, long seed) {
        return SMALLER.run(small, seed);
    }

    /**
     * Versions that differ from the start only on the paths to the outputs that a timer finds late. Each such output
     * is to lose the same part of its levels as it must lose of its time.
     *
     * @param timer on a sized netlist of the start
     */
    static List<Aig> inTime(Aig start, Timer timer, double levelDelay, long seed) {
        int[] arrivals = new int[start.inputCount()];
        Arrays.setAll(arrivals, input -> levels(timer.arrival(input), levelDelay));
        int[] levels = Levels.arrival(start, arrivals);
        int[] limits = new int[start.outputCount()];
        for (int output = 0; output < limits.length; output++) {
            float arrival = timer.arrival(timer.netlist().netAt(timer.netlist().port(output)));
            double part = arrival > 0 ? TUNING.headroom() * (1 + timer.slack(output) / arrival) : 1;
            limits[output] = levels(part * levels[Literal.node(start.output(output))], 1);
        }
        Timing needed = new Timing(arrivals, limits);
        Aig trees = new CarryChains(true).run(start, needed);
        return List.of(trees, SHALLOW.run(trees, needed, seed, Script.Observer.NONE));
    }

    private static int levels(double time, double levelDelay) {
        return (int) Math.max(0, Math.min(Levels.UNBOUNDED / 2, time / levelDelay));
    }

    /**
     * Ever shallower versions, by the constraints' arrival and required times.
     *
     * @param levelDelay what one level of gates is taken to cost, in ns
     */
    static List<Aig> quicker(Aig start, Constraints constraints, double levelDelay, long seed) {
        int[] arrivals = Arrays.stream(constraints.inputs())
                .mapToInt(source -> levels(source.arrival(), levelDelay))
                .toArray();
        int[] limits = Arrays.stream(constraints.outputs())
                .mapToInt(sink -> levels(sink.required(), levelDelay))
                .toArray();
        Timing ports = new Timing(arrivals, limits);
        List<Aig> versions = new ArrayList<>();
        Aig aig = start;
        Aig trees = new CarryChains(true).run(aig, aim(aig, ports, TUNING.treeStride()));
        if (ports.lateness(trees) < ports.lateness(aig)) {
            aig = TIDY.run(trees, aim(trees, ports, 1), seed, Script.Observer.NONE);
            versions.add(aig);
        }
        for (int step = 0; step < STEPS; step++) {
            Aig next = SHALLOW.run(aig, aim(aig, ports, TUNING.stride()), seed, Script.Observer.NONE);
            if (ports.lateness(next) >= ports.lateness(aig)) {
                break;
            }
            aig = next;
            versions.add(aig);
        }
        return versions;
    }

    /** The ports' timing, shifted so that the latest output has that part of the present depth. */
    private static Timing aim(Aig aig, Timing ports, double part) {
        int gain = (int) Math.ceil((1 - part) * Levels.depth(aig));
        return ports.earlierBy(gain - ports.lateness(aig));
    }
}
