package org.mosaig.network.design;

import org.jspecify.annotations.Nullable;

/**
 * One bit of state. An enable or a synchronous reset is part of the logic of its next state.
 *
 * @param name the name of its output, or empty
 * @param clear the signal that forces it to 0 without a clock, or null; its trigger is the level at which it acts
 * @param preset the same for 1
 * @param presetWins whether it is 1, and not 0, while both act
 */
public record Latch(
        String name,
        Reset reset,
        Clock clock,
        @Nullable Clock clear,
        @Nullable Clock preset,
        boolean presetWins) {
    public Latch {
        presetWins = presetWins && clear != null && preset != null;
    }

    /** A latch without asynchronous controls. */
    public Latch(String name, Reset reset, Clock clock) {
        this(name, reset, clock, null, null, false);
    }

    public boolean hasAsynchronousControl() {
        return clear != null || preset != null;
    }

    public Latch named(String newName) {
        return new Latch(newName, reset, clock, clear, preset, presetWins);
    }

    /** The latch that always holds the other value. */
    public Latch complement() {
        Reset other = !reset.isKnown() ? reset : reset == Reset.ZERO ? Reset.ONE : Reset.ZERO;
        return new Latch(name.isEmpty() ? "" : name + "_n", other, clock, preset, clear, !presetWins);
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
