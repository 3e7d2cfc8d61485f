package org.mosaig.bench.micro;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.mosaig.logic.truth.Table;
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

/** The AND of two truth tables, with vector instructions and with one word for each instruction. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsPrepend = TruthTableBenchmark.SMALL_NURSERY)
public class TruthTableBenchmark {
    /** Keeps the new tables in the cache. In a large nursery both loops wait for memory, and take the same time. */
    static final String SMALL_NURSERY = "-Xmn8m";

    @Param({"8", "12", "15"})
    public int variables;

    private long[] first;
    private long[] second;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        first = random.longs(Table.words(variables)).toArray();
        second = random.longs(Table.words(variables)).toArray();
    }

    @Benchmark
    public long[] vectors() {
        return Table.and(first, second);
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = Workload.NO_VECTORS)
    public long[] oneWord() {
        return Table.and(first, second);
    }
}
