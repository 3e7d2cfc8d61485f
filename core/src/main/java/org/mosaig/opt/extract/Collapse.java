package org.mosaig.opt.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Graph;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.cut.CutFunction;
import org.mosaig.logic.cut.ReconvergentCut;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;
import org.mosaig.logic.sop.Isop;

/**
 * Turns an AIG into a {@link Network}, from the outputs back: each needed gate takes in a wide cut, whose leaves are
 * needed in turn. As a {@link Graph} it is the AIG with the gates that must not be taken in shown as inputs.
 */
final class Collapse implements Graph {
    /** Extraction is quadratic in a node's cubes. */
    private static final int MAX_CUBES = 32;

    /** A cover with more literals than this for each gate that it replaces, as XORs have, would not factor back. */
    private static final int LITERALS_A_GATE = 3;

    private final Aig aig;
    private final int maxLeaves;
    private final boolean[] isOpen;
    private final boolean[] isNeeded;
    private final Network network;
    private final ReconvergentCut cut = new ReconvergentCut();
    private final CutFunction function = new CutFunction();
    private final Isop isop = new Isop();

    private Collapse(Aig aig, Timing timing, Extraction.Options options) {
        this.aig = aig;
        maxLeaves = options.leaves();
        int[] arrival = timing.arrival(aig);
        int[] required = Levels.required(aig, timing.outputLimits());
        int[] readers = aig.referenceCounts();
        network = new Network(aig, arrival);
        isOpen = new boolean[aig.nodeCount()];
        isNeeded = new boolean[aig.nodeCount()];
        for (int node = aig.firstGate(); node < aig.nodeCount(); node++) {
            isOpen[node] = readers[node] <= options.readers() && arrival[node] < required[node];
        }
    }

    /** A gate without slack stays a node of its own, so that the critical paths keep their shape. */
    static Network of(Aig aig, Timing timing, Extraction.Options options) {
        Collapse collapse = new Collapse(aig, timing, options);
        for (int output : aig.outputs()) {
            collapse.isNeeded[Literal.node(output)] = true;
        }
        for (int node = aig.nodeCount() - 1; node >= aig.firstGate(); node--) {
            if (collapse.isNeeded[node]) {
                collapse.define(node);
            }
        }
        return collapse.network;
    }

    private void define(int node) {
        for (int leaves = maxLeaves; leaves > 2; leaves = cut.leafCount() - 1) {
            cut.grow(this, node, leaves);
            long[] table = function.of(aig, cut);
            Cover direct = isop.cover(table, table, cut.leafCount(), MAX_CUBES);
            Cover inverse = isop.coverComplement(table, table, cut.leafCount(), MAX_CUBES);
            boolean inverts = direct == null || (inverse != null && inverse.literalCount() < direct.literalCount());
            Cover cover = inverts ? inverse : direct;
            if (cover != null && cover.literalCount() <= LITERALS_A_GATE * cut.gateCount()) {
                define(node, cubes(cover), inverts);
                return;
            }
        }
        int[] fanins = {aig.fanin0(node), aig.fanin1(node)};
        Arrays.sort(fanins);
        define(node, new ArrayList<>(List.of(fanins)), false);
    }

    private void define(int node, List<int[]> cubes, boolean ofComplement) {
        network.define(node, cubes, ofComplement);
        for (int[] cube : cubes) {
            for (int literal : cube) {
                isNeeded[Literal.node(literal)] = true;
            }
        }
    }

    private List<int[]> cubes(Cover cover) {
        List<int[]> cubes = new ArrayList<>();
        for (int i = 0; i < cover.size(); i++) {
            int[] literals = new int[Cube.size(cover.cube(i))];
            long rest = cover.cube(i);
            for (int j = 0; j < literals.length; j++, rest = Cube.rest(rest)) {
                literals[j] = Literal.substitute(Cube.firstInput(rest), Literal.of(cut.leaf(Cube.firstVariable(rest))));
            }
            Arrays.sort(literals);
            cubes.add(literals);
        }
        return cubes;
    }

    @Override
    public boolean isGate(int node) {
        return isOpen[node];
    }

    @Override
    public int nodeCount() {
        return aig.nodeCount();
    }

    @Override
    public int inputCount() {
        return aig.inputCount();
    }

    @Override
    public int fanin0(int node) {
        return aig.fanin0(node);
    }

    @Override
    public int fanin1(int node) {
        return aig.fanin1(node);
    }
}
