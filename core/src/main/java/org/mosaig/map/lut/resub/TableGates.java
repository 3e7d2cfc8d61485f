package org.mosaig.map.lut.resub;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.network.lut.Lut;
import org.mosaig.network.lut.LutStructures;

/** The gates of each table of a network, kept by node since every table lies in many windows. */
final class TableGates {
    private final EditableLuts network;
    private final LutStructures structures;
    private final @Nullable Aig[] known;

    TableGates(EditableLuts network, LutStructures structures) {
        this.network = network;
        this.structures = structures;
        known = new Aig[network.nodeCount()];
    }

    Aig of(int node) {
        Aig structure = known[node];
        if (structure == null) {
            Lut table = network.table(node);
            structure = structures.of(table.function(), table.size());
            known[node] = structure;
        }
        return structure;
    }

    /** Follows a change of the node's table. */
    void forget(int node) {
        known[node] = null;
    }
}
