package org.mosaig.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.net.StandardSocketFactory;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.cli.Cli;
import org.mosaig.util.BadInputException;

/** What follows from a cluster's settings and messages. No cluster is contacted. */
class SiteSettingsTest {
    private static final Map<String, String> CLUSTER_MODE = Map.of(SparkSettings.DEPLOY_MODE, "cluster");
    private static final Map<String, String> IN_POD =
            Map.of(SparkSettings.DEPLOY_MODE, "client", "spark.kubernetes.submitInDriver", "true");
    private static final String KUBERNETES = "k8s://127.0.0.1";

    private final List<String> warnings = new ArrayList<>();

    private Deployment deployment(String master, Map<String, String> conf) {
        return new Deployment(SparkSettings.of(master, conf, false), warnings::add);
    }

    @Test
    void aRelativeOutputInAContainerIsRefused() {
        for (Deployment container : List.of(deployment("yarn", CLUSTER_MODE), deployment(KUBERNETES, IN_POD))) {
            assertThatThrownBy(() -> container.checkLocalOutput("out.aig"))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("out.aig", "container", "hdfs://");
        }
    }

    @Test
    void otherLocalOutputsOnAClusterGetOneWarningEach() {
        Deployment standalone = deployment("spark://127.0.0.1:7077", CLUSTER_MODE);
        standalone.checkLocalOutput("out.aig");
        standalone.checkLocalOutput("out.aig");
        deployment("yarn", CLUSTER_MODE).checkLocalOutput("/data/out.aig");
        deployment("yarn", Map.of(SparkSettings.DEPLOY_MODE, "client")).checkLocalOutput("out.aig");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("node that runs the driver"));
    }

    @Test
    void theOutputTheReportAndTheCheckpointsAreAllChecked(@TempDir Path folder) {
        Cli run = Cli.run(
                "optimize", "gen:adder:4",
                "-o", folder.resolve("out.aig"),
                "--report", folder.resolve("report.json"),
                "--checkpoint", folder.resolve("saved"),
                "--conf", SparkSettings.DEPLOY_MODE + "=cluster");
        assertThat(run.err()).hasLineCount(3).contains("out.aig: in cluster", "report.json: in", "saved: in");
    }

    @Test
    void sparksLogIsSilencedOnlyOnTheUsersOwnTerminal() {
        Map<String, String> client = Map.of(SparkSettings.DEPLOY_MODE, "client");
        assertThat(Contexts.configuration(SparkSettings.of(KUBERNETES, client, false))
                        .get("spark.log.level"))
                .isEqualTo("OFF");
        assertThat(Contexts.configuration(SparkSettings.of(KUBERNETES, IN_POD, false))
                        .contains("spark.log.level"))
                .isFalse();
    }

    private static String explain(String sparkSaid) {
        return new SparkFailures("yarn").ofJob(new Exception(sparkSaid)).getMessage();
    }

    @Test
    void eachLackOfMemoryNamesItsOwnSetting() {
        assertThat(explain(
                        "ExecutorLostFailure Reason: Container killed by YARN for exceeding physical memory limits."))
                .contains("spark.executor.memoryOverhead");
        assertThat(explain("ExecutorLostFailure Reason: exit code 137, termination reason: OOMKilled"))
                .contains("spark.executor.memoryOverhead");
        assertThat(explain("Lost task 1.3 in stage 4.0: java.lang.OutOfMemoryError: Java heap space"))
                .contains("an executor", "spark.executor.memory,");
        assertThat(explain("Exception while getting task result: java.lang.OutOfMemoryError: Java heap space"))
                .contains("driver", "--driver-memory")
                .doesNotContain("executor");
        assertThat(explain("Total size of serialized results is bigger than spark.driver.maxResultSize (1 MiB)"))
                .startsWith("a task or its result is larger than spark.driver.maxResultSize");
    }

    @Test
    void aLostExecutorIsMentionedButNotOneThatWasGivenBack() {
        LostExecutors listener = new LostExecutors(warnings::add);
        listener.onExecutorRemoved(new SparkListenerExecutorRemoved(0, "1", "Executor killed by driver."));
        listener.onExecutorRemoved(new SparkListenerExecutorRemoved(0, "2", "Exit status: 137.\nmore"));
        assertThat(warnings).singleElement().asString().contains("executor 2 was lost", "memoryOverhead");
    }

    @Test
    void theCoresAreThoseAskedForEvenBeforeTheyArrive() {
        SparkConf conf = new SparkConf(false).setMaster("yarn").set("spark.executor.cores", "4");
        assertThat(Limits.of(conf.set("spark.executor.instances", "50")).requestedCores())
                .isEqualTo(200);
        assertThat(Limits.of(conf.set("spark.dynamicAllocation.enabled", "true"))
                        .requestedCores())
                .isEqualTo(64);
        assertThat(Limits.of(conf.setMaster("local-cluster[3,2,1024]")).requestedCores())
                .isEqualTo(6);
    }

    @Test
    void sparkConnectIsRefusedByName() {
        Cli run = Cli.run("fraig", "gen:adder:4", "-o", "-", "--format", "aig", "--master", "sc://127.0.0.1");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Spark Connect is not supported");
    }

    @Test
    void anUnusableScratchFolderIsAFailedRun(@TempDir Path folder) throws IOException {
        String scratch = "spark.local.dir=" + Files.createFile(folder.resolve("file"));
        Cli run =
                Cli.run("fraig", "gen:adder:4", "-o", folder.resolve("o.aig"), "--master", "local", "--conf", scratch);
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.err()).contains("spark.local.dir").hasLineCount(2);
    }

    @Test
    void theScratchFolderOfTheEnvironmentIsCheckedToo(@TempDir Path folder) throws IOException {
        SparkSettings settings = SparkSettings.of("local", Map.of(), false);
        String file = Files.createFile(folder.resolve("file")).toString();
        assertThatThrownBy(() -> Contexts.requireScratchFolder(settings, Map.of("SPARK_LOCAL_DIRS", file)))
                .hasMessageContainingAll(file, "move SPARK_LOCAL_DIRS");
        Contexts.requireScratchFolder(settings, Map.of("SPARK_LOCAL_DIRS", file + "," + folder));
    }

    @Test
    void aLocalRunStartsUnderASitesTimeoutsHostAndParallelism(@TempDir Path folder) throws IOException {
        Map<String, String> site = Map.of(
                "spark.network.timeout", "600s",
                "spark.storage.blockManagerHeartbeatTimeoutMs", "300s",
                "spark.driver.host", "127.0.0.2",
                "spark.jars", Files.createFile(folder.resolve("site.jar")).toString(),
                "spark.default.parallelism", "2");
        try (Startup startup = new Startup(SparkSettings.of("local[5]", site, false), warnings::add)) {
            assertThat(startup.await().cores()).isEqualTo(5);
        }
    }

    /** Only Hadoop's defaults know the class of the scheme. It is not installed, so nothing is contacted. */
    @Test
    void anEventLogFindsTheConnectorOfItsScheme() {
        Map<String, String> site = Map.of("spark.eventLog.enabled", "true", "spark.eventLog.dir", "s3a://logs/");
        try (Startup startup = new Startup(SparkSettings.of("local", site, false), warnings::add)) {
            assertThatThrownBy(startup::await).hasStackTraceContaining("s3a.S3AFileSystem");
        }
    }

    /** Counts the attempts to connect, and refuses each. */
    public static final class DeadHost extends StandardSocketFactory {
        static final AtomicInteger ATTEMPTS = new AtomicInteger();

        @Override
        public Socket createSocket() throws IOException {
            ATTEMPTS.incrementAndGet();
            throw new ConnectException("Connection refused");
        }
    }

    @Test
    void aDeadResourceManagerIsTriedTenMoreTimes() {
        Map<String, String> site = Map.of(
                "spark.hadoop.yarn.resourcemanager.hostname", "127.0.0.1",
                "spark.hadoop.hadoop.rpc.socket.factory.class.default", DeadHost.class.getName(),
                "spark.hadoop.ipc.client.connect.retry.interval", "1");
        Yarn.withdraw(SparkSettings.of("yarn", site, false), "tag", 50);
        assertThat(DeadHost.ATTEMPTS).hasValue(11);
    }
}
