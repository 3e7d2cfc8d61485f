package org.mosaig.cluster;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.apache.hadoop.ipc.RPC;
import org.apache.hadoop.yarn.api.ApplicationMasterProtocol;
import org.apache.hadoop.yarn.api.protocolrecords.FinishApplicationMasterRequest;
import org.apache.hadoop.yarn.api.protocolrecords.RegisterApplicationMasterRequest;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.apache.hadoop.yarn.client.ClientRMProxy;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.ApplicationMasterNotRegisteredException;
import org.apache.hadoop.yarn.exceptions.YarnException;

/** What Spark gives an application no way to tell YARN's resource manager. */
public final class Yarn {
    /** By default a resource manager that does not answer is tried for a quarter of an hour. */
    private static final long CONNECT_MILLIS = 10_000;

    private static final int ATTEMPTS = 10;
    private static final long POLL_MILLIS = 100;
    private static final int MOST_POLLS = 100;

    private Yarn() {}

    /**
     * From a driver in cluster mode, ends the application for good, with a message that spark-submit prints.
     *
     * <p>Spark leaves every failure but the last attempt's to be retried, which does not help with bad input, and counts
     * a command that made no context as failed.
     *
     * @return whether YARN has taken note
     */
    public static boolean finish(SparkSettings settings, boolean succeeded, String message) {
        FinishApplicationMasterRequest request = FinishApplicationMasterRequest.newInstance(
                succeeded ? FinalApplicationStatus.SUCCEEDED : FinalApplicationStatus.FAILED, message, "");
        try {
            ApplicationMasterProtocol manager = ClientRMProxy.createRMProxy(
                    configuration(settings, CONNECT_MILLIS), ApplicationMasterProtocol.class);
            try {
                return finish(manager, request);
            } catch (ApplicationMasterNotRegisteredException noContextWasMade) {
                manager.registerApplicationMaster(RegisterApplicationMasterRequest.newInstance("", -1, ""));
                return finish(manager, request);
            } finally {
                RPC.stopProxy(manager);
            }
        } catch (IOException | YarnException | InterruptedException | RuntimeException e) {
            return false;
        }
    }

    private static boolean finish(ApplicationMasterProtocol manager, FinishApplicationMasterRequest request)
            throws IOException, YarnException, InterruptedException {
        for (int polls = 0; polls < MOST_POLLS; polls++) {
            if (manager.finishApplicationMaster(request).getIsUnregistered()) {
                return true;
            }
            Thread.sleep(POLL_MILLIS);
        }
        return false;
    }

    /** Takes the application with this tag out of its queue. Spark would wait there for ever, and leave it behind. */
    static void withdraw(SparkSettings settings, String tag) {
        withdraw(settings, tag, CONNECT_MILLIS);
    }

    static void withdraw(SparkSettings settings, String tag, long connectMillis) {
        try (YarnClient client = YarnClient.createYarnClient()) {
            client.init(configuration(settings, connectMillis));
            client.start();
            for (ApplicationReport waiting :
                    client.getApplications(Set.of(), EnumSet.of(YarnApplicationState.ACCEPTED), Set.of(tag))) {
                client.killApplication(waiting.getApplicationId(), "mosaig ended before the application started");
            }
        } catch (IOException | YarnException | RuntimeException e) {
            // The run's own failure is the one to report. If the application starts, it finds no driver and ends.
        }
    }

    /** Hadoop turns the limit into a number of attempts, and its IPC layer would retry within each of them. */
    private static YarnConfiguration configuration(SparkSettings settings, long connectMillis) {
        YarnConfiguration configuration = new YarnConfiguration();
        settings.hadoop().forEach(configuration::set);
        configuration.setLong(YarnConfiguration.RESOURCEMANAGER_CONNECT_MAX_WAIT_MS, connectMillis);
        configuration.setLong(YarnConfiguration.RESOURCEMANAGER_CONNECT_RETRY_INTERVAL_MS, connectMillis / ATTEMPTS);
        configuration.setInt(YarnConfiguration.CLIENT_FAILOVER_MAX_ATTEMPTS, ATTEMPTS);
        configuration.setLong("ipc.client.connect.timeout", connectMillis / ATTEMPTS);
        configuration.setInt("ipc.client.connect.max.retries", 0);
        configuration.setInt("ipc.client.connect.max.retries.on.timeouts", 0);
        configuration.setInt(YarnConfiguration.CLIENT_FAILOVER_RETRIES, 0);
        configuration.setInt(YarnConfiguration.CLIENT_FAILOVER_RETRIES_ON_SOCKET_TIMEOUTS, 0);
        return configuration;
    }
}
