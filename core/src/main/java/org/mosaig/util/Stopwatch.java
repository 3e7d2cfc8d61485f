package org.mosaig.util;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Times a step for reports. It is the one clock that computing code may hold, and no result may depend on it. */
public final class Stopwatch {
    /** Looking the bean up takes several microseconds, and every piece of a fork reads the clock twice. */
    private static final class Threads {
        static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();
    }

    private final long start = System.nanoTime();

    /** The processor time that the current thread has used so far. */
    public static long threadCpuNanos() {
        return Threads.BEAN.getCurrentThreadCpuTime();
    }

    /** The time since this was made. */
    public long nanos() {
        return System.nanoTime() - start;
    }
}
