package org.mosaig.api;

import org.apache.spark.api.java.JavaSparkContext;
import org.mosaig.cluster.JvmCores;
import org.mosaig.engine.Engine;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.guard.Safeguards;
import org.mosaig.flow.lut.LutDomain;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.map.MappingObjective;
import org.mosaig.network.lut.LutCells;
import org.mosaig.network.lut.LutNetwork;

/**
 * Optimises circuits for a target and maps them, as {@code mosaig synth} does, with the same defaults and to the same
 * bytes.
 *
 * <pre>{@code
 * Netlist tables = Synthesizer.forLuts(6).objective(SynthObjective.AREA).synthesize(Circuit.read("in.aig"));
 * tables.write("out.blif");
 * }</pre>
 *
 * <p>Setters, threads, interrupts and warnings are as with an {@link Optimizer}.
 */
public final class Synthesizer {
    /** One kind of target, with its own options. */
    @FunctionalInterface
    interface Backend {
        Netlist synthesize(Circuit circuit, MappingObjective objective, Options options, Engine engine);
    }

    private final Backend backend;
    private MappingObjective objective = MappingObjective.DELAY;
    private int threads = JvmCores.ALL;
    private Options options = Options.of(Options.Effort.DEFAULT);

    private Synthesizer(Backend backend) {
        this.backend = backend;
    }

    /**
     * {@return a synthesiser for {@code --lut}}
     *
     * @param inputs the most inputs of a table, from 2 to 8
     */
    public static Synthesizer forLuts(int inputs) {
        return forLuts(inputs, Integer.MAX_VALUE);
    }

    /**
     * {@return a synthesiser for {@code --lut} with {@code --max-depth}}
     *
     * @param inputs the most inputs of a table, from 2 to 8
     * @param maxDepth the most tables on any path, 1 or more; if it is out of reach, the run warns and gives its
     *     shallowest netlist
     */
    public static Synthesizer forLuts(int inputs, int maxDepth) {
        LutDomain checked =
                MosaigException.checkingArgument(() -> new LutDomain(MappingObjective.DELAY, inputs, maxDepth));
        return new Synthesizer((circuit, objective, options, engine) -> {
            LutDomain domain = new LutDomain(objective, inputs, checked.maxDepth());
            Flow.Result<LutNetwork> result = Safeguards.run(
                    domain,
                    circuit.logic(),
                    circuit.content().ports(),
                    options,
                    engine,
                    RunListener.warningTo(Circuit::warn));
            LutNetwork tables = result.network();
            return new Netlist(
                    circuit.withLogic(result.logic()),
                    tables.tableCount(),
                    tables.depth(),
                    null,
                    (format, out) ->
                            MappedWriter.write(circuit.content(), LutCells.of(tables), format, out, Circuit::warn));
        });
    }

    /**
     * {@return a synthesiser for {@code --library}}
     *
     * @param cells the libraries, which are read now, and the constraints
     * @throws MosaigException if a library cannot be read
     */
    public static Synthesizer forCells(CellTarget cells) {
        return new Synthesizer(MosaigException.translating(cells::backend));
    }

    /**
     * Sets {@code --objective}.
     *
     * @param least what to make least
     * @return this
     */
    public Synthesizer objective(SynthObjective least) {
        objective = MappingObjective.valueOf(least.name());
        return this;
    }

    /**
     * Sets {@code --effort}.
     *
     * @param effort how much work to spend on each gate
     * @return this
     */
    public Synthesizer effort(Effort effort) {
        options = options.withEffort(Options.Effort.valueOf(effort.name()));
        return this;
    }

    /**
     * Sets {@code --verify}.
     *
     * @param verify whether to prove the netlist equal to the input, and not only to simulate it beside the input
     * @return this
     */
    public Synthesizer verify(boolean verify) {
        options = options.withVerify(verify);
        return this;
    }

    /**
     * Sets {@code --threads}, which never changes the result. By default a run uses all cores, and on Spark the executor's.
     *
     * @param count the threads of each JVM; 1 or more
     * @return this
     */
    public Synthesizer threads(int count) {
        threads = MosaigException.checkingArgument(() -> JvmCores.checked(count));
        return this;
    }

    /**
     * Sets {@code --seed}.
     *
     * @param seed the seed of all random choices
     * @return this
     */
    public Synthesizer seed(long seed) {
        options = options.withSeed(seed);
        return this;
    }

    /**
     * Synthesises on this JVM's threads. Spark need not be on the class path.
     *
     * @param circuit the input
     * @return an equivalent netlist with the same ports
     * @throws MosaigException if the run fails, or its result fails a check
     */
    public Netlist synthesize(Circuit circuit) {
        return Engines.onThreads(threads, engine -> run(circuit, engine));
    }

    /**
     * Synthesises on the caller's Spark context, which is neither stopped nor reconfigured.
     *
     * @param spark a context whose executors have mosaig's classes
     * @param circuit the input
     * @return the very netlist that {@link #synthesize(Circuit)} returns
     * @throws MosaigException if the run fails, or its result fails a check
     */
    public Netlist synthesizeOn(JavaSparkContext spark, Circuit circuit) {
        return Engines.onSpark(spark, threads, engine -> run(circuit, engine));
    }

    private Netlist run(Circuit circuit, Engine engine) {
        return backend.synthesize(circuit, objective, options, engine);
    }
}
