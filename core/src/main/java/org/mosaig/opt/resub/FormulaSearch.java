package org.mosaig.opt.resub;

import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.local.Candidate;
import org.mosaig.opt.local.Divisors;
import org.mosaig.opt.local.Pivot;
import org.mosaig.util.IntList;

/**
 * Finds small formulas over divisors that agree with a target on the patterns that matter.
 *
 * <p>The target, or its complement, is written as {@code term | rest}. A term is a divisor, or the AND of two, that is
 * 1 only where the target is. The rest has fewer patterns to get right, and is found in the same way. Two terms of two
 * divisors make an XOR or a multiplexer. Costs O(divisors) for one or two gates and O(divisors²) for three.
 */
public final class FormulaSearch implements Resubstitution.Resynthesis<DivisorWindow> {
    /** At each depth, how many of the best single terms are followed up. The work grows with their product. */
    private static final int[] BRANCHES = {6, 2, 1};

    private static final int PAIR_BRANCHES = 3;

    /** The search for two terms that finish a formula ends after so many guesses. A side with few patterns has many. */
    private static final int MAX_GUESSES = 24;

    /** The most divisors of which pairs are tried as terms. */
    private static final int MAX_FACTORS = 48;

    // About the nanoseconds for a step of the recursion, for a look at one term, and for a word that is compared.
    private static final long STEP_WORK = 100;
    private static final long TERM_WORK = 10;
    private static final long WORD_WORK = 2;

    /** About the nanoseconds to look a formula's gates up in the graph. */
    private static final long REPORT_WORK = 100;

    /** One step of the recursion. Side 0 is the target, and side 1 its complement. */
    private static final class Step {
        /** For each side, the patterns under which it must be 1. A later step shares side 1 with the step before. */
        final OnSet[] ones = {new OnSet(), new OnSet()};

        /** For each side, the literals that are 1 only where it is. */
        final IntList[] singles = {new IntList(), new IntList()};

        final Terms bestSingles;
        final Terms pairs = new Terms(PAIR_BRANCHES);

        // What the steps before this one have used.
        int gates;
        int kept;

        // The term taken here, as literals of divisors.
        int side;
        int first;
        int second;

        Step(int depth) {
            bestSingles = new Terms(BRANCHES[Math.min(depth, BRANCHES.length - 1)]);
        }
    }

    private final int maxGates;
    private final Step[] steps;
    private final int[] factors = new int[MAX_FACTORS];
    private final long[] factorSamples = new long[MAX_FACTORS];
    private Divisors divisors = new Divisors(0);
    private int words;
    private long work;

