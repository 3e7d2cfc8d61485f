package org.mosaig.util;

import java.lang.management.ManagementFactory;

/** Times a step for reports. It is the one clock that computing code may hold, and no result may depend on it. */
public final class Stopwatch {
    private final long start = System.nanoTime();

    /** The processor time that the current thread has used so far. */
    public static long threadCpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** The time since this was made. */
    public long nanos() {
        return System.nanoTime() - start;
    }
}
