package org.mosaig.opt.arith.find;

import static org.mosaig.opt.arith.find.RandomValues.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.parallel.Forks;
import org.mosaig.util.Hashes;
import org.mosaig.util.IntList;
import org.mosaig.util.LongIntMap;

/**
 * Gives the sums of prefix and carry-lookahead adders their carries, which no small cut shows.
 *
 * <p>The carry out of a column is among the few gates that the column's operands decide when they agree. Simulation
 * chooses among those. It gives the operands random values of their own, since deep in a design they seldom change.
 */
final class Lookahead {
    private static final int WORDS = 4;

    private static final int CLOSE_LEVELS = 4;

    /** A sum that lacks a carry, two literals that may be its operands, and the literals that these decide. */
    private record Column(Adder sum, int a, int b, int carryIn, int[] decided) {}

    private final Aig aig;
    private final Readers readers;
    private final Adders adders;
    private List<long[]> free = List.of();

    /** For gates that read past the operands, and so do not follow their random values. */
    private List<long[]> natural = List.of();

    private Lookahead(Aig aig, Readers readers, Adders adders) {
        this.aig = aig;
        this.readers = readers;
        this.adders = adders;
    }

    static void link(Aig aig, Readers readers, Adders adders) {
        Lookahead lookahead = new Lookahead(aig, readers, adders);
        List<Column> columns = adders.collect(lookahead::columns);
        if (!columns.isEmpty()) {
            lookahead.simulate(columns);
            columns.forEach(lookahead::link);
            LongIntMap operands = lookahead.operandsOfSums();
            adders.collect(adder -> lookahead.linkByValue(adder, operands)).forEach(adders::add);
            BitSet halves = adders.halves();
            adders.collect(adder -> lookahead.increments(adder, halves)).forEach(adders::add);
        }
    }

    private List<Column> columns(Adder adder) {
        if (!lacksCarry(adder)) {
            return List.of();
        }
        List<Column> columns = new ArrayList<>();
        for (int carryIn : adder.leaves()) {
            int[] pair = adder.leavesWithout(carryIn);
            for (int phase = 0; phase < 2 && mayGenerate(pair); phase++) {
                int b = Literal.of(pair[1], phase == 1);
                int[] decided = Implications.decidedBy(aig, readers, adders, Literal.of(pair[0]), b);
                if (decided.length > 0) {
                    columns.add(new Column(adder, Literal.of(pair[0]), b, carryIn, decided));
                }
            }
        }
        return columns;
    }

    private boolean lacksCarry(Adder adder) {
        return adder.leaves().length == 3 && adders.making(Literal.node(adder.sums()[0]), Adder::isFull) == null;
    }

    /** Whether some gate of the two nodes is more than a part of their XOR. */
    private boolean mayGenerate(int[] pair) {
        Adder half = adders.on(pair);
        if (half != null) {
            return half.isHalf();
        }
        return IntStream.range(0, readers.visited(pair[0]))
                .map(k -> readers.gate(pair[0], k))
                .anyMatch(gate -> Literal.node(aig.fanin0(gate)) == pair[1]);
    }

    private void simulate(List<Column> columns) {
        BitSet isFree = new BitSet();
        for (Column column : columns) {
            isFree.set(Literal.node(column.a()));
            isFree.set(Literal.node(column.b()));
        }
        List<long[]> words =
                Forks.map(2 * WORDS, word -> RandomValues.of(aig, word, node -> word < WORDS && isFree.get(node)));
        free = words.subList(0, WORDS);
        natural = words.subList(WORDS, 2 * WORDS);
    }

    private boolean isMajority(List<long[]> values, int carry, int a, int b, int c) {
        for (long[] word : values) {
            if (at(word, carry) != Word.majority(at(word, a), at(word, b), at(word, c))) {
                return false;
            }
        }
        return true;
    }

    /** The generates of long groups look like the carry. That is the one that a sum reads, or else the last. */
    private void link(Column column) {
        if (!link(column, free)) {
            link(column, natural);
        }
    }

    private boolean link(Column column, List<long[]> values) {
        for (int phase = 0; phase < 2; phase++) {
            int carryIn = Literal.of(column.carryIn(), phase == 1);
            int best = Literal.NONE;
            for (int carry : column.decided()) {
                if (Literal.node(carry) != column.carryIn()
                        && isMajority(values, carry, column.a(), column.b(), carryIn)
                        && (best == Literal.NONE || merit(carry) > merit(best))) {
                    best = carry;
                }
            }
            if (best != Literal.NONE) {
                int[] operands = {column.a(), column.b(), carryIn};
                adders.add(Adder.on(operands, column.sum().sums(), best, column.carryIn()));
                return true;
            }
        }
        return false;
    }

    /** Both literals of each leaf of a sum of three, by their values. */
    private LongIntMap operandsOfSums() {
        LongIntMap operands = new LongIntMap();
        for (int index = 0; index < adders.size(); index++) {
            for (int leaf :
                    adders.get(index).leaves().length == 3 ? adders.get(index).leaves() : new int[0]) {
                operands.put(signature(Literal.of(leaf), Literal.of(leaf), Literal.FALSE), Literal.of(leaf));
            }
        }
        return operands;
    }

