package org.mosaig.proof.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;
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

    /** Random blocks that are simulated side by side. More would often be more than are needed. */
    private static final int BLOCKS_AT_ONCE = 2;

    private static final int KEYS_A_PIECE = 1 << 14;

    /** The groups that some blocks of patterns leave. The blocks are simulated in parallel. */
    public static FecGroups of(Simulator simulator, Patterns... blocks) {
        return among(row -> true, simulator, blocks);
    }

    /** The same among the nodes whose values pass a test in each block. */
    public static FecGroups among(Predicate<long[]> isWanted, Simulator simulator, Patterns... blocks) {
        List<long[]> signatures = Forks.map(
                blocks.length, block -> Signatures.ofNodes(simulator.forPiece(block), blocks[block], isWanted));
        // Each node takes part as the literal that is false in the first pattern, and so meets its complements.
        long[] first = signatures.get(0);
        long[] keys = new long[first.length];
        Forks.forRanges(keys.length, KEYS_A_PIECE, (from, to) -> {
            for (long[] block : signatures) {
                for (int node = from; node < to; node++) {
                    keys[node] = Signatures.chain(keys[node], block[node] ^ (first[node] & 1));
                }
            }
        });
        return group(keys, node -> Literal.of(node, (first[node] & 1) != 0));
    }

    /** The groups that random patterns leave, once they hardly split any more or {@code mostBlocks} are used. */
    public static FecGroups ofRandomPatterns(Simulator simulator, long seed, int mostBlocks) {
        FecGroups groups = of(simulator, RandomPatterns.blocks(seed, 0, Math.min(BLOCKS_AT_ONCE, mostBlocks)));
        for (int block = BLOCKS_AT_ONCE; block < mostBlocks && groups.size() > 0; block += BLOCKS_AT_ONCE) {
            FecGroups before = groups;
            groups = before.refine(
                    simulator, RandomPatterns.blocks(seed, block, Math.min(BLOCKS_AT_ONCE, mostBlocks - block)));
            if (groups.hardlySplits(before)) {
                break;
            }
        }
        return groups;
    }

    /** The groups of nodes whose literals in {@code images} have the same node. */
    public static FecGroups ofImages(int[] images) {
        long[] keys = Arrays.stream(images).mapToLong(Literal::node).toArray();
        return group(keys, node -> Literal.substitute(images[node], Literal.of(node)));
    }

    /** These groups, split by more blocks of patterns, which are simulated in parallel. */
    public FecGroups refine(Simulator simulator, Patterns... blocks) {
        List<long[]> signatures =
                Forks.map(blocks.length, block -> Signatures.of(simulator.forPiece(block), blocks[block], members));
        long[] keys = new long[size()];
        Forks.forRanges(keys.length, KEYS_A_PIECE, (from, to) -> {
            for (int i = from; i < to; i++) {
                keys[i] = leaders[i];
                for (int block = 0; block < blocks.length; block++) {
                    keys[i] = Signatures.chain(keys[i], signatures.get(block)[i]);
                }
            }
        });
        return group(keys, i -> members[i]);
    }

    /** Whether these groups are so little finer than earlier ones that further random patterns would not pay. */
    public boolean hardlySplits(FecGroups earlier) {
        int before = earlier.candidateCount();
        return before - candidateCount() <= before / WORTHWHILE_SPLIT;
    }

    /** These groups with only some of their nodes. */
    public FecGroups retain(IntPredicate nodes) {
        int[] firsts = new int[size()];
        Arrays.fill(firsts, Literal.NONE);
        // For each leader, one more than the position of the first member that stays.
        int[] heirs = new int[size()];
        for (int i = 0; i < firsts.length; i++) {
            if (!nodes.test(Literal.node(members[i]))) {
                continue;
            }
            if (heirs[leaders[i]] == 0) {
                heirs[leaders[i]] = i + 1;
            } else {
                firsts[i] = heirs[leaders[i]] - 1;
                firsts[firsts[i]] = firsts[i];
            }
        }
        return ofFirsts(firsts, i -> members[i]);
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

    /** Groups the positions whose keys agree, and leaves out those that are alone. */
    private static FecGroups group(long[] keys, IntUnaryOperator literalAt) {
        return ofFirsts(EqualKeys.firsts(keys), literalAt);
    }

    /** The groups that a result of {@link EqualKeys#firsts} describes. It is used up. */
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
}
