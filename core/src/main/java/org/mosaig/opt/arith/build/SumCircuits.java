package org.mosaig.opt.arith.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Literal;
import org.mosaig.opt.arith.find.TermSum;
import org.mosaig.parallel.Forks;

/** Builds circuits for some terms in several ways, and takes the one that suits a demand best. */
public final class SumCircuits {
    /** What is done to the heap before it is compressed. */
    private enum Sharing {
        NONE,
        ADDERS,
        RIPPLES
    }

    /** @param chain the digits of a recoded product from one of Booth's to the next; 0 for plain partial products */
    private record Plan(int chain, Sharing sharing, int counterInputs) {}

    private static final int FULL_ADDER = 3;
    private static final int ENDLESS_CHAIN = Integer.MAX_VALUE;
    private static final int SHORT_CHAIN = 4;

    /** Narrower operands are never smaller when recoded. */
    private static final int FEWEST_RECODED_BITS = 5;

    /** The levels that the final adder is given beyond the fewest, in turn. */
    private static final int[] SLACKS = {0, 2, 4, 7};

    private final TermSum terms;
    private final Product.Split split;
    private final int[] inputs;
    private final SumTiming demand;

    public SumCircuits(TermSum terms, Product.Split split, SumTiming demand) {
        this.terms = terms;
        this.split = split;
        this.demand = demand;
        inputs = terms.literals();
    }

    /** The cheapest circuit for a target that keeps the limits. It forks. */
    public Optional<SumCircuit> best(SumTarget target) {
        List<Plan> plans = plans(target);
        return Forks.map(plans.size(), i -> best(plans.get(i), target)).stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(it -> demand.cost(it.size(), it.levels())));
    }

    private List<Plan> plans(SumTarget target) {
        List<Plan> plans = new ArrayList<>(List.of(new Plan(0, Sharing.NONE, FULL_ADDER)));
        if (isRecodable()) {
            plans.add(new Plan(ENDLESS_CHAIN, Sharing.NONE, FULL_ADDER));
        }
        if (isRecodable() && demand.levelShare() > 0) {
            plans.add(new Plan(SHORT_CHAIN, Sharing.NONE, FULL_ADDER));
        }
        if (terms.bits() > terms.weights().size() + terms.width()) {
            int chain = isRecodable() ? SHORT_CHAIN : 0;
            plans.add(new Plan(chain, Sharing.ADDERS, FULL_ADDER));
            plans.add(new Plan(chain, Sharing.RIPPLES, FULL_ADDER));
        }
        if (target.hasCounters()) {
            plans.add(new Plan(0, Sharing.NONE, target.tableInputs()));
        }
        if (target.hasCounters() && isRecodable()) {
            plans.add(new Plan(1, Sharing.NONE, target.tableInputs()));
        }
        return plans;
    }

    /** Gates decide between the final adders of one plan. Those of counters say little, so there the levels come first. */
    private Optional<SumCircuit> best(Plan plan, SumTarget target) {
        Comparator<SumCircuit> order = Comparator.comparingInt(
                it -> plan.counterInputs() > FULL_ADDER ? demand.lateness(it.levels(), demand.aims()) : 0);
        return build(plan).stream()
                .filter(it -> demand.lateness(it.levels(), demand.limits()) == 0)
                .min(order.thenComparingDouble(it -> demand.cost(it.size(), it.levels())))
                .map(it -> new SumCircuit(it.logic(), it.word(), it.needed(), target.size(it.needed()), it.levels()));
    }

    private boolean isRecodable() {
        return split.products().stream()
                .anyMatch(product ->
                        Math.min(product.x().bits().length, product.y().bits().length) >= FEWEST_RECODED_BITS);
    }

    private List<SumCircuit> build(Plan plan) {
        Logic logic = new Logic(demand.inputLevels());
        BitHeap heap = heap(logic, plan.chain());
        if (plan.sharing() != Sharing.NONE && !SharedSums.share(logic, heap, plan.sharing() == Sharing.RIPPLES)) {
            return List.of();
        }
        int[][] rows = plan.counterInputs() > FULL_ADDER
                ? TableCounters.of(logic, heap, plan.counterInputs())
                : Compression.of(logic, heap);
        FinalAdder adder = new FinalAdder(rows, demand.isRead());
        SumCircuit quickest = finish(logic, adder, 0);
        int lateness = demand.lateness(quickest.levels(), demand.aims());
        List<SumCircuit> structures = new ArrayList<>(List.of(quickest));
        for (int i = 0; i < SLACKS.length && lateness > 0; i++) {
            structures.add(finish(logic, adder, lateness + SLACKS[i]));
        }
        return structures;
    }

    private BitHeap heap(Logic logic, int chain) {
        BitHeap heap = new BitHeap(terms.width());
        for (Product product : chain == 0 ? List.<Product>of() : split.products()) {
            Recoding.add(logic, heap, product, this::image, chain);
        }
        (chain == 0 ? terms : split.rest()).weights().forEach((monomial, weight) -> {
            int[] factors = Arrays.stream(monomial.literals()).map(this::image).toArray();
            int product = Literal.TRUE;
            for (int factor : factors) {
                product = logic.madeOf(logic.and(product, factor), product, factor);
            }
            heap.add(product, weight);
        });
        return heap;
    }

    private int image(int literal) {
        return Literal.isConstant(literal) ? literal : Aig.input(Arrays.binarySearch(inputs, literal));
    }

    private SumCircuit finish(Logic compressed, FinalAdder adder, int slack) {
        Logic logic = compressed.copy();
        int[] deadlines = new int[terms.width()];
        Arrays.setAll(deadlines, i -> Math.min(demand.aims()[i] + slack, demand.limits()[i]));
        int[] bits = adder.addTo(logic, deadlines);
        Aig graph = logic.graph(bits);
        int[] needed = IntStream.range(0, bits.length)
                .filter(i -> demand.isRead()[i])
                .map(i -> bits[i])
                .toArray();
        Aig cone = Cones.extract(graph, needed);
        return new SumCircuit(
                graph,
                logic.derivation(bits),
                cone,
                cone.gateCount(),
                Arrays.stream(bits).map(logic::level).toArray());
    }
}
