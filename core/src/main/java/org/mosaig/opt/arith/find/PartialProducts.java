package org.mosaig.opt.arith.find;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.algebra.Derivation;

/**
 * Rewrites the bits that a word adds up as products of operand bits, which are the nodes that many gates read.
 *
 * <p>A plain partial product is one AND. That of a Booth multiplier is a function of two operand bits and of the signals
 * that select its row. Those are then rewritten too, digit by digit, wherever that leaves fewer terms.
 */
final class PartialProducts {
    private static final int OPERAND_READERS = 4;
    private static final int MOST_LEAVES = 8;
    private static final int MOST_GATES = 24;

    /** A bit of a Booth row has about ten terms. Far more show logic of another kind. */
    private static final int TERMS_A_BIT = 24;

    /** A term of a Booth row is rewritten for a few cuts of its selecting signals. */
    private static final int TRIES_A_TERM = 4;

    private final Aig aig;
    private final Readers readers;
    private final TermSum terms;
    private final List<Derivation.Step> steps = new ArrayList<>();

    /** For each node, by how many ANDs its complement is read more often than itself. */
    private final Map<Integer, Integer> votes = new HashMap<>();

    private long workLeft;

    PartialProducts(AdderGraph graph, TermSum sum, Map<Integer, Integer> earlierVotes) {
        aig = graph.aig();
        readers = graph.readers();
        terms = sum.copy();
        votes.putAll(earlierVotes);
    }

    TermSum terms() {
        return terms;
    }

    List<Derivation.Step> steps() {
        return steps;
    }

    Map<Integer, Integer> votes() {
        return votes;
    }

    /** The gates that are terms by themselves, and in no product. */
    private int[] addedGates() {
        return terms.occurrences().entrySet().stream()
                .filter(entry ->
                        entry.getValue().size() == 1 && entry.getValue().get(0).degree() == 1)
                .mapToInt(entry -> Literal.node(entry.getKey()))
                .filter(aig::isGate)
                .toArray();
    }

    /** Rewrites the ANDs of two operand bits, and tells how many other gates are left. */
    int expandAnds() {
        int left = 0;
        for (int node : addedGates()) {
            int a = aig.fanin0(node);
            int b = aig.fanin1(node);
            if (Math.min(readers.count(Literal.node(a)), readers.count(Literal.node(b))) < OPERAND_READERS - 1
                    || !isOnlyAdded(node)) {
                left++;
                continue;
            }
            BigInteger weight = takeOut(node);
            terms.addProduct(weight, a, b);
            steps.add(new Derivation.Cut(node, new int[] {Literal.node(a), Literal.node(b)}));
            votes.merge(Literal.node(a), Literal.isComplemented(a) ? 1 : -1, Integer::sum);
            votes.merge(Literal.node(b), Literal.isComplemented(b) ? 1 : -1, Integer::sum);
        }
        return left;
    }

    /** Whether no gate that was rewritten so far reads a node. */
    private boolean isOnlyAdded(int node) {
        return !votes.containsKey(node);
    }

    private BigInteger takeOut(int node) {
        Monomial alone = Monomial.of(Literal.of(node));
        BigInteger weight = terms.weight(alone);
        terms.add(alone, weight.negate());
        return weight;
    }

    /** Rewrites small cones over operand bits, and then the selecting signals. False if the terms grow too many. */
    boolean expandCones() {
        int[] gates = addedGates();
        long most = terms.weights().size() + (long) TERMS_A_BIT * gates.length;
        int[][] cuts = Arrays.stream(gates).mapToObj(this::operandsOf).toArray(int[][]::new);
        long inputs =
                Arrays.stream(cuts).flatMapToInt(Arrays::stream).distinct().count();
        // The bits of a product are many more than those of its operands.
        if (inputs >= Arrays.stream(cuts).filter(leaves -> leaves.length > 0).count()) {
            return false;
        }
        Set<Integer> leavesSoFar = new TreeSet<>();
        for (int i = 0; i < gates.length; i++) {
            int node = gates[i];
            int[] leaves = cuts[i];
            TermSum function = leaves.length == 0 || leavesSoFar.contains(node) ? null : function(node, leaves);
            if (function != null) {
                terms.addAll(takeOut(node), function);
                steps.add(new Derivation.Cut(node, leaves));
                Arrays.stream(leaves).forEach(leavesSoFar::add);
            }
            if (terms.weights().size() > most) {
                return false;
            }
        }
        if (!leavesSoFar.isEmpty()) {
            expandSelectors();
        }
        return !leavesSoFar.isEmpty();
    }

