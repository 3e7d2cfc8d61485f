package org.mosaig.opt.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mosaig.opt.InSlices;
import org.mosaig.opt.Pass;
import org.mosaig.opt.adder.CarryChains;
import org.mosaig.opt.arith.ArithmeticPass;
import org.mosaig.opt.balance.Balancing;
import org.mosaig.opt.custom.CustomPasses;
import org.mosaig.opt.custom.GuardedPass;
import org.mosaig.opt.extract.Extraction;
import org.mosaig.opt.local.Acceptance;
import org.mosaig.opt.local.LocalSearch;
import org.mosaig.opt.local.Move;
import org.mosaig.opt.local.Neighbourhood;
import org.mosaig.opt.refactor.Refactoring;
import org.mosaig.opt.resub.CutWindow;
import org.mosaig.opt.resub.Resubstitution;
import org.mosaig.opt.resub.SampledWindow;
import org.mosaig.opt.rewrite.Rewriting;
import org.mosaig.opt.sopbalance.SopBalancing;
import org.mosaig.spi.CustomPass;

/** The table of passes and their flags. */
public final class Passes {
    static final Flag ANY_LEVEL = Flag.toggle('l', "may use all the depth allowed, not only the present depth");
    private static final Flag ZERO_GAIN = Flag.toggle('z', "also take changes that save nothing and cost no level");
    private static final Flag WANDER = Flag.toggle('y', "also take changes that save nothing and use up slack");
    private static final Flag SHALLOWER = Flag.toggle('s', "also take changes that save only a level");
    private static final Flag DONT_CARES = Flag.toggle('d', "use observability don't-cares");
    private static final Flag ITERATIONS =
            new Flag('I', 1, 1000, 1, "traversals; the later ones visit only what changed");
    private static final Flag LEAVES = new Flag('K', 4, Neighbourhood.MAX_LEAVES, 8, "inputs of the cut");

    private static final List<PassKind> ALL = List.of(
            new PassKind(
                    "balance",
                    "rebuilds AND trees by arrival level",
                    List.of(ANY_LEVEL),
                    (step, seed) -> new Balancing()),
            new PassKind(
                    "rewrite",
                    "replaces four-input cuts with structures from a library",
                    localFlags(DONT_CARES),
                    (step, seed) ->
                            search(step, seed, () -> List.of(rewriting(1, step.has('d') ? LEAVES.usual() : 0)))),
            new PassKind(
                    "refactor",
                    "collapses one wide cut of each gate and builds it anew",
                    localFlags(
                            new Flag('N', 4, 15, 10, "inputs of the cut"),
                            Flag.toggle('b', "also try Boolean factoring"),
                            Flag.toggle('a', "also try Ashenhurst-Curtis decomposition and Shannon expansion")),
                    Passes::refactor),
            new PassKind(
                    "extract",
                    "collapses gates into covers, and extracts the cubes and kernels that these share",
                    List.of(
                            new Flag('K', 3, 16, 8, "inputs of a cover"),
                            new Flag('R', 1, 1000, 1, "a gate with up to so many readers is collapsed into each"),
                            Flag.toggle('f', "keep the result even if it is larger"),
                            ANY_LEVEL),
                    Passes::extract),
            new PassKind(
                    "sopbalance",
                    "gains levels by rebuilding critical cuts as balanced sums of products; may add gates",
                    List.of(
                            new Flag('K', 3, 6, SopBalancing.Options.DEFAULT.leaves(), "inputs of a cut"),
                            new Flag('C', 1, 64, SopBalancing.Options.DEFAULT.cuts(), "cuts kept for each gate"),
                            Flag.toggle('t', "bring each output near its limit on depth, and no further")),
                    (step, seed) -> new SopBalancing(
                            new SopBalancing.Options(step.number('K'), step.number('C'), step.has('t')))),
            new PassKind(
                    "prefix",
                    "gains levels by rebuilding critical carry chains as prefix trees; may add gates",
                    List.of(Flag.toggle('t', "bring each output near its limit on depth, and no further")),
                    (step, seed) -> new CarryChains(step.has('t'))),
            new PassKind(
                    "arith",
                    "rebuilds sums and products from their polynomials, and proves them by algebra",
                    List.of(ANY_LEVEL),
                    (step, seed) -> ArithmeticPass.SMALL),
            new PassKind(
                    "resub",
                    "re-expresses each gate with signals that exist nearby",
                    localFlags(LEAVES, new Flag('N', 0, 8, 1, "new gates"), DONT_CARES),
                    (step, seed) -> search(step, seed, () -> List.of(resubstitution(step)))),
            new PassKind(
                    "simresub",
                    "re-expresses each gate with signals from far away, guessed by simulation and proved by SAT",
                    localFlags(
                            new Flag('D', 8, 2000, 100, "divisors"),
                            new Flag('N', 0, 8, 2, "new gates"),
                            new Flag('O', 0, 2000, 12, "gates above that are searched for don't-cares"),
                            new Flag('S', 10, 100_000, 500, "solver steps for each gate, on average")),
                    (step, seed) -> search(step, seed, () -> List.of(simResubstitution(step, seed)))),
            new PassKind(
                    "improve",
                    "tries resubstitution, rewriting and refactoring at each gate, and takes the best",
                    localFlags(
                            LEAVES,
                            new Flag('N', 0, 8, 2, "new gates in resubstitution"),
                            DONT_CARES,
                            new Flag('W', 0, 32, 3, "smallest MFFC that is rewritten, 0 for none"),
                            new Flag('F', 0, 32, 4, "smallest MFFC that is refactored, 0 for none")),
                    Passes::improve));

