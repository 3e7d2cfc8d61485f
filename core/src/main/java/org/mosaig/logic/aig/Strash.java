package org.mosaig.logic.aig;

import java.util.Arrays;
import org.mosaig.parallel.Forks;
import org.mosaig.util.LongIntMap;

/**
 * Structural hashing of a whole graph, in parallel. The result is what an {@link AigBuilder} would make of the gates in
 * their order: constants propagated, twins merged, and dangling gates removed.
 *
 * <p>Most graphs have few twins. So threads enter all gates into one table as they stand, and mark those that are trivial or
 * have an earlier twin. One quick scan then follows the consequences, and hashes anew only the gates that they reach.
 */
public final class Strash {
    /**
     * A hashed graph.
     *
     * @param origins for each of its gates, the first node of the source that it stands for
     */
    public record Hashed(Aig aig, int[] origins) {}

    private static final int GATES_A_PIECE = 16_384;

    private final Aig source;
    private final TwinTable table;

    /** The gates that got other fanins, by those. */
    private final LongIntMap rewired = new LongIntMap();

    private final boolean[] isSuspect;

    /** For each node that has gone, one more than the literal of the source that stands in for it; else 0. */
    private final int[] heirs;

    private Strash(Aig source) {
        this.source = source;
        table = new TwinTable(source);
        isSuspect = new boolean[source.nodeCount()];
        heirs = new int[source.nodeCount()];
    }

    /** The graph is the source itself if that is hashed already. */
    public static Hashed of(Aig source) {
        Strash strash = new Strash(source);
        int first = source.firstGate();
        Forks.forRanges(source.gateCount(), GATES_A_PIECE, (from, to) -> strash.enter(first + from, first + to));
        strash.mergeTwins();
        return strash.compact();
    }

    private void enter(int from, int to) {
        for (int gate = from; gate < to; gate++) {
            boolean isTrivial = Literal.trivialAnd(source.fanin0(gate), source.fanin1(gate)) != Literal.NONE;
            int suspect = isTrivial ? gate : table.add(gate);
            if (suspect != TwinTable.ABSENT) {
                isSuspect[suspect] = true;
            }
        }
    }

    private void mergeTwins() {
        int[] fanins = source.fanins();
        int gate = source.firstGate();
        while (gate < heirs.length && !isSuspect[gate]) {
            gate++;
        }
        for (int edge = 2 * (gate - source.firstGate()); gate < heirs.length; gate++, edge += 2) {
            if (isSuspect[gate] || (heirs[Literal.node(fanins[edge])] | heirs[Literal.node(fanins[edge + 1])]) != 0) {
                int heir = rehash(gate, image(fanins[edge]), image(fanins[edge + 1]));
                heirs[gate] = heir == Literal.of(gate) ? 0 : heir + 1;
            }
        }
    }

    /** The first literal with these fanins, which is the gate's own if none comes before it. */
    private int rehash(int gate, int a, int b) {
        int trivial = Literal.trivialAnd(a, b);
        if (trivial != Literal.NONE) {
            return trivial;
        }
        long key = (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
        int earlier = rewired.get(key, TwinTable.ABSENT);
        int twin = earlier != TwinTable.ABSENT ? earlier : table.find(Math.min(a, b), Math.max(a, b));
        if (twin != TwinTable.ABSENT && twin <= gate) {
            return Literal.of(twin);
        }
        isSuspect[twin] = true;
        rewired.put(key, gate);
        return Literal.of(gate);
    }

    private int image(int literal) {
        int heir = heirs[Literal.node(literal)];
        return heir == 0 ? literal : Literal.substitute(literal, heir - 1);
    }

    private Hashed compact() {
        int[] kept = neededGates();
        if (kept.length == source.gateCount() && hasLowerFaninsFirst()) {
            return new Hashed(source, kept);
        }
        int[] literals = new int[source.nodeCount()];
        for (int input = 1; input < source.firstGate(); input++) {
            literals[input] = Literal.of(input);
        }
        Forks.forRanges(kept.length, 4 * GATES_A_PIECE, (from, to) -> {
            for (int gate = from; gate < to; gate++) {
                literals[kept[gate]] = Literal.of(source.firstGate() + gate);
            }
        });
        int[] fanins = new int[2 * kept.length];
        Forks.forRanges(kept.length, GATES_A_PIECE, (from, to) -> {
            for (int gate = from; gate < to; gate++) {
                int a = Literal.map(literals, image(source.fanin0(kept[gate])));
                int b = Literal.map(literals, image(source.fanin1(kept[gate])));
                fanins[2 * gate] = Math.min(a, b);
                fanins[2 * gate + 1] = Math.max(a, b);
            }
        });
        int[] outputs = new int[source.outputCount()];
        Arrays.setAll(outputs, i -> Literal.map(literals, image(source.output(i))));
        return new Hashed(new Aig(source.inputCount(), fanins, outputs), kept);
    }

    /** The gates that the outputs depend on once the merges are made, in their order. */
    private int[] neededGates() {
        boolean[] isNeeded = isSuspect;
        Arrays.fill(isNeeded, false);
        for (int output : source.outputs()) {
            isNeeded[Literal.node(image(output))] = true;
        }
        int[] fanins = source.fanins();
        int[] gates = new int[source.gateCount()];
        int start = gates.length;
        for (int gate = source.nodeCount() - 1, edge = fanins.length - 2; edge >= 0; gate--, edge -= 2) {
            if (isNeeded[gate]) {
                isNeeded[Literal.node(image(fanins[edge]))] = true;
                isNeeded[Literal.node(image(fanins[edge + 1]))] = true;
                gates[--start] = gate;
            }
        }
        return start == 0 ? gates : Arrays.copyOfRange(gates, start, gates.length);
    }

    private boolean hasLowerFaninsFirst() {
        int[] fanins = source.fanins();
        for (int edge = 0; edge < fanins.length; edge += 2) {
            if (fanins[edge] > fanins[edge + 1]) {
                return false;
            }
        }
        return true;
    }
}
