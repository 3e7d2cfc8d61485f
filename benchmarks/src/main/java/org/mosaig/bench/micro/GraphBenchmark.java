package org.mosaig.bench.micro;

import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.cut.PriorityCuts;
import org.mosaig.opt.script.Script;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** An executor's work on a window. Each pass starts afresh, with empty memos, as it does in a task. */
public class GraphBenchmark extends Workload {
    private final PriorityCuts cuts = new PriorityCuts(4, 8, true, Cuts::size);
    private final Script rewrite = Script.parse("rewrite");
    private final Script resubstitute = Script.parse("resub -K 8 -N 2");
    private Aig aig;

    @Setup
    public void prepare() {
        aig = read();
    }

    @Benchmark
    public Aig strash() {
        return AigBuilder.strash(aig);
    }

    /** The eight smallest cuts of up to four leaves, with their functions. */
    @Benchmark
    public int enumerateCuts() {
        cuts.reset(aig.nodeCount());
        int count = 0;
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            cuts.enumerate(node, aig.fanin0(node), aig.fanin1(node));
            count += cuts.count(node);
        }
        return count;
    }

    @Benchmark
    public Aig rewrite() {
        return rewrite.run(aig, 1);
    }

    @Benchmark
    public Aig resubstitute() {
        return resubstitute.run(aig, 1);
    }
}
