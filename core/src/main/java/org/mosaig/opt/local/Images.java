package org.mosaig.opt.local;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * For the nodes of a copy on which proposals were made, the literals of the shared graph that have their functions now.
 *
 * <p>A node keeps its function unless a replacement with observability don't-cares changes it. Those replacements tick a
 * clock, and an image holds only if its node has not changed since the image was noted. A gate that was replaced passes
 * its function on to its heir.
 */
final class Images implements EditableAig.Heirs {
    private static final int NEVER = -1;

    private final EditableAig shared;

    // The nodes that every copy started with, and the time at which they did.
    private int firstNew;
    private int copiedAt;

    // By the nodes of the shared graph.
    private int[] changedAt = {};
    private int[] replacedAt = {};

    /** One more than the literal of each heir, or 0. */
    private int[] heirs = {};

    // By the nodes of the copy. Only those that are marked as noted have entries.
    private final Marks noted = new Marks(0);
    private int[] images = {};
    private int[] notedAt = {};

    private int clock;

    Images(EditableAig shared) {
        this.shared = shared;
        shared.tell(this);
    }

    /** Says that the next copies were all taken of the shared graph as it is now. */
    void copiesTaken() {
        firstNew = shared.nodeCount();
        copiedAt = clock;
    }

    /** Goes on to the proposals of another copy. */
    void nextCopy() {
        noted.reset(images.length);
    }

    /** Makes room for so many nodes, in the copy and in the shared graph. */
    void reserve(int nodes) {
        if (nodes > images.length) {
            int room = nodes + nodes / 8;
            changedAt = Arrays.copyOf(changedAt, room);
            replacedAt = Arrays.copyOf(replacedAt, room);
            heirs = Arrays.copyOf(heirs, room);
            images = Arrays.copyOf(images, room);
            notedAt = Arrays.copyOf(notedAt, room);
            noted.reserve(room);
        }
    }

    /** The literal of the shared graph that equals one of the copy, or {@link Literal#NONE} if none is known. */
    int of(int literal) {
        int node = Literal.node(literal);
        boolean isNoted = noted.has(node);
        int image = isNoted ? Literal.substitute(literal, images[node]) : literal;
        int since = isNoted ? notedAt[node] : node < firstNew ? copiedAt : NEVER;
        for (node = Literal.node(image); changedAt[node] <= since; node = Literal.node(image)) {
            if (node <= shared.inputCount() || shared.isGate(node)) {
                return image;
            }
            if (heirs[node] == 0) {
                break;
            }
            since = replacedAt[node];
            image = Literal.substitute(image, heirs[node] - 1);
        }
        return Literal.NONE;
    }

    /** Notes that a literal of the copy equals one of the shared graph now. */
    void note(int literal, int image) {
        int node = Literal.node(literal);
        noted.add(node);
        images[node] = Literal.notIf(image, Literal.isComplemented(literal));
        notedAt[node] = clock;
    }

    /** Notes that a node of the copy has a function which the shared graph lacks. */
    void lose(int node) {
        note(Literal.of(node), Literal.FALSE);
        notedAt[node] = NEVER;
    }

    /** Notes that some gates of the copy, and their images with them, are changing their functions. */
    void change(int[] gates, IntList theirImages) {
        clock += gates.length > 0 ? 1 : 0;
        for (int i = 0; i < gates.length; i++) {
            changedAt[theirImages.get(i)] = clock;
            note(Literal.of(gates[i]), Literal.of(theirImages.get(i)));
        }
    }

    @Override
    public void replaced(int node, int literal) {
        heirs[node] = literal + 1;
        replacedAt[node] = clock;
    }
}
