package org.mosaig.proof.algebra;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mosaig.logic.aig.Aig;

/**
 * The order in which a word of a graph is to be rewritten into a polynomial. Nothing in it is trusted.
 *
 * @param bits the word's literals, the lowest first
 */
public record Derivation(int[] bits, List<Step> steps) {
    /** The most leaves of a {@link Cut}. */
    public static final int MOST_LEAVES = 10;

    /** The nodes of the claims that cannot be proved, in inner words too. Another derivation may do without them. */
    public Set<Integer> doubtfulNodes(Aig graph) {
        Set<Integer> nodes = new HashSet<>();
        Claims.unproved(graph, steps).forEach(claim -> nodes.add(claim.node()));
        for (Step step : steps) {
            if (step instanceof InnerWord inner) {
                nodes.addAll(inner.word().doubtfulNodes(graph));
            }
        }
        return nodes;
    }

    /** One change to the polynomial, which keeps its value. */
    public sealed interface Step {}

    /** Replaces a node by its function of some nodes that cut it off from the inputs. */
    public record Cut(int node, int[] leaves) implements Step {}

    /**
     * Replaces a node by a function of up to six nodes, which need not be a cut of it. So the carry of a prefix adder
     * is the majority of two operands and the carry before.
     *
     * @param operands nodes at which the solver first tries to stop. Claims with the very same array share a solver.
     */
    public record Claim(int node, int[] leaves, long table, int[] operands) implements Step {}

    /**
     * Adds a multiple of a sum that is always zero: that of a constant and of some nodes, each times its factor.
     *
     * @param leaves a cut of all the nodes
     */
    public record Relation(int[] nodes, int[] factors, int constant, int[] leaves, BigInteger multiple)
            implements Step {
        /** The same sum, with another multiple. */
        public Relation times(BigInteger other) {
            return new Relation(nodes, factors, constant, leaves, other);
        }
    }

    /**
     * Replaces a multiple of a narrower word by that of its polynomial, which holds if the word cannot overflow.
     *
     * @param complemented the nodes whose complements give the polynomial its tightest bounds
     */
    public record InnerWord(Derivation word, BigInteger multiple, int[] complemented) implements Step {}
}
