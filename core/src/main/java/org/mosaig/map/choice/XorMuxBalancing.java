package org.mosaig.map.choice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/**
 * Balancing that sees XORs and multiplexers. Trees of XORs are rebuilt by arrival, as trees of ANDs are, and no tree
 * reaches into a multiplexer. Each of the three counts as one level, as each takes a part of one table. Linear.
 */
public final class XorMuxBalancing {
    /**
     * The tuned constants of this algorithm.
     *
     * @param mostOperands larger trees are split, which bounds the sorting
     * @param mostPackedOperands every split wastes inputs of tables, but packing is quadratic in a tree's operands
     * @param mostGrowth no gate is rebuilt as more than so many, even one that two multiplexers share
     */
    private record Tuning(int mostOperands, int mostPackedOperands, int mostGrowth) {}

    private static final Tuning TUNING =
            new Tuning(/* mostOperands= */ 64, /* mostPackedOperands= */ 1024, /* mostGrowth= */ 3);

    private final Aig aig;
    private final AigBuilder builder;
    private final int mostOperands;
    private final int[] readers;
    private final int[] images;
    private final IntList levels = new IntList();
    private final IntList operands = new IntList();

    private XorMuxBalancing(Aig aig, int[] inputLevels, int mostOperands) {
        this.mostOperands = mostOperands;
        this.aig = aig;
        builder = new AigBuilder(aig.inputCount(), aig.gateCount());
        readers = aig.referenceCounts();
        images = new int[aig.nodeCount()];
        Arrays.setAll(images, Literal::of);
        levels.add(0);
        Arrays.stream(inputLevels).forEach(levels::add);
    }

    /** A version of a hashed graph whose inputs arrive at these levels. */
    public static Aig run(Aig aig, int[] inputLevels) {
        return new XorMuxBalancing(aig, inputLevels, TUNING.mostOperands()).run();
    }

    /**
     * A version whose trees fill tables of so many inputs, and whose products share the pairs that they have in common.
     *
     * @param inputLevels in tables
     */
    public static Aig packed(Aig aig, int[] inputLevels, int tableInputs) {
        return new XorMuxBalancing(aig, inputLevels, TUNING.mostPackedOperands())
                .pack(new TablePacking(tableInputs, inputLevels, TUNING.mostGrowth() * aig.nodeCount()));
    }

    private Aig run() {
        return rebuild(
                findRoots(node -> {}), node -> isMux(node) && !isXor(node) ? rebuildMux() : rebuildTree(isXor(node)));
    }

    private Aig pack(TablePacking packing) {
        CommonPairs pairs = new CommonPairs();
        BitSet roots = findRoots(node -> {
            if (!isMux(node)) {
                pairs.count(operands);
            }
        });
        return rebuild(roots, node -> {
            int literal = isMux(node) ? packMux(node, packing) : packProduct(pairs, packing);
            return readers[node] > 1 ? packing.close(literal) : literal;
        });
    }

    /** The roots of the trees and the multiplexers; each is shown to the visitor with its operands collected. */
    private BitSet findRoots(IntConsumer visitor) {
        BitSet needed = new BitSet();
        Arrays.stream(aig.outputs()).forEach(output -> needed.set(Literal.node(output)));
        for (int node = needed.length() - 1; node >= aig.firstGate(); node = needed.previousSetBit(node - 1)) {
            collectOperands(node);
            visitor.accept(node);
            for (int i = 0; i < operands.size(); i++) {
                needed.set(Literal.node(operands.get(i)));
            }
        }
        return needed;
    }

    private Aig rebuild(BitSet roots, IntUnaryOperator rebuilding) {
        for (int node = roots.nextSetBit(aig.firstGate()); node >= 0; node = roots.nextSetBit(node + 1)) {
            collectOperands(node);
            images[node] = rebuilding.applyAsInt(node);
        }
        Arrays.stream(aig.outputs()).forEach(output -> builder.addOutput(Literal.map(images, output)));
        return builder.build();
    }

    private int packMux(int node, TablePacking packing) {
        int[] literals = mappedOperands();
        return isXor(node) ? packing.tree(literals, this::xor) : packing.mux(mux(literals), literals);
    }

