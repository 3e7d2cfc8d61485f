package org.mosaig.network.design;

import org.jspecify.annotations.Nullable;

/**
 * One bit of state. An enable or a synchronous reset is part of the logic of its next state.
 *
 * @param name the name of its output, or empty
 * @param clear the signal that forces it to 0 without a clock, or null; its trigger is the level at which it acts
 * @param preset the same for 1; it yields to {@code clear}
 */
public record Latch(
        String name,
        Reset reset,
        Clock clock,
        @Nullable Clock clear,
        @Nullable Clock preset) {
    /** A latch without asynchronous controls. */
    public Latch(String name, Reset reset, Clock clock) {
        this(name, reset, clock, null, null);
    }

    public boolean hasAsynchronousControl() {
        return clear != null || preset != null;
    }

    public Latch named(String newName) {
        return new Latch(newName, reset, clock, clear, preset);
    }

    /** The value before the first clock. */
    public enum Reset {
        ZERO('0'),
        ONE('1'),
        DONT_CARE('2'),
        UNKNOWN('3');

        private final char blifDigit;

        Reset(char blifDigit) {
            this.blifDigit = blifDigit;
        }

        public char blifDigit() {
            return blifDigit;
        }

        public boolean isKnown() {
            return this == ZERO || this == ONE;
        }
    }
}
