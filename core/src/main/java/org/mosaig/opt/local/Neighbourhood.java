package org.mosaig.opt.local;

import java.util.Arrays;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.ReconvergentCut;
import org.mosaig.logic.truth.Word;
import org.mosaig.network.edit.EditableAig;
import org.mosaig.util.IntList;
import org.mosaig.util.Numbering;

/**
 * The signals around a gate that are functions of one reconvergent cut, simulated under all values of its leaves.
 *
 * <p>Comparing signals here honours satisfiability don't-cares, as values that cannot occur together never do. The
 * patterns are shuffled so that any one word is a fair sample, and a false guess usually fails on the first.
 */
public final class Neighbourhood implements Observers {
    /**
     * The tuned constants of this algorithm.
     *
     * @param maxDivisors resubstitution is quadratic in the divisors, and the far ones seldom help
     * @param maxFanouts fanouts searched for divisors at one node. A busy node's are found from their other fanin.
     * @param busyFanouts of a node with more, only so many are searched. They are the newest, and so the likeliest to
     *     be near.
     * @param maxObservers gates above the root through which its observability is followed
     */
    private record Tuning(int maxDivisors, int maxFanouts, int busyFanouts, int maxObservers) {}

    private static final Tuning TUNING =
            new Tuning(/* maxDivisors= */ 120, /* maxFanouts= */ 32, /* busyFanouts= */ 6, /* maxObservers= */ 24);

    public static final int MAX_LEAVES = 14;

    /** The divisors, and the root and its observers both as they are and flipped. */
    private static final int MAX_ROWS = TUNING.maxDivisors() + 2 * (TUNING.maxObservers() + 1);

    private static final long SHUFFLE = 0x9E3779B97F4A7C15L;

    private final ReconvergentCut cut = new ReconvergentCut();
    private final Numbering rows = new Numbering();
    private final Divisors divisors = new Divisors(TUNING.maxDivisors());
    private final long[] care = new long[1 << (MAX_LEAVES - Word.VARIABLES)];
    private int builtLeaves;
    private boolean hasCare;
    private boolean hasDontCares;

    void forget() {
        builtLeaves = 0;
    }

    void build(Pivot pivot, int leaves) {
        if (builtLeaves == leaves) {
            return;
        }
        builtLeaves = leaves;
        hasCare = false;
        EditableAig aig = pivot.aig();
        cut.grow(aig, pivot.node(), leaves);
        rows.reset(aig.nodeCount());
        int words = 1 << Math.max(0, cut.leafCount() - Word.VARIABLES);
        long[] values = divisors.values();
        divisors.reset(values.length < MAX_ROWS * words ? new long[MAX_ROWS * words] : values, words);
        for (int i = 0; i < cut.leafCount(); i++) {
            addLeaf(pivot, i);
        }
        for (int i = 0; i < cut.gateCount() - 1; i++) {
            addGate(pivot, cut.gate(i));
        }
        for (int row = 0; row < rows.size(); row++) {
            addFanouts(pivot, row);
        }
        simulate(aig, pivot.node(), rows.add(pivot.node()));
    }

    public ReconvergentCut cut() {
        return cut;
    }

    public Divisors divisors() {
        return divisors;
    }

    /** Where a node's values start in those of the divisors; negative if it has none. The root has some. */
    public int offsetOf(int node) {
        return rows.has(node) ? rows.numberOf(node) * divisors.words() : -1;
    }

    /** Whether there are patterns under which the root's value reaches no output, as far as can be seen from here. */
    public boolean findDontCares(Pivot pivot) {
        if (!hasCare) {
            hasCare = true;
            hasDontCares = collectObservers(pivot.aig(), pivot.node()) && differentiate(pivot.aig());
        }
        pivot.relyOn(hasDontCares ? this : Observers.NONE);
        return hasDontCares;
    }

    @Override
    public void addChanging(EditableAig aig, IntList gates) {
        gates.add(rows.item(divisors.count()));
        for (int row = divisors.count() + 1; row < rows.size(); row++) {
            int gate = rows.item(row);
            boolean follows = gates.indexOf(Literal.node(aig.fanin0(gate))) >= 0
                    || gates.indexOf(Literal.node(aig.fanin1(gate))) >= 0;
            if (follows && !isReadOutside(aig, gate)) {
                gates.add(gate);
            }
        }
    }

    /** The patterns under which the root matters, once {@link #findDontCares} has found that it sometimes does not. */
    public long[] care() {
        return care;
    }

