package org.mosaig.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mosaig.testing.Libraries.CONSTANTS;
import static org.mosaig.testing.Libraries.gate;
import static org.mosaig.testing.Libraries.pin;

import java.math.BigInteger;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.sta.CriticalPath;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Libraries;
import org.mosaig.testing.RandomAigs;
import org.mosaig.util.BadInputException;
import org.mosaig.util.RunFailedException;

class CellMappingTest {
    private static final int A = Aig.input(0);
    private static final int B = Aig.input(1);
    private static final int C = Aig.input(2);
    private static final String INVERTER = gate("inv", 1, "!a", 1);
    private static final String NAND = gate("nand", 2, "!(a*b)", 1);

    private final Mapper basic = Mapper.toCells(Libraries.read(Libraries.BASIC));

    @Test
    void everyLibraryAndObjectiveKeepsTheFunction() {
        List<Mapper> mappers = List.of(
                basic,
                Mapper.toCells(Libraries.of(CONSTANTS, gate("nor3", 3, "!(a+b+c)", 2))),
                Mapper.toCells(Libraries.of(CONSTANTS, gate("inv", 0, "!a", 0), gate("imply", 0, "!a+b", 0))),
                Mapper.toCells(Libraries.of(
                        CONSTANTS,
                        INVERTER,
                        gate("quick", 3, "!a", 0.4),
                        gate("mux", 3, "s*a+!s*b", 2),
                        gate("ao222", 4, "a*b+c*d+e*f", 2.5) + pin("a", 1) + pin("f", 3))));
        RandomAigs.forEach(96, (aig, seed) -> {
            Mapper mapper = mappers.get((int) seed % 4);
            MappingObjective objective = MappingObjective.values()[(int) seed % 3];
            for (MappedNetlist netlist : List.of(mapper.map(aig, objective), mapper.mapQuickly(aig, objective, 0, 0))) {
                assertThat(Evaluation.outputs(netlist)).isEqualTo(Exhaustive.outputs(aig));
            }
        });
    }

    @Test
    void theLateSignalGetsTheQuickPin() {
        CellLibrary library =
                Libraries.of(gate("inv", 1, "!a", 5), "GATE and 2 Y=p*q*r;" + pin("p", 3) + pin("q", 1) + pin("r", 3));
        Mapping mapping = map(library, MappingObjective.DELAY, g -> g.and(g.and(Literal.not(A), B), C));
        assertThat(mapping.delay()).isEqualTo(6);
        assertThat(mapping.area()).isEqualTo(3);
    }

    @Test
    void anAndOrCellServesAsAMultiplexer() {
        CellLibrary library = Libraries.of(INVERTER, NAND, gate("ao22", 3, "a*b+c*d", 1));
        Mapping mapping = map(library, MappingObjective.AREA, g -> g.mux(A, B, C));
        assertThat(mapping.netlist().cells()).map(Cell::name).containsExactly("inv", "ao22");
    }

    @Test
    void delayComesFirstUnlessAreaIsAskedFor() {
        CellLibrary library = Libraries.of(INVERTER, gate("slow", 2, "a*b", 9), gate("fast", 5, "a*b", 2));
        assertThat(map(library, MappingObjective.DELAY, g -> g.and(A, B)).area())
                .isEqualTo(5);
        assertThat(map(library, MappingObjective.AREA, g -> g.and(A, B)).area()).isEqualTo(2);
    }

    @Test
    void slackIsSpentOnArea() {
        CellLibrary library =
                Libraries.of(gate("inv", 1, "!a", 10), gate("slow", 2, "a*b", 9), gate("fast", 5, "a*b", 2));
        AigBuilder builder = new AigBuilder(3);
        builder.addOutput(builder.and(A, B));
        builder.addOutput(Literal.not(C));
        MappedNetlist netlist = Mapper.toCells(library).map(builder.build(), MappingObjective.DELAY);
        assertThat(netlist.cells()).map(Cell::name).containsExactlyInAnyOrder("slow", "inv");
    }

    @Test
    void eachObjectiveWinsAtItsOwnFigure() {
        Aig aig = Generators.generate("gen:hypotenuse:6").logic();
        Mapping fast = Mapping.of(aig, basic.map(aig, MappingObjective.DELAY));
        Mapping small = Mapping.of(aig, basic.map(aig, MappingObjective.AREA));
        Mapping frugal = Mapping.of(aig, basic.map(aig, MappingObjective.POWER));
        assertThat(fast.delay()).isLessThan(small.delay()).isLessThan(frugal.delay());
        assertThat(small.area()).isLessThan(fast.area()).isLessThan(frugal.area());
        assertThat(frugal.power()).isLessThan(fast.power()).isLessThan(small.power());
    }

