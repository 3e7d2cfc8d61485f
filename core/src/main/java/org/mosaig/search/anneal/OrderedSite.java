package org.mosaig.search.anneal;

import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.resub.Site;

/**
 * The pivot of some {@link OrderedGates}, as a draw of formulas sees it.
 *
 * @param levels those of the divisors, which the caller keeps up to date
 */
record OrderedSite(OrderedGates graph, int[] levels) implements Site {
    @Override
    public int node() {
        return graph.pivot();
    }

    @Override
    public int fanin(boolean isFirst) {
        return (isFirst ? graph.fanin0 : graph.fanin1)[node()];
    }

    @Override
    public int freed(int a, int b, int c) {
        return graph.freed(a, b, c);
    }

    @Override
    public int level(int literal) {
        return levels[Literal.node(literal)];
    }

    @Override
    public int readers(int literal) {
        return graph.references(Literal.node(literal));
    }

    @Override
    public boolean isPresent(int outer, int a, int b, boolean isXor) {
        if (outer == Literal.TRUE || b == Literal.TRUE) {
            return !isXor && reads(node(), a, b == Literal.TRUE ? outer : b);
        }
        return reads(Literal.node(fanin(true)), a, b) || reads(Literal.node(fanin(false)), a, b);
    }

    private boolean reads(int node, int a, int b) {
        return (graph.fanin0[node] == a && graph.fanin1[node] == b)
                || (graph.fanin0[node] == b && graph.fanin1[node] == a);
    }
}
