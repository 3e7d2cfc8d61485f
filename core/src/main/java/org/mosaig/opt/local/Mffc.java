package org.mosaig.opt.local;

import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.Numbering;

/**
 * A gate's maximum fanout-free cone: the gates that go when it goes, itself included.
 *
 * <p>Its members are the bits of an {@code int}. A replacement that reads some of them keeps those alive, with all
 * below them; so its gain is a count of bits, whatever cut it was built on. Members past the 32 nearest are left out,
 * which only understates a gain.
 */
public final class Mffc {
    private static final int MAX_SIZE = Integer.SIZE;

    private final Numbering reached = new Numbering();
    private final int[] readers = new int[2 * MAX_SIZE + 1];
    private final int[] kept = new int[2 * MAX_SIZE + 1];
    private final int[] members = new int[MAX_SIZE];
    private int size;

    void collect(EditableAig aig, int root) {
        reached.reset(aig.nodeCount());
        reached.add(root);
        members[0] = root;
        size = 1;
        for (int i = 0; i < size; i++) {
            reach(aig, Literal.node(aig.fanin0(members[i])));
            reach(aig, Literal.node(aig.fanin1(members[i])));
        }
        for (int i = size - 1; i >= 0; i--) {
            int gate = members[i];
            kept[reached.numberOf(gate)] =
                    1 << i | keptBy(Literal.node(aig.fanin0(gate))) | keptBy(Literal.node(aig.fanin1(gate)));
        }
    }

    public int size() {
        return size;
    }

    /** The members that stay if the node does, one bit each; none unless it is a member. */
    public int keptBy(int node) {
        int number = reached.numberOf(node);
        return number < 0 ? 0 : kept[number];
    }

    private void reach(EditableAig aig, int node) {
        int number = reached.numberOf(node);
        if (number < 0) {
            number = reached.add(node);
            readers[number] = 0;
            kept[number] = 0;
        }
        if (++readers[number] == aig.references(node) && aig.isGate(node) && size < MAX_SIZE) {
            members[size++] = node;
        }
    }
}
