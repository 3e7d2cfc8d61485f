package org.mosaig.cluster;

import org.mosaig.engine.Shared;
import org.mosaig.logic.aig.Aig;

/** A graph as its two arrays, which Spark can broadcast with any serialiser and no registration. */
record SharedAig(int inputCount, Shared<int[]> fanins, Shared<int[]> outputs) implements Shared<Aig> {
    @Override
    public Aig get() {
        return new Aig(inputCount, fanins.get(), outputs.get());
    }

    @Override
    public void close() {
        fanins.close();
        outputs.close();
    }
}
