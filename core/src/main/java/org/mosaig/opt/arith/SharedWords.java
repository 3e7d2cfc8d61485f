package org.mosaig.opt.arith;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.arith.build.Product;
import org.mosaig.opt.arith.build.SumCircuits;
import org.mosaig.opt.arith.build.SumTarget;
import org.mosaig.opt.arith.build.SumTiming;
import org.mosaig.opt.arith.find.AdderGraph;
import org.mosaig.opt.arith.find.Block;
import org.mosaig.opt.arith.find.BlockSearch;
import org.mosaig.opt.arith.find.Twins;
import org.mosaig.opt.arith.find.Words;
import org.mosaig.parallel.Forks;
import org.mosaig.proof.algebra.Replacement;
import org.mosaig.proof.algebra.Splicing;
import org.mosaig.proof.algebra.WordProof;
import org.mosaig.proof.cec.Miter;

/**
 * Makes two circuits share the sums and products that algebra proves equal, such as two multipliers of different kinds.
 * It decides nothing: the new miter has the old one's function, and what is left of it is a matter for SAT.
 */
public final class SharedWords {
    /** A word that reads another can be matched only once that one is shared. */
    private static final int MOST_ROUNDS = 4;

    private SharedWords() {}

    /** The miter of two graphs with some words shared, if any can be. */
    public static Optional<Aig> miter(Aig a, Aig b) {
        AigBuilder builder = new AigBuilder(a.inputCount(), a.gateCount() + b.gateCount());
        for (Aig side : List.of(a, b)) {
            Arrays.stream(builder.copy(side, builder.inputs())).forEach(builder::addOutput);
        }
        Aig both = builder.build();
        int rounds = 0;
        for (; rounds < MOST_ROUNDS; rounds++) {
            Optional<Aig> shared = share(both);
            if (shared.isEmpty()) {
                break;
            }
            both = shared.get();
        }
        int half = a.outputCount();
        return rounds == 0
                ? Optional.empty()
                : Optional.of(Miter.of(
                        both.withOutputs(Arrays.copyOfRange(both.outputs(), 0, half)),
                        both.withOutputs(Arrays.copyOfRange(both.outputs(), half, 2 * half))));
    }

    private static Optional<Aig> share(Aig both) {
        AdderGraph graph = AdderGraph.of(both);
        List<Block> blocks = BlockSearch.deepest(graph).stream()
                .filter(block -> !Words.isPlainAdder(block))
                .toList();
        if (blocks.size() < 2) {
            return Optional.empty();
        }
        WordProof proof = new WordProof(both, graph.aig());
        Twins twins = new Twins(graph);
        List<Twins.Pair> pairs = twins.pairs(blocks);
        List<Replacement> replacements = Forks.map(pairs.size(), i -> prove(graph, proof, twins, pairs.get(i))).stream()
                .flatMap(Optional::stream)
                .toList();
        Aig shared = Splicing.of(both, replacements, Timing.within(both, Levels.UNBOUNDED))
                .aig();
        return shared.gateCount() < both.gateCount() ? Optional.of(shared) : Optional.empty();
    }

    private static Optional<Replacement> prove(AdderGraph graph, WordProof proof, Twins twins, Twins.Pair pair) {
        return twins.difference(pair)
                .flatMap(block -> prove(proof, block)
                        .or(() -> twins.difference(corrected(graph, pair)).flatMap(second -> prove(proof, second))));
    }

    private static Twins.Pair corrected(AdderGraph graph, Twins.Pair pair) {
        return new Twins.Pair(
                Words.corrected(graph, pair.first()).orElse(pair.first()),
                Words.corrected(graph, pair.second()).orElse(pair.second()));
    }

    private static Optional<Replacement> prove(WordProof proof, Block block) {
        int[] never = new int[block.terms().width()];
        Arrays.fill(never, Levels.UNBOUNDED);
        SumTiming demand = new SumTiming(new int[block.terms().literals().length], block.isRead(), never, never, 0);
        Product.Split split = new Product.Split(List.of(), block.terms());
        return new SumCircuits(block.terms(), split, demand)
                .best(SumTarget.GATES)
                .flatMap(structure -> new BlockDesign(block, split, structure).prove(proof))
                .map(Datapath.Rebuilt::replacement);
    }
}
