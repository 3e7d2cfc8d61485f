package org.mosaig.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mosaig.cli.Cli;
import org.mosaig.engine.Engine;
import org.mosaig.engine.InlineEngine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Ledger;
import org.mosaig.engine.Pages;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.flow.sweep.Grouping;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.gen.Generators;
import org.mosaig.proof.sim.Probe;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sweep.Region;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

/** The engine on a caller's context, whose strict Kryo knows none of our classes, and whose limits are tight. */
@Timeout(120)
class SparkEngineTest {
    private static JavaSparkContext context;

    private final Ledger ledger = new Ledger();
    private final Engine engine = SparkEngine.on(context, ledger, JvmCores.ALL);

    @BeforeAll
    static void startSpark() {
        context = new JavaSparkContext(new SparkConf()
                .setMaster("local[2,2]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.executor.killOnFatalError.depth", "0")
                .set("spark.rpc.message.maxSize", "1")
                .set("spark.driver.maxResultSize", "2m")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true"));
    }

    @AfterAll
    static void stopSpark() {
        context.stop();
    }

    private <O> List<O> run(int size, Task<Integer, O> task) {
        List<O> results = new ArrayList<>();
        engine.run(new Job<>("test", size, index -> index, task, 0), (result, index) -> results.add(index, result));
        return results;
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static void touch(String file) {
        Path.of(file).toFile().mkdir();
    }

    @Test
    void resultsComeInOrderWhileInputsAreMadeOnlyALittleAhead() {
        int[] made = {0};
        List<Integer> squares = new ArrayList<>();
        engine.run(new Job<Integer, Integer>("test", 70, index -> made[0]++, x -> x * x, 0), (square, index) -> {
            assertThat(made[0] - index).isBetween(1, 32);
            squares.add(square);
        });
        assertThat(squares)
                .isEqualTo(IntStream.range(0, 70).mapToObj(x -> x * x).toList());
        assertThat(ledger.jobs().get(0).tasks())
                .hasSize(70)
                .allMatch(task -> task.executor().equals("driver") && task.endMillis() >= task.startMillis());
    }

    @Test
    void aSlowTaskDoesNotHoldBackLaterBatches(@TempDir Path folder) {
        String lastRan = folder.resolve("last").toString();
        assertThat(run(20, index -> {
                    if (index == 19) {
                        touch(lastRan);
                    } else if (index == 0) {
                        await(() -> Files.exists(Path.of(lastRan)));
                    }
                    return index;
                }))
                .hasSize(20);
    }

    @Test
    void theLargestTaskStartsFirstAndManySmallOnesRunBehindIt(@TempDir Path folder) {
        String lastRan = folder.resolve("last").toString();
        List<Integer> made = new ArrayList<>();
        Task<Integer, Integer> task = index -> {
            if (index == 59) {
                touch(lastRan);
            } else if (index == 2) {
                await(() -> Files.exists(Path.of(lastRan)));
            }
            return index;
        };
        engine.run(
                new Job<>("test", 60, index -> made.add(index) ? index : 0, task, 0, index -> index == 2 ? 60 : 1),
                (result, index) -> assertThat(result).isEqualTo(index));
        assertThat(made).hasSize(60).startsWith(2, 0, 1, 3);
    }

    @Test
    void tasksReadASharedGraphAndClosingFreesIt() {
        Aig aig = Generators.generate("gen:multiplier:400").logic();
        long before = storedBytes();
        try (Shared<Aig> shared = engine.share(aig)) {
            assertThat(storedBytes())
                    .as("nothing is sent before a task needs it")
                    .isLessThanOrEqualTo(before);
            assertThat(run(3, index -> shared.get().hashCode())).containsOnly(aig.hashCode());
            assertThat(storedBytes()).isGreaterThan(before + 8L * aig.gateCount());
        }
        await(() -> storedBytes() < before + aig.gateCount());
    }

    @Test
    void anArrayTravelsInChunksAndAGraphInPages() {
        Cluster cluster = new Cluster(context, false);
        int[] values = IntStream.range(0, 2500).toArray();
        try (SharedInts shared = new SharedInts(values, 1000, () -> cluster)) {
            assertThat(run(2, index -> shared.chunk(2).length)).containsOnly(500);
            assertThat(run(2, index -> shared.get())).containsOnly(values);
        }
        Aig aig = Generators.generate("gen:multiplier:400").logic();
        int[] roots = {aig.firstGate(), aig.firstGate() + (1 << 19), aig.nodeCount() - 1};
        try (Pages pages = engine.shareInPages(aig)) {
            assertThat(run(1, index -> Region.around(pages.get(), roots, 5000).aig()))
                    .containsExactly(Region.around(aig, roots, 5000).aig());
            // The cone of the first output is copied from its pages; that of the last needs the whole graph.
            for (int output : new int[] {aig.output(3), aig.output(aig.outputCount() - 1)}) {
                int[] literals = {output};
                assertThat(run(
                                1,
                                index -> Probe.ofCones(pages.get(), pages::whole, literals)
                                        .signatures(1, new RandomPatterns(1, 0))))
                        .containsExactly(Probe.ofWhole(aig, literals).signatures(1, new RandomPatterns(1, 0)));
            }
        }
    }

    @Test
    void groupingSizesItsTasksToTheContextsLimits() {
        Aig aig = Generators.generate("gen:multiplier:200").logic();
        assertThat(4L * aig.nodeCount()).isGreaterThan(1 << 20);
        assertThat(Grouping.find(engine, aig, 2, 1))
                .usingRecursiveComparison()
                .isEqualTo(Grouping.find(new InlineEngine(), aig, 2, 1));
    }

    /** Stands for a task whose broadcast is being written. */
    private static final class Broadcasting implements Task<Integer, Integer> {
        private final transient Closeable meanwhile;

        Broadcasting(Closeable meanwhile) {
            this.meanwhile = meanwhile;
        }

        @Override
        public Integer run(Integer input) {
            return input;
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            meanwhile.close();
            if (Thread.interrupted()) {
                throw new ClosedByInterruptException();
            }
        }
    }

    @Test
    void anInterruptDuringABroadcastCancelsTheJob() {
        Thread caller = Thread.currentThread();
        AtomicBoolean isFirst = new AtomicBoolean(true);
        assertThatThrownBy(() -> run(1, new Broadcasting(() -> {
                    if (isFirst.getAndSet(false)) {
                        caller.interrupt();
                    }
                })))
                .isInstanceOf(CancellationException.class);
        assertThat(run(2, index -> index)).containsExactly(0, 1);
    }

    @Test
    void aFullDiskDuringABroadcastNamesTheScratchFolder() {
        assertThatThrownBy(() -> run(1, new Broadcasting(() -> {
                    throw new IOException("No space left on device");
                })))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("spark.local.dir");
    }

    @Test
    void aCommandUsesTheLiveContextAndLeavesItRunning() {
        Cli run = Cli.run("fraig", "gen:adder:8", "-o", "-", "--format", "aig", "-q", "--master", "local[3]");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("already runs Spark on local[2,2]");
        assertThat(context.sc().isStopped()).isFalse();
    }

    private static long storedBytes() {
        return SparkEnv.get().memoryManager().storageMemoryUsed();
    }

    @Test
    void aTaskThatFailsOnceIsRunAgain() {
        assertThat(run(6, index -> {
                    if (index % 2 == 0 && TaskContext.get().attemptNumber() == 0) {
                        throw new IllegalStateException("the first attempt");
                    }
                    return index;
                }))
                .containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void aMessageForUsersComesOutOfATaskAsItIs() {
        assertThatThrownBy(() -> run(2, index -> {
                    throw new BadInputException("no such pass");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("no such pass");
    }

    @Test
    void aTaskWithoutMemoryNamesTheOptionToRaise() {
        assertThatThrownBy(() -> run(1, index -> new long[Integer.MAX_VALUE - 8]))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("--memory");
    }

    @Test
    void anyOtherFailureIsTwoPlainLines() {
        assertThatThrownBy(() -> run(1, index -> 1 / index))
                .isInstanceOf(RunFailedException.class)
                .hasMessage("a Spark job failed: / by zero\nRun again with -v for Spark's log.");
    }

    @Test
    void anInterruptCancelsRunningTasksAndLeavesTheEngineUsable(@TempDir Path folder) {
        String started = folder.resolve("started").toString();
        Thread caller = Thread.currentThread();
        new Thread(() -> {
                    await(() -> Files.exists(Path.of(started)));
                    caller.interrupt();
                })
                .start();
        assertThatThrownBy(() -> run(10, index -> {
                    touch(started);
                    await(Thread::interrupted);
                    return index;
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(run(2, index -> index)).containsExactly(0, 1);
    }

    @Test
    void theCallersContextIsLeftAsItWas() {
        context.setJobDescription("the caller's");
        run(1, index -> index);
        engine.close();
        assertThat(context.sc().isStopped()).isFalse();
        assertThat(context.getLocalProperty("spark.job.description")).isEqualTo("the caller's");
        assertThat(context.getLocalProperty("spark.job.interruptOnCancel")).isNull();
    }
}
