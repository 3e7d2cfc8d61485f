package org.mosaig.cluster;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

/** Starts a Spark context: the user's settings, and ours wherever the user has none. */
final class Contexts {
    /** How long a run waits while the application has no executor. Spark itself would wait for ever. */
    static final String EXECUTOR_WAIT = "spark.mosaig.executorWait";

    private static final String DEFAULT_EXECUTOR_WAIT = "120s";

    private static final Map<String, String> EVERYWHERE = Map.of(
            "spark.app.name", "mosaig",
            "spark.ui.showConsoleProgress", "false",
            // The pipeline bounds what is in flight by the heap, so Spark's fixed limits would only get in the way.
            "spark.driver.maxResultSize", "0",
            "spark.rpc.message.maxSize", "2047",
            "spark.kryoserializer.buffer.max", "2047m",
            // A run has thousands of Spark jobs, and Spark remembers a thousand of each, with or without a web UI.
            "spark.ui.retainedJobs", "200",
            "spark.ui.retainedStages", "200");

    private static final String HOST = "spark.driver.host";
    private static final String BIND_ADDRESS = "spark.driver.bindAddress";
    private static final String LOOPBACK = "127.0.0.1";

    private static final Map<String, String> ON_THIS_MACHINE = Map.of(
            "spark.ui.enabled", "false",
            "spark.broadcast.compress", "false");

    private static final Map<String, String> IN_THIS_PROCESS = Map.of(
            // A task that runs out of memory would else end the process, without a word.
            "spark.executor.killOnFatalError.depth", "0",
            // Larger results would take a detour through the block manager and a socket.
            "spark.task.maxDirectResultSize", "1g",
            // Nothing crosses a network and nobody reads metrics, so none of this is worth its start.
            "spark.broadcast.checksum", "false",
            "spark.rpc.io.mode", "NIO",
            "spark.shuffle.io.mode", "NIO",
            "spark.metrics.staticSources.enabled", "false",
            "spark.metrics.executorMetricsSource.enabled", "false");

    /** An executor in this process cannot be lost, but a long garbage collection or a laptop's sleep looks so. */
    private static final Map<String, String> NEVER_LOST =
            Map.of("spark.network.timeout", "1000d", "spark.executor.heartbeatInterval", "1h");

    /** Spark refuses to start if one of these is shorter than the time between heartbeats. */
    private static final List<String> TIMEOUTS = List.of(
            "spark.network.timeout",
            "spark.storage.blockManagerHeartbeatTimeoutMs",
            "spark.storage.blockManagerSlaveTimeoutMs");

    private static final String STANDALONE = "spark://";
    private static final int CONNECT_MILLIS = 10_000;

    private Contexts() {}

    static JavaSparkContext start(SparkSettings settings) {
        String master = settings.master();
        if (master.startsWith(STANDALONE)) {
            requireReachable(master);
        }
        if (!settings.isDriverOnCluster() || master.startsWith("local")) {
            requireScratchFolder(settings, System.getenv());
        }
        try {
            return new JavaSparkContext(configuration(settings));
        } catch (Exception | LinkageError e) {
            // Scala throws checked exceptions without declaring them.
            throw new SparkFailures(master).ofStart(e);
        }
    }

    static long executorWaitSeconds(SparkConf conf) {
        try {
            return conf.getTimeAsSeconds(EXECUTOR_WAIT, DEFAULT_EXECUTOR_WAIT);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    EXECUTOR_WAIT + "=" + conf.get(EXECUTOR_WAIT) + ": give a time such as 300s", e);
        }
    }

    static SparkConf configuration(SparkSettings settings) {
        String master = settings.master();
        SparkConf conf = new SparkConf(false).setMaster(master);
        settings.values().forEach(conf::set);
        EVERYWHERE.forEach(conf::setIfMissing);
        if (!settings.verbose() && conf.contains(SparkSettings.DEPLOY_MODE) && !settings.isDriverOnCluster()) {
            // The launcher silences Spark sooner than this can; in cluster mode the log is nobody's terminal.
            conf.setIfMissing("spark.log.level", "OFF");
        }
        if (master.startsWith("local")) {
            ON_THIS_MACHINE.forEach(conf::setIfMissing);
            chooseAddress(conf);
        }
        if (SparkSettings.isInProcess(master)) {
            IN_THIS_PROCESS.forEach(conf::setIfMissing);
            if (TIMEOUTS.stream().noneMatch(conf::contains)) {
                NEVER_LOST.forEach(conf::setIfMissing);
            }
        } else if (!SparkSettings.isSubmitted()) {
            sendOurCode(conf, master);
        }
        return conf;
    }

    /** Executors fetch jars from the driver's host, so that must be where it listens, whatever a cluster calls it. */
    private static void chooseAddress(SparkConf conf) {
        if (conf.contains(BIND_ADDRESS)) {
            String bound = conf.get(BIND_ADDRESS);
            conf.setIfMissing(HOST, bound.matches("[0.:\\[\\]]+") ? LOOPBACK : bound);
        } else {
            conf.set(BIND_ADDRESS, LOOPBACK).set(HOST, LOOPBACK);
        }
    }

    /** Does what spark-submit would have done. */
    private static void sendOurCode(SparkConf conf, String master) {
        if (master.startsWith("local-cluster")) {
            conf.setIfMissing("spark.executor.extraClassPath", System.getProperty("java.class.path"));
            return;
        }
        String ours = Contexts.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString();
        String theirs = conf.get("spark.jars", "");
        conf.set("spark.jars", theirs.isEmpty() ? ours : ours + "," + theirs);
    }

    /** Without one, Spark would end the whole process, and say nothing. One folder of a list is enough. */
    static void requireScratchFolder(SparkSettings settings, Map<String, String> environment) {
        if (environment.containsKey("CONTAINER_ID")) {
            // YARN has chosen the folders.
            return;
        }
        String setting = Stream.of("SPARK_EXECUTOR_DIRS", "SPARK_LOCAL_DIRS")
                .filter(environment::containsKey)
                .findFirst()
                .orElse("spark.local.dir");
        String folders = environment.getOrDefault(
                setting, settings.values().getOrDefault(setting, System.getProperty("java.io.tmpdir")));
        Exception failure = null;
        for (String folder : folders.split(setting.equals("SPARK_EXECUTOR_DIRS") ? File.pathSeparator : ",", -1)) {
            try {
                Path path = Path.of(folder);
                Files.delete(Files.createTempDirectory(
                        Files.isDirectory(path) ? path : Files.createDirectories(path), "mosaig"));
                return;
            } catch (IOException | InvalidPathException e) {
                failure = e;
            }
        }
        throw new RunFailedException("cannot make Spark's scratch files in " + folders + ": " + failure
                + "\nFree some space there, or move " + setting + ".");
    }

    /** Spark would try for a minute, and then stop without saying why. One master of a list is enough. */
    private static void requireReachable(String masters) {
        IOException failure = null;
        for (String address : masters.substring(STANDALONE.length()).split(",", -1)) {
            try (Socket socket = new Socket()) {
                socket.connect(parse(address), CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                failure = e;
            } catch (IllegalArgumentException e) {
                throw new BadInputException(masters + " is not a Spark master\nWrite spark://HOST:PORT.", e);
            }
        }
        throw new RunFailedException("cannot reach the Spark master " + masters + ": " + failure
                + "\nCheck the address, and that the master is running.");
    }

    private static InetSocketAddress parse(String address) {
        URI uri = URI.create(STANDALONE + address);
        return new InetSocketAddress(uri.getHost(), uri.getPort());
    }
}
