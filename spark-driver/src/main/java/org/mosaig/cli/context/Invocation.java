package org.mosaig.cli.context;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mosaig.cluster.Deployment;
import org.mosaig.cluster.JvmCores;
import org.mosaig.cluster.SparkEngine;
import org.mosaig.cluster.SparkSettings;
import org.mosaig.console.Console;
import org.mosaig.console.CtrlC;
import org.mosaig.console.ProgressBars;
import org.mosaig.engine.JobListener;
import org.mosaig.engine.Ledger;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.parallel.Forks;
import org.mosaig.storage.CircuitStore;
import org.mosaig.storage.Storage;

/** What one run of a command has to work with: its streams, its files and its engine, as the options ask. */
public final class Invocation implements AutoCloseable {
    private final Console console;
    private final CommonOptions common;
    private final SparkSettings spark;
    private final Deployment deployment;
    private final Ledger ledger;
    private final Function<Invocation, CircuitStore> store;
    private final boolean isInShell;
    private final Forks.Scope forks;
    private @Nullable SparkEngine engine;

    public Invocation(Console console, CommonOptions common, SparkOptions spark) {
        this.console = console;
        this.common = common;
        SparkSettings asked = SparkSettings.of(spark.master, spark.conf, common.verbose);
        this.spark = common.threads == null ? asked : asked.withThreads(common.threads);
        forks = Forks.on(JvmCores.pool(this.spark.driverThreads()));
        deployment = new Deployment(this.spark, this::warn);
        ledger = new Ledger();
        isInShell = false;
        store = call -> new CircuitStore(call.files(), call.format(), call.readOptions(), call::warn);
    }

    /** A command at the prompt. It borrows the shell's engine, and so is never closed. */
    public Invocation(Invocation shell, CommonOptions common, Function<Invocation, CircuitStore> store) {
        this.console = shell.console;
        this.common = common;
        this.spark = shell.spark;
        this.deployment = shell.deployment;
        this.store = store;
        forks = shell.forks;
        isInShell = true;
        common.quiet |= shell.common.quiet;
        engine = shell.engine();
        ledger = shell.ledger;
        ledger.restart();
    }

    public Console console() {
        return console;
    }

    /** Where results go. */
    public PrintStream out() {
        return console.out();
    }

    /** Where a summary goes: nowhere with {@code -q}, and to standard error if {@code output} takes standard output. */
    public PrintStream summary(String output) {
        if (common.quiet) {
            return new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        }
        return output.equals(Storage.STANDARD_STREAM) ? console.err() : console.out();
    }

    public void warn(String message) {
        console.err().println("mosaig: warning: " + message);
    }

    boolean isInShell() {
        return isInShell;
    }

    public boolean verbose() {
        return common.verbose;
    }

    /** The value of {@code --format}. */
    @Nullable
    String format() {
        return common.format;
    }

    public Storage files() {
        return new Storage(console.in(), console.out(), spark.hadoop(), deployment::checkLocalOutput);
    }

    /** What {@code --top} and {@code --library} say. */
    ReadOptions readOptions() {
        return common.input == null ? ReadOptions.NONE : common.input.read(files(), this::warn);
    }

    /** Whether an input had cells from the library of a command that maps. */
    public boolean inputNeededLibrary() {
        return common.input != null && common.input.neededLibrary();
    }

    public CircuitStore circuits() {
        return store.apply(this);
    }

    /** The run's one engine, closed when the command returns. Ask early: Spark then starts while the input is read. */
    public SparkEngine engine() {
        if (engine == null) {
            boolean drawsBars = console.showsProgress() && !common.quiet && !common.verbose;
            JobListener listener = drawsBars ? ledger.and(new ProgressBars(console.err())) : ledger;
            engine = SparkEngine.open(spark, listener, this::warn);
        }
        return engine;
    }

    /** Starts Spark whatever the command, if YARN would else end a long one for want of a context; says whether. */
    public boolean startSparkIfAwaited() {
        boolean isAwaited = spark.isYarn() && spark.isDriverOnCluster();
        if (isAwaited) {
            engine();
        }
        return isAwaited;
    }

    /** Until it is closed, Ctrl-C calls {@code stop}. So does SIGTERM, unless a shell would go on after it. */
    CtrlC onStopSignal(Runnable stop) {
        if (isInShell) {
            return new CtrlC(stop);
        }
        SparkEngine running = engine();
        return new CtrlC(stop, () -> {
            running.keepToDriver();
            stop.run();
        });
    }

    /** The times of the engine's tasks so far. */
    public Ledger ledger() {
        return ledger;
    }

    @Override
    public void close() {
        forks.close();
        if (engine != null) {
            engine.close();
        }
    }
}
