package org.mosaig.proof.sweep;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The order of a sweep's visits: in each section, the lowest gate that is not waiting. A gate is open until it is settled, and may
 * wait for an open one, which puts it back on the agenda when it is settled. Linear in all.
 */
final class Agenda {
    static final int NONE = -1;

    private final Sections sections;
    private final BitSet due = new BitSet();
    private final boolean[] open;

    /** For each gate, a list of those that wait for it; 0 ends it. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;

    /** For each section, a node below which none of its gates is due. */
    private final int[] lowest;

    Agenda(Sections sections) {
        this.sections = sections;
        int nodes = sections.nodeCount();
        // One more bit ends every search. Without it the set would seek its highest bit whenever that is cleared.
        due.set(sections.firstGate(), nodes + 1);
        open = new boolean[nodes];
        Arrays.fill(open, sections.firstGate(), nodes, true);
        firstWaiting = new int[nodes];
        nextWaiting = new int[nodes];
        lowest = new int[sections.count()];
        Arrays.setAll(lowest, sections::start);
    }

    /** Takes a section's lowest gate that is due, or {@link #NONE}. */
    int next(int section) {
        int gate = due.nextSetBit(lowest[section]);
        if (gate >= sections.end(section)) {
            lowest[section] = open.length;
            return NONE;
        }
        lowest[section] = gate;
        due.clear(gate);
        return gate;
    }

    /** Puts a gate that was taken back. */
    void add(int gate) {
        due.set(gate);
        int section = sections.containing(gate);
        lowest[section] = Math.min(lowest[section], gate);
    }

    /** Lets a gate that was taken wait for a node, if that is open. */
    boolean waitsFor(int gate, int node) {
        if (open[node]) {
            nextWaiting[gate] = firstWaiting[node];
            firstWaiting[node] = gate;
        }
        return open[node];
    }

    void settle(int gate) {
        open[gate] = false;
        for (int waiting = firstWaiting[gate]; waiting != 0; waiting = nextWaiting[waiting]) {
            add(waiting);
        }
    }
}
