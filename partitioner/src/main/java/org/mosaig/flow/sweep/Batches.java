package org.mosaig.flow.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.util.IntList;

/** Shares out the nodes of a graph among proof tasks, by sections of consecutive gates, whose cones overlap most. */
public final class Batches {
    private Batches() {}

    /** The number of sections of that many gates. */
    static int sectionCount(Aig aig, int sectionGates) {
        return Math.max(1, (aig.gateCount() + sectionGates - 1) / sectionGates);
    }

    /** All gates of one section. */
    static int[] section(Aig aig, int sectionGates, int index) {
        int first = aig.firstGate() + index * sectionGates;
        return IntStream.range(first, Math.min(aig.nodeCount(), first + sectionGates))
                .toArray();
    }

    /**
     * The members of the groups, in batches that are not empty. A group stays whole, in the section of its second
     * member. Only the constant's is spread, as it may hold a good part of the graph: every region has the constant.
     */
    public static List<int[]> ofGroups(Aig aig, FecGroups groups, int sectionGates) {
        List<IntList> batches = new ArrayList<>();
        for (int i = sectionCount(aig, sectionGates); i > 0; i--) {
            batches.add(new IntList());
        }
        IntList[] homes = new IntList[groups.size()];
        for (int i = 0; i < groups.size(); i++) {
            int leader = groups.leaders()[i];
            if (leader == i) {
                continue;
            }
            int node = Literal.node(groups.members()[i]);
            IntList own = batches.get(Math.max(0, node - aig.firstGate()) / sectionGates);
            if (Literal.isConstant(groups.members()[leader])) {
                homes[leader] = own;
            } else if (homes[leader] == null) {
                homes[leader] = own;
                own.add(Literal.node(groups.members()[leader]));
            }
            homes[leader].add(node);
        }
        return batches.stream()
                .filter(batch -> !batch.isEmpty())
                .map(IntList::toArray)
                .toList();
    }
}
