package org.mosaig.search.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutTimer;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;

/**
 * A random topological order of a network's tables, cut into slices that read few signals. No path leaves a slice and
 * comes back, so each can be replaced by any logic of its leaves. The table that joins a slice next is the one that adds
 * the fewest leaves.
 */
public final class Slicing {
    /**
     * Some tables, as a network of their own.
     *
     * @param leaves the node for each input of the logic
     * @param roots the node for each output: the tables that something outside reads
     */
    public record Slice(int[] leaves, int[] roots, LutNetwork logic) {}

    /** Makes new logic for a slice. */
    @FunctionalInterface
    public interface Rewriter {
        LutNetwork rewrite(Slice slice, Timing timing);
    }

    /** Of a signal with more readers, only so many are candidates for its slice. */
    private static final int MOST_READERS = 40;

    private final LutNetwork network;
    private final SplittableRandom random;
    private final IntList[] readers;
    private final int[] outsideReaders;

    /** For each table, its fanins that are in no slice yet, or -1 once it is in one itself. */
    private final int[] waitingFor;

    private final int[] sliceOf;
    private final int[] images;
    private final IntList ready = new IntList();
    private final IntList candidates = new IntList();
    private final IntList leaves = new IntList();
    private final IntList tables = new IntList();
    private final List<Slice> slices = new ArrayList<>();

    /** Cuts a network into slices of at most so many leaves, no fewer than a table has, and so many tables. */
    public Slicing(LutNetwork network, int maxLeaves, int maxTables, SplittableRandom random) {
        this.network = network;
        this.random = random;
        readers = new IntList[network.nodeCount()];
        Arrays.setAll(readers, node -> new IntList(2));
        waitingFor = new int[readers.length];
        sliceOf = new int[readers.length];
        images = new int[readers.length];
        outsideReaders = new int[readers.length];
        Arrays.fill(sliceOf, -1);
        Arrays.stream(network.outputs()).forEach(output -> outsideReaders[Literal.node(output)]++);
        for (int node = network.firstTable(); node < readers.length; node++) {
            for (int fanin : network.faninsOf(node)) {
                readers[fanin].add(node);
                outsideReaders[fanin]++;
                waitingFor[node] += fanin < network.firstTable() ? 0 : 1;
            }
            if (waitingFor[node] == 0) {
                ready.add(node);
            }
        }
        while (!ready.isEmpty()) {
            int index = random.nextInt(ready.size());
            int seed = ready.get(index);
            ready.swapRemove(index);
            if (waitingFor[seed] == 0) {
                grow(seed, maxLeaves, maxTables);
            }
        }
    }

    /** A graph as a network with a table for each gate, so that it can be sliced. */
    public static LutNetwork tablesOf(Aig aig) {
        LutBuilder builder = new LutBuilder(aig.inputCount());
        int[] images = IntStream.range(0, aig.nodeCount()).map(Literal::of).toArray();
        long[] and = {Word.variable(0) & Word.variable(1)};
        for (int node = aig.firstGate(); node < images.length; node++) {
            images[node] = builder.add(Literal.mapAll(images, new int[] {aig.fanin0(node), aig.fanin1(node)}), and);
        }
        return builder.build(Literal.mapAll(images, aig.outputs()));
    }

    /** In their order: a slice reads only inputs and the roots of earlier ones. */
    public List<Slice> slices() {
        return slices;
    }

    /** The network with new logic in each slice. If the logic meets the slice's timing, the whole meets its own. */
    public LutNetwork rewrite(Timing timing, Rewriter rewriter) {
        LutBuilder builder = new LutBuilder(network.inputCount());
        int[] literals = new int[network.nodeCount()];
        Arrays.setAll(literals, Literal::of);
        int[] arrival = network.arrival(timing.inputLevels());
        int[] required = new LutTimer(network, LutLibrary.unit(Luts.LARGEST), timing.inputLevels())
                .required(output -> timing.outputLimits()[output]);
        for (Slice slice : slices) {
            int[] inputLevels = IntArrays.select(arrival, slice.leaves);
            LutNetwork logic =
                    rewriter.rewrite(slice, new Timing(inputLevels, IntArrays.select(required, slice.roots)));
            int[] outputs = builder.copy(logic, IntArrays.select(literals, slice.leaves));
            int[] levels = logic.outputLevels(inputLevels);
            for (int i = 0; i < outputs.length; i++) {
                literals[slice.roots[i]] = outputs[i];
                arrival[slice.roots[i]] = levels[i];
            }
        }
        return builder.build(Literal.mapAll(literals, network.outputs()));
    }

    private void grow(int seed, int maxLeaves, int maxTables) {
        candidates.clear();
        leaves.clear();
        tables.clear();
        for (int node = seed; node >= 0; node = tables.size() < maxTables ? next(maxLeaves - leaves.size()) : -1) {
            for (int fanin : network.faninsOf(node)) {
                if (sliceOf[fanin] != slices.size()) {
                    leaves.add(fanin);
                    join(fanin);
                }
            }
            tables.add(node);
            waitingFor[node] = -1;
            for (int i = 0; i < readers[node].size(); i++) {
                if (--waitingFor[readers[node].get(i)] == 0) {
                    ready.add(readers[node].get(i));
                }
            }
            join(node);
        }
        slices.add(extract());
    }

    private void join(int node) {
        sliceOf[node] = slices.size();
        int count = readers[node].size();
        for (int i = 0, first = random.nextInt(count + 1); i < Math.min(count, MOST_READERS); i++) {
            candidates.add(readers[node].get((first + i) % count));
        }
    }

    /** A candidate that is ready and adds the fewest leaves, and no more than there is room for; or -1. */
    private int next(int room) {
        int best = -1;
        double fewest = room + 1;
        for (int i = candidates.size() - 1; i >= 0 && fewest >= 1; i--) {
            int node = candidates.get(i);
            if (waitingFor[node] < 0) {
                candidates.swapRemove(i);
            } else if (waitingFor[node] == 0) {
                double added = random.nextDouble();
                for (int fanin : network.faninsOf(node)) {
                    added += sliceOf[fanin] == slices.size() ? 0 : 1;
                }
                best = added < fewest ? node : best;
                fewest = Math.min(fewest, added);
            }
        }
        return best;
    }

    private Slice extract() {
        LutBuilder builder = new LutBuilder(leaves.size());
        for (int i = 0; i < leaves.size(); i++) {
            images[leaves.get(i)] = Literal.of(i + 1);
        }
        int[] nodes = tables.toArray();
        for (int node : nodes) {
            images[node] = builder.add(IntArrays.select(images, network.faninsOf(node)), network.functionOf(node));
            Arrays.stream(network.faninsOf(node)).forEach(fanin -> outsideReaders[fanin]--);
        }
        int[] roots =
                Arrays.stream(nodes).filter(node -> outsideReaders[node] > 0).toArray();
        return new Slice(leaves.toArray(), roots, builder.build(IntArrays.select(images, roots)));
    }
}
