package org.mosaig.teach.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Seeds;

class ReductionTest {
    private static final int INPUTS = 4;

    /** Full of twins, constants and dangling gates. */
    private static Aig unhashed(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] fanins = new int[120];
        Arrays.setAll(fanins, pin -> random.nextInt(2 * (1 + INPUTS + pin / 2)));
        return new Aig(
                INPUTS,
                fanins,
                random.ints(8, 0, 2 * (1 + INPUTS) + fanins.length).toArray());
    }

    private static List<BigInteger> functionOf(CourseNetlist netlist) {
        return Exhaustive.outputs(Conversion.of(netlist).logic());
    }

    @Test
    void everyStepKeepsTheFunctionAndLeavesItselfNothingToDo() {
        Seeds.forEach(100, seed -> {
            Aig aig = unhashed(seed);
            CourseNetlist simplified =
                    Reduction.simplify(Conversion.toNetlist(Circuit.of(aig))).result();
            CourseNetlist hashed = Reduction.strash(simplified).result();
            CourseNetlist swept = Reduction.removeUnused(hashed).result();

            assertThat(Reduction.simplify(simplified).removed()).isEmpty();
            assertThat(Reduction.strash(hashed).removed()).isEmpty();
            assertThat(swept.andsOf(swept.depthFirst())).hasSize(swept.count(GateType.AIG));
            assertThat(functionOf(swept)).isEqualTo(Exhaustive.outputs(aig));
        });
    }

    @Test
    void mergingByFunctionLeavesNoTwoGatesEqualOrOpposite() {
        Seeds.forEach(100, seed -> {
            Aig aig = unhashed(seed);
            List<BigInteger> tables = List.of(Exhaustive.literals(aig));
            int[] functions = IntStream.range(0, aig.nodeCount())
                    .map(node -> tables.indexOf(tables.get(Literal.of(node))))
                    .toArray();

            CourseNetlist merged = Reduction.mergeEqual(Conversion.toNetlist(Circuit.of(aig)), functions)
                    .result();

            assertThat(functionOf(merged)).isEqualTo(Exhaustive.outputs(aig));
            assertThat(Arrays.stream(merged.andsOf(merged.depthFirst())).map(gate -> Literal.node(functions[gate])))
                    .doesNotHaveDuplicates()
                    .allMatch(aig::isGate);
        });
    }

    @Test
    void aGateListsTheFanoutsThatItTookOverLast() {
        CourseNetlist twins = NetlistReaderTest.read("aag 7 3 0 2 4/2/4/6/14/12/8 2 4/10 4 2/12 10 6/14 8 7/");

        Fanouts fanouts = new Fanouts(Reduction.strash(twins).result());

        assertThat(IntStream.range(0, fanouts.count(4)).map(i -> fanouts.reader(4, i)))
                .containsExactly(7, 6);
    }

    @Test
    void anUndefinedGateGoesWithItsLastReader() {
        CourseNetlist netlist = Reduction.simplify(NetlistReaderTest.read("aag 2 0 0 1 1/2/2 0 4/"))
                .result();

        assertThat(netlist.type(2)).isEqualTo(GateType.ABSENT);
    }

    @Test
    void aChainOfAnyLengthCollapses() {
        int[] fanins = new int[400_000];
        Arrays.setAll(fanins, pin -> Literal.of(1 + pin / 2));
        Aig chain = new Aig(1, fanins, new int[] {Literal.of(1 + fanins.length / 2)});

        CourseNetlist netlist =
                Reduction.simplify(Conversion.toNetlist(Circuit.of(chain))).result();

        assertThat(netlist.count(GateType.AIG)).isZero();
        assertThat(netlist.fanin(netlist.outputs()[0], 0)).isEqualTo(Aig.input(0));
    }
}
