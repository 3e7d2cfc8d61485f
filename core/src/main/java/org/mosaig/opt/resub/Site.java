package org.mosaig.opt.resub;

/** The gate that a {@link FormulaDraw} is to replace, in whatever graph holds it. All operands are literals. */
public interface Site {
    int node();

    /** One of the gate's two fanins. */
    int fanin(boolean isFirst);

    /** The gates that go if the gate reads these three instead. One that it does not need is true. */
    int freed(int a, int b, int c);

    int level(int literal);

    int readers(int literal);

    /** Whether {@code outer & (a & b)}, in some phases, is the gate as it stands or would repeat a gate. */
    boolean isPresent(int outer, int a, int b, boolean isXor);
}
