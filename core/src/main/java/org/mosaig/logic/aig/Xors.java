package org.mosaig.logic.aig;

/** Recognises the usual XOR of three gates. */
public final class Xors {
    private Xors() {}

    /** Whether a gate is true where two signals are neither both true nor both false. Its fanins' fanins are those two. */
    public static boolean isXor(Aig aig, int gate) {
        int both = Literal.node(aig.fanin0(gate));
        int neither = Literal.node(aig.fanin1(gate));
        if (!Literal.isComplemented(aig.fanin0(gate) & aig.fanin1(gate)) || !aig.isGate(both) || !aig.isGate(neither)) {
            return false;
        }
        int a = Literal.not(aig.fanin0(neither));
        int b = Literal.not(aig.fanin1(neither));
        return (aig.fanin0(both) == a && aig.fanin1(both) == b) || (aig.fanin0(both) == b && aig.fanin1(both) == a);
    }
}
