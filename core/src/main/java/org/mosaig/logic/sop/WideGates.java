package org.mosaig.logic.sop;

/**
 * Anything that makes ANDs of many operands, each as shallow as its operands' arrivals allow.
 *
 * <p>Operands wait on a stack, so that nested products and sums need no lists of their own: take a {@link #mark},
 * {@link #push} the literals, and close them with {@link #andSince}.
 */
public interface WideGates {
    int mark();

    void push(int literal);

    /** Takes the operands pushed since the mark, and returns their AND. */
    int andSince(int mark);

    int level(int literal);
}
