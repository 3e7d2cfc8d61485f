package org.mosaig.partition.cell;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.mosaig.partition.Assignment;
import org.mosaig.partition.Blocks;
import org.mosaig.partition.Partition;
import org.mosaig.util.IntList;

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
        for (int window = 0; window < partition.size(); window++) {
            reads.add(partition.seam(window).inputs());
            for (int node : partition.seam(window).outputs()) {
                owners[node] = window;
            }
        }
        CellSeams seams = new CellSeams(graph.inputCount(), reads, node -> owners[node], graph.outputs());
        int[] literals = new int[graph.nodeCount()];
        List<Aig> pieces = new ArrayList<>();
        for (int window = 0; window < partition.size(); window++) {
            int[] read = seams.nodesRead(window);
            Aig gates = partition.window(window).logic();
            AigBuilder builder = new AigBuilder(read.length, gates.gateCount());
            int[] built = builder.copy(gates, Arrays.copyOf(builder.inputs(), gates.inputCount()));
            int[] written = partition.seam(window).outputs();
            IntStream.range(0, read.length).forEach(i -> literals[read[i]] = Aig.input(i));
            IntStream.range(0, written.length).forEach(i -> literals[written[i]] = built[i]);
            seams.exports(window).forEach(export -> builder.addOutput(Literal.map(literals, export.literal())));
            pieces.add(builder.build());
        }
        return new CellPartition<>(seams, pieces);
    }

    /**
     * Cuts a netlist into windows of about so many gates of its logic.
     *
     * @param variant moves the seams
     * @param isApart nets whose cells share no window with any others
     */
    public static CellPartition<MappedNetlist> of(
            MappedNetlist netlist, int maxGates, int variant, IntPredicate isApart) {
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
        Arrays.setAll(windows, net -> 2 * ofNodes[Literal.node(unmapped.literal(net))] + (isApart.test(net) ? 1 : 0));
        return of(netlist, windows);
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
        List<int[]> reads = members.stream()
                .map(nets -> Arrays.stream(nets.toArray())
                        .flatMap(
                                net -> Arrays.stream(netlist.fanins(net)).filter(fanin -> owners[fanin] != owners[net]))
                        .distinct()
                        .map(CellPartition::node)
                        .toArray())
                .toList();
        int[] outputs = new int[netlist.outputCount()];
        Arrays.setAll(outputs, output -> Literal.of(node(netlist.output(output))));
        CellSeams seams = new CellSeams(netlist.inputCount(), reads, node -> owners[net(node)], outputs);
        int[] images = new int[netlist.netCount()];
        List<MappedNetlist> pieces = new ArrayList<>();
        for (int window = 0; window < members.size(); window++) {
            int[] read = seams.nodesRead(window);
            MappedNetlist.Builder builder = new MappedNetlist.Builder(read.length);
            IntStream.range(0, read.length).forEach(i -> images[net(read[i])] = i);
            for (int net : members.get(window).toArray()) {
                int[] fanins = netlist.fanins(net);
                Arrays.setAll(fanins, pin -> images[fanins[pin]]);
                images[net] = builder.add(netlist.cell(net), fanins);
            }
            pieces.add(builder.build(seams.exports(window).stream()
                    .mapToInt(export -> images[net(Literal.node(export.literal()))])
                    .toArray()));
        }
        return new CellPartition<>(seams, pieces);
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
