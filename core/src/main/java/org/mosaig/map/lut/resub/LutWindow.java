package org.mosaig.map.lut.resub;

import java.util.Arrays;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;
import org.mosaig.util.Numbering;

/**
 * The logic around one table, the pivot: some of its fanout cone, which shows where its value matters, and some of its
 * fanin cone with the tables beside that, which are its divisors. The leaves count as free variables, so whatever holds
 * in the window holds in the network. A white box in the fanin cone counts as a table, and so brings its don't-cares.
 *
 * <p>Members are numbered from 0, each after its fanins.
 */
final class LutWindow {
    /** A table with more readers than this is nearly always observable, so the fanout cone ends there. */
    private static final int MOST_READERS_FOLLOWED = 4;

    /** Of a signal such as a select line, only so many readers are looked at as divisors. */
    private static final int MOST_READERS_SCANNED = 40;

    /** What a carry chain knows lies along all of its length, so boxes have a limit of their own. */
    private static final int MOST_BOXES = 32;

    private final EditableLuts network;
    private final LutResubstitution.Options options;
    private final Numbering members = new Numbering();
    private final IntList nodes = new IntList();
    private final IntList divisors = new IntList();
    private final IntList fanoutCone = new IntList();
    private final IntList roots = new IntList();
    private final Marks seen = new Marks(0);
    private final Marks expanded = new Marks(0);
    private final Marks independent = new Marks(0);
    private int pivot;

    LutWindow(EditableLuts network, LutResubstitution.Options options) {
        this.network = network;
        this.options = options;
    }

    void collect(int newPivot) {
        pivot = newPivot;
        seen.reset(network.nodeCount());
        expanded.reset(network.nodeCount());
        independent.reset(network.nodeCount());
        nodes.clear();
        collectFanoutCone();
        collectFaninCone();
        network.sortTopologically(nodes);
        members.reset(network.nodeCount());
        divisors.clear();
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            members.add(node);
            boolean isBefore = !network.isTable(node) || network.arrival(node) <= network.arrival(pivot);
            if (node != pivot && (isBefore || readsOnlyDivisors(node))) {
                addDivisor(node);
            }
        }
        collectSideDivisors();
    }

    int pivot() {
        return pivot;
    }

    int size() {
        return nodes.size();
    }

    int node(int member) {
        return nodes.get(member);
    }

    int member(int node) {
        return members.numberOf(node);
    }

    boolean isLeaf(int member) {
        return !expanded.has(nodes.get(member));
    }

    /** The nodes that do not depend on the pivot, earliest first but for those beside the fanin cone. */
    IntList divisors() {
        return divisors;
    }

    /** The pivot, then the nodes that follow its value, in topological order. */
    IntList fanoutCone() {
        return fanoutCone;
    }

    /** The nodes of the fanout cone that the rest of the network sees. */
    IntList roots() {
        return roots;
    }

    /** The nodes of the fanout cone whose values the rest of the network does not see. */
    int[] hidden() {
        return Arrays.stream(fanoutCone.toArray())
                .filter(node -> roots.indexOf(node) < 0)
                .toArray();
    }

    /** The tables above the pivot and all that they read, which decide where its value matters. */
    int[] observers() {
        IntList observers = new IntList();
        for (int i = 1; i < fanoutCone.size(); i++) {
            observers.add(fanoutCone.get(i));
            Arrays.stream(network.fanins(fanoutCone.get(i))).forEach(observers::add);
        }
        return observers.toArray();
    }

    private void collectFanoutCone() {
        fanoutCone.clear();
        roots.clear();
        include(pivot);
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            IntList readers = network.fanouts(node);
            fanoutCone.add(node);
            if (network.drivesOutput(node)
                    || readers.size() > MOST_READERS_FOLLOWED
                    || nodes.size() + readers.size() > 1 + options.fanoutTables()) {
                roots.add(node);
            } else {
                for (int reader = 0; reader < readers.size(); reader++) {
                    include(readers.get(reader));
                }
            }
        }
        network.sortTopologically(fanoutCone);
    }

    /** Breadth first, so that the nearest tables come first; past the limit, only those that bring one leaf at most. */
    private void collectFaninCone() {
        int tables = 0;
        int boxes = 0;
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            boolean isWanted = i < fanoutCone.size()
                    || tables < options.faninTables()
                    || (tables < 2 * options.faninTables() && newFanins(node) <= 1);
            boolean isTable = network.isTable(node);
            if (isTable ? isWanted : boxes < MOST_BOXES && network.isWhiteBefore(node, pivot)) {
                tables += isTable ? 1 : 0;
                boxes += isTable ? 0 : 1;
                expanded.add(node);
                for (int fanin : network.fanins(node)) {
                    include(fanin);
                }
            }
        }
    }

    private void collectSideDivisors() {
        int most = divisors.size() + options.faninTables();
        for (int i = 0; i < divisors.size() && divisors.size() < most; i++) {
            IntList readers = network.fanouts(divisors.get(i));
            for (int j = Math.min(readers.size(), MOST_READERS_SCANNED) - 1; j >= 0; j--) {
                int reader = readers.get(j);
                if (!seen.has(reader) && readsOnlyDivisors(reader)) {
                    include(reader);
                    members.add(reader);
                    expanded.add(reader);
                    addDivisor(reader);
                }
            }
        }
    }

    private void include(int node) {
        if (seen.visit(node)) {
            nodes.add(node);
        }
    }

    private void addDivisor(int node) {
        independent.add(node);
        divisors.add(node);
    }

    private int newFanins(int node) {
        int count = 0;
        for (int fanin : network.fanins(node)) {
            count += seen.has(fanin) ? 0 : 1;
        }
        return count;
    }

    private boolean readsOnlyDivisors(int node) {
        for (int fanin : network.fanins(node)) {
            if (!independent.has(fanin)) {
                return false;
            }
        }
        return true;
    }
}
