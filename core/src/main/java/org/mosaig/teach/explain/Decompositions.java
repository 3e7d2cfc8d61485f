package org.mosaig.teach.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.decompose.Chart;
import org.mosaig.logic.decompose.Decomposer;
import org.mosaig.logic.truth.Table;
import org.mosaig.teach.explain.Explanation.Decomposition;
import org.mosaig.teach.explain.Explanation.Expansion;
import org.mosaig.teach.explain.Explanation.Formula;

/** Lists the ways in which a function of a truth table splits, with the parts written out. */
final class Decompositions {
    /** Up to this many variables every bound set is tried; beyond, those of up to {@link #LARGEST_BOUND}. */
    private static final int EXHAUSTIVE = 10;

    private static final int LARGEST_BOUND = 4;

    private final TableFunctions functions;
    private final List<String> names;

    Decompositions(TableFunctions functions, List<String> names) {
        this.functions = functions;
        this.names = names;
    }

    /** The simple decompositions whose bound set holds no smaller one. */
    List<Decomposition> simple() {
        int support = Table.support(functions.subject(), names.size());
        int largest = Integer.bitCount(support) <= EXHAUSTIVE ? Integer.bitCount(support) - 1 : LARGEST_BOUND;
        List<Integer> boundSets = new ArrayList<>();
        List<Decomposition> found = new ArrayList<>();
        for (int size = 2; size <= largest; size++) {
            for (int boundSet : Chart.boundSets(support, size)) {
                Chart chart = boundSets.stream().anyMatch(smaller -> (smaller & ~boundSet) == 0)
                        ? null
                        : Chart.of(functions.subject(), names.size(), boundSet, 2);
                if (chart != null) {
                    boundSets.add(boundSet);
                    describe(chart, boundSet, found);
                }
            }
        }
        return found;
    }

    private void describe(Chart chart, int boundSet, List<Decomposition> found) {
        String name = Stream.iterate(0, number -> number + 1)
                .map(number -> number == 0 ? "g" : "g" + number)
                .filter(candidate -> !names.contains(candidate))
                .findFirst()
                .orElseThrow();
        List<String> outerNames = new ArrayList<>(names);
        outerNames.set(chart.standIn(0), name);
        Formula inner = formula(chart.inner(0), names);
        Formula outer = formula(chart.outer(false), outerNames);
        if (inner != null && outer != null) {
            List<String> bound = IntStream.range(0, names.size())
                    .filter(variable -> (boundSet >> variable & 1) != 0)
                    .mapToObj(names::get)
                    .toList();
            found.add(new Decomposition(bound, name, inner.text(), outer.text()));
        }
    }

    /** The expansion on the most binate variable; null if the function is unate. */
    @Nullable
    Expansion shannon() {
        int variable = Decomposer.mostBinate(functions.subject(), names.size());
        if (variable < 0) {
            return null;
        }
        Formula ifTrue = formula(Table.cofactor(functions.subject(), variable, true), names);
        Formula ifFalse = formula(Table.cofactor(functions.subject(), variable, false), names);
        return ifTrue == null || ifFalse == null
                ? null
                : new Expansion(names.get(variable), ifTrue.text(), ifFalse.text());
    }

    private @Nullable Formula formula(long[] table, List<String> variableNames) {
        return new Notation(variableNames).formula(Forms.algebraic(functions, table, names.size()));
    }
}
