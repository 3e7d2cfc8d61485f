package org.mosaig.sta;

import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.proof.sim.Patterns;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.util.Hashes;

/**
 * Switching activity and dynamic power. In each cycle every input takes a new value, 0 or 1 alike and independent of
 * all others. Gates have no delay, so there are no glitches: a signal that is 1 with probability p switches in
 * 2p(1 − p) of the cycles.
 */
public final class Switching {
    /** 4,096 patterns put a probability within about 0.01, and the errors of many nets cancel. */
    private static final int WORDS = 64;

    private Switching() {}

    /** For each node, the part of all cycles in which it switches. The patterns are fixed. */
    public static float[] activities(Aig aig) {
        Simulator simulator = new Simulator(aig, WORDS);
        int[] ones = new int[aig.nodeCount()];
        for (int first = 0; first < WORDS; first += simulator.words()) {
            int words = Math.min(simulator.words(), WORDS - first);
            simulator.run(uniform(first), (node, row) -> {
                for (int word = 0; word < words; word++) {
                    ones[node] += Long.bitCount(row[word]);
                }
            });
        }
        float[] activities = new float[ones.length];
        for (int node = 0; node < ones.length; node++) {
            float p = ones[node] / (float) (WORDS * Long.SIZE);
            activities[node] = 2 * p * (1 - p);
        }
        return activities;
    }

    /** For each net of a netlist, the part of all cycles in which it switches. */
    public static float[] activities(MappedNetlist netlist) {
        Unmapped unmapped = Unmapped.of(netlist);
        float[] ofNodes = activities(unmapped.aig());
        float[] activities = new float[netlist.netCount()];
        for (int net = 0; net < netlist.netCount(); net++) {
            activities[net] = ofNodes[Literal.node(unmapped.literal(net))];
        }
        return activities;
    }

    /** The load that switches in an average cycle: the sum, over all pins, of the load times its net's activity. */
    public static double power(MappedNetlist netlist, Unmapped unmapped) {
        float[] activities = activities(unmapped.aig());
        double power = 0;
        for (int net = netlist.inputCount(); net < netlist.netCount(); net++) {
            List<Cell.Pin> pins = netlist.cell(net).pins();
            for (int pin = 0; pin < pins.size(); pin++) {
                power += pins.get(pin).load() * activities[Literal.node(unmapped.literal(netlist.fanin(net, pin)))];
            }
        }
        return power;
    }

    private static Patterns uniform(int firstWord) {
        return (input, row) -> {
            for (int word = 0; word < row.length; word++) {
                row[word] = Hashes.mix(Hashes.mix(input + 1L) + firstWord + word);
            }
        };
    }
}
