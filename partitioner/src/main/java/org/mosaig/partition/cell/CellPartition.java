package org.mosaig.partition.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.parallel.Forks;
import org.mosaig.partition.Assignment;
import org.mosaig.partition.Blocks;
import org.mosaig.partition.Partition;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * A graph or a netlist of cells, cut into windows.
 *
 * @param <P> what a window holds
 */
public record CellPartition<P>(CellSeams seams, List<P> pieces) {
    /** Cuts a hashed graph that has gates. A window's outputs have the phases that the design's need. */
    public static CellPartition<Aig> of(Aig logic, int maxGates) {
        Partition partition = new Partition(logic, new Assignment(windows(logic, maxGates, 0)), Levels.depth(logic), 0);
        Aig graph = partition.graph();
        int[] owners = new int[graph.nodeCount()];
        List<int[]> reads = new ArrayList<>();
        List<int[]> writes = new ArrayList<>();
        List<Aig> gates = new ArrayList<>();
        for (int window = 0; window < partition.size(); window++) {
            reads.add(partition.seam(window).inputs());
            writes.add(partition.seam(window).outputs());
            gates.add(partition.window(window).logic());
            for (int node : writes.get(window)) {
                owners[node] = window;
            }
        }
        CellSeams seams = new CellSeams(graph.inputCount(), reads, node -> owners[node], graph.outputs());
        return new CellPartition<>(
                seams,
                Forks.map(partition.size(), window -> piece(gates.get(window), writes.get(window), seams, window)));
    }

    private static Aig piece(Aig gates, int[] written, CellSeams seams, int window) {
        int[] read = seams.nodesRead(window);
        AigBuilder builder = new AigBuilder(read.length, gates.gateCount());
        int[] built = builder.copy(gates, Arrays.copyOf(builder.inputs(), gates.inputCount()));
        LongIntMap literals = new LongIntMap();
        IntStream.range(0, read.length).forEach(i -> literals.put(read[i], Aig.input(i)));
        IntStream.range(0, written.length).forEach(i -> literals.put(written[i], built[i]));
        for (CellSeams.Export export : seams.exports(window)) {
            int image = literals.get(Literal.node(export.literal()), Literal.FALSE);
            builder.addOutput(Literal.substitute(export.literal(), image));
        }
        return builder.build();
    }

    /**
     * Cuts a netlist into windows of about so many gates of its logic.
     *
     * @param variant moves the seams
     * @param isApart nets whose cells share no window with any others
     */
    public static CellPartition<MappedNetlist> of(
            MappedNetlist netlist, int maxGates, int variant, IntPredicate isApart) {
        int[] labels = labels(netlist, maxGates, variant);
        Arrays.setAll(labels, net -> 2 * labels[net] + (isApart.test(net) ? 1 : 0));
        return of(netlist, labels);
    }

    /** For each net, the window of about so many gates of logic that it lies in. */
    public static int[] labels(MappedNetlist netlist, int maxGates, int variant) {
        Unmapped unmapped = Unmapped.of(netlist);
        Aig graph = unmapped.aig();
        int[] ofGates = windows(graph, maxGates, variant);
        // A tree of buffers is one node of the graph, and so stays whole. That of an input joins its first reader.
        int[] ofNodes = new int[graph.nodeCount()];
        for (int node = graph.nodeCount() - 1; graph.isGate(node); node--) {
            int window = ofGates[node - graph.firstGate()];
            ofNodes[node] = window;
            ofNodes[Literal.node(graph.fanin0(node))] = window;
            ofNodes[Literal.node(graph.fanin1(node))] = window;
        }
        int[] windows = new int[netlist.netCount()];
        Arrays.setAll(windows, net -> ofNodes[Literal.node(unmapped.literal(net))]);
        return windows;
    }

    /** Cuts a netlist that has cells in two, whatever their sizes: the cells of some nets, and all others. */
    public static CellPartition<MappedNetlist> inTwo(MappedNetlist netlist, IntPredicate isApart) {
        int[] labels = new int[netlist.netCount()];
        Arrays.setAll(labels, net -> isApart.test(net) ? 1 : 0);
        return of(netlist, labels);
    }

    /** Cuts a netlist that has cells, by any labels for the nets that those drive. */
    private static CellPartition<MappedNetlist> of(MappedNetlist netlist, int[] labels) {
        int[] owners = new int[netlist.netCount()];
        Arrays.fill(owners, CellSeams.OUTSIDE);
        Map<Integer, Integer> numbers = new HashMap<>();
        List<IntList> members = new ArrayList<>();
        for (int net = netlist.inputCount(); net < owners.length; net++) {
            owners[net] = netlist.cell(net).isSecondOutput()
                    ? owners[net - 1]
                    : numbers.computeIfAbsent(labels[net], label -> members.size());
            if (owners[net] == members.size()) {
                members.add(new IntList());
            }
            members.get(owners[net]).add(net);
        }
        List<int[]> reads = Forks.map(members.size(), window -> nodesRead(netlist, members.get(window), owners));
        int[] outputs = new int[netlist.outputCount()];
        Arrays.setAll(outputs, output -> Literal.of(node(netlist.output(output))));
        CellSeams seams = new CellSeams(netlist.inputCount(), reads, node -> owners[net(node)], outputs);
        return new CellPartition<>(
                seams, Forks.map(members.size(), window -> piece(netlist, members.get(window), seams, window)));
    }

    /** What the cells of a window read from outside, in the order of first use. */
    private static int[] nodesRead(MappedNetlist netlist, IntList members, int[] owners) {
        IntList nodes = new IntList();
        BitSet seen = new BitSet();
        for (int net : members.toArray()) {
            for (int fanin : netlist.fanins(net)) {
                if (owners[fanin] != owners[net] && !seen.get(fanin)) {
                    seen.set(fanin);
                    nodes.add(node(fanin));
                }
            }
        }
        return nodes.drain();
    }

    private static MappedNetlist piece(MappedNetlist netlist, IntList members, CellSeams seams, int window) {
        int[] read = seams.nodesRead(window);
        MappedNetlist.Builder builder = new MappedNetlist.Builder(read.length);
        LongIntMap images = new LongIntMap();
        IntStream.range(0, read.length).forEach(i -> images.put(net(read[i]), i));
        for (int net : members.toArray()) {
            int[] fanins = netlist.fanins(net);
            Arrays.setAll(fanins, pin -> images.get(fanins[pin], -1));
            images.put(net, builder.add(netlist.cell(net), fanins));
        }
        return builder.build(seams.exports(window).stream()
                .mapToInt(export -> images.get(net(Literal.node(export.literal())), -1))
                .toArray());
    }

    /** For each gate, its window. Small blocks share one, since every task must first learn the library's functions. */
    private static int[] windows(Aig graph, int maxGates, int variant) {
        Assignment blocks = Blocks.of(graph, maxGates, variant);
        int[] sizes = new int[blocks.range()];
        Arrays.stream(blocks.windows()).forEach(block -> sizes[block]++);
        int[] windows = new int[sizes.length];
        int window = 0;
        int gates = 0;
        for (int block = 0; block < sizes.length; block++) {
            if (gates + sizes[block] > maxGates / 2) {
                window++;
                gates = 0;
            }
            windows[block] = window;
            gates += sizes[block];
        }
        return Arrays.stream(blocks.windows()).map(block -> windows[block]).toArray();
    }

    private static int node(int net) {
        return net + 1;
    }

    private static int net(int node) {
        return node - 1;
    }
}
