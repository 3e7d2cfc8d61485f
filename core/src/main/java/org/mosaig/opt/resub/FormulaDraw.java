package org.mosaig.opt.resub;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;

/**
 * Draws a {@link SmallFormula} for a gate from those that its don't-cares allow: the one that saves most if any saves,
 * and else a random one that loses as much as was asked for.
 *
 * <p>A {@link FormulaSearch} looks for the best formula. This draws evenly from the many that are as good as the present
 * one, which is what carries a graph across a plateau.
 */
public final class FormulaDraw {
    /**
     * Which formulas are tried.
     *
     * @param ownFanin how often the outer signal of a formula is one of the gate's own fanins
     * @param redundantWires the share of steps uphill that add a redundant wire; those are the most often undone
     * @param xors how often an XOR is sought where it could pay
     * @param leaders signals for which a partner is sought; a gate that seldom matters has too many pairs to list
     */
    public record Options(double ownFanin, double redundantWires, double xors, int leaders) {}

    /** The luck that one more reader of a formula's signals is worth. Busy signals drain the others of readers. */
    private static final double SHARING = 0.1;

    private static final int BUSY = 8;

    /** More than luck and sharing together. */
    private static final double DECISIVE = 100;

    private static final int XOR_GATES = 3;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Options options;
    private final Site site;
    private final SplittableRandom random;

    /** The patterns under which the gate must be true, and those under which its complement must. */
    private final SparsePatterns[] ones;

    /** For the gate and its complement, the literals that are true wherever it must be. */
    private final int[][] covers;

    private final int[] coverCounts = new int[2];
    private final SparsePatterns rest;
    private final int[] restCovers;
    private final int[] partners;
    private final long[] probes;
    private final int[] slots;
    private Rows rows = Rows.of(new long[0][]);
    private int[] divisors = {};
    private int firstDivisor;
    private int endOfDivisors;
    private long[] care = new long[0];
    private int levelLimit;
    private int loss;
    private double bestScore;
    private @Nullable SmallFormula best;
    private long work;

    // The shape of the formulas being entered.
    private int outer;
    private boolean isXor;
    private boolean complementsPair;
    private boolean complementsAll;

    /** A draw among up to so many divisors. */
    public FormulaDraw(Options options, Site site, int capacity, SplittableRandom random) {
        this.options = options;
        this.site = site;
        this.random = random;
        ones = new SparsePatterns[] {new SparsePatterns(), new SparsePatterns()};
        rest = new SparsePatterns();
        covers = new int[2][capacity];
        restCovers = new int[capacity];
        partners = new int[capacity];
        probes = new long[capacity];
        slots = new int[4 * Integer.highestOneBit(capacity)];
    }

    /** In about nanoseconds. */
    public long work() {
        return work;
    }

    /** States the problem: the divisors are a range of these nodes, and the gate matters under the patterns of {@code matters}. */
    public void setTarget(int[] nodes, int from, int to, Rows values, long[] matters) {
        divisors = nodes;
        firstDivisor = from;
        endOfDivisors = to;
        rows = values;
        care = matters;
        ones[0].use(rows, care.length);
        ones[1].use(rows, care.length);
        rest.use(rows, care.length);
    }

    /** A formula that adds up to so many gates more than it frees, and is no later than a level; or null. */
    public @Nullable SmallFormula draw(int allowedLoss, int latestLevel) {
        loss = allowedLoss;
        levelLimit = latestLevel;
        best = null;
        bestScore = Double.NEGATIVE_INFINITY;

        for (int side = 0; side < 2; side++) {
            ones[side].select(care, Literal.of(site.node(), side == 1));
            if (ones[side].size() == 0) {
                return new SmallFormula(Literal.TRUE, Literal.FALSE, Literal.TRUE, false, false, side == 1);
            }
        }
        work += 200 + 6L * care.length;
        for (int side = 0; side < 2; side++) {
            coverCounts[side] = collectCovers(ones[side], covers[side]);
            shape(Literal.TRUE, false, false, side == 1);
            enterPairs(covers[side], coverCounts[side], ones[1 - side], side == 0);
        }
        int freed = site.freed(Literal.TRUE, Literal.TRUE, Literal.TRUE);
        if (bestScore < DECISIVE && freed + loss >= XOR_GATES && random.nextDouble() < options.xors()) {
            enterXors();
        }
        if (bestScore < DECISIVE && freed + loss >= 2) {
            if (loss > 0 && random.nextDouble() < options.redundantWires()) {
                enterRedundantWires();
            } else {
                enterTriples();
            }
        }
        return best;
    }

    private int collectCovers(SparsePatterns patterns, int[] found) {
        int count = patterns.coveringLiterals(divisors, firstDivisor, endOfDivisors, found);
        work += 6L * endOfDivisors + 10L * count;
        return count;
    }

    /** Enters the ANDs of two literals that avoid some patterns, and if asked the literals that do so alone. */
    private void enterPairs(int[] literals, int literalCount, SparsePatterns zeros, boolean withSingles) {
        int count = 0;
        for (int i = 0; i < literalCount; i++) {
            int literal = literals[i];
            long probe = zeros.probe(literal);
            if (probe == 0 && withSingles && zeros.seemsAvoidedBy(literal, literal)) {
                enter(literal, Literal.TRUE);
            } else {
                partners[count] = literal;
                probes[count++] = probe;
            }
        }
        work += 8L * literalCount;
        // One of any pair is false under at least half of the patterns.
        int half = Long.bitCount(zeros.probe(Literal.TRUE)) / 2;
        int leader = count == 0 ? 0 : random.nextInt(count);
        for (int i = 0, leaders = 0; i < count && leaders < options.leaders(); i++) {
            leader = leader + 1 == count ? 0 : leader + 1;
            if (Long.bitCount(probes[leader]) <= half) {
                enterPartners(leader, count, zeros);
                leaders++;
            }
        }
    }