    private int[] operandsOf(int gate) {
        int[] leaves = operandsOf(gate, leaf -> votes.containsKey(leaf) && !isPartialProduct(leaf));
        return leaves.length > 0 ? leaves : operandsOf(gate, leaf -> readers.count(leaf) >= OPERAND_READERS);
    }

    private boolean isPartialProduct(int node) {
        return aig.isGate(node)
                && votes.containsKey(Literal.node(aig.fanin0(node)))
                && votes.containsKey(Literal.node(aig.fanin1(node)));
    }

    /** The nearest nodes below a gate that are operands, or inputs that many gates read; none if they are too many, or too far away. */
    private int[] operandsOf(int root, IntPredicate isKnown) {
        Set<Integer> leaves = new TreeSet<>();
        NavigableSet<Integer> open = new TreeSet<>(List.of(root));
        int rareInputs = 0;
        for (int gates = 0; !open.isEmpty(); ) {
            int node = open.last();
            open.remove(node);
            boolean isOperand = node != root
                    && (isKnown.test(node) || (!aig.isGate(node) && readers.count(node) >= OPERAND_READERS));
            if (isOperand || !aig.isGate(node)) {
                leaves.add(node);
                rareInputs += isOperand ? 0 : 1;
            } else {
                open.add(Literal.node(aig.fanin0(node)));
                open.add(Literal.node(aig.fanin1(node)));
                gates++;
            }
            if (gates > MOST_GATES || leaves.size() > MOST_LEAVES || rareInputs > 1) {
                return new int[0];
            }
        }
        return leaves.stream().mapToInt(leaf -> leaf).toArray();
    }

    /** A node as terms over some leaves; null if they do not cut off a small cone. */
    private @Nullable TermSum function(int root, int[] leaves) {
        NavigableSet<Integer> cone = new TreeSet<>();
        Map<Integer, TermSum> functions = new HashMap<>();
        for (int leaf : leaves) {
            functions
                    .computeIfAbsent(leaf, key -> new TermSum(terms.width()))
                    .addProduct(BigInteger.ONE, Literal.of(leaf));
        }
        for (Integer node = root; node != null && !functions.containsKey(root); node = cone.lower(node)) {
            if (!functions.containsKey(node)) {
                if (!aig.isGate(node) || cone.size() > MOST_GATES + MOST_LEAVES) {
                    return null;
                }
                cone.addAll(List.of(node, Literal.node(aig.fanin0(node)), Literal.node(aig.fanin1(node))));
            }
        }
        for (int node : cone) {
            if (!functions.containsKey(node)) {
                functions.put(node, product(of(aig.fanin0(node), functions), of(aig.fanin1(node), functions)));
            }
        }
        return functions.get(root);
    }

    private TermSum of(int literal, Map<Integer, TermSum> functions) {
        TermSum plain = functions.getOrDefault(Literal.node(literal), new TermSum(terms.width()));
        if (!Literal.isComplemented(literal)) {
            return plain;
        }
        TermSum complement = new TermSum(terms.width());
        complement.add(Monomial.ONE, BigInteger.ONE);
        plain.weights().forEach((monomial, weight) -> complement.add(monomial, weight.negate()));
        return complement;
    }

    private TermSum product(TermSum a, TermSum b) {
        TermSum product = new TermSum(terms.width());
        a.weights()
                .forEach((first, weight) -> b.weights().forEach((second, factor) -> {
                    Monomial both = first;
                    for (int literal : second.literals()) {
                        both = both.times(literal);
                    }
                    product.add(both, weight.multiply(factor));
                }));
        return product;
    }

