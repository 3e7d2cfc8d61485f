package org.mosaig.network.cover;

import java.util.Arrays;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * What a match adds to a cover, by reference counting. Its changes to the counts stay its own until {@link #commit}, so
 * several instances may try matches on one cover at once.
 */
final class ExactArea {
    /**
     * The most signals that one release or one probe visits. It keeps exact area linear on long chains; a larger cone
     * is judged by its near part.
     */
    private static final int REACH = 48;

    private final MappingState cover;

    // How the counts differ from the cover's, and the signals at which they may.
    private final int[] addedReaders;
    private final boolean[] flipped;
    private final IntList changed = new IntList();

    private final Marks probed;
    private int[] stack;

    ExactArea(MappingState cover) {
        this.cover = cover;
        addedReaders = new int[cover.signalCount()];
        flipped = new boolean[cover.signalCount()];
        probed = new Marks(cover.signalCount());
        stack = new int[(REACH + 2) * cover.maxInputs()];
    }

    /** Holds a signal, and all that it needs. */
    void reference(int root) {
        for (int top = isHeld(root) ? 0 : flip(root, 0); top > 0; ) {
            int signal = stack[--top];
            if (top + cover.maxInputs() > stack.length) {
                stack = Arrays.copyOf(stack, 2 * stack.length);
            }
            for (int i = 0; i < cover.inputCount(signal); i++) {
                int input = cover.input(signal, i);
                addReaders(input, 1);
                if (!isHeld(input)) {
                    top = flip(input, top);
                }
            }
        }
    }

    /** Lets go of a signal, and of what only it needed. Signals beyond the reach stay held, though unread. */
    void dereference(int root) {
        int reach = REACH;
        for (int top = isHeld(root) ? flip(root, 0) : 0; top > 0; ) {
            int signal = stack[--top];
            for (int i = 0; i < cover.inputCount(signal); i++) {
                int input = cover.input(signal, i);
                if (addReaders(input, -1) == 0 && isHeld(input) && reach-- > 0) {
                    top = flip(input, top);
                }
            }
        }
    }

    /** What it would add to hold the first {@code count} of the signals; it stops early once above {@code bound}. */
    float probe(int[] signals, int count, float bound) {
        int top = 0;
        for (int i = 0; i < count; i++) {
            if (!isHeld(signals[i])) {
                stack[top++] = signals[i];
            }
        }
        if (top == 0) {
            return 0;
        }
        probed.reset(0);
        float added = 0;
        for (int reach = REACH; top > 0 && added <= bound; ) {
            int signal = stack[--top];
            if (probed.visit(signal)) {
                added += cover.cost(signal);
                for (int i = reach-- > 0 ? cover.inputCount(signal) - 1 : -1; i >= 0; i--) {
                    int input = cover.input(signal, i);
                    if (!isHeld(input)) {
                        stack[top++] = input;
                    }
                }
            }
        }
        return added;
    }

    /** Makes the changes the cover's. */
    void commit() {
        while (!changed.isEmpty()) {
            int signal = changed.pop();
            cover.setReaders(signal, cover.readers(signal) + addedReaders[signal], isHeld(signal));
            forget(signal);
        }
    }

    void discard() {
        while (!changed.isEmpty()) {
            forget(changed.pop());
        }
    }

    private void forget(int signal) {
        addedReaders[signal] = 0;
        flipped[signal] = false;
    }

    private boolean isHeld(int signal) {
        return cover.isHeld(signal) != flipped[signal];
    }

    /** Returns how many readers the signal then has. */
    private int addReaders(int signal, int count) {
        changed.add(signal);
        addedReaders[signal] += count;
        return cover.readers(signal) + addedReaders[signal];
    }

    /** Holds a signal or lets go of it, stacks it for its inputs to follow, and returns the new top. */
    private int flip(int signal, int top) {
        changed.add(signal);
        flipped[signal] = !flipped[signal];
        stack[top] = signal;
        return top + 1;
    }
}
