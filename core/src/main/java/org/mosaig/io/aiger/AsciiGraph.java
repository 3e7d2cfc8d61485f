package org.mosaig.io.aiger;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.mosaig.io.wiring.UnsortedGraph;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.TextSource;

/** The definitions of an ASCII AIGER file, which come in any order and with any gaps. The k-th one is node k. */
final class AsciiGraph {
    /** Variables up to this many times the definitions are looked up in an array, and the rest in a map. */
    private static final int DENSE_SPREAD = 4;

    private final TextSource source;
    private final Header header;
    private final UnsortedGraph wiring = new UnsortedGraph();
    private final IntList literalOfNode = new IntList();
    private final IntList lineOfNode = new IntList();
    private final IntList fanins = new IntList();
    private final Map<Integer, Integer> sparseNodes = new HashMap<>();
    private int[] denseNodes = new int[0];

    AsciiGraph(TextSource source, Header header) {
        this.source = source;
        this.header = header;
        literalOfNode.add(Literal.FALSE);
        lineOfNode.add(1);
    }

    void addSource(int literal) {
        wiring.driveFromOutside(newNode(literal, source.lineNumber()));
    }

    void addGate(int literal, int a, int b) {
        newNode(literal, source.lineNumber());
        fanins.add(a);
        fanins.add(b);
    }

    Aig sort(int[] roots, Consumer<String> warnings) {
        indexDefinitions();
        for (int gate = 0; gate < header.gates(); gate++) {
            int node = header.sources() + 1 + gate;
            int line = lineOfNode.get(node);
            wiring.driveByAnd(node, rename(fanins.get(2 * gate), line), rename(fanins.get(2 * gate + 1), line));
        }
        int[] sources = new int[header.sources()];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = i + 1;
        }
        int[] renamed = new int[roots.length];
        for (int i = 0; i < roots.length; i++) {
            renamed[i] = rename(roots[i], 0);
        }
        return wiring.sort(sources, renamed, new Messages(warnings));
    }

    private int newNode(int literal, int line) {
        literalOfNode.add(literal);
        lineOfNode.add(line);
        return wiring.newNode();
    }

    private void indexDefinitions() {
        denseNodes = new int[(int) Math.min(header.maxVariable() + 1L, (long) DENSE_SPREAD * wiring.nodeCount())];
        for (int node = 1; node < wiring.nodeCount(); node++) {
            int variable = Literal.node(literalOfNode.get(node));
            int earlier = nodeOf(variable);
            if (earlier != 0) {
                throw source.error(
                        lineOfNode.get(node),
                        "literal " + literalOfNode.get(node) + " is defined twice, first on line "
                                + lineOfNode.get(earlier));
            }
            index(variable, node);
        }
    }

    /** The wiring's literal for one of the file, which is read on that line (0 for a root). */
    private int rename(int literal, int line) {
        int variable = Literal.node(literal);
        int node = nodeOf(variable);
        if (node == 0 && variable != 0) {
            node = newNode(Literal.of(variable), line);
            index(variable, node);
        }
        return Literal.of(node, Literal.isComplemented(literal));
    }

    private int nodeOf(int variable) {
        return variable < denseNodes.length ? denseNodes[variable] : sparseNodes.getOrDefault(variable, 0);
    }

    private void index(int variable, int node) {
        if (variable < denseNodes.length) {
            denseNodes[variable] = node;
        } else {
            sparseNodes.put(variable, node);
        }
    }

    private final class Messages implements UnsortedGraph.Faults {
        private final Consumer<String> warnings;

        Messages(Consumer<String> warnings) {
            this.warnings = warnings;
        }

        @Override
        public BadInputException cycle(int[] nodes) {
            String gates = Phrases.some(nodes.length, i -> Integer.toString(literalOfNode.get(nodes[i])));
            return source.error(lineOfNode.get(nodes[0]), "a combinational cycle runs through the gates " + gates);
        }

        @Override
        public void undriven(int[] nodes) {
            Arrays.sort(nodes);
            String text = "never defined, and read as 0: " + (nodes.length == 1 ? "variable " : "variables ")
                    + Phrases.some(nodes.length, i -> Integer.toString(Literal.node(literalOfNode.get(nodes[i]))));
            int line = lineOfNode.get(nodes[0]);
            warnings.accept(line == 0 ? source.name() + ": " + text : source.at(line, text));
        }
    }
}