    private void expandSelectors() {
        SmallCuts cuts = new SmallCuts(aig);
        Map<Integer, Set<Monomial>> occurrences = new HashMap<>();
        terms.weights().keySet().forEach(monomial -> note(monomial, occurrences));
        NavigableSet<Integer> open = new TreeSet<>(occurrences.keySet());
        workLeft = (long) TRIES_A_TERM * terms.weights().size();
        for (Integer node = open.pollLast(); node != null && aig.isGate(node) && workLeft > 0; node = open.pollLast()) {
            List<SmallCuts.Cut> choices = occurrences.containsKey(node) ? cuts.of(node, 3) : List.of();
            // The deepest cut first, since it is the one that the other signals of the digit share.
            for (SmallCuts.Cut cut : choices.stream()
                    .sorted(Comparator.comparingInt(it -> it.leaves()[0]))
                    .toList()) {
                if (isShared(cut.leaves()) && expandOver(cut.leaves(), node, occurrences)) {
                    Arrays.stream(cut.leaves()).forEach(open::add);
                    break;
                }
            }
        }
    }

    private boolean isShared(int[] leaves) {
        return Arrays.stream(leaves).allMatch(leaf -> readers.count(leaf) > 1);
    }

    private static void note(Monomial monomial, Map<Integer, Set<Monomial>> occurrences) {
        for (int literal : monomial.literals()) {
            occurrences
                    .computeIfAbsent(Literal.node(literal), key -> new LinkedHashSet<>())
                    .add(monomial);
        }
    }

    /** Rewrites a node, and those beside it that have the same leaves, if that leaves fewer terms. */
    private boolean expandOver(int[] leaves, int node, Map<Integer, Set<Monomial>> occurrences) {
        Map<Integer, TermSum> group = new TreeMap<>();
        Set<Monomial> affected = new LinkedHashSet<>();
        for (int member : above(leaves)) {
            TermSum function = occurrences.containsKey(member) ? function(member, leaves) : null;
            if (function != null) {
                group.put(member, function);
                affected.addAll(occurrences.getOrDefault(member, Set.of()));
            }
        }
        workLeft -= affected.size();
        TermSum change = new TermSum(terms.width());
        for (Monomial monomial : affected) {
            TermSum expanded = new TermSum(terms.width());
            int[] others = Arrays.stream(monomial.literals())
                    .filter(literal -> !group.containsKey(Literal.node(literal)))
                    .toArray();
            expanded.add(new Monomial(others), terms.weight(monomial));
            for (int literal : monomial.literals()) {
                TermSum factor = group.get(Literal.node(literal));
                expanded = factor == null ? expanded : product(expanded, factor);
            }
            expanded.weights().forEach(change::add);
            change.add(monomial, terms.weight(monomial).negate());
        }
        if (!group.containsKey(node) || growth(change) > 0) {
            return false;
        }
        change.weights().forEach((monomial, weight) -> {
            terms.add(monomial, weight);
            note(monomial, occurrences);
        });
        group.keySet().forEach(member -> {
            occurrences.remove(member);
            steps.add(new Derivation.Cut(member, leaves));
        });
        return true;
    }

    private int growth(TermSum change) {
        int growth = 0;
        for (Map.Entry<Monomial, BigInteger> term : change.weights().entrySet()) {
            BigInteger old = terms.weight(term.getKey());
            growth += terms.signed(old.add(term.getValue())).abs().signum() - old.signum();
        }
        return growth;
    }

    /** The gates that depend on nothing but some leaves. */
    private List<Integer> above(int[] leaves) {
        List<Integer> nodes = new ArrayList<>(Arrays.stream(leaves).boxed().toList());
        for (int i = 0; i < nodes.size() && nodes.size() < 2 * MOST_GATES; i++) {
            for (int k = 0; k < readers.visited(nodes.get(i)); k++) {
                int gate = readers.gate(nodes.get(i), k);
                if (nodes.contains(Literal.node(aig.fanin0(gate)))
                        && nodes.contains(Literal.node(aig.fanin1(gate)))
                        && !nodes.contains(gate)) {
                    nodes.add(gate);
                }
            }
        }
        return nodes.subList(leaves.length, nodes.size());
    }
}
