package org.mosaig.teach.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.sop.Cover;
import org.mosaig.logic.sop.Cube;
import org.mosaig.logic.sop.Form;
import org.mosaig.logic.sop.Kernels;
import org.mosaig.logic.truth.Table;
import org.mosaig.teach.explain.Explanation.Decomposition;
import org.mosaig.teach.explain.Explanation.Expansion;
import org.mosaig.teach.explain.Explanation.Formula;
import org.mosaig.teach.explain.Explanation.Kernel;
import org.mosaig.teach.explain.Explanation.Size;
import org.mosaig.teach.explain.Explanation.Unateness;
import org.mosaig.teach.explain.Explanation.Variable;
import org.mosaig.util.Interrupts;

/** Works out an {@link Explanation}: from truth tables where they fit, and as far as decision diagrams reach beyond. */
public final class Explainer {
    private static final int MAX_KERNELS = 100;

    private final Subject subject;
    private final int width;
    private final Notation notation;
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Cover cover;
    private @Nullable Form minimised;
    private @Nullable Double probability;

    private Explainer(Subject subject) {
        this.subject = subject;
        width = subject.aig().inputCount();
        notation = new Notation(subject.names());
        cover = subject.writtenLiterals().isPresent() ? WrittenCover.of(subject.aig(), Forms.MAX_CUBES) : null;
    }

    public static Explanation explain(Subject subject) {
        Explainer explainer = new Explainer(subject);
        return explainer.width <= Table.MAX_VARIABLES ? explainer.fromTables() : explainer.fromDiagrams();
    }

    private Explanation fromTables() {
        TableFunctions functions = new TableFunctions(subject.aig());
        analyse(functions);
        Form algebraic = algebraic();
        Form improved =
                Forms.improved(functions.subject(), Form.of(subject.aig()), Forms.shorter(algebraic, minimised));
        Decompositions decompositions = new Decompositions(functions, subject.names());
        return conclude(algebraic, improved, decompositions.simple(), decompositions.shannon());
    }

    private Explanation fromDiagrams() {
        notes.add("Boolean factoring and decompositions need at most " + Table.MAX_VARIABLES + " variables.");
        try {
            analyse(new BddFunctions(subject.aig()));
        } catch (Functions.TooLarge e) {
            notes.add("The decision diagram outgrew its limits (" + BddFunctions.MAX_NODES + " nodes, "
                    + BddFunctions.MAX_VARIABLES + " variables), with " + variables.size() + " of " + width
                    + " variables analysed.");
        }
        return conclude(algebraic(), null, List.of(), null);
    }

    private <F> void analyse(Functions<F> functions) {
        probability = functions.probability(functions.subject());
        cover = cover != null ? cover : functions.cover(functions.subject(), Forms.MAX_CUBES);
        minimised = Forms.algebraic(functions, functions.subject(), width);
        for (int variable = 0; variable < width; variable++) {
            Interrupts.check();
            functions.release();
            F low = functions.cofactor(functions.subject(), variable, false);
            F high = functions.cofactor(functions.subject(), variable, true);
            F difference = functions.xor(low, high);
            variables.add(new Variable(
                    subject.names().get(variable),
                    subject.ports().get(variable),
                    unateness(functions.implies(low, high), functions.implies(high, low)),
                    notation.formula(Forms.algebraic(functions, difference, width)),
                    functions.probability(difference)));
        }
    }

    private static Unateness unateness(boolean neverFalls, boolean neverRises) {
        if (neverFalls) {
            return neverRises ? Unateness.INDEPENDENT : Unateness.POSITIVE;
        }
        return neverRises ? Unateness.NEGATIVE : Unateness.BINATE;
    }

    private @Nullable Form algebraic() {
        return cover == null ? null : Forms.algebraic(cover, width);
    }

    private Explanation conclude(
            @Nullable Form algebraic,
            @Nullable Form improved,
            List<Decomposition> decompositions,
            @Nullable Expansion shannon) {
        Form best = Form.of(subject.aig());
        for (Form other : Arrays.asList(minimised, algebraic, improved)) {
            best = other == null ? best : other.orShorter(best);
        }
        Formula bestFormula = notation.formula(best);
        if (bestFormula == null) {
            notes.add("No factored form of at most " + Notation.MAX_LITERALS + " literals was found.");
        }
        return new Explanation(
                size(subject.writtenLiterals().orElse(2 * subject.aig().gateCount()), subject.aig()),
                bestFormula,
                bestFormula == null ? null : size(best.literals(), best.aig()),
                cover == null ? null : notation.formula(cover),
                notation.formula(algebraic),
                notation.formula(improved),
                variables,
                kernels(),
                decompositions,
                shannon,
                probability,
                notes);
    }

    private static Size size(int literals, Aig aig) {
        return new Size(literals, aig.gateCount(), Levels.depth(aig));
    }

    private List<Kernel> kernels() {
        if (cover == null) {
            notes.add("Kernels and algebraic factoring need a cover of at most " + Forms.MAX_CUBES + " cubes and "
                    + Cube.MAX_VARIABLES + " variables.");
            return List.of();
        }
        List<Kernels.Kernel> kernels = Kernels.all(cover, MAX_KERNELS + 1);
        if (kernels.size() > MAX_KERNELS) {
            notes.add("Only the first " + MAX_KERNELS + " kernels are listed.");
        }
        return kernels.stream()
                .limit(MAX_KERNELS)
                .map(kernel -> new Kernel(
                        notation.cube(kernel.coKernel()),
                        notation.formula(kernel.cover()).text()))
                .toList();
    }
}
