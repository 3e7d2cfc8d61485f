package org.mosaig.bench.micro;

import java.util.concurrent.TimeUnit;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.storage.CircuitStore;
import org.mosaig.storage.Storage;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the benchmarks on a circuit share. One operation is the whole circuit, which is about a window's size. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public abstract class Workload {
    /** Keeps the JIT compiler from using vector instructions, and so shows what they are worth. */
    static final String NO_VECTORS = "-XX:-UseSuperWord";

    /** Any name that mosaig reads: {@code -p circuit=FILE}. */
    @Param("gen:hypotenuse:32")
    public String circuit;

    Aig read() {
        return AigBuilder.strash(new CircuitStore(new Storage(), null, warning -> {})
                .read(circuit)
                .logic());
    }
}
