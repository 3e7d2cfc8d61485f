package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.PortDeclaration;
import org.mosaig.util.IntList;

/**
 * The top model's ports, of which some may carry no logic: inout ports that nothing uses or that boxes drive, and inputs that lead only to
 * supply pins. Those stay in the header, and are no inputs of the circuit.
 *
 * @param inputs the nets of the other inputs
 * @param inouts the nets of the inout ports that are in use, if it takes those
 */
record PassivePorts(int[] inputs, int[] inouts, List<PortDeclaration> header) {
    /** Refuses an inout port that the logic drives or reads, unless it {@code takesInouts}. {@code roots} are all that the circuit computes. */
    static PassivePorts of(Model top, Expansion flat, int[] roots, boolean takesInouts) {
        if (flat.passiveNets().isEmpty() && flat.supplies().length == 0) {
            return new PassivePorts(top.inputs(), new int[0], top.header());
        }
        UnsortedGraph wiring = flat.wiring();
        BitSet read = wiring.cone(roots);
        IntList inouts = new IntList();
        flat.passiveNets().forEach((net, fault) -> {
            if (read.get(Literal.node(net)) || wiring.isDriven(Literal.node(net))) {
                if (!top.passiveNets().containsKey(net) || !(takesInouts || flat.isNetOfBox(net))) {
                    throw fault;
                }
                if (takesInouts) {
                    inouts.add(net);
                }
            }
        });
        Set<Integer> unread = Arrays.stream(flat.supplies())
                .map(wiring::throughWires)
                .filter(net -> !read.get(Literal.node(net)))
                .boxed()
                .collect(Collectors.toSet());
        BitSet supplies = new BitSet();
        List<PortDeclaration> header = new ArrayList<>();
        for (PortDeclaration port : top.header()) {
            int net = port.isInput() && port.range() == null && port.passive().isEmpty()
                    ? top.findNet(port.name())
                    : Literal.NONE;
            boolean isSupply = unread.contains(net);
            header.add(isSupply ? new PortDeclaration(port.name(), true, null, false, "input") : port);
            if (isSupply) {
                supplies.set(net);
                wiring.drive(Literal.node(net), Literal.FALSE);
            }
        }
        return new PassivePorts(
                IntStream.of(top.inputs()).filter(net -> !supplies.get(net)).toArray(),
                IntStream.of(inouts.toArray()).sorted().toArray(),
                List.copyOf(header));
    }
}
