package org.mosaig.teach.course;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * The course's four ways to remove gates from a {@link CourseNetlist}, with the record of what went.
 *
 * <p>The merging ones visit the gates depth-first, and merge each onto an earlier gate. That one is never merged later,
 * so every pin moves once at most, and each reduction takes linear time. Gates that no output needs are not visited,
 * though their pins follow a merge.
 */
public final class Reduction {
    /** Decides whether a gate can go, given its fanins after the merges so far. */
    private interface Rule {
        /** The literal of an earlier gate that replaces this one, or {@link Literal#NONE}. */
        int replacement(int gate, int fanin0, int fanin1);
    }

    private final CourseNetlist before;
    private final IntList removed = new IntList();
    private final int[] images;

    private Reduction(CourseNetlist before) {
        this.before = before;
        images = new int[before.size()];
        Arrays.setAll(images, Literal::of);
    }

    /** Removes the AND and undefined gates that no output depends on, in ascending order. */
    public static Reduction removeUnused(CourseNetlist netlist) {
        boolean[] needed = new boolean[netlist.size()];
        for (int gate : netlist.depthFirst()) {
            for (int slot = 0; slot < netlist.type(gate).faninCount(); slot++) {
                needed[Literal.node(netlist.fanin(gate, slot))] = true;
            }
        }
        Reduction reduction = new Reduction(netlist);
        IntStream.range(0, netlist.size())
                .filter(gate -> netlist.type(gate) == GateType.AIG || netlist.type(gate) == GateType.UNDEF)
                .filter(gate -> !needed[gate])
                .forEach(reduction.removed::add);
        return reduction;
    }

    /** Replaces each gate that has a constant fanin, or equal or opposite fanins. */
    public static Reduction simplify(CourseNetlist netlist) {
        return merge(netlist, (gate, a, b) -> Literal.trivialAnd(a, b));
    }

    /** Merges each gate onto the first that has the same two fanins. */
    public static Reduction strash(CourseNetlist netlist) {
        Map<Long, Integer> firstWithFanins = new HashMap<>();
        return merge(netlist, (gate, a, b) -> {
            // Long.hashCode folds the halves together, which makes neighbours collide. An odd factor loses no bit.
            long key = ((long) Math.min(a, b) << Integer.SIZE | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
            Integer twin = firstWithFanins.putIfAbsent(key, gate);
            return twin == null ? Literal.NONE : Literal.of(twin);
        });
    }

    /**
     * Merges each gate onto the constant, the input or the first gate that computes its function or the complement.
     *
     * @param functions for each gate, a literal of some other graph that is proved equal to it
     */
    public static Reduction mergeEqual(CourseNetlist netlist, int[] functions) {
        Map<Integer, Integer> literalOfFunction = new HashMap<>(Map.of(0, Literal.FALSE));
        for (int input : netlist.inputs()) {
            literalOfFunction.put(Literal.node(functions[input]), Literal.of(input));
        }
        return merge(netlist, (gate, a, b) -> {
            int function = functions[gate];
            Integer first = literalOfFunction.putIfAbsent(
                    Literal.node(function), Literal.substitute(function, Literal.of(gate)));
            return first == null ? Literal.NONE : Literal.substitute(function, first);
        });
    }

    private static Reduction merge(CourseNetlist netlist, Rule rule) {
        Reduction reduction = new Reduction(netlist);
        int[] images = reduction.images;
        for (int gate : netlist.andsOf(netlist.depthFirst())) {
            int replacement = rule.replacement(
                    gate, Literal.map(images, netlist.fanin(gate, 0)), Literal.map(images, netlist.fanin(gate, 1)));
            if (replacement != Literal.NONE) {
                images[gate] = replacement;
                reduction.removed.add(gate);
            }
        }
        return reduction;
    }

    /** The gates that go, in the order of their removal. */
    public int[] removed() {
        return removed.toArray();
    }

    /** The literal that takes the place of a merged gate. */
    public int replacement(int gate) {
        return images[gate];
    }

    /** The netlist without the removed gates, and without the undefined ones that only they read. */
    public CourseNetlist result() {
        GateType[] types = before.types.clone();
        for (int gate : removed()) {
            types[gate] = GateType.ABSENT;
        }
        int[] pins = survivingPins(types);
        int[] fanins = new int[before.fanins.length];
        boolean[] isRead = new boolean[types.length];
        for (int pin : pins) {
            fanins[pin] = Literal.map(images, before.fanins[pin]);
            isRead[Literal.node(fanins[pin])] = true;
        }
        for (int gate = 0; gate < types.length; gate++) {
            if (types[gate] == GateType.UNDEF && !isRead[gate]) {
                types[gate] = GateType.ABSENT;
            }
        }
        return new CourseNetlist(before.declarations, types, fanins, pins);
    }

    /** A gate lists its own fanouts first, then those that it took over, merge by merge. */
    private int[] survivingPins(GateType[] types) {
        Fanouts fanouts = new Fanouts(before);
        IntStream staying =
                Arrays.stream(before.pins).filter(pin -> types[Literal.node(before.fanins[pin])] != GateType.ABSENT);
        IntStream moving = Arrays.stream(removed())
                .flatMap(gate -> IntStream.range(0, fanouts.count(gate)).map(index -> fanouts.pin(gate, index)));
        return IntStream.concat(staying, moving)
                .filter(pin -> types[CourseNetlist.gateOf(pin)] != GateType.ABSENT)
                .toArray();
    }
}
