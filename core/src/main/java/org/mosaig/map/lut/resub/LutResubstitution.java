package org.mosaig.map.lut.resub;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LutLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.aig.Timing;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.truth.Table;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.lut.EditableLuts;
import org.mosaig.network.lut.Lut;
import org.mosaig.network.lut.LutMove;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.LutObjective;
import org.mosaig.network.lut.LutStructures;
import org.mosaig.network.lut.LutTraversal;
import org.mosaig.network.lut.WindowBoxes;
import org.mosaig.opt.resub.SupportSearch;
import org.mosaig.sat.Outcome;
import org.mosaig.util.IntList;

/**
 * Re-expresses each table with other signals that the network already computes, so that one of its fanins can go.
 *
 * <p>Simulation of a window guesses the new fanins and their function, with the satisfiability and observability
 * don't-cares that the window shows. The solver proves the guess, or gives a pattern that corrects it. The cost for each
 * table is bounded by the window's size.
 */
public final class LutResubstitution {
    /**
     * How far it looks.
     *
     * @param library whose usual size no table grows past
     * @param faninTables about how many tables below and beside the pivot are in its window
     * @param fanoutTables the most tables above it
     */
    public record Options(
            LutLibrary library, WindowBoxes boxes, int faninTables, int fanoutTables, LutObjective objective) {
        /** For tables of so many inputs that each count as one. */
        public Options(int maxInputs, int faninTables, int fanoutTables, LutObjective objective) {
            this(LutLibrary.unit(maxInputs), WindowBoxes.NONE, faninTables, fanoutTables, objective);
        }
    }

    /**
     * The tuned constants of this algorithm.
     *
     * @param fewReaders a fanin with up to so many readers is worth leaving, in the hope that the others leave it too
     * @param mostForOne the most divisors that take the place of such a fanin
     * @param mostGuesses after so many refuted guesses, the next one is seldom right
     */
    private record Tuning(int fewReaders, int mostForOne, int mostGuesses) {}

    private static final Tuning TUNING = new Tuning(/* fewReaders= */ 3, /* mostForOne= */ 2, /* mostGuesses= */ 4);

    /** The visits of one piece. More would lengthen each batch, since a few visits take far longer than the rest. */
    private static final int GRAIN = 2;

    private final EditableLuts network;
    private final Options options;
    private final TableGates gates;
    private final LutWindow window;
    private final WindowPatterns patterns;
    private final SupportSearch search;
    private final Factorizer factorizer = new Factorizer(Integer.MAX_VALUE);
    private final IntList kept = new IntList();
    private final IntList candidates = new IntList();
    private SplittableRandom random = new SplittableRandom(0);
    private @Nullable WindowMiter miter;

    private LutResubstitution(EditableLuts network, Options options, TableGates gates) {
        this.network = network;
        this.options = options;
        this.gates = gates;
        window = new LutWindow(network, options);
        patterns = new WindowPatterns(network, window, gates);
        search = new SupportSearch(patterns, options.library().maxInputs(), WindowPatterns.MOST_WORDS);
    }

    /** The network after one traversal: no larger, and no output both later and late. */
    public static LutNetwork run(
            LutNetwork start, Timing timing, Options options, LutStructures structures, long seed) {
        EditableLuts network = new EditableLuts(start, timing, options.library(), options.boxes());
        TableGates gates = new TableGates(network, structures);
        LutTraversal traversal = new LutTraversal(
                network,
                pivot -> isPromising(network, pivot, options.objective()),
                () -> new LutResubstitution(network, options, gates)::propose,
                GRAIN);
        return traversal.run(options.objective(), seed) ? network.toNetwork() : start;
    }

    private static boolean isPromising(EditableLuts network, int pivot, LutObjective objective) {
        return network.fanins(pivot).length > 1
                && switch (objective) {
                    case SMALLER ->
                        Arrays.stream(network.fanins(pivot)).anyMatch(fanin -> hasFewReaders(network, fanin));
                    case DIFFERENT -> true;
                    case EARLIER -> network.isLate(pivot);
                };
    }

    /** A gain is followed up by another visit. A move that only prepares one is not. */
    private Optional<LutMove> propose(int pivot, long seed) {
        random = new SplittableRandom(seed);
        window.collect(pivot);
        patterns.simulate(random);
        miter = null;
        Optional<Lut> gain = options.objective() == LutObjective.EARLIER ? reduceDelay(pivot) : freeFanin(pivot);
        return gain.or(() -> prepareGain(pivot))
                .map(table -> new LutMove(List.of(table), window.observers(), window.hidden(), gain.isPresent()));
    }

    private Optional<Lut> prepareGain(int pivot) {
        return switch (options.objective()) {
            case SMALLER -> dropFanin(pivot).or(() -> moveFanin(pivot));
            case DIFFERENT -> moveFanin(pivot);
            case EARLIER -> Optional.empty();
        };
    }

    private boolean wanders() {
        return options.objective() == LutObjective.DIFFERENT;
    }

