package org.mosaig.network.lut;

/** What a traversal of a network of look-up tables looks for. */
public enum LutObjective {
    /** Fewer tables, and changes that make room for that. */
    SMALLER,
    /** Also changes at random that save nothing, which lead out of a local minimum. */
    DIFFERENT,
    /** An earlier arrival for each node that is late, even with more tables. Other nodes stay as they are. */
    EARLIER
}
