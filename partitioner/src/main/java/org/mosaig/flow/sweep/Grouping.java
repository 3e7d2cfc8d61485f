package org.mosaig.flow.sweep;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Pages;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.proof.sim.FecGroups;
import org.mosaig.proof.sim.RandomPatterns;
import org.mosaig.proof.sim.Signatures;
import org.mosaig.proof.sim.Simulator;
import org.mosaig.proof.sweep.Sweeper;
import org.mosaig.util.Hashes;

/**
 * Finds the FEC groups of a whole graph on executors.
 *
 * <p>Candidates must see the same primary inputs wherever they lie. So one job simulates them with all of their cones,
 * as a {@link Spread}, and a second finds the equal signatures, in {@link Buckets}. Both are repeated on the members
 * for as long as new patterns split the groups.
 */
public final class Grouping {
    /** Some literals, and the block of random patterns on which their signatures are wanted. */
    public record Slice(int[] literals, long seed, int block) {}

    private static final double MICROS_A_GATE_AND_BLOCK = 0.1;

    private final Engine engine;
    private final Shared<Aig> graph;
    private final int words;
    private final long seed;

    Grouping(Engine engine, Shared<Aig> graph, long seed) {
        this.engine = engine;
        this.graph = graph;
        this.seed = seed;
        words = new Simulator(graph.get(), Sweeper.RANDOM_WORDS).words();
    }

    /** The groups that up to that many blocks of random patterns leave. */
    public static FecGroups find(Engine engine, Aig aig, int mostBlocks, long seed) {
        try (Shared<Aig> graph = engine.share(aig)) {
            return new Grouping(engine, graph, seed).find(mostBlocks);
        }
    }

    FecGroups find(int mostBlocks) {
        FecGroups groups = groupAll();
        for (int pass = 1; pass < mostBlocks / Spread.BLOCKS && groups.size() > 0; pass++) {
            FecGroups before = groups;
            groups = refine(before, pass);
            if (groups.hardlySplits(before)) {
                break;
            }
        }
        return groups;
    }

    /** Each node takes part as the literal that is false in the first pattern, and so meets its complements. */
    private FecGroups groupAll() {
        long[] keys = new long[graph.get().nodeCount()];
        boolean[] flipped = new boolean[keys.length];
        simulate(keys.length, Literal::of, 0, (node, block, signature) -> {
            flipped[node] |= block == 0 && (signature & 1) != 0;
            keys[node] = Signatures.chain(keys[node], signature ^ (flipped[node] ? 1 : 0));
        });
        return FecGroups.ofFirsts(Buckets.firstWithSameKey(engine, keys), node -> Literal.of(node, flipped[node]));
    }

    private FecGroups refine(FecGroups groups, int pass) {
        long[] keys = Arrays.stream(groups.leaders()).asLongStream().toArray();
        IntUnaryOperator members = i -> groups.members()[i];
        simulate(keys.length, members, pass, (i, block, signature) -> {
            keys[i] = Signatures.chain(keys[i], signature);
        });
        return FecGroups.ofFirsts(Buckets.firstWithSameKey(engine, keys), members);
    }

    private void simulate(int count, IntUnaryOperator literalAt, int pass, Sink sink) {
        Spread spread = Spread.of(graph.get(), count, engine.cores(), engine.largestInputBytes());
        long micros =
                (long) (MICROS_A_GATE_AND_BLOCK * Spread.BLOCKS * graph.get().nodeCount());
        Job<Slice, long[]> job = new Job<>(
                "simulate",
                spread.tasks(),
                task -> new Slice(
                        IntStream.range(spread.from(task), spread.to(task))
                                .map(literalAt)
                                .toArray(),
                        Hashes.mix(seed) + spread.block(task),
                        pass),
                new SignTask(graph, spread, words),
                micros);
        engine.run(job, (signatures, task) -> {
            int from = spread.from(task);
            for (int i = 0; i < signatures.length; i++) {
                sink.accept(from + i, spread.block(task), signatures[i]);
            }
        });
    }

    /** Takes the signatures of the literal at each position, in the order of the job's blocks. */
    private interface Sink {
        void accept(int position, int block, long signature);
    }

    private record SignTask(Shared<Aig> graph, Spread spread, int words) implements Task<Slice, long[]> {
        @Override
        public long[] run(Slice slice) {
            return spread.probe(new Pages.Single(graph), slice.literals())
                    .signatures(words, new RandomPatterns(slice.seed(), slice.block()));
        }
    }
}