    /** A hash of the values of a majority. */
    private long signature(int a, int b, int c) {
        long hash = 0;
        for (long[] word : natural) {
            hash = Hashes.mix(hash + Word.majority(at(word, a), at(word, b), at(word, c)));
        }
        return hash;
    }

    /** An optimiser may have regrouped a sum's operands, which then decide nothing. Its carry still has its values. */
    private List<Adder> linkByValue(Adder sum, LongIntMap candidates) {
        int[] leaves = sum.leaves();
        if (leaves.length != 3
                || adders.making(
                                Literal.node(sum.sums()[0]), it -> !it.carries().isEmpty())
                        != null) {
            return List.of();
        }
        for (int phases = 0; phases < 8; phases++) {
            int[] operands = new int[3];
            for (int i = 0; i < 3; i++) {
                operands[i] = Literal.of(leaves[i], (phases >> i & 1) != 0);
            }
            int carry = candidates.get(signature(operands[0], operands[1], operands[2]), Literal.NONE);
            if (carry != Literal.NONE
                    && !adders.isOutput(Literal.node(carry))
                    && areClose(Literal.node(carry), Literal.node(sum.sums()[0]))
                    && Arrays.stream(operands).noneMatch(it -> isMajority(natural, carry, it, it, it))) {
                return List.of(Adder.on(operands, sum.sums(), carry, leaves[0]));
            }
        }
        return List.of();
    }

    /** Whether the cones of two nodes meet soon. Deep in a design, unrelated signals often have the same values. */
    private boolean areClose(int a, int b) {
        IntList first = new IntList();
        IntList second = new IntList();
        addCone(a, CLOSE_LEVELS, first);
        addCone(b, CLOSE_LEVELS + 1, second);
        return Arrays.stream(first.toArray()).anyMatch(node -> aig.isGate(node) && second.indexOf(node) >= 0);
    }

    private void addCone(int node, int levels, IntList cone) {
        cone.add(node);
        if (levels > 0 && aig.isGate(node)) {
            addCone(Literal.node(aig.fanin0(node)), levels - 1, cone);
            addCone(Literal.node(aig.fanin1(node)), levels - 1, cone);
        }
    }

    private long merit(int carry) {
        return (partner(Literal.node(carry)) < 0 ? 0 : 1L << Integer.SIZE) + carry;
    }

    /** The other leaf of an XOR that reads a node, or -1. */
    private int partner(int node) {
        for (int k = 0; k < readers.visited(node); k++) {
            int gate = readers.gate(node, k);
            int other = Literal.node(aig.fanin0(gate)) + Literal.node(aig.fanin1(gate)) - node;
            if (adders.on(Adder.falling(node, other)) != null) {
                return other;
            }
        }
        return -1;
    }

    /** The columns of one operand that follow a full adder, as at the top of a sum of words of different widths. */
    private List<Adder> increments(Adder full, BitSet halves) {
        List<Adder> found = new ArrayList<>();
        IntList chain = new IntList();
        for (int carry = full.isFull() ? full.carries().get(0).node() : -1; carry >= 0 && chain.indexOf(carry) < 0; ) {
            chain.add(carry);
            int operand = partner(carry);
            int index = operand < 0 ? -1 : adders.indexOn(Adder.falling(carry, operand));
            if (index < 0 || halves.get(index)) {
                break;
            }
            Adder column = adders.get(index);
            column = column.isHalf() ? column : increment(column, operand, carry);
            if (column.isHalf() && column.carries().get(0).looksAhead()) {
                found.add(column);
            }
            carry = column.isHalf() ? column.carries().get(0).node() : -1;
        }
        return found;
    }

    /** The column with its carry, if it has one. */
    private Adder increment(Adder column, int operand, int carryIn) {
        for (int phases = 0; phases < 4; phases++) {
            int a = Literal.of(operand, (phases & 1) != 0);
            int c = Literal.of(carryIn, (phases & 2) != 0);
            int[] carries = Arrays.stream(new Implications(aig, readers, Literal.not(a)).literals())
                    .skip(1)
                    .map(Literal::not)
                    .filter(carry -> Literal.node(carry) != carryIn && isMajority(natural, carry, a, c, Literal.FALSE))
                    .filter(carry -> partner(Literal.node(carry)) >= 0 || readers.isOutput(Literal.node(carry)))
                    .toArray();
            if (carries.length > 0) {
                return Adder.on(new int[] {a, c}, column.sums(), lowest(carries), carryIn);
            }
        }
        return column;
    }

    /** Carries far up an incrementer are all 0 in simulation. The operand beside the lowest decides all the others. */
    private int lowest(int[] carries) {
        int lowest = carries[0];
        for (int carry : carries) {
            int operand = partner(Literal.node(lowest));
            if (carry != lowest && (operand < 0 || !decides(operand, carry))) {
                lowest = carry;
            }
        }
        return lowest;
    }

    private boolean decides(int operand, int carry) {
        return new Implications(aig, readers, Literal.of(operand)).holds(Literal.not(carry))
                || new Implications(aig, readers, Literal.of(operand, true)).holds(Literal.not(carry));
    }
}