    /** Replaces the latest fanins with earlier divisors. */
    private Optional<Lut> reduceDelay(int pivot) {
        select(pivot, fanin -> network.isEarlyFor(fanin, pivot), divisor -> network.isEarlyFor(divisor, pivot));
        return resubstitute(pivot, Luts.LARGEST, Float.POSITIVE_INFINITY);
    }

    /** Does without a table or a white box that nothing else reads. */
    private Optional<Lut> freeFanin(int pivot) {
        for (int target : network.fanins(pivot)) {
            if (mayGo(network, target) && network.fanouts(target).size() == 1) {
                select(pivot, fanin -> fanin != target, divisor -> divisor != target);
                Optional<Lut> table =
                        resubstitute(pivot, Luts.LARGEST, area(pivot) + (network.isTable(target) ? area(target) : 0));
                if (table.isPresent()) {
                    return table;
                }
            }
        }
        return Optional.empty();
    }

    /** Does without a fanin, which makes room for a later merge. */
    private Optional<Lut> dropFanin(int pivot) {
        for (int target : network.fanins(pivot)) {
            keep(pivot, fanin -> fanin != target);
            Optional<Lut> table = resubstitute(pivot, 0, area(pivot));
            if (table.isPresent()) {
                return table;
            }
        }
        return Optional.empty();
    }

    /** Exchanges a fanin for a divisor that is less likely to go. */
    private Optional<Lut> moveFanin(int pivot) {
        int[] fanins = network.fanins(pivot);
        int first = random.nextInt(fanins.length);
        for (int i = 0; i < fanins.length; i++) {
            int target = fanins[(first + i) % fanins.length];
            if (wanders() || hasFewReaders(network, target)) {
                int readers = wanders() ? 0 : network.fanouts(target).size();
                select(
                        pivot,
                        fanin -> fanin != target,
                        divisor -> divisor != target
                                && (!network.isRemovable(divisor)
                                        || network.fanouts(divisor).size() >= readers));
                Optional<Lut> table = resubstitute(pivot, TUNING.mostForOne(), area(pivot));
                if (table.isPresent()) {
                    return table;
                }
            }
        }
        return Optional.empty();
    }

    private float area(int node) {
        return options.library().area(Math.max(1, network.fanins(node).length));
    }

    private static boolean hasFewReaders(EditableLuts network, int node) {
        return mayGo(network, node) && network.fanouts(node).size() <= TUNING.fewReaders();
    }

    private static boolean mayGo(EditableLuts network, int node) {
        return network.isRemovable(node) || network.isWhite(node);
    }

    private void keep(int pivot, IntPredicate stays) {
        kept.clear();
        for (int fanin : network.fanins(pivot)) {
            if (stays.test(fanin)) {
                kept.add(fanin);
            }
        }
    }

    private void select(int pivot, IntPredicate stays, IntPredicate mayCome) {
        keep(pivot, stays);
        candidates.clear();
        IntList divisors = window.divisors();
        int latest =
                network.limit(pivot) - options.library().delay(options.library().usualSize(), 0);
        int first = wanders() ? random.nextInt(divisors.size()) : 0;
        for (int i = 0; i < divisors.size(); i++) {
            int divisor = divisors.get(first + i < divisors.size() ? first + i : first + i - divisors.size());
            if (network.arrival(divisor) <= latest && network.mayRead(pivot, divisor) && mayCome.test(divisor)) {
                candidates.add(divisor);
            }
        }
    }

    /** A table for the pivot, of the kept fanins and so many candidates more, if one is found, in time and proved. */
    private Optional<Lut> resubstitute(int pivot, int mostExtra, float mostArea) {
        LutLibrary library = options.library();
        int size = Math.max(library.usualSize(), network.fanins(pivot).length);
        while (size > kept.size() && library.area(size) > mostArea) {
            size--;
        }
        int extra = Math.min(mostExtra, size - kept.size());
        int limit = options.objective() == LutObjective.EARLIER ? network.arrival(pivot) - 1 : network.limit(pivot);
        for (int guesses = 0; guesses < TUNING.mostGuesses() && !patterns.isFull(); guesses++) {
            int[] support = search.find(pivot, kept, candidates, extra);
            if (support == null || library.arrival(support, network::arrival) > limit) {
                return Optional.empty();
            }
            long[] on = search.minterms(pivot, support, true);
            long[] onOrDc = Table.not(search.minterms(pivot, support, false));
            Aig guess = Objects.requireNonNull(factorizer.factor(on, onOrDc, support.length));
            WindowMiter proof = miter != null ? miter : new WindowMiter(network, window, gates);
            miter = proof;
            Outcome outcome = proof.differs(guess, support);
            if (outcome == Outcome.UNSATISFIABLE) {
                // A table may lose inputs here, and in some libraries its fastest pin with them.
                return Optional.of(
                                Lut.of(Arrays.stream(support).map(Literal::of).toArray(), Table.of(guess)))
                        .filter(table -> library.arrival(table.fanins(), network::arrival) <= limit);
            }
            if (outcome != Outcome.SATISFIABLE) {
                break;
            }
            patterns.add(proof.counterexample());
        }
        return Optional.empty();
    }
}
