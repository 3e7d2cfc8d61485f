package org.mosaig.network.cover;

/** How a signal is made from the inputs that a cover gives it: by a cell, a table, or a tree of gates. */
public interface Implementation {
    int inputCount();

    /** The ticks from an input to the output. */
    int delay(int input);
}
