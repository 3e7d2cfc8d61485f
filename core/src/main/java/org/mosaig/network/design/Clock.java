package org.mosaig.network.design;

/**
 * When a latch takes its next state; or, with a level for its trigger, when it is cleared or preset.
 *
 * @param position for {@link Origin#INPUT} a position among the logic's inputs, for {@link Origin#GATED} one among
 *     {@link Ports#gatedClocks()}, else 0
 * @param net the name that the file gave the clock, or empty
 */
public record Clock(Trigger trigger, Origin origin, int position, String net) {
    /** The one unnamed clock of AIGER and BENCH. */
    public static final Clock GLOBAL = new Clock(Trigger.UNSTATED, Origin.OUTSIDE, 0, "");

    /** The same signal with another trigger. The rising edge of an implicit clock is just {@link #GLOBAL}. */
    public Clock on(Trigger newTrigger) {
        return isImplicit() && newTrigger == Trigger.RISING_EDGE
                ? GLOBAL
                : new Clock(newTrigger, origin, position, net);
    }

    /** Whether the clock is neither a net nor a name. */
    public boolean isImplicit() {
        return origin == Origin.OUTSIDE && net.isEmpty();
    }

    /** What about the clock signal matters. */
    public enum Trigger {
        UNSTATED(""),
        RISING_EDGE("re"),
        FALLING_EDGE("fe"),
        HIGH("ah"),
        LOW("al"),
        ASYNCHRONOUS("as");

        private final String blifName;

        Trigger(String blifName) {
            this.blifName = blifName;
        }

        /** An edge or a level; if {@code inverted}, the falling or the low one. */
        public static Trigger of(boolean isEdge, boolean inverted) {
            if (isEdge) {
                return inverted ? FALLING_EDGE : RISING_EDGE;
            }
            return inverted ? LOW : HIGH;
        }

        public String blifName() {
            return blifName;
        }

        /** Whether it is the falling edge or the low level that counts. */
        public boolean isInverted() {
            return this == FALLING_EDGE || this == LOW;
        }

        /** Whether the latch is a flip-flop. */
        public boolean isEdge() {
            return this == UNSTATED || this == RISING_EDGE || this == FALLING_EDGE;
        }
    }

    /** Where the clock signal comes from. */
    public enum Origin {
        /** An input of the logic: a primary input, or the output of a latch or a black box. */
        INPUT,
        /** An output of the logic. */
        GATED,
        /** Nothing in the circuit: the clock is at most a name. */
        OUTSIDE
    }
}
