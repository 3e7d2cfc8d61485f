package org.mosaig.parallel;

/**
 * The processor time of some work and of all that it forked, from the clocks of the threads that did it. It decides nothing.
 *
 * @param serialNanos the time outside forks
 * @param forkedNanos the time of all pieces
 * @param forkedSpanNanos the span of the longest piece of each fork, summed
 * @param forks the forks along that longest path
 */
public record CpuTime(long serialNanos, long forkedNanos, long forkedSpanNanos, long forks) {
    public static final CpuTime NONE = serial(0);

    public static CpuTime serial(long nanos) {
        return new CpuTime(nanos, 0, 0, 0);
    }

    /** The time on one core. */
    public long nanos() {
        return serialNanos + forkedNanos;
    }

    /** The time on unlimited cores. */
    public long spanNanos() {
        return serialNanos + forkedSpanNanos;
    }

    /** Without the time outside forks. */
    public CpuTime forked() {
        return new CpuTime(0, forkedNanos, forkedSpanNanos, forks);
    }

    /** This work, and then the other. */
    public CpuTime plus(CpuTime other) {
        return new CpuTime(
                serialNanos + other.serialNanos,
                forkedNanos + other.forkedNanos,
                forkedSpanNanos + other.forkedSpanNanos,
                forks + other.forks);
    }

    public CpuTime minus(CpuTime other) {
        return new CpuTime(
                serialNanos - other.serialNanos,
                forkedNanos - other.forkedNanos,
                forkedSpanNanos - other.forkedSpanNanos,
                forks - other.forks);
    }

    /** One fork of these pieces. */
    static CpuTime ofFork(CpuTime[] pieces) {
        long nanos = 0;
        CpuTime longest = NONE;
        for (CpuTime piece : pieces) {
            nanos += piece.nanos();
            longest = piece.spanNanos() > longest.spanNanos() ? piece : longest;
        }
        return new CpuTime(0, nanos, longest.spanNanos(), longest.forks + 1);
    }
}
