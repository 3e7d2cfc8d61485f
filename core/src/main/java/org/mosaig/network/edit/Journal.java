package org.mosaig.network.edit;

import org.mosaig.util.IntList;

/** The places of a table that have been written, so that a copy can be restored in time proportional to its edits. */
final class Journal {
    /** Restoring one place takes about as long as copying so many in a row. */
    static final int COST_OF_A_PLACE = 2;

    private final IntList places = new IntList();
    private int room;

    /** Forgets all places, and keeps up to so many from now on. */
    void start(int most) {
        places.clear();
        room = most;
    }

    void add(int place) {
        if (places.size() < room) {
            places.add(place);
        }
    }

    /** Whether it has kept every place since its start. One that was never started has not. */
    boolean isWhole() {
        return places.size() < room;
    }

    /** The places, of which some come more than once. */
    IntList places() {
        return places;
    }
}
