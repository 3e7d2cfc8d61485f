package org.mosaig.opt.custom;

import org.mosaig.logic.aig.Aig;
import org.mosaig.spi.Window;

/** Shows a graph to a user's pass, and none of its arrays. */
record WindowView(Aig aig, int[] levelLimits, long seed) implements Window {
    @Override
    public int inputCount() {
        return aig.inputCount();
    }

    @Override
    public int nodeCount() {
        return aig.nodeCount();
    }

    @Override
    public int outputCount() {
        return aig.outputCount();
    }

    @Override
    public int fanin0(int node) {
        return aig.fanin0(requireGate(node));
    }

    @Override
    public int fanin1(int node) {
        return aig.fanin1(requireGate(node));
    }

    @Override
    public int output(int index) {
        return aig.output(index);
    }

    @Override
    public int levelLimit(int index) {
        return levelLimits[index];
    }

    private int requireGate(int node) {
        if (!aig.isGate(node) || node >= nodeCount()) {
            throw new IllegalArgumentException("node " + node + " is no gate of the window");
        }
        return node;
    }
}
