package org.mosaig.map.cell.match;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.cut.Cuts;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.PinAssignment;
import org.mosaig.map.cover.Technology;

/**
 * A library's cells. Each function that a cut has is matched once, when it is first seen, by whichever thread sees it. So
 * the number that a key has is chance, and only its matches may decide anything.
 */
public final class Cells implements Technology {
    private static final int ALL = Integer.MAX_VALUE;
    private static final long ALL_MINTERMS = -1;
    private static final long AND = Word.variable(0) & Word.variable(1);

    private final CellMatcher matcher;
    private final int maxInputs;
    private final int mostMatches;
    private final Match[] inverters;
    private final FunctionMemo<Integer> keys = new FunctionMemo<>();
    private volatile Match[][] matches = new Match[64][];
    private int keyCount;

    public Cells(CellLibrary library) {
        this(library, ALL);
    }

    /** Offers only so many of the smallest matches of each function. Covering takes time in proportion. */
    public Cells(CellLibrary library, int mostMatches) {
        this.mostMatches = mostMatches;
        matcher = new CellMatcher(library.cells());
        maxInputs =
                library.cells().stream().mapToInt(cell -> cell.pins().size()).reduce(2, Math::max);
        inverters = Stream.of(matcher.matches(~Word.variable(0), 1, ALL))
                .filter(match -> match.inputCount() == 1 && match.phase(0) == 0)
                .toArray(Match[]::new);
    }

    /** Whether, given an inverter, some cell makes an AND gate. */
    public boolean hasGate() {
        return key(AND, 2) != UNMATCHED;
    }

    /** The cells whose output is that constant, smallest first. */
    public Match[] constants(boolean value) {
        return matcher.matches(value ? -1 : 0, 0, ALL);
    }

    /** Every function of exactly that many variables that one cell computes, given inverters at its pins; the cheapest first. */
    public long[] functions(int variables) {
        return matcher.functions(variables);
    }

    /** The matches of one of {@link #functions}, smallest first. */
    public Match[] matches(long function, int variables) {
        int key = key(function, variables);
        return key == UNMATCHED ? new Match[0] : matches(key, 0);
    }

    /** The delays of matches are whole ticks, so many to the library's unit of time. */
    public double ticksPerUnit() {
        return matcher.ticksPerUnit();
    }

    /** The area of the smallest cell for a function or its complement; infinite if there is none. */
    double leastArea(long function, int variables) {
        return Stream.of(matches(function, variables), matches(~function, variables))
                .flatMap(Stream::of)
                .mapToDouble(Match::area)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * A new key for a function, with one more match; the key after it is for the complement.
     *
     * @param cell computes the function, with each pin on the leaf of its number
     * @param complemented the set of the leaves that it reads inverted
     */
    int keyWith(long function, Cell cell, int complemented) {
        int pins = cell.pins().size();
        int[] inputs = new int[pins];
        Arrays.setAll(inputs, pin -> Literal.of(pin, (complemented >> pin & 1) != 0));
        PinAssignment straight =
                new PinAssignment(cell, IntStream.range(0, pins).toArray(), pins, ticksPerUnit());
        Match[] plain = Stream.concat(
                        Stream.of(new Match(inputs, List.of(straight))), Stream.of(matches(function, pins)))
                .sorted(Comparator.comparingDouble(Match::area))
                .toArray(Match[]::new);
        Match[] opposite = matches(~function, pins);
        synchronized (this) {
            add(plain, opposite);
            return add(opposite, plain) - 1;
        }
    }

    @Override
    public boolean hasPhases() {
        return true;
    }

    @Override
    public int maxInputs() {
        return maxInputs;
    }

    @Override
    public int key(Cuts cuts, int cut) {
        return cuts.size(cut) > maxInputs ? UNMATCHED : key(cuts.function(cut), cuts.size(cut));
    }

    @Override
    public int keyOfGate(int lowFanin, int highFanin) {
        return key((Word.variable(0) ^ Literal.mask(lowFanin)) & (Word.variable(1) ^ Literal.mask(highFanin)), 2);
    }

    @Override
    public Match[] matches(int key, int phase) {
        return matches[2 * key + phase];
    }

    @Override
    public Match[] inverters() {
        return inverters;
    }

    @Override
    public int gateDelay() {
        return Stream.of(AND, ~AND)
                .flatMap(function -> Stream.of(matcher.matches(function, 2, ALL)))
                .mapToInt(match -> match.leastDelay(0))
                .min()
                .orElse(0);
    }

    private int key(long function, int leaves) {
        Integer key = keys.get(function, ALL_MINTERMS);
        return key != null
                ? key
                : keys.keep(function, ALL_MINTERMS, add(smallest(function, leaves), smallest(~function, leaves)));
    }

    private Match[] smallest(long function, int leaves) {
        return matcher.matches(function, leaves, mostMatches);
    }

    private synchronized int add(Match[] plain, Match[] complemented) {
        if (plain.length + complemented.length == 0) {
            return UNMATCHED;
        }
        if (2 * keyCount == matches.length) {
            matches = Arrays.copyOf(matches, 2 * matches.length);
        }
        matches[2 * keyCount] = plain;
        matches[2 * keyCount + 1] = complemented;
        return keyCount++;
    }
}
