package org.mosaig.map.lut.resub;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.network.lut.Lut;
import org.mosaig.network.lut.LutStructures;

/**
 * The gates of each table of a network, kept by node since every table lies in many windows. Threads share it without a
 * lock: an entry is immutable, and two that race for a node make equal ones.
 */
final class TableGates {
    private record Entry(Lut table, Aig gates) {}

    private final EditableLuts network;
    private final LutStructures structures;
    private final @Nullable Entry[] known;

    TableGates(EditableLuts network, LutStructures structures) {
        this.network = network;
        this.structures = structures;
        known = new Entry[network.nodeCount()];
    }

    @SuppressWarnings("ReferenceEquality") // A node that gets another table gets another object.
    Aig of(int node) {
        Lut table = network.table(node);
        Entry entry = known[node];
        if (entry == null || entry.table() != table) {
            entry = new Entry(table, structures.of(table.function(), table.size()));
            known[node] = entry;
        }
        return entry.gates();
    }
}
