package org.mosaig.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.gen.Generators;
import org.mosaig.sta.CriticalPath;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.util.BadInputException;

class LutMappingTest {
    @Test
    void everySizeAndObjectiveKeepsTheFunction() {
        RandomAigs.forEach(63, (aig, seed) -> {
            int size = 2 + (int) seed % 7;
            MappingObjective objective = MappingObjective.values()[(int) seed % 3];
            Mapper mapper = Mapper.toLuts(size);
            for (MappedNetlist netlist :
                    List.of(mapper.map(aig, objective), mapper.mapQuickly(aig, objective, 2, seed))) {
                assertThat(Evaluation.outputs(netlist)).isEqualTo(Exhaustive.outputs(aig));
                assertThat(netlist.cells()).allMatch(cell -> cell.pins().size() <= size);
            }
        });
    }

    @Test
    void theDepthIsTheLeastThatAnyCoverHas() {
        Seeds.forEach(60, seed -> {
            Aig aig = RandomAigs.of(seed, 12, 120);
            MappedNetlist netlist = Mapper.toLuts(4).mapQuickly(aig, MappingObjective.DELAY, 2, seed);
            assertThat(CriticalPath.of(netlist).delay()).isLessThanOrEqualTo(leastDepth(aig, 4));
        });
    }

    @Test
    void theAreaObjectiveGivesUpDepthForTables() {
        Aig adder = Generators.generate("gen:adder:64").logic();
        Mapping shallow = Mapping.of(adder, Mapper.toLuts(6).map(adder, MappingObjective.DELAY));
        Mapping small = Mapping.of(adder, Mapper.toLuts(6).map(adder, MappingObjective.AREA));
        assertThat(small.area()).isLessThanOrEqualTo(shallow.area()).isLessThanOrEqualTo(128);
        assertThat(shallow.delay()).isLessThanOrEqualTo(26).isLessThan(small.delay());
    }

    @Test
    void aLongChainNeedsNeitherStackNorQuadraticTime() {
        int length = 300_000;
        AigBuilder builder = new AigBuilder(length + 1);
        int chain = Aig.input(0);
        for (int i = 1; i <= length; i++) {
            chain = builder.and(Literal.not(chain), Aig.input(i));
        }
        builder.addOutput(chain);
        Aig aig = builder.build();
        Mapping mapping = Mapping.of(aig, Mapper.toLuts(4).map(aig, MappingObjective.DELAY));
        assertThat(mapping.area()).isEqualTo(Levels.depth(aig) / 3);
        assertThat(mapping.delay()).isEqualTo(length / 3);
    }

    @Test
    void anOutputInBothPhasesCostsOneTable() {
        AigBuilder builder = new AigBuilder(3);
        int mux = builder.mux(Aig.input(0), Aig.input(1), Aig.input(2));
        for (int output : new int[] {mux, Literal.not(mux), mux, Literal.TRUE, Literal.FALSE, Aig.input(1) + 1}) {
            builder.addOutput(output);
        }
        MappedNetlist netlist = Mapper.toLuts(3).map(builder.build(), MappingObjective.DELAY);
        assertThat(Evaluation.outputs(netlist)).isEqualTo(Exhaustive.outputs(builder.build()));
        assertThat(netlist.area()).isEqualTo(1);
    }

    @Test
    void aSizeOutOfRangeIsRefused() {
        assertThatThrownBy(() -> Mapper.toLuts(9))
                .isInstanceOf(BadInputException.class)
                .hasMessage("a look-up table has 2 to 8 inputs, not 9");
    }

    /** By trying every cut of every gate. */
    private static int leastDepth(Aig aig, int size) {
        List<Set<BitSet>> cuts = new ArrayList<>();
        int[] depths = new int[aig.nodeCount()];
        for (int node = 0; node < depths.length; node++) {
            Set<BitSet> own = aig.isGate(node)
                    ? unions(cuts.get(Literal.node(aig.fanin0(node))), cuts.get(Literal.node(aig.fanin1(node))), size)
                    : new HashSet<>();
            depths[node] = own.stream()
                    .mapToInt(cut ->
                            1 + cut.stream().map(leaf -> depths[leaf]).max().orElseThrow())
                    .min()
                    .orElse(0);
            BitSet trivial = new BitSet();
            trivial.set(node);
            own.add(trivial);
            cuts.add(own);
        }
        return Levels.depth(aig, depths);
    }

    private static Set<BitSet> unions(Set<BitSet> first, Set<BitSet> second, int size) {
        Set<BitSet> unions = new HashSet<>();
        for (BitSet a : first) {
            for (BitSet b : second) {
                BitSet union = (BitSet) a.clone();
                union.or(b);
                if (union.cardinality() <= size) {
                    unions.add(union);
                }
            }
        }
        return unions;
    }
}
