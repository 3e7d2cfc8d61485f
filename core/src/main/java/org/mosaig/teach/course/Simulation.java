package org.mosaig.teach.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Simulates a {@link CourseNetlist} a word of 64 patterns at a time, and groups its functionally equivalent candidates.
 *
 * <p>It exists beside the simulators of graphs because the course shows the last word of every gate by its number in the
 * file, in a netlist that is not hashed and may have undefined gates.
 *
 * <p>The candidates are the constant and the AND gates that the outputs need. As in the course, two stay together while
 * each word shows them equal or opposite, and the last word gives their signs.
 */
public final class Simulation {
    private final CourseNetlist netlist;
    private final int[] inputs;
    private final int[] order;
    private final long[] values;
    private final long[] signatures;
    private boolean started;

    /** Before the first word, there are no groups. */
    public Simulation(CourseNetlist netlist) {
        this.netlist = netlist;
        inputs = netlist.inputs();
        order = netlist.depthFirst();
        values = new long[netlist.size()];
        signatures = new long[netlist.size()];
    }

    /** A simulation that goes on from where this one stands, and leaves this one as it is. */
    public Simulation copy() {
        Simulation copy = new Simulation(netlist);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        System.arraycopy(signatures, 0, copy.signatures, 0, signatures.length);
        copy.started = started;
        return copy;
    }

    /** Simulates one word for each input. */
    public void apply(long[] inputWords) {
        for (int i = 0; i < inputs.length; i++) {
            values[inputs[i]] = inputWords[i];
        }
        for (int gate : order) {
            GateType type = netlist.type(gate);
            if (type == GateType.AIG) {
                long value = faninValues(gate, 0) & faninValues(gate, 1);
                values[gate] = value;
                signatures[gate] = mix(signatures[gate] + (value < 0 ? ~value : value));
            } else if (type == GateType.PO) {
                values[gate] = faninValues(gate, 0);
            }
        }
        started = true;
    }

    private long faninValues(int gate, int slot) {
        int literal = netlist.fanin(gate, slot);
        return values[Literal.node(literal)] ^ Literal.mask(literal);
    }

    /** One-to-one, and keeps 0, which therefore stays the constant's signature. */
    private static long mix(long word) {
        long product = (word ^ word >>> 31) * 0x9E3779B97F4A7C15L;
        return product ^ product >>> 29;
    }

    /** A gate's values in the last word. */
    public long lastValues(int gate) {
        return values[gate];
    }

    /** The groups of two or more, by their lowest gate. Each lists its gates upwards, signed against the first. */
    public List<int[]> groups() {
        Map<Long, IntList> bySignature = new LinkedHashMap<>();
        for (int gate : candidates()) {
            bySignature.computeIfAbsent(signatures[gate], key -> new IntList(2)).add(gate);
        }
        List<int[]> groups = new ArrayList<>();
        for (IntList gates : bySignature.values()) {
            if (gates.size() > 1) {
                groups.add(signed(Arrays.stream(gates.toArray()), gates.get(0)));
            }
        }
        return groups;
    }

    /** The other members of a gate's group, signed against it. */
    public int[] partners(int gate) {
        int[] candidates = candidates();
        boolean isCandidate = Arrays.binarySearch(candidates, gate) >= 0;
        return signed(
                Arrays.stream(candidates)
                        .filter(other -> isCandidate && other != gate && signatures[other] == signatures[gate]),
                gate);
    }

    private int[] candidates() {
        return started
                ? IntStream.concat(IntStream.of(0), Arrays.stream(netlist.andsOf(order)))
                        .sorted()
                        .toArray()
                : new int[0];
    }

    private int[] signed(IntStream gates, int reference) {
        return gates.map(gate -> Literal.of(gate, values[gate] != values[reference]))
                .toArray();
    }
}