    @Test
    void powerIsLoadTimesActivity() {
        CellLibrary library = Libraries.of("GATE inv 1 Y=!a; PIN a INV 8 9 1 0 1 0", NAND);
        Mapping mapping = map(library, MappingObjective.AREA, g -> g.and(A, B));
        assertThat(mapping.netlist().cells()).map(Cell::name).containsExactly("nand", "inv");
        assertThat(mapping.power()).isCloseTo(0.5 + 0.5 + 8 * (2 * 0.25 * 0.75), within(0.15));
    }

    @Test
    void choicesFindTheBalancedTreeInAChain() {
        AigBuilder builder = new AigBuilder(16);
        int chain = Literal.TRUE;
        for (int input : builder.inputs()) {
            chain = builder.and(chain, input);
        }
        builder.addOutput(chain);
        Mapper mapper = Mapper.toCells(Libraries.of(INVERTER, gate("and", 2, "a*b", 1)));
        MappedNetlist plain = mapper.mapQuickly(builder.build(), MappingObjective.DELAY, 0, 0);
        MappedNetlist chosen = mapper.map(builder.build(), MappingObjective.DELAY);
        assertThat(CriticalPath.of(plain).delay()).isEqualTo(15);
        assertThat(CriticalPath.of(chosen).delay()).isEqualTo(4);
    }

    @Test
    void outputsThatShareADriverGetABufferOnlyWhereThereIsTime() {
        CellLibrary library = Libraries.of(gate("inv", 3, "!a", 1), gate("and", 4, "a*b", 3), gate("buf", 2, "a", 1));
        AigBuilder builder = new AigBuilder(3);
        for (int output : new int[] {builder.and(A, B), builder.and(A, B), Literal.not(C), Literal.not(C), A}) {
            builder.addOutput(output);
        }
        Mapping mapping = Mapper.toCells(library)
                .map(
                        Circuit.of(builder.build()).logic(),
                        MappedWriter.needsOwnCell(Circuit.of(builder.build())),
                        MappingObjective.DELAY);
        assertThat(mapping.netlist().cells()).map(Cell::name).containsExactly("inv", "and", "and", "buf", "buf");
        assertThat(mapping.delay()).isEqualTo(3);
    }

    @Test
    void aMapperGivesTheSameNetlistWhateverItMappedBefore() {
        Aig aig = RandomAigs.of(1, 20, 600);
        MappedNetlist first = basic.map(aig, MappingObjective.DELAY);
        basic.map(RandomAigs.of(2, 20, 600), MappingObjective.AREA);
        assertThat(basic.map(aig, MappingObjective.DELAY))
                .usingRecursiveComparison()
                .isEqualTo(first);
    }

    @Test
    void aLibraryThatLacksWhatTheCircuitNeedsIsRefusedWithTheReason() {
        assertRefused(Libraries.of(gate("and", 2, "a*b", 1)), g -> g.xor(A, B), "no cell inverts a signal");
        assertRefused(Libraries.of(INVERTER, gate("xor", 2, "a^b", 1)), g -> g.and(A, B), "no cell makes the AND");
        assertRefused(Libraries.of(NAND), g -> Literal.TRUE, "an output is constant 1");
        assertThat(map(Libraries.of(NAND), MappingObjective.DELAY, g -> g.xor(A, B))
                        .area())
                .isLessThanOrEqualTo(10);
    }

    @Test
    void anOutputThatOnlyTurnsOutToBeConstantNeedsNoConstantCell() {
        Mapping mapping =
                map(Libraries.of(NAND), MappingObjective.DELAY, g -> g.and(g.and(A, B), g.and(Literal.not(A), C)));
        assertThat(Evaluation.outputs(mapping.netlist())).containsExactly(BigInteger.ZERO);
    }

    @Test
    void aNetlistThatDiffersFromItsSourceIsCaught() {
        Aig aig = RandomAigs.of(3, 8, 100);
        MappedNetlist netlist = basic.map(aig, MappingObjective.DELAY);
        int[] outputs = aig.outputs().clone();
        outputs[2] = Literal.not(outputs[2]);
        assertThatThrownBy(() -> Mapping.of(aig.withOutputs(outputs), netlist)).isInstanceOf(RunFailedException.class);
    }

    private static void assertRefused(CellLibrary library, ToIntFunction<AigBuilder> logic, String reason) {
        assertThatThrownBy(() -> map(library, MappingObjective.DELAY, logic))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("test.genlib: the library cannot implement the circuit: " + reason);
    }

    private static Mapping map(CellLibrary library, MappingObjective objective, ToIntFunction<AigBuilder> logic) {
        AigBuilder builder = new AigBuilder(3);
        builder.addOutput(logic.applyAsInt(builder));
        Aig aig = builder.build();
        return Mapping.of(aig, Mapper.toCells(library).map(aig, objective));
    }
}