    private Passes() {}

    public static List<PassKind> all() {
        return ALL;
    }

    /** One of ours, or else a new instance of a user's. */
    public static Optional<PassKind> named(String name) {
        for (PassKind kind : ALL) {
            if (kind.name().equals(name)) {
                return Optional.of(kind);
            }
        }
        return CustomPasses.named(name).map(pass -> custom(name, pass));
    }

    private static PassKind custom(String name, CustomPass pass) {
        return new PassKind(
                name, "a pass of one's own", List.of(ANY_LEVEL), (step, seed) -> new GuardedPass(pass, seed));
    }

    private static List<Flag> localFlags(Flag... own) {
        List<Flag> flags = new ArrayList<>(List.of(own));
        flags.addAll(List.of(ZERO_GAIN, WANDER, SHALLOWER, ANY_LEVEL, ITERATIONS));
        return List.copyOf(flags);
    }

    private static Pass improve(Step step, long seed) {
        Refactoring refactoring = new Refactoring(new Refactoring.Options(10, step.number('F')));
        return search(step, seed, () -> {
            List<Move> moves = new ArrayList<>(List.of(resubstitution(step)));
            if (step.has('W')) {
                moves.add(rewriting(step.number('W'), 0));
            }
            if (step.has('F')) {
                moves.add(refactoring.sibling());
            }
            return moves;
        });
    }

    private static Pass extract(Step step, long seed) {
        Extraction.Options options = new Extraction.Options(step.number('K'), step.number('R'), step.has('f'));
        return new InSlices(own -> new Extraction(options, own), seed);
    }

    private static Pass refactor(Step step, long seed) {
        Refactoring move = new Refactoring(new Refactoring.Options(step.number('N'), 2, step.has('b'), step.has('a')));
        return search(step, seed, () -> List.of(move.sibling()));
    }

    private static Move resubstitution(Step step) {
        return Resubstitution.inCut(new CutWindow.Options(step.number('K'), step.has('d')), step.number('N'));
    }

    private static Move simResubstitution(Step step, long seed) {
        return Resubstitution.bySimulation(
                new SampledWindow.Options(step.number('D'), step.number('O'), step.number('S')),
                step.number('N'),
                seed);
    }

    private static Move rewriting(int smallestMffc, int dontCareLeaves) {
        return new Rewriting(new Rewriting.Options(smallestMffc, dontCareLeaves));
    }

    private static Pass search(Step step, long seed, Supplier<List<Move>> moves) {
        return new LocalSearch(moves, acceptance(step), step.number('I'), seed);
    }

    private static Acceptance acceptance(Step step) {
        if (step.has('y')) {
            return Acceptance.ANY_ZERO_GAIN;
        }
        if (step.has('z')) {
            return Acceptance.NO_DEEPER;
        }
        return step.has('s') ? Acceptance.SHALLOWER : Acceptance.GAIN;
    }
}
