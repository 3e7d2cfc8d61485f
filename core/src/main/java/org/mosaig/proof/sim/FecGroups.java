package org.mosaig.proof.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntList;

/**
 * Groups of functionally equivalent candidates: literals that agreed on every pattern so far. The constant and the
 * inputs take part like gates. Immutable, and eight bytes for each member; a node in no group costs nothing.
 *
 * @param members the literals of all groups, by rising node
 * @param leaders for each member, the position in {@code members} of its group's first
 */
public record FecGroups(int[] members, int[] leaders) {
    /** Random simulation goes on while a block removes at least one candidate in so many. */
    private static final int WORTHWHILE_SPLIT = 50;

    /** The groups that one block of patterns leaves. */
    public static FecGroups of(Simulator simulator, Patterns patterns) {
        long[] keys = Signatures.ofNodes(simulator, patterns);
        return group(keys, ~1L, node -> Literal.of(node, (keys[node] & 1) != 0));
    }

    /** The groups that random patterns leave, once they hardly split any more or {@code mostBlocks} are used. */
    public static FecGroups ofRandomPatterns(Simulator simulator, long seed, int mostBlocks) {
        FecGroups groups = of(simulator, new RandomPatterns(seed, 0));
        for (int block = 1; block < mostBlocks && groups.size() > 0; block++) {
            FecGroups before = groups;
            groups = before.refine(simulator, new RandomPatterns(seed, block));
            if (groups.hardlySplits(before)) {
                break;
            }
        }
        return groups;
    }

    /** The groups of nodes whose literals in {@code images} have the same node. */
    public static FecGroups ofImages(int[] images) {
        long[] keys = Arrays.stream(images).asLongStream().toArray();
        return group(keys, ~1L, node -> Literal.substitute(images[node], Literal.of(node)));
    }

    /** These groups, split by another block of patterns. */
    public FecGroups refine(Simulator simulator, Patterns patterns) {
        long[] keys = Signatures.of(simulator, patterns, members);
        Arrays.setAll(keys, i -> keys[i] + Hashes.mix(leaders[i]));
        return group(keys, ~0L, i -> members[i]);
    }

    /** Whether these groups are so little finer than earlier ones that further random patterns would not pay. */
    public boolean hardlySplits(FecGroups earlier) {
        int before = earlier.candidateCount();
        return before - candidateCount() <= before / WORTHWHILE_SPLIT;
    }

    /** These groups with only some of their nodes. */
    public FecGroups retain(IntPredicate nodes) {
        long[] keys = new long[size()];
        Arrays.setAll(keys, i -> nodes.test(Literal.node(members[i])) ? leaders[i] : ~i);
        return group(keys, ~0L, i -> members[i]);
    }

    /** The number of members. */
    public int size() {
        return members.length;
    }

    public int groupCount() {
        int count = 0;
        for (int i = 0; i < leaders.length; i++) {
            count += leaders[i] == i ? 1 : 0;
        }
        return count;
    }

    /** The number of nodes that would go if every group were a true one. */
    public int candidateCount() {
        return size() - groupCount();
    }

    /** The literals of each group by rising node, the first not complemented; the groups by their first nodes. */
    public List<int[]> toList() {
        int[] sizes = new int[size()];
        for (int leader : leaders) {
            sizes[leader]++;
        }
        List<int[]> groups = new ArrayList<>();
        int[] places = new int[size()];
        for (int i = 0; i < size(); i++) {
            int leader = leaders[i];
            if (leader == i) {
                places[i] = groups.size();
                groups.add(new int[sizes[i]]);
            }
            int[] group = groups.get(places[leader]);
            group[group.length - sizes[leader]--] = Literal.notIf(members[i], Literal.isComplemented(members[leader]));
        }
        return groups;
    }

    /** Groups the positions whose keys agree under the mask, and leaves out those that are alone. */
    private static FecGroups group(long[] keys, long mask, IntUnaryOperator literalAt) {
        return ofFirsts(firstWithSameKey(keys, mask), literalAt);
    }

    /** The groups that a result of {@link #firstWithSameKey} describes. It is used up. */
    public static FecGroups ofFirsts(int[] firsts, IntUnaryOperator literalAt) {
        IntList members = new IntList();
        IntList leaders = new IntList();
        for (int i = 0; i < firsts.length; i++) {
            if (firsts[i] != Literal.NONE) {
                // A first's entry is not needed again, and from here on holds its place among the members.
                firsts[i] = firsts[i] == i ? members.size() : firsts[firsts[i]];
                leaders.add(firsts[i]);
                members.add(literalAt.applyAsInt(i));
            }
        }
        return new FecGroups(members.toArray(), leaders.toArray());
    }

    /** For each position, the first with the same key under the mask, or {@link Literal#NONE} if it is alone. */
    public static int[] firstWithSameKey(long[] keys, long mask) {
        int[] table = new int[2 * keys.length + 1];
        int[] firsts = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            long key = keys[i] & mask;
            int slot = (int) ((((key * 0x9E3779B97F4A7C15L) >>> 32) * table.length) >>> 32);
            while (table[slot] != 0 && (keys[table[slot] - 1] & mask) != key) {
                slot = slot + 1 == table.length ? 0 : slot + 1;
            }
            if (table[slot] == 0) {
                table[slot] = i + 1;
                firsts[i] = Literal.NONE;
            } else {
                firsts[i] = table[slot] - 1;
                firsts[firsts[i]] = firsts[i];
            }
        }
        return firsts;
    }
}
