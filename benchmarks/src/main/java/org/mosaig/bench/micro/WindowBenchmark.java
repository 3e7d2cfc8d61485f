package org.mosaig.bench.micro;

import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.partition.Blocks;
import org.mosaig.partition.Partition;
import org.mosaig.partition.Stitcher;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The driver's work in a round, which is the part that more cores do not shorten. */
public class WindowBenchmark extends Workload {
    @Param("2000")
    public int windowSize;

    private Aig aig;
    private int depth;
    private Partition partition;
    private List<Aig> windows;

    @Setup
    public void prepare() {
        aig = read();
        depth = Levels.depth(aig);
        partition = cutIntoBlocks();
        windows = windowsOf(partition);
    }

    @Benchmark
    public List<Aig> cut() {
        return windowsOf(cutIntoBlocks());
    }

    @Benchmark
    public Aig stitch() {
        Stitcher stitcher = new Stitcher(partition);
        windows.forEach(stitcher::add);
        return stitcher.finish();
    }

    private Partition cutIntoBlocks() {
        return new Partition(aig, Blocks.of(aig, windowSize, 0), depth, 0);
    }

    private static List<Aig> windowsOf(Partition partition) {
        return IntStream.range(0, partition.size())
                .mapToObj(index -> partition.window(index).logic())
                .toList();
    }
}
