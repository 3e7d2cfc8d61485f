package org.mosaig.sta.constraint;

import org.mosaig.library.LibraryCell;

/** The edges of a signal that a constraint speaks of. */
public enum Edges {
    RISE,
    FALL,
    BOTH;

    /** As options such as {@code -rise} and {@code -fall} ask: neither means both. */
    public static Edges of(boolean rise, boolean fall) {
        return rise == fall ? BOTH : rise ? RISE : FALL;
    }

    /** Whether {@link LibraryCell#RISE} or {@link LibraryCell#FALL} is among them. */
    public boolean has(int edge) {
        return this == BOTH || (this == RISE) == (edge == LibraryCell.RISE);
    }
}