    private void addLeaf(Pivot pivot, int variable) {
        int words = divisors.words();
        int offset = rows.add(cut.leaf(variable)) * words;
        divisors.add(pivot, cut.leaf(variable), offset);
        long[] values = divisors.values();
        long shuffle = Long.rotateLeft(SHUFFLE * variable, 7 * variable);
        for (int w = 0; w < words; w++) {
            values[offset + w] = variable < Word.VARIABLES
                    ? Word.variable(variable)
                    : shuffle ^ -(w >> (variable - Word.VARIABLES) & 1);
        }
    }

    private void addGate(Pivot pivot, int gate) {
        divisors.add(pivot, gate, rows.size() * divisors.words());
        simulate(pivot.aig(), gate, rows.add(gate));
    }

    /** Adds the gates that read this row and another. The root has no row yet, so none of them depends on it. */
    private void addFanouts(Pivot pivot, int row) {
        EditableAig aig = pivot.aig();
        int edge = aig.firstFanout(rows.item(row));
        for (int left = aig.references(rows.item(row)) > TUNING.maxFanouts()
                        ? TUNING.busyFanouts()
                        : TUNING.maxFanouts();
                edge != EditableAig.NO_EDGE && left > 0;
                edge = aig.nextFanout(edge), left--) {
            int gate = EditableAig.reader(edge);
            if (isNewReader(aig, edge) && gate != pivot.node() && rows.size() < TUNING.maxDivisors()) {
                if (aig.levels().refresh(gate) <= pivot.levelLimit()) {
                    addGate(pivot, gate);
                }
            }
        }
    }

    private boolean isNewReader(EditableAig aig, int edge) {
        int sibling = aig.sibling(edge);
        return sibling != Literal.NONE && rows.has(Literal.node(sibling)) && !rows.has(EditableAig.reader(edge));
    }

    /** Gives rows to gates above the root whose fanins have rows, and tells whether all its readers are among them. */
    private boolean collectObservers(EditableAig aig, int root) {
        int rootRow = divisors.count();
        for (int row = rootRow; row < rows.size(); row++) {
            int node = rows.item(row);
            if (aig.references(node) > TUNING.maxObservers()) {
                continue;
            }
            for (int edge = aig.firstFanout(node); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
                if (isNewReader(aig, edge) && rows.size() <= rootRow + TUNING.maxObservers()) {
                    rows.add(EditableAig.reader(edge));
                }
            }
        }
        return !isReadOutside(aig, root);
    }

    /** The Boolean difference: simulates the observers with the root as it is and flipped, so reconvergence counts. */
    private boolean differentiate(EditableAig aig) {
        long[] values = divisors.values();
        int words = divisors.words();
        int rootRow = divisors.count();
        int shift = rows.size() - rootRow;
        for (int w = 0; w < words; w++) {
            values[(rootRow + shift) * words + w] = ~values[rootRow * words + w];
        }
        Arrays.fill(care, 0, words, 0);
        for (int row = rootRow + 1; row < rows.size(); row++) {
            int gate = rows.item(row);
            simulate(aig, gate, row);
            int first = rowLiteral(aig.fanin0(gate));
            int second = rowLiteral(aig.fanin1(gate));
            and(row + shift, flipped(first, rootRow, shift), flipped(second, rootRow, shift));
            if (isReadOutside(aig, gate)) {
                for (int w = 0; w < words; w++) {
                    care[w] |= values[row * words + w] ^ values[(row + shift) * words + w];
                }
            }
        }
        long everywhere = -1L;
        for (int w = 0; w < words; w++) {
            everywhere &= care[w];
        }
        return everywhere != -1L;
    }

    private static int flipped(int rowLiteral, int rootRow, int shift) {
        return Literal.node(rowLiteral) < rootRow ? rowLiteral : rowLiteral + Literal.of(shift);
    }

    private boolean isReadOutside(EditableAig aig, int node) {
        for (int edge = aig.firstFanout(node); edge != EditableAig.NO_EDGE; edge = aig.nextFanout(edge)) {
            if (rows.numberOf(EditableAig.reader(edge)) <= divisors.count()) {
                return true;
            }
        }
        return false;
    }

    private void simulate(EditableAig aig, int gate, int row) {
        and(row, rowLiteral(aig.fanin0(gate)), rowLiteral(aig.fanin1(gate)));
    }

    private int rowLiteral(int literal) {
        return Literal.substitute(literal, Literal.of(rows.numberOf(Literal.node(literal))));
    }

    private void and(int row, int first, int second) {
        long[] values = divisors.values();
        int words = divisors.words();
        int to = row * words;
        int a = Literal.node(first) * words;
        int b = Literal.node(second) * words;
        long maskA = Literal.mask(first);
        long maskB = Literal.mask(second);
        for (int w = 0; w < words; w++) {
            values[to + w] = (values[a + w] ^ maskA) & (values[b + w] ^ maskB);
        }
    }
}
