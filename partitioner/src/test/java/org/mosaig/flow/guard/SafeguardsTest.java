package org.mosaig.flow.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mosaig.engine.InlineEngine;
import org.mosaig.flow.Domain;
import org.mosaig.flow.Flow;
import org.mosaig.flow.Options;
import org.mosaig.flow.RunListener;
import org.mosaig.flow.Totals;
import org.mosaig.flow.cell.CellDomain;
import org.mosaig.flow.gates.GateDomain;
import org.mosaig.flow.lut.LutDomain;
import org.mosaig.io.Circuits;
import org.mosaig.io.mapped.WrittenGates;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.logic.aig.Gates;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.lut.LutBuilder;
import org.mosaig.network.lut.LutCells;
import org.mosaig.proof.ternary.Decision;
import org.mosaig.proof.ternary.TernarySimulator;
import org.mosaig.sta.Constraints;
import org.mosaig.testing.Exhaustive;
import org.mosaig.testing.Liberties;
import org.mosaig.util.text.TextSource;

class SafeguardsTest {
    private static final Options OPTIONS = Options.of(Options.Effort.FAST).withVerify(true);
    private static final String REGISTERS =
            "module m (input c, r, s, a, output reg [7:0] q); always @(posedge c) q <= %s; endmodule";

    /** The reset r decides each next state, with gates to spare. */
    private static final Circuit SOURCE =
            read(REGISTERS.formatted("{8{r}} | (s ? {8{a}} : q) & (q | {8{a}}) & (q | {8{s}})"));

    /** The same function, in which an unknown select hides the reset. */
    private static final Circuit HIDDEN = read(REGISTERS.formatted("s ? {8{a | r}} : q | {8{r}}"));

    private static Circuit read(String verilog) {
        return Circuits.read(TextSource.of(verilog, "m.v"), ReadOptions.NONE, warning -> {});
    }

    /** What becomes of a run that has ended as one on {@code reached} does. */
    private static <N> N guarded(Domain<N> domain, Circuit source, N reached) {
        RunListener<N> listener = RunListener.warningTo(warning -> {});
        Flow.Result<N> result = new Flow.Result<>(reached, domain.logic(reached), Totals.NONE, false, -1, true);
        Flow.Result<N> repaired = new Safeguards(source.logic(), source.ports(), false)
                .apply(domain, result, OPTIONS, new InlineEngine(), listener);
        assertThat(Exhaustive.outputs(repaired.logic())).isEqualTo(Exhaustive.outputs(source.logic()));
        assertThat(repaired.isProved()).isTrue();
        return repaired.network();
    }

    private static List<Decision> lost(Aig result) {
        return new TernarySimulator(result)
                .undecided(new TernarySimulator(SOURCE.logic()).decisions(8, input -> false));
    }

    private static CellDomain cells(Circuit circuit) {
        TimedLibrary library = Liberties.small();
        Constraints ideal = Constraints.plain(
                circuit.ports().inputs().size(), circuit.ports().outputs().size(), 0);
        return new CellDomain(
                MappingObjective.AREA,
                library,
                CellDesign.of(circuit, position -> false, library, ideal, false, warning -> {}));
    }

    private static MappedNetlist gateByGate(CellDomain domain, Aig logic) {
        return new CellMapper(domain.library(), MappingObjective.AREA, 1)
                .map(logic, domain.design().constraints(), CellMapper.Depth.SKETCH);
    }

    @Test
    void aResetDecidesInGatesWhatItDecidesInTheSource() {
        assertThat(lost(HIDDEN.logic()))
                .singleElement()
                .satisfies(reset -> assertThat(reset.outputs()).hasSize(8));
        Aig result = guarded(GateDomain.AREA, SOURCE, HIDDEN.logic());
        assertThat(lost(result)).isEmpty();
        assertThat(result.gateCount()).isEqualTo(HIDDEN.logic().gateCount() + 8);
    }

    @Test
    void aRepairNeverEndsWorseThanTheSource() {
        Circuit tight = read(REGISTERS.formatted("{8{r}} | (s ? {8{a}} : q)"));
        assertThat(guarded(GateDomain.AREA, tight, HIDDEN.logic()).gateCount())
                .isLessThanOrEqualTo(
                        Math.max(tight.logic().gateCount(), HIDDEN.logic().gateCount()));
    }

    @Test
    void aResetDecidesInCellsToo() {
        CellDomain domain = cells(SOURCE);
        MappedNetlist reached = gateByGate(domain, HIDDEN.logic());
        assertThat(lost(WrittenGates.of(reached))).isNotEmpty();
        assertThat(lost(WrittenGates.of(guarded(domain, SOURCE, reached)))).isEmpty();
    }

    @Test
    void aResetDecidesInTablesToo() {
        LutDomain domain = new LutDomain(MappingObjective.AREA, 2, LutDomain.ANY_DEPTH);
        LutBuilder builder = new LutBuilder(HIDDEN.logic().inputCount());
        Gates tables = (a, b) -> builder.add(new int[] {a, b}, new long[] {0x8888888888888888L});
        var reached = builder.build(
                tables.copy(HIDDEN.logic(), new AigBuilder(HIDDEN.logic().inputCount()).inputs()));
        assertThat(lost(WrittenGates.of(LutCells.of(reached)))).isNotEmpty();
        assertThat(lost(WrittenGates.of(LutCells.of(guarded(domain, SOURCE, reached)))))
                .isEmpty();
    }

    @Test
    void theGatesBeforeAKeptClockBufferStayToo() {
        String module = "module m (input c, a, b, d, output y, q); assign y = c ^ a; wire t;"
                + " (* keep *) buf_1 root (.A(%s), .Y(t)); dff r (.CK(t), .D(d), .Q(q)); endmodule";
        ReadOptions options =
                new ReadOptions("", () -> Optional.of(Liberties.small().library())).keepingCells();
        Circuit source = Circuits.read(TextSource.of(module.formatted("c & b & ~a"), "m.v"), options, warning -> {});
        Aig glitching = Circuits.read(TextSource.of(module.formatted("y & b & ~a"), "m.v"), options, warning -> {})
                .logic();
        Aig gates = guarded(GateDomain.AREA, source, glitching);
        int[] pin = {gates.output(source.ports().firstBoxInput())};
        assertThat(Cones.extract(gates, pin).gateCount()).isEqualTo(2);
    }

    @Test
    void aGatedClockKeepsItsGates() {
        String module =
                "module m (input c, a, b, d, output y, output reg q); assign y = c ^ a; wire t = %s; always @(posedge t) q <= d; endmodule";
        Circuit source = read(module.formatted("c & b & ~a"));
        Aig glitching = read(module.formatted("y & b & ~a")).logic();
        int clock = source.ports().firstGatedClock();
        Aig gates = guarded(GateDomain.AREA, source, glitching);
        assertThat(Cones.extract(gates, new int[] {gates.output(clock)}))
                .isEqualTo(
                        Cones.extract(source.logic(), new int[] {source.logic().output(clock)}));
        CellDomain domain = cells(source);
        Aig cells = WrittenGates.of(guarded(domain, source, gateByGate(domain, glitching)));
        assertThat(Cones.extract(cells, new int[] {cells.output(clock)}).gateCount())
                .isEqualTo(2);
    }
}
