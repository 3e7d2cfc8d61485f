package org.mosaig.bench.micro;

import java.util.concurrent.TimeUnit;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.script.Script;
import org.mosaig.proof.sweep.SweepBudget;
import org.mosaig.proof.sweep.Sweeper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Every pass and the sweep on each {@link Extreme} shape at two sizes. Ten times the gates should take ten times as long. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@Fork(1)
public class GrowthBenchmark {
    @Param({"balance", "rewrite", "refactor", "resub", "simresub", "improve", "extract", "sopbalance", "prefix", "fraig"
    })
    public String pass;

    @Param
    public Extreme shape;

    @Param({"100000", "1000000"})
    public int size;

    private Aig aig;

    @Setup
    public void prepare() {
        aig = shape.build(size);
    }

    @Benchmark
    public Object run() {
        if (pass.equals("fraig")) {
            SweepBudget budget = SweepBudget.WHILE_IT_PAYS;
            return new Sweeper(aig, Sweeper.group(aig, budget, 1), budget, 1).run();
        }
        return Script.parse(pass).run(aig, Timing.within(aig, Levels.depth(aig)), 1, (step, saved, nanos) -> {});
    }
}
