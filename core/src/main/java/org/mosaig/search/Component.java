package org.mosaig.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;
import org.mosaig.util.UnionFind;

/**
 * A part of a graph that shares no gate and no input with the rest.
 *
 * @param inputs for each input of the logic, its number in the graph
 * @param outputs the same for the outputs
 */
record Component(int[] inputs, int[] outputs, Aig logic) {
    private record Draft(AigBuilder builder, IntList inputs, IntList outputs) {}

    /** Those of a hashed graph with at most so many inputs and at least so many gates. About linear. */
    static List<Component> of(Aig aig, int mostInputs, int fewestGates) {
        int[] roots = roots(aig);
        int[] inputCounts = new int[roots.length];
        int[] gateCounts = new int[roots.length];
        for (int node = 1; node < roots.length; node++) {
            (node < aig.firstGate() ? inputCounts : gateCounts)[roots[node]]++;
        }
        Map<Integer, Draft> drafts = new LinkedHashMap<>();
        int[] images = new int[roots.length];
        for (int node = 1; node < roots.length; node++) {
            int inputs = inputCounts[roots[node]];
            if (inputs > mostInputs || gateCounts[roots[node]] < fewestGates) {
                continue;
            }
            Draft draft = drafts.computeIfAbsent(
                    roots[node], root -> new Draft(new AigBuilder(inputs), new IntList(), new IntList()));
            if (node < aig.firstGate()) {
                images[node] = Aig.input(draft.inputs.size());
                draft.inputs.add(node - 1);
            } else {
                images[node] =
                        draft.builder.and(Literal.map(images, aig.fanin0(node)), Literal.map(images, aig.fanin1(node)));
            }
        }
        for (int output = 0; output < aig.outputCount(); output++) {
            Draft draft = drafts.get(roots[Literal.node(aig.output(output))]);
            if (draft != null) {
                draft.builder.addOutput(Literal.map(images, aig.output(output)));
                draft.outputs.add(output);
            }
        }
        return drafts.values().stream()
                .map(draft -> new Component(draft.inputs.toArray(), draft.outputs.toArray(), draft.builder.build()))
                .toList();
    }

    /** For each node, one node that stands for its component, by union-find. */
    private static int[] roots(Aig aig) {
        int[] parents = new int[aig.nodeCount()];
        Arrays.setAll(parents, node -> node);
        for (int node = aig.firstGate(); node < parents.length; node++) {
            int first = UnionFind.find(parents, Literal.node(aig.fanin0(node)));
            int second = UnionFind.find(parents, Literal.node(aig.fanin1(node)));
            parents[node] = Math.min(first, second);
            parents[Math.max(first, second)] = parents[node];
        }
        Arrays.setAll(parents, node -> parents[parents[node]]);
        return parents;
    }
}