    private int packProduct(CommonPairs pairs, TablePacking packing) {
        boolean sharesPair = pairs.moveToFront(operands);
        int[] literals = mappedOperands();
        if (sharesPair) {
            literals[1] = packing.close(packing.tree(Arrays.copyOf(literals, 2), builder::and));
        }
        return packing.tree(Arrays.copyOfRange(literals, sharesPair ? 1 : 0, literals.length), builder::and);
    }

    private int mux(int[] pairs) {
        return Literal.not(builder.or(builder.and(pairs[0], pairs[1]), builder.and(pairs[2], pairs[3])));
    }

    /** The literals of a tree, or the two pairs of a multiplexer. */
    private void collectOperands(int root) {
        operands.clear();
        boolean isXor = isXor(root);
        addFanins(isMux(root) ? Literal.node(aig.fanin0(root)) : root);
        if (isMux(root) && !isXor) {
            addFanins(Literal.node(aig.fanin1(root)));
            return;
        }
        for (int i = 0; i < operands.size() && operands.size() < mostOperands; ) {
            int literal = operands.get(i);
            int node = Literal.node(literal);
            if (isXor ? isXor(node) && readers[node] == 2 : isInnerAnd(literal)) {
                int inner = isXor ? Literal.node(aig.fanin0(node)) : node;
                operands.set(i, Literal.notIf(aig.fanin0(inner), Literal.isComplemented(literal)));
                operands.add(aig.fanin1(inner));
            } else {
                i++;
            }
        }
    }

    private void addFanins(int gate) {
        operands.add(aig.fanin0(gate));
        operands.add(aig.fanin1(gate));
    }

    private boolean isInnerAnd(int literal) {
        int node = Literal.node(literal);
        return !Literal.isComplemented(literal) && aig.isGate(node) && readers[node] == 1 && !isMux(node);
    }

    /** Whether the node is the NOR of two gates that read one signal in opposite phases. */
    private boolean isMux(int node) {
        return opposites(node) > 0;
    }

    /** Such a node is the XOR of the fanins of either gate. */
    private boolean isXor(int node) {
        return opposites(node) == 2;
    }

    private int opposites(int node) {
        if (!aig.isGate(node) || !isInvertedGate(aig.fanin0(node)) || !isInvertedGate(aig.fanin1(node))) {
            return 0;
        }
        int first = Literal.node(aig.fanin0(node));
        int second = Literal.node(aig.fanin1(node));
        return (reads(second, Literal.not(aig.fanin0(first))) ? 1 : 0)
                + (reads(second, Literal.not(aig.fanin1(first))) ? 1 : 0);
    }

    private boolean isInvertedGate(int literal) {
        return Literal.isComplemented(literal) && aig.isGate(Literal.node(literal));
    }

    private boolean reads(int gate, int literal) {
        return aig.fanin0(gate) == literal || aig.fanin1(gate) == literal;
    }

    private int rebuildMux() {
        int[] literals = mappedOperands();
        return timed(
                mux(literals), Arrays.stream(literals).map(this::level).max().orElse(0) + 1);
    }

    private int rebuildTree(boolean isXor) {
        int[] literals = mappedOperands();
        PriorityQueue<Integer> earliest = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(this::level).thenComparing(Comparator.naturalOrder()));
        Arrays.stream(literals).forEach(earliest::add);
        while (earliest.size() > 1) {
            int a = earliest.remove();
            int b = earliest.remove();
            earliest.add(timed(isXor ? xor(a, b) : builder.and(a, b), level(b) + 1));
        }
        return earliest.remove();
    }

    /** Complements move to the output, so that equal XORs are hashed together. */
    private int xor(int a, int b) {
        int plain = builder.xor(Literal.of(Literal.node(a)), Literal.of(Literal.node(b)));
        return Literal.notIf(plain, Literal.isComplemented(a) != Literal.isComplemented(b));
    }

    private int[] mappedOperands() {
        return Arrays.stream(operands.toArray())
                .map(literal -> Literal.map(images, literal))
                .toArray();
    }

    private int level(int literal) {
        return levels.get(Literal.node(literal));
    }

    /** Gives the gates that were just made a level. */
    private int timed(int literal, int level) {
        while (levels.size() < builder.nodeCount()) {
            levels.add(level);
        }
        return literal;
    }
}
