package org.mosaig.proof.ternary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.parallel.Forks;
import org.mosaig.parallel.Scratch;
import org.mosaig.util.IntList;
import org.mosaig.util.Marks;

/**
 * Simulates a graph with one input known and all others unknown. It follows events, so a case costs only the gates that
 * it decides and their readers.
 */
public final class TernarySimulator {
    private static final int PIECES = 16;

    /**
     * A piece takes no further input once it has visited each node so often. Real designs stay far below that, but in
     * a chain of gates each input decides half of all.
     */
    private static final int VISITS_A_NODE = 8;

    private static final int LEAST_VISITS = 1 << 20;

    private final Aig aig;

    /** For each node, where its readers start. A reader is a gate, or the complement of an output's position. */
    private final int[] firstReaders;

    private final int[] readers;
    private final Scratch<Case> cases = new Scratch<>(Case::new);

    /** Linear in the graph. */
    public TernarySimulator(Aig aig) {
        this.aig = aig;
        firstReaders = new int[aig.nodeCount() + 1];
        int[] fanins = aig.fanins();
        readers = new int[2 * aig.gateCount() + aig.outputCount()];
        for (int edge = 0; edge < readers.length; edge++) {
            firstReaders[source(fanins, edge)]++;
        }
        for (int node = 1; node < firstReaders.length; node++) {
            firstReaders[node] += firstReaders[node - 1];
        }
        for (int edge = 0; edge < readers.length; edge++) {
            int output = edge - 2 * aig.gateCount();
            readers[--firstReaders[source(fanins, edge)]] = output < 0 ? aig.firstGate() + edge / 2 : ~output;
        }
    }

    private int source(int[] fanins, int edge) {
        return Literal.node(edge < 2 * aig.gateCount() ? fanins[edge] : aig.output(edge - 2 * aig.gateCount()));
    }

    /** The cases that decide at least so many outputs, or any if {@code isWanted} names their input's position. */
    public List<Decision> decisions(int fewest, IntPredicate isWanted) {
        long budget = LEAST_VISITS + (long) VISITS_A_NODE * aig.nodeCount();
        List<List<Decision>> pieces = Forks.map(
                PIECES,
                piece -> cases.with(scratch -> {
                    List<Decision> found = new ArrayList<>();
                    long visits = 0;
                    for (int input = piece; input < aig.inputCount() && visits < budget; input += PIECES) {
                        for (int cause : new int[] {Aig.input(input), Literal.not(Aig.input(input))}) {
                            visits += scratch.simulate(cause);
                            if (scratch.decided.size() >= (isWanted.test(input) ? 1 : fewest)) {
                                found.add(new Decision(cause, scratch.decided.toArray()));
                            }
                        }
                    }
                    return found;
                }));
        return pieces.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Decision::cause))
                .toList();
    }

    /** Of the decisions of an equivalent graph, the parts that stay unknown in this one. */
    public List<Decision> undecided(List<Decision> decisions) {
        int pieces = Math.min(PIECES, decisions.size());
        List<List<Decision>> lost = Forks.map(
                pieces,
                piece -> cases.with(scratch -> {
                    List<Decision> found = new ArrayList<>();
                    for (int i = piece; i < decisions.size(); i += pieces) {
                        scratch.simulate(decisions.get(i).cause());
                        int[] unknown = Arrays.stream(decisions.get(i).outputs())
                                .filter(output ->
                                        !scratch.isTrue(Literal.substitute(output, aig.output(Literal.node(output)))))
                                .toArray();
                        if (unknown.length > 0) {
                            found.add(new Decision(decisions.get(i).cause(), unknown));
                        }
                    }
                    return found;
                }));
        return lost.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Decision::cause))
                .toList();
    }

    /** The working space of one case after another. */
    private final class Case {
        private final Marks truths = new Marks(2 * aig.nodeCount());
        private final IntList pending = new IntList();
        private final IntList decided = new IntList();

        boolean isTrue(int literal) {
            return literal == Literal.TRUE || truths.has(literal);
        }

        /** Returns the readers that it visited. */
        long simulate(int cause) {
            truths.reset(2 * aig.nodeCount());
            decided.clear();
            learn(cause);
            long visits = 0;
            while (!pending.isEmpty()) {
                int node = Literal.node(pending.pop());
                visits += firstReaders[node + 1] - firstReaders[node];
                for (int at = firstReaders[node]; at < firstReaders[node + 1]; at++) {
                    visit(readers[at]);
                }
            }
            return visits;
        }

        private void visit(int reader) {
            if (reader < 0) {
                decided.add(Literal.of(~reader, !isTrue(aig.output(~reader))));
            } else if (isTrue(Literal.not(aig.fanin0(reader))) || isTrue(Literal.not(aig.fanin1(reader)))) {
                learn(Literal.of(reader, true));
            } else if (isTrue(aig.fanin0(reader)) && isTrue(aig.fanin1(reader))) {
                learn(Literal.of(reader));
            }
        }

        private void learn(int literal) {
            if (truths.visit(literal)) {
                pending.add(literal);
            }
        }
    }
}
