package org.mosaig.partition.lut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.lut.Fabric;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.partition.AcyclicWindows;
import org.mosaig.partition.Partition;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;

/**
 * A network of look-up tables cut into windows. The {@link Partition} cuts a graph of the same shape, in which each table
 * is an AND of its fanins, and a table goes where the last gate of that AND does.
 */
public record LutPartition(LutSeams seams, List<LutNetwork> windows) {
    /** Cuts a network into windows of about as much logic as so many gates; the round moves the seams. */
    public static LutPartition of(LutNetwork network, Fabric fabric, int maxGates, int round) {
        WhiteBoxSeams white = new WhiteBoxSeams(fabric.boxes(), network.inputCount(), network.outputs());
        List<int[]> members = members(network, maxGates, round);
        List<int[]> inputs = Forks.map(members.size(), i -> white.withPins(inputs(network, members.get(i))));
        BitSet exported = exported(network, inputs);
        List<Partition.Seam> seams = Forks.map(
                members.size(),
                i -> new Partition.Seam(
                        inputs.get(i),
                        Arrays.stream(members.get(i)).filter(exported::get).toArray()));
        Scratch<int[]> images = new Scratch<>(() -> new int[network.nodeCount()]);
        List<LutNetwork> windows =
                Forks.map(members.size(), i -> images.with(own -> extract(network, members.get(i), seams.get(i), own)));
        return new LutPartition(
                new LutSeams(fabric, network.inputCount(), network.nodeCount(), seams, network.outputs()), windows);
    }

    /** The size of a network, in the gates by which windows are measured. */
    public static long gates(LutNetwork network) {
        return network.edgeCount() - network.tableCount();
    }

    /** The tables of each window that has any, in rising order. */
    private static List<int[]> members(LutNetwork network, int maxGates, int round) {
        Partition partition = AcyclicWindows.of(network.skeleton(), maxGates, round - 1);
        Aig graph = partition.graph();
        int[] windowOf = new int[graph.nodeCount()];
        List<IntList> members = new ArrayList<>();
        for (int index = 0; index < partition.size(); index++) {
            members.add(new IntList());
            for (int node : partition.seam(index).outputs()) {
                windowOf[node] = index;
            }
        }
        for (int table = 0; table < network.tableCount(); table++) {
            int gate = Literal.node(graph.output(network.outputs().length + table));
            members.get(windowOf[gate]).add(network.firstTable() + table);
        }
        return members.stream()
                .filter(tables -> !tables.isEmpty())
                .map(IntList::toArray)
                .toList();
    }

    private static BitSet exported(LutNetwork network, List<int[]> inputs) {
        BitSet exported = new BitSet();
        Arrays.stream(network.outputs()).forEach(output -> exported.set(Literal.node(output)));
        inputs.forEach(nodes -> Arrays.stream(nodes).forEach(exported::set));
        return exported;
    }

    private static int[] inputs(LutNetwork network, int[] tables) {
        BitSet read = new BitSet();
        for (int node : tables) {
            for (int fanin : network.faninsOf(node)) {
                read.set(fanin);
            }
        }
        Arrays.stream(tables).forEach(read::clear);
        return read.stream().toArray();
    }

    private static LutNetwork extract(LutNetwork network, int[] tables, Partition.Seam seam, int[] images) {
        for (int input = 0; input < seam.inputs().length; input++) {
            images[seam.inputs()[input]] = Aig.input(input);
        }
        LutBuilder builder = new LutBuilder(seam.inputs().length, tables.length);
        for (int node : tables) {
            images[node] = builder.add(IntArrays.select(images, network.faninsOf(node)), network.functionOf(node));
        }
        return builder.build(IntArrays.select(images, seam.outputs()));
    }
}
