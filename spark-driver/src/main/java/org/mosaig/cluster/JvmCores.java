package org.mosaig.cluster;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mosaig.parallel.Cores;
import org.mosaig.util.BadInputException;

/** The cores of this JVM: one pool for the driver's forks, its tasks and those of a Spark executor alike. */
public final class JvmCores {
    /** Stands for a number of threads that the user has left to us. */
    public static final int ALL = 0;

    /** By their sizes. A JVM has more than one only if its runs ask for different numbers of threads. */
    private static final Map<Integer, Cores> POOLS = new ConcurrentHashMap<>();

    private static final Pattern LOCAL = Pattern.compile("local(?:\\[ *(\\d{1,6}|\\*).*)?");

    /** Standalone, YARN and Kubernetes all start an executor with this argument. */
    private static final Pattern GRANTED = Pattern.compile(" --cores (\\d{1,6})\\b");

    private JvmCores() {}

    /** Throws a {@link BadInputException} unless a user's number of threads is one. */
    public static int checked(int threads) {
        if (threads < 1) {
            throw new BadInputException("--threads needs 1 or more, not " + threads);
        }
        return threads;
    }

    /** The threads of a driver: the user's number, or else as many as a local master or the machine has. */
    public static int count(int threads, String master) {
        Matcher local = LOCAL.matcher(master);
        if (threads == ALL && local.matches() && !"*".equals(local.group(1))) {
            return local.group(1) == null ? 1 : Math.max(1, Integer.parseInt(local.group(1)));
        }
        return threads == ALL ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /**
     * The threads of an executor, which are never more than Spark has given it.
     *
     * @param command the main class and the arguments of its JVM
     * @param configured the value of {@code spark.executor.cores}
     */
    static int ofExecutor(int threads, String master, String command, int configured) {
        if (SparkSettings.isInProcess(master)) {
            return count(threads, master);
        }
        Matcher granted = GRANTED.matcher(command);
        int cores = granted.find() ? Integer.parseInt(granted.group(1)) : configured;
        return Math.max(1, threads == ALL ? cores : Math.min(threads, cores));
    }

    public static Cores pool(int count) {
        return POOLS.computeIfAbsent(count, Cores::new);
    }
}