    private void enterPartners(int leader, int count, SparsePatterns zeros) {
        long probe = probes[leader];
        for (int i = 0; i < count; i++) {
            if ((probe & probes[i]) == 0) {
                work += 20;
                if (zeros.seemsAvoidedBy(partners[leader], partners[i])) {
                    enter(partners[leader], partners[i]);
                    work += 30;
                }
            }
        }
        work += count;
    }

    /** Enters the gate with a third fanin, which is true wherever the gate must be. */
    private void enterRedundantWires() {
        int kept = ownFanin();
        int inner = site.fanin(true) ^ site.fanin(false) ^ kept;
        shape(kept, false, false, false);
        for (int i = 0; i < coverCounts[0]; i++) {
            // A wire that is true wherever a fanin is would hide nothing from the other fanin.
            int blocking = Literal.not(covers[0][i]);
            if (!ones[1].seemsAvoidedBy(blocking, kept) && !ones[1].seemsAvoidedBy(blocking, inner)) {
                enter(inner, covers[0][i]);
            }
        }
        work += 40L * coverCounts[0];
    }

    /** Picks an outer signal, and enters the ANDs and the ORs of two others that finish the formula. */
    private void enterTriples() {
        int side = 0;
        int chosen = ownFanin();
        if (random.nextDouble() >= options.ownFanin() && coverCounts[0] + coverCounts[1] > 0) {
            int choice = random.nextInt(coverCounts[0] + coverCounts[1]);
            side = choice < coverCounts[0] ? 0 : 1;
            chosen = covers[side][choice - side * coverCounts[0]];
        }
        rest.select(ones[1 - side], chosen);
        work += 3L * ones[1 - side].size();
        if (rest.size() > 0) {
            shape(chosen, false, false, side == 1);
            enterPairs(covers[side], coverCounts[side], rest, true);
            shape(chosen, false, true, side == 1);
            enterPairs(restCovers, collectCovers(rest, restCovers), ones[side], false);
        }
    }

    /** Finds the pairs whose XOR is the gate, by a hash table of the divisors' values under some patterns that matter. */
    private void enterXors() {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(endOfDivisors) + 1;
        Arrays.fill(slots, 0, 1 << bits, 0);

        int first = ones[0].fullestWord();
        int second = ones[1].fullestWord();
        int target = site.node();
        int lowest = Long.numberOfTrailingZeros(care[first]);
        long wanted = signature(target, first, second, lowest);
        for (int place = firstDivisor; place < endOfDivisors; place++) {
            int node = divisors[place];
            long signature = signature(node, first, second, lowest);
            probes[place] = signature;
            int slot = slots[(int) (((signature ^ wanted) * MIXER) >>> -bits)];
            if (slot != 0 && probes[slot - 1] == (signature ^ wanted)) {
                int other = divisors[slot - 1];
                long phases = rows.word(node, first) ^ rows.word(other, first) ^ rows.word(target, first);
                enterXor(Literal.of(node), Literal.of(other, (phases >>> lowest & 1) != 0));
            }
            slots[(int) ((signature * MIXER) >>> -bits)] = place + 1;
        }
        work += 8L * endOfDivisors;
    }

    /** Two words of a row, the same for its complement, and linear: that of an XOR is the XOR of two. */
    private long signature(int node, int first, int second, int lowest) {
        long phase = -(rows.word(node, first) >>> lowest & 1);
        return ((rows.word(node, first) ^ phase) & care[first])
                ^ Long.rotateLeft((rows.word(node, second) ^ phase) & care[second], 1);
    }

    private void enterXor(int a, int b) {
        // The two forms of an XOR have different gates inside.
        boolean isOtherForm = random.nextBoolean();
        shape(Literal.TRUE, true, isOtherForm, false);
        enter(Literal.notIf(a, isOtherForm), b);
    }

    private int ownFanin() {
        return site.fanin(random.nextBoolean());
    }

    private void shape(int outerLiteral, boolean xor, boolean complementPair, boolean complementAll) {
        outer = outerLiteral;
        isXor = xor;
        complementsPair = complementPair;
        complementsAll = complementAll;
    }

    private void enter(int a, int b) {
        int gates = (outer == Literal.TRUE ? 0 : 1) + (b == Literal.TRUE ? 0 : isXor ? XOR_GATES : 1);
        int gain = site.freed(outer, a, b) - gates;
        if (gain < -loss || (gates > 0 && site.isPresent(outer, a, b, isXor)) || level(a, b) > levelLimit) {
            return;
        }
        double sharing =
                (readers(outer) + readers(a) + readers(b)) * (outer == Literal.TRUE || b == Literal.TRUE ? 1 : 2.0 / 3);
        double score = DECISIVE * (gain == -loss ? 0 : gain == 0 ? -1 : gain) + SHARING * sharing + random.nextDouble();
        if (score > bestScore) {
            SmallFormula formula = new SmallFormula(outer, a, b, isXor, complementsPair, complementsAll);
            int agreeing = formula.agreeingWords(rows, site.node(), care);
            work += 30 + 2L * agreeing;
            if (agreeing == care.length) {
                bestScore = score;
                best = formula;
            }
        }
    }

    private int readers(int literal) {
        return literal == Literal.TRUE ? 0 : Math.min(BUSY, site.readers(literal));
    }

    private int level(int a, int b) {
        int pair = site.level(a);
        if (b != Literal.TRUE) {
            pair = (isXor ? 2 : 1) + Math.max(pair, site.level(b));
        }
        return outer == Literal.TRUE ? pair : 1 + Math.max(pair, site.level(outer));
    }
}
