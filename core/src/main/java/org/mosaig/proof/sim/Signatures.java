package org.mosaig.proof.sim;

import java.util.function.Predicate;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Hashes;

/** Folds the values of a signal on a block of patterns into one word. Equal values give equal signatures. */
public final class Signatures {
    private Signatures() {}

    /** The signature of each of some literals. */
    public static long[] of(Simulator simulator, Patterns patterns, int[] literals) {
        long[] signatures = new long[literals.length];
        long[] keys = keys(simulator.words());
        NodeIndex index = new NodeIndex(literals, simulator.aig().nodeCount());
        simulator.run(patterns, (node, row) -> {
            if (index.has(node)) {
                signatures[index.first(node)] = fold(row, keys);
            }
        });
        for (int i = literals.length - 1; i >= 0; i--) {
            signatures[i] = signatures[index.first(Literal.node(literals[i]))] ^ (literals[i] & 1);
        }
        return signatures;
    }

    /** The signature of each node whose values pass a test. Any other gets one that is its own. */
    static long[] ofNodes(Simulator simulator, Patterns patterns, Predicate<long[]> isWanted) {
        long[] signatures = new long[simulator.aig().nodeCount()];
        long[] keys = keys(simulator.words());
        simulator.run(
                patterns, (node, row) -> signatures[node] = isWanted.test(row) ? fold(row, keys) : ~Literal.of(node));
        return signatures;
    }

    /** A key that stands for an earlier key and one more signature. */
    public static long chain(long key, long signature) {
        return Hashes.mix(key) + signature;
    }

    /** The lowest bit is the value in the first pattern. The others are the same for a signal and its complement. */
    private static long fold(long[] row, long[] keys) {
        long first = row[0] & 1;
        long sum = 0;
        for (int word = 0; word < row.length; word++) {
            long bits = row[word] ^ -first;
            // A product carries differences only upwards, so the high half is first copied down.
            sum += (bits ^ bits >>> 32) * keys[word];
        }
        return (Hashes.mix(sum) & ~1L) | first;
    }

    private static long[] keys(int words) {
        long[] keys = new long[words];
        for (int word = 0; word < words; word++) {
            keys[word] = Hashes.mix(word) | 1;
        }
        return keys;
    }
}
