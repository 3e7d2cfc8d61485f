package org.mosaig.testing;

import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.IntList;

/** Seeded random graphs with reconvergence, XORs and multiplexers, so that every pass finds work in them. */
public final class RandomAigs {
    private RandomAigs() {}

    /** Runs a property on small graphs and their seeds. A graph that breaks it is shrunk, and printed as AIGER. */
    public static void forEach(int count, ObjLongConsumer<Aig> property) {
        Seeds.forEach(count, seed -> {
            Function<Aig, Throwable> failure = aig -> catchThrowable(() -> property.accept(aig, seed));
            if (failure.apply(small(seed)) != null) {
                Aig smallest = Shrinker.shrink(small(seed), aig -> failure.apply(aig) != null);
                throw new AssertionError("this graph fails:\n" + Shrinker.toAiger(smallest), failure.apply(smallest));
            }
        });
    }

    /** A graph of 3 to 10 inputs and up to about 300 gates. */
    public static Aig small(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return of(seed, random.nextInt(3, 11), random.nextInt(5, 300));
    }

    /** A strashed graph of about that many gates. */
    public static Aig of(long seed, int inputs, int gates) {
        SplittableRandom random = new SplittableRandom(seed);
        AigBuilder builder = new AigBuilder(inputs);
        IntList signals = new IntList();
        for (int input : builder.inputs()) {
            signals.add(input);
        }
        for (int attempt = 0; attempt < 4 * gates && builder.gateCount() < gates; attempt++) {
            int a = pick(signals, random);
            int b = pick(signals, random);
            int kind = random.nextInt(8);
            int made = kind > 1
                    ? builder.and(a, b)
                    : kind == 0 ? builder.xor(a, b) : builder.mux(pick(signals, random), a, b);
            signals.add(made);
        }
        for (int i = 0; i < 1 + gates / 8; i++) {
            builder.addOutput(i % 2 == 0 ? pick(signals, random) : signals.get(random.nextInt(signals.size())));
        }
        return builder.build();
    }

    private static int pick(IntList signals, SplittableRandom random) {
        int reach = random.nextBoolean() ? Math.min(12, signals.size()) : signals.size();
        return Literal.notIf(signals.get(signals.size() - 1 - random.nextInt(reach)), random.nextBoolean());
    }
}
