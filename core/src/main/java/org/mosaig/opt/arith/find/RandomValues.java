package org.mosaig.opt.arith.find;

import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.Hashes;

/** Simulation in which gates may be treated as inputs. Its patterns are fixed, since they only guide guesses. */
final class RandomValues {
    private RandomValues() {}

    /** The values of each node in one of any number of words of patterns. */
    static long[] of(Aig aig, int word, IntPredicate isFree) {
        long[] values = new long[aig.nodeCount()];
        for (int node = 1; node < values.length; node++) {
            values[node] = aig.isGate(node) && !isFree.test(node)
                    ? at(values, aig.fanin0(node)) & at(values, aig.fanin1(node))
                    : Hashes.mix((long) word << Integer.SIZE | node);
        }
        return values;
    }

    static long at(long[] values, int literal) {
        return values[Literal.node(literal)] ^ Literal.mask(literal);
    }
}
