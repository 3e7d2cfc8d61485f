package org.mosaig.api;

import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.mosaig.cluster.JvmCores;
import org.mosaig.engine.Engine;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.gates.Objective;
import org.mosaig.flow.guard.Safeguards;
import org.mosaig.logic.aig.Aig;
import org.mosaig.opt.script.Script;

/**
 * Optimises circuits as {@code mosaig optimize} does, with the same defaults and to the same bytes.
 *
 * <pre>{@code
 * Circuit result = new Optimizer().effort(Effort.FAST).optimize(Circuit.read("in.aig"));
 * result.write("out.aig");
 * }</pre>
 *
 * <p>Each setter changes this optimiser, and throws {@link IllegalArgumentException} for a number out of its range. Once
 * it is set up, several threads may run it at once. Interrupting a thread ends its run with a
 * {@link java.util.concurrent.CancellationException}. Warnings go to the {@link System.Logger} {@code org.mosaig}.
 */
public final class Optimizer {
    private GateDomain domain = GateDomain.AREA;
    private int threads = JvmCores.ALL;
    private Options options = Options.of(Options.Effort.DEFAULT);

    /** An optimiser that seeks the fewest gates at default effort, and never adds a level. */
    public Optimizer() {}

    /**
     * Sets {@code --effort}.
     *
     * @param effort how much work to spend on each gate
     * @return this
     */
    public Optimizer effort(Effort effort) {
        return set(() -> options.withEffort(Options.Effort.valueOf(effort.name())));
    }

    /**
     * Sets {@code --weights}: the cost to minimise. 1 and 0 is the objective area, and 0 and 1 the objective depth.
     *
     * @param size the cost of a literal, of which a gate has two; not negative
     * @param depth the cost of a level; not negative, and not 0 if {@code size} is
     * @return this
     */
    public Optimizer weights(double size, double depth) {
        return aim(() -> domain.objective().withWeights(size, depth));
    }

    /**
     * Sets {@code --max-depth}.
     *
     * @param levels the most that the result may have; {@link Integer#MAX_VALUE} for any number
     * @return this
     */
    public Optimizer maxDepth(int levels) {
        return aim(() -> domain.objective().withMaxDepth(levels));
    }

    /**
     * Sets {@code --script}.
     *
     * @param passes such as {@code "balance; rewrite -z"}; any {@link org.mosaig.spi.CustomPass} may be among them
     * @return this
     * @throws MosaigException if it names an unknown pass or flag
     */
    public Optimizer script(String passes) {
        domain = new GateDomain(domain.objective(), MosaigException.translating(() -> Script.parse(passes)));
        return this;
    }

    /**
     * Sets {@code --window-size}.
     *
     * @param gates the most in a window; 1 or more
     * @return this
     */
    public Optimizer windowSize(int gates) {
        return set(() -> options.withWindowSize(gates));
    }

    /**
     * Sets {@code --rounds}.
     *
     * @param rounds 1 or more
     * @return this
     */
    public Optimizer rounds(int rounds) {
        return set(() -> options.withRounds(rounds));
    }

    /**
     * Sets {@code --candidates}, which only {@link Effort#HIGH} uses.
     *
     * @param candidates 1 or more
     * @return this
     */
    public Optimizer candidates(int candidates) {
        return set(() -> options.withCandidates(candidates));
    }

    /**
     * Sets {@code --verify}.
     *
     * @param verify whether to prove each change, and not only to simulate the result beside the input
     * @return this
     */
    public Optimizer verify(boolean verify) {
        return set(() -> options.withVerify(verify));
    }

    /**
     * Sets {@code --threads}, which never changes the result. By default a run uses all cores, and on Spark the executor's.
     *
     * @param count the threads of each JVM; 1 or more
     * @return this
     */
    public Optimizer threads(int count) {
        threads = MosaigException.checkingArgument(() -> JvmCores.checked(count));
        return this;
    }

    /**
     * Sets {@code --seed}.
     *
     * @param seed the seed of all random choices
     * @return this
     */
    public Optimizer seed(long seed) {
        return set(() -> options.withSeed(seed));
    }

    /**
     * Optimises on this JVM's threads. Spark need not be on the class path.
     *
     * @param circuit the input
     * @return an equivalent circuit with the same ports
     * @throws MosaigException if the run fails, or its result fails a check
     */
    public Circuit optimize(Circuit circuit) {
        return Engines.onThreads(threads, engine -> run(circuit, engine));
    }

    /**
     * Optimises on the caller's Spark context, which is neither stopped nor reconfigured.
     *
     * @param spark a context whose executors have mosaig's classes, and those of any custom pass in the script
     * @param circuit the input
     * @return the very circuit that {@link #optimize(Circuit)} returns
     * @throws MosaigException if the run fails, or its result fails a check
     */
    public Circuit optimizeOn(JavaSparkContext spark, Circuit circuit) {
        return Engines.onSpark(spark, threads, engine -> run(circuit, engine));
    }

    private Circuit run(Circuit circuit, Engine engine) {
        RunListener<Aig> listener = RunListener.warningTo(Circuit::warn);
        return circuit.withLogic(
                Safeguards.run(domain, circuit.logic(), circuit.content().ports(), options, engine, listener)
                        .network());
    }

    private Optimizer aim(Supplier<Objective> changed) {
        domain = new GateDomain(MosaigException.checkingArgument(changed), domain.script());
        return this;
    }

    private Optimizer set(Supplier<Options> changed) {
        options = MosaigException.checkingArgument(changed);
        return this;
    }
}
