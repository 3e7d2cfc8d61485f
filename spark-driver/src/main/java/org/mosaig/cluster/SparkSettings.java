package org.mosaig.cluster;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.mosaig.util.BadInputException;

/**
 * What the user asked of Spark. It loads nothing of Spark, which a small run never needs.
 *
 * @param values Spark's settings by their keys
 * @param verbose whether Spark's log is shown
 * @param threads those of each JVM, or {@link JvmCores#ALL}
 */
public record SparkSettings(Map<String, String> values, boolean verbose, int threads) {
    static final String MASTER = "spark.master";

    /** Present only under spark-submit. */
    static final String DEPLOY_MODE = "spark.submit.deployMode";

    private static final String HADOOP_PREFIX = "spark.hadoop.";

    /** The system property by which the launcher names its {@code conf/spark-defaults.conf}. */
    private static final String DEFAULTS_FILE = "mosaig.sparkDefaults";

    /** From weakest to strongest: the launcher's file, what spark-submit set, {@code --conf}, {@code --master}. */
    public static SparkSettings of(@Nullable String master, Map<String, String> conf, boolean verbose) {
        Map<String, String> values = new HashMap<>();
        addSparkKeys(launcherDefaults(), values);
        addSparkKeys(System.getProperties(), values);
        for (String key : conf.keySet()) {
            if (!key.startsWith("spark.")) {
                throw new BadInputException("--conf " + key + ": the keys of Spark's settings start with \"spark.\"");
            }
        }
        values.putAll(conf);
        if (master != null) {
            values.put(MASTER, master);
        }
        return new SparkSettings(Map.copyOf(values), verbose, JvmCores.ALL);
    }

    public SparkSettings withThreads(int count) {
        return new SparkSettings(values, verbose, JvmCores.checked(count));
    }

    /** The threads of this JVM. */
    public int driverThreads() {
        return JvmCores.count(threads, master());
    }

    /** Whether spark-submit started this process. */
    public static boolean isSubmitted() {
        return System.getProperty(DEPLOY_MODE) != null;
    }

    /** The {@code spark.hadoop.*} settings, under the keys that Hadoop knows. */
    public Map<String, String> hadoop() {
        Map<String, String> hadoop = new HashMap<>();
        for (Map.Entry<String, String> setting : values.entrySet()) {
            if (setting.getKey().startsWith(HADOOP_PREFIX)) {
                hadoop.put(setting.getKey().substring(HADOOP_PREFIX.length()), setting.getValue());
            }
        }
        return hadoop;
    }

    /** Whether the driver runs on one of the cluster's nodes. A Kubernetes driver calls its own deploy mode "client". */
    public boolean isDriverOnCluster() {
        return "cluster".equals(values.get(DEPLOY_MODE))
                || "true".equals(values.get("spark.kubernetes.submitInDriver"));
    }

    public boolean isYarn() {
        return master().equals("yarn");
    }

    boolean isKubernetes() {
        return master().startsWith("k8s:");
    }

    boolean asksForSparkConnect() {
        return master().startsWith("sc://")
                || values.containsKey("spark.remote")
                || "connect".equalsIgnoreCase(values.get("spark.api.mode"));
    }

    /** Whether Spark itself may open files through Hadoop: a log, or anything that a setting names by a URI. */
    boolean usesHadoopFiles() {
        return "true".equalsIgnoreCase(values.get("spark.eventLog.enabled"))
                || "true".equalsIgnoreCase(values.get("spark.driver.log.persistToDfs.enabled"))
                || values.values().stream()
                        .anyMatch(value -> value.replace("file:/", "").contains(":/"));
    }

    /** The same settings, with one more element in a list. */
    SparkSettings adding(String key, String element) {
        Map<String, String> more = new HashMap<>(values);
        more.merge(key, element, (earlier, added) -> earlier + "," + added);
        return new SparkSettings(more, verbose, threads);
    }

    boolean namesMaster() {
        return values.containsKey(MASTER);
    }

    String master() {
        return values.getOrDefault(MASTER, threads == JvmCores.ALL ? "local[*]" : "local[" + threads + "]");
    }

    /** Whether a master's tasks run in the driver's own JVM. */
    static boolean isInProcess(String master) {
        return master.equals("local") || master.startsWith("local[");
    }

    private static void addSparkKeys(Properties properties, Map<String, String> values) {
        for (String key : properties.stringPropertyNames()) {
            if (key.startsWith("spark.")) {
                values.put(key, properties.getProperty(key).strip());
            }
        }
    }

    private static Properties launcherDefaults() {
        Properties defaults = new Properties();
        String file = System.getProperty(DEFAULTS_FILE);
        if (file != null && Files.exists(Path.of(file))) {
            try (Reader reader = Files.newBufferedReader(Path.of(file))) {
                defaults.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                throw new BadInputException(file + ": cannot read Spark's settings: " + e, e);
            }
        }
        return defaults;
    }
}
