package org.mosaig.teach.explain;

import static org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel.BDD_FALSE;
import static org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel.BDD_TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.logicng.formulas.FormulaFactory;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDConstruction;
import org.logicng.knowledgecompilation.bdds.jbuddy.BDDKernel;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;
import org.mosaig.util.IntList;

/**
 * Functions as LogicNG's binary decision diagrams, within limits on nodes and on work.
 *
 * <p>Variables are ordered as a depth-first search of the gates meets them, which keeps related inputs together. The one
 * met last is on top, so that a gate of a chain adds a node instead of copying the diagram.
 */
final class BddFunctions implements Functions<Integer> {
    static final int MAX_NODES = 1_000_000;

    /** The library's recursion is as deep as there are variables. */
    static final int MAX_VARIABLES = 2000;

    /** Node look-ups in all: a few seconds' worth. */
    private static final int MAX_STEPS = 30 * MAX_NODES;

    private static final int CACHE_ENTRIES = 100_000;

    /** The library has no limits of its own. */
    private static final class LimitedKernel extends BDDKernel {
        private int steps;

        LimitedKernel(int variables) {
            super(new FormulaFactory(), variables, MAX_NODES, CACHE_ENTRIES);
        }

        @Override
        protected int makeNode(int level, int low, int high) throws BddReorderRequest {
            if (++steps > MAX_STEPS) {
                throw new TooLarge();
            }
            return super.makeNode(level, low, high);
        }

        @Override
        protected void nodeResize(boolean rehash) {
            throw new TooLarge();
        }
    }

    private final BDDKernel kernel;
    private final BDDConstruction bdd;
    private final int[] placeOfVariable;
    private final int[] variableAtPlace;
    private final IntList held = new IntList();
    private final int subject;

    BddFunctions(Aig aig) {
        if (aig.inputCount() > MAX_VARIABLES) {
            throw new TooLarge();
        }
        kernel = new LimitedKernel(aig.inputCount());
        bdd = new BDDConstruction(kernel);
        variableAtPlace = order(aig);
        placeOfVariable = new int[aig.inputCount()];
        for (int place = 0; place < variableAtPlace.length; place++) {
            placeOfVariable[variableAtPlace[place]] = place;
        }
        subject = build(aig);
    }

    private static int[] order(Aig aig) {
        int[] met = new int[aig.nodeCount()];
        int time = 0;
        for (int gate : Cones.depthFirstOrder(aig, aig.outputs())) {
            for (int fanin : new int[] {aig.fanin0(gate), aig.fanin1(gate)}) {
                met[Literal.node(fanin)] = met[Literal.node(fanin)] > 0 ? met[Literal.node(fanin)] : ++time;
            }
        }
        return IntStream.range(0, aig.inputCount())
                .boxed()
                .sorted(Comparator.comparingInt(input -> -met[input + 1]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Each gate's diagram is held until its last reader has been made. */
    private int build(Aig aig) {
        int[] readers = aig.referenceCounts();
        int[] diagrams = new int[aig.nodeCount()];
        Arrays.setAll(diagrams, node -> node == 0 || aig.isGate(node) ? BDD_FALSE : literal(node - 1, true));
        for (int node = aig.firstGate(); node < diagrams.length; node++) {
            int[] fanins = {aig.fanin0(node), aig.fanin1(node)};
            diagrams[node] = kernel.addRef(and(diagram(diagrams, fanins[0]), diagram(diagrams, fanins[1])), null);
            release();
            for (int fanin : fanins) {
                if (--readers[Literal.node(fanin)] == 0) {
                    kernel.delRef(diagrams[Literal.node(fanin)]);
                }
            }
        }
        return kernel.addRef(diagram(diagrams, aig.output(0)), null);
    }

    private int diagram(int[] diagrams, int literal) {
        int plain = diagrams[Literal.node(literal)];
        return Literal.isComplemented(literal) ? not(plain) : plain;
    }

    private int literal(int variable, boolean value) {
        return value ? bdd.ithVar(placeOfVariable[variable]) : bdd.nithVar(placeOfVariable[variable]);
    }

    /** Keeps a diagram from the library's garbage collector until the next {@link #release}. */
    private int hold(int diagram) {
        held.add(kernel.addRef(diagram, null));
        return diagram;
    }

    private int and(int a, int b) {
        return hold(bdd.and(a, b));
    }

    private int or(int a, int b) {
        return hold(bdd.or(a, b));
    }

    @Override
    public void release() {
        while (!held.isEmpty()) {
            kernel.delRef(held.pop());
        }
    }

    @Override
    public Integer subject() {
        return subject;
    }

    @Override
    public Integer cofactor(Integer function, int variable, boolean value) {
        return hold(bdd.restrict(function, literal(variable, value)));
    }

    @Override
    public Integer not(Integer function) {
        return hold(bdd.not(function));
    }

    @Override
    public Integer xor(Integer a, Integer b) {
        return not(hold(bdd.equivalence(a, b)));
    }

    @Override
    public boolean implies(Integer a, Integer b) {
        return bdd.implication(a, b) == BDD_TRUE;
    }

    @Override
    public double probability(Integer function) {
        return probability(function, new HashMap<>(Map.of(BDD_FALSE, 0.0, BDD_TRUE, 1.0)));
    }

    private double probability(int diagram, Map<Integer, Double> known) {
        Double probability = known.get(diagram);
        if (probability == null) {
            probability = (probability(bdd.bddLow(diagram), known) + probability(bdd.bddHigh(diagram), known)) / 2;
            known.put(diagram, probability);
        }
        return probability;
    }

    @Override
    public @Nullable Cover cover(Integer function, int maxCubes) {
        if (variableAtPlace.length > Cube.MAX_VARIABLES) {
            return null;
        }
        List<Long> cubes = new ArrayList<>();
        cover(function, function, Cube.ONE, cubes, maxCubes);
        return cubes.size() > maxCubes
                ? null
                : Cover.of(cubes.stream().mapToLong(Long::longValue).toArray());
    }

    /** The steps of {@link org.mosaig.logic.sop.Isop}, on diagrams; returns the function of the cubes. */
    private int cover(int lower, int upper, long prefix, List<Long> cubes, int maxCubes) {
        if (lower == BDD_FALSE || cubes.size() > maxCubes) {
            return BDD_FALSE;
        }
        if (upper == BDD_TRUE) {
            cubes.add(prefix);
            return BDD_TRUE;
        }
        int variable = variableAtPlace[Math.min(bdd.bddVar(lower), bdd.bddVar(upper))];
        int covered = BDD_FALSE;
        int left = BDD_FALSE;
        for (boolean value : new boolean[] {false, true}) {
            int wanted = cofactor(lower, variable, value);
            int needsLiteral = and(wanted, not(cofactor(upper, variable, !value)));
            long cube = prefix | Cube.literal(variable, !value);
            int made = cover(needsLiteral, cofactor(upper, variable, value), cube, cubes, maxCubes);
            covered = or(covered, and(literal(variable, value), made));
            left = or(left, and(wanted, not(made)));
        }
        int allowed = and(cofactor(upper, variable, false), cofactor(upper, variable, true));
        return or(covered, cover(left, allowed, prefix, cubes, maxCubes));
    }
}
