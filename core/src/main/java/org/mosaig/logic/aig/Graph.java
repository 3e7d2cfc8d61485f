package org.mosaig.logic.aig;

/** The read-only view that every kind of AIG offers. Node 0 is constant false, and the inputs follow it. */
public interface Graph {
    /** One more than the highest node. */
    int nodeCount();

    int inputCount();

    boolean isGate(int node);

    /** The literal at a gate's first input. */
    int fanin0(int node);

    /** The literal at a gate's second input. */
    int fanin1(int node);
}