    public FormulaSearch(int maxGates) {
        this.maxGates = maxGates;
        steps = new Step[maxGates + 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = new Step(i);
        }
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public void guess(Pivot pivot, DivisorWindow window) {
        setTarget(window.divisors(pivot), window.target(pivot), window.care(pivot));
        run(pivot);
    }

    private void setTarget(Divisors candidates, int offset, long @Nullable [] care) {
        divisors = candidates;
        words = candidates.words();
        long[] values = candidates.values();
        long[] on = steps[0].ones[0].bits(words);
        long[] off = steps[0].ones[1].bits(words);
        for (int w = 0; w < words; w++) {
            long matters = care == null ? -1L : care[w];
            on[w] = values[offset + w] & matters;
            off[w] = ~values[offset + w] & matters;
        }
    }

    /** Offers each formula that it finds within the pivot's budget. */
    private void run(Pivot pivot) {
        OnSet[] ones = steps[0].ones;
        for (int side = 0; side < 2; side++) {
            ones[side].index(words);
            if (ones[side].isEmpty()) {
                pivot.candidate();
                pivot.offer(Literal.notIf(Literal.FALSE, side == 1));
                return;
            }
        }
        work += WORD_WORK * ones[1].findAvoiders(divisors);
        search(pivot, 0);
    }

    private void search(Pivot pivot, int depth) {
        Step step = steps[depth];
        work += STEP_WORK + WORD_WORK * step.ones[0].findAvoiders(divisors);
        classify(pivot, depth);
        for (int side = 0; side < 2 && spare(pivot, step) >= 1; side++) {
            joinSingles(pivot, depth, side);
        }
        for (int side = 0; side < 2 && spare(pivot, step) >= 2; side++) {
            rankSingles(step, side);
            for (int i = 0; i < step.bestSingles.size() && spare(pivot, step) >= 2; i++) {
                descend(pivot, depth, side, step.bestSingles.first(i), Literal.NONE, 1);
            }
        }
        for (int side = 0; side < 2 && spare(pivot, step) >= 3; side++) {
            collectPairs(pivot, depth, side);
            for (int i = 0; i < step.pairs.size(); i++) {
                descend(pivot, depth, side, step.pairs.first(i), step.pairs.second(i), 2);
            }
        }
    }

    /** The gates that a step may still add. */
    private int spare(Pivot pivot, Step step) {
        return Math.min(maxGates, pivot.budget() - Integer.bitCount(step.kept)) - step.gates;
    }

    /** Finds the divisors that finish the formula alone, and those that could be a term of either side. */
    private void classify(Pivot pivot, int depth) {
        Step step = steps[depth];
        OnSet on = step.ones[0];
        OnSet off = step.ones[1];
        step.singles[0].clear();
        step.singles[1].clear();
        work += TERM_WORK * (on.avoiderCount() + off.avoiderCount());
        for (int i = 0, j = 0; i < off.avoiderCount() || j < on.avoiderCount(); ) {
            int within = i < off.avoiderCount() ? off.avoider(i) : Integer.MAX_VALUE;
            int outside = j < on.avoiderCount() ? on.avoider(j) : Integer.MAX_VALUE;
            if (Literal.node(within) == Literal.node(outside)) {
                if (within != outside && room(pivot, depth, within) >= 0) {
                    report(pivot, depth, within);
                }
                i++;
                j++;
            } else {
                int side = within < outside ? 0 : 1;
                int literal = Math.min(within, outside);
                if (room(pivot, depth, literal) > 0) {
                    step.singles[side].add(literal);
                }
                i += 1 - side;
                j += side;
            }
        }
    }

    /** How many gates could follow a literal in the formula, as far as the budget and the levels go. */
    private int room(Pivot pivot, int depth, int literal) {
        Step step = steps[depth];
        int gates = pivot.budget() - step.gates - Integer.bitCount(step.kept | kept(literal));
        return Math.min(gates, pivot.levelLimit() - depth - divisors.level(Literal.node(literal)));
    }

    private void rankSingles(Step step, int side) {
        IntList singles = step.singles[side];
        step.bestSingles.clear();
        work += (TERM_WORK + WORD_WORK * words) * singles.size();
        for (int i = 0; i < singles.size(); i++) {
            int literal = singles.get(i);
            step.bestSingles.add(literal, literal, step.ones[side].overlap(divisors, literal, literal));
        }
    }

    /**
     * Finds two divisors whose OR is one side. The larger covers at least half of the signature, and the other is sought
     * in the word that refuted the last guess.
     */
    private void joinSingles(Pivot pivot, int depth, int side) {
        Step step = steps[depth];
        IntList singles = step.singles[side];
        OnSet ones = step.ones[side];
        int word = ones.signatureWord();
        int half = (Long.bitCount(ones.word(word)) + 1) / 2;
        int guesses = 0;
        for (int i = 0; i < singles.size() && guesses < MAX_GUESSES; i++) {
            int a = singles.get(i);
            if (ones.signatureOverlap(divisors, a) < half) {
                continue;
            }
            work += WORD_WORK * singles.size();
            long missed = ones.word(word) & ~divisors.value(a, word);
            for (int j = divisors.nextCovering(singles, 0, word, missed);
                    j < singles.size();
                    j = divisors.nextCovering(singles, j + 1, word, missed)) {
                int b = singles.get(j);
                if ((j <= i && ones.signatureOverlap(divisors, b) >= half)
                        || step.gates + 1 + Integer.bitCount(step.kept | kept(a) | kept(b)) > pivot.budget()) {
                    continue;
                }
                guesses++;
                work += TERM_WORK;
                int refuting = ones.wordMet(divisors, Literal.not(a), Literal.not(b));
                if (refuting != OnSet.NO_WORD) {
                    word = refuting;
                    missed = ones.word(word) & ~divisors.value(a, word);
                } else if (depth > 0 || !isOwnFanin(pivot, a) || !isOwnFanin(pivot, b)) {
                    take(step, side, a, Literal.NONE);
                    report(pivot, depth + 1, b);
                }
            }
        }
    }

    private boolean isOwnFanin(Pivot pivot, int literal) {
        int operand = Literal.not(inGraph(literal));
        return operand == pivot.aig().fanin0(pivot.node())
                || operand == pivot.aig().fanin1(pivot.node());
    }

    /** Some term must cover any one pattern. Choosing that pattern fixes the phase of every divisor in the term. */
    private void collectPairs(Pivot pivot, int depth, int side) {
        Step step = steps[depth];
        OnSet ones = step.ones[side];
        OnSet zeros = step.ones[1 - side];
        long pattern = Long.lowestOneBit(ones.word(ones.signatureWord()));
        long signature = zeros.word(zeros.signatureWord());
        int count = 0;
        for (int divisor = 0; divisor < divisors.count() && count < MAX_FACTORS; divisor++) {
            boolean isZero = (divisors.value(Literal.of(divisor), ones.signatureWord()) & pattern) == 0;
            int literal = Literal.of(divisor, isZero);
            if (step.gates + 3 + Integer.bitCount(step.kept | kept(literal)) <= pivot.budget()
                    && divisors.level(divisor) + depth + 2 <= pivot.levelLimit()
                    && !zeros.isAvoidedBy(divisors, literal, literal)) {
                factors[count] = literal;
                factorSamples[count++] = divisors.value(literal, zeros.signatureWord()) & signature;
            }
        }
        work += TERM_WORK * divisors.count() + (long) count * count;
        step.pairs.clear();
        for (int i = 1; i < count; i++) {
            long sample = factorSamples[i];
            for (int j = 0; j < i; j++) {
                if ((sample & factorSamples[j]) == 0 && zeros.isAvoidedBy(divisors, factors[i], factors[j])) {
                    step.pairs.add(factors[i], factors[j], ones.overlap(divisors, factors[i], factors[j]));
                }
            }
        }
    }

    /** Takes a term, and searches for the rest if that can afford a gate of its own. */
    private void descend(Pivot pivot, int depth, int side, int first, int second, int gates) {
        Step step = steps[depth];
        Step next = steps[depth + 1];
        int other = second == Literal.NONE ? first : second;
        next.gates = step.gates + gates;
        next.kept = step.kept | kept(first) | kept(other);
        if (spare(pivot, next) < 1) {
            return;
        }
        take(step, side, first, second);
        long[] left = next.ones[0].bits(words);
        for (int w = 0; w < words; w++) {
            left[w] = step.ones[side].word(w) & ~(divisors.value(first, w) & divisors.value(other, w));
        }
        next.ones[0].index(words);
        next.ones[1] = step.ones[1 - side];
        if (!next.ones[0].isEmpty()) {
            search(pivot, depth + 1);
        }
    }

    private static void take(Step step, int side, int first, int second) {
        step.side = side;
        step.first = first;
        step.second = second;
    }

    /** Builds the terms of the steps before {@code depth} around the last divisor. */
    private void report(Pivot pivot, int depth, int last) {
        work += REPORT_WORK;
        Candidate candidate = pivot.candidate();
        int rest = inGraph(last);
        for (int i = depth - 1; i >= 0; i--) {
            Step step = steps[i];
            int term = inGraph(step.first);
            if (step.second != Literal.NONE) {
                term = candidate.and(term, inGraph(step.second));
            }
            rest = Literal.notIf(candidate.or(term, rest), step.side == 1);
        }
        pivot.offer(rest);
    }

    private int kept(int literal) {
        return divisors.kept(Literal.node(literal));
    }

    private int inGraph(int literal) {
        return Literal.substitute(literal, Literal.of(divisors.node(Literal.node(literal))));
    }
}
