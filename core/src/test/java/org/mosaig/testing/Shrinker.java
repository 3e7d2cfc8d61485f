package org.mosaig.testing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;

/** Makes a graph that breaks a property as small as it can, so that a person can read it. */
public final class Shrinker {
    private Shrinker() {}

    /** A graph that still fails, and would not without any one of its outputs or gates. */
    public static Aig shrink(Aig start, Predicate<Aig> fails) {
        Aig smallest = start;
        for (Optional<Aig> next = Optional.of(start);
                next.isPresent();
                next = smaller(smallest).filter(fails).findFirst()) {
            smallest = next.get();
        }
        return smallest;
    }

    /** The graph as an ASCII AIGER file. */
    public static String toAiger(Aig aig) {
        StringBuilder text = new StringBuilder("aag %d %d 0 %d %d\n"
                .formatted(aig.nodeCount() - 1, aig.inputCount(), aig.outputCount(), aig.gateCount()));
        IntStream.range(0, aig.inputCount()).forEach(input -> text.append(Aig.input(input) + "\n"));
        Arrays.stream(aig.outputs()).forEach(output -> text.append(output + "\n"));
        IntStream.range(aig.firstGate(), aig.nodeCount())
                .forEach(
                        gate -> text.append(Literal.of(gate) + " " + aig.fanin1(gate) + " " + aig.fanin0(gate) + "\n"));
        return text.toString();
    }

    private static Stream<Aig> smaller(Aig aig) {
        Stream<Aig> fewerOutputs =
                IntStream.range(0, aig.outputCount()).mapToObj(dropped -> withoutOutput(aig, dropped));
        Stream<Aig> fewerGates = IntStream.range(0, aig.fanins().length).mapToObj(edge -> bypassed(aig, edge));
        return Stream.concat(fewerOutputs, fewerGates).map(AigBuilder::strash);
    }

    private static Aig withoutOutput(Aig aig, int dropped) {
        return aig.withOutputs(IntStream.range(0, aig.outputCount())
                .filter(i -> i != dropped)
                .map(aig::output)
                .toArray());
    }

    /** The graph with one gate replaced by one of its fanins. */
    private static Aig bypassed(Aig aig, int edge) {
        int[] fanins = aig.fanins().clone();
        fanins[edge ^ 1] = fanins[edge];
        return new Aig(aig.inputCount(), fanins, aig.outputs());
    }
}
