package org.mosaig.bench.micro;

import org.mosaig.logic.aig.Aig;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sim.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** As many patterns in three ways: a row of words for each gate, the same without vectors, and a word at a time. */
public class SimulationBenchmark extends Workload {
    /** Each holds 64 patterns. */
    @Param({"32", "256"})
    public int words;

    private Simulator byRow;
    private Simulator byWord;

    @Setup
    public void prepare() {
        Aig aig = read();
        byRow = new Simulator(aig, words);
        byWord = new Simulator(aig, 1);
    }

    @Benchmark
    public void rows(Blackhole sink) {
        simulate(byRow, sink);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = NO_VECTORS)
    public void rowsWithoutVectors(Blackhole sink) {
        simulate(byRow, sink);
    }

    @Benchmark
    public void oneWord(Blackhole sink) {
        simulate(byWord, sink);
    }

    private void simulate(Simulator simulator, Blackhole sink) {
        for (int done = 0; done < words; done += simulator.words()) {
            simulator.run(new RandomPatterns(1, done), (node, row) -> sink.consume(row));
        }
    }
}
