package org.mosaig.map.choice;

import java.util.Arrays;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cover.Choices;
import org.mosaig.util.IntList;

/**
 * Folds each class of equivalent gates into one node with several structures. Linear.
 *
 * <p>Structures from different graphs can read each other in a circle. So a node is placed once all of its structures
 * can be computed; when none is left of which that is true, the lowest is placed with those that can, and its own gate
 * is always among them.
 */
public final class ChoiceBuilder {
    private static final int UNPLACED = -1;

    /** Every structure, as a gate whose fanins are the first members of their classes. */
    private final AigBuilder structures;

    /** For each node of {@code structures}, the literal of its class's first member that it equals. */
    private final int[] owners;

    /** Links the members of each class, from its first one on; 0 ends the list. */
    private final int[] nextMembers;

    private final int[] outputs;
    private final IntList order = new IntList();
    private final int[] places;

    private ChoiceBuilder(Aig aig, int[] equals) {
        structures = new AigBuilder(aig.inputCount(), aig.gateCount());
        owners = new int[aig.nodeCount()];
        nextMembers = new int[aig.nodeCount()];
        Arrays.setAll(owners, Literal::of);
        int[] images = owners.clone();
        for (int node = aig.firstGate(); node < images.length; node++) {
            int known = structures.nodeCount();
            int made = structures.and(Literal.map(images, aig.fanin0(node)), Literal.map(images, aig.fanin1(node)));
            if (Literal.node(equals[node]) == node) {
                images[node] = Literal.map(owners, made);
            } else {
                images[node] = Literal.map(images, equals[node]);
                if (structures.nodeCount() > known) {
                    join(known, images[node]);
                }
            }
        }
        outputs = Arrays.stream(aig.outputs())
                .map(output -> Literal.map(images, output))
                .toArray();
        places = new int[structures.nodeCount()];
    }

    /**
     * The choices that the outputs can use.
     *
     * @param equals for each node, a literal of the lowest node that is known to equal it, which may be itself
     */
    public static Choices build(Aig aig, int[] equals) {
        ChoiceBuilder builder = new ChoiceBuilder(aig, equals);
        builder.sort();
        return builder.renumber(builder.reachable());
    }

    private void join(int member, int owner) {
        owners[member] = owner;
        nextMembers[member] = nextMembers[Literal.node(owner)];
        nextMembers[Literal.node(owner)] = member;
    }

    /** Kahn's algorithm over the classes. An edge is twice a structure plus the number of its fanin. */
    private void sort() {
        int firstGate = structures.inputCount() + 1;
        int[] waiting = new int[places.length];
        int[] firstEdges = new int[places.length];
        int[] nextEdges = new int[2 * places.length];
        for (int edge = 2 * firstGate; edge < nextEdges.length; edge++) {
            int fanin = Literal.node(edge % 2 == 0 ? structures.fanin0(edge / 2) : structures.fanin1(edge / 2));
            waiting[Literal.node(owners[edge / 2])]++;
            nextEdges[edge] = firstEdges[fanin];
            firstEdges[fanin] = edge;
        }
        Arrays.fill(places, UNPLACED);
        IntList ready = new IntList();
        for (int lowest = 0; lowest < places.length; lowest++) {
            if (places[lowest] == UNPLACED && Literal.node(owners[lowest]) == lowest) {
                ready.add(lowest);
            }
            while (!ready.isEmpty()) {
                int node = ready.pop();
                places[node] = order.size();
                order.add(node);
                for (int edge = firstEdges[node]; edge != 0; edge = nextEdges[edge]) {
                    int reader = Literal.node(owners[edge / 2]);
                    if (--waiting[reader] == 0 && places[reader] == UNPLACED && structures.isGate(reader)) {
                        ready.add(reader);
                    }
                }
            }
        }
    }

    private boolean isUsable(int member) {
        int place = places[Literal.node(owners[member])];
        return places[Literal.node(structures.fanin0(member))] < place
                && places[Literal.node(structures.fanin1(member))] < place;
    }

    private boolean[] reachable() {
        boolean[] reached = new boolean[places.length];
        for (int output : outputs) {
            reached[Literal.node(output)] = true;
        }
        for (int place = order.size() - 1; place >= 0; place--) {
            int node = order.get(place);
            for (int member = node;
                    reached[node] && structures.isGate(node) && member != 0;
                    member = nextMembers[member]) {
                if (isUsable(member)) {
                    reached[Literal.node(structures.fanin0(member))] = true;
                    reached[Literal.node(structures.fanin1(member))] = true;
                }
            }
        }
        return reached;
    }

    private Choices renumber(boolean[] reached) {
        int[] images = new int[places.length];
        IntList fanins = new IntList();
        IntList alternatives = new IntList();
        IntList starts = new IntList();
        for (int node = 0; node <= structures.inputCount(); node++) {
            images[node] = Literal.of(node);
            starts.add(0);
        }
        int count = 0;
        for (int node : order.toArray()) {
            if (reached[node] && structures.isGate(node)) {
                images[node] = Literal.of(starts.size());
                starts.add(count);
                addFanins(node, images, fanins);
                for (int member = nextMembers[node]; member != 0; member = nextMembers[member]) {
                    if (isUsable(member)) {
                        addFanins(member, images, alternatives);
                        alternatives.add(Literal.isComplemented(owners[member]) ? 1 : 0);
                        count++;
                    }
                }
            }
        }
        starts.add(count);
        int[] roots = Arrays.stream(outputs)
                .map(output -> Literal.map(images, output))
                .toArray();
        Aig aig = new Aig(structures.inputCount(), fanins.toArray(), roots);
        return new Choices(aig, starts.toArray(), alternatives.toArray());
    }

    private void addFanins(int member, int[] images, IntList target) {
        int a = Literal.map(images, structures.fanin0(member));
        int b = Literal.map(images, structures.fanin1(member));
        target.add(Math.min(a, b));
        target.add(Math.max(a, b));
    }
}
