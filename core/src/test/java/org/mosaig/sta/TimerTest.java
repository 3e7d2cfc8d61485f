package org.mosaig.sta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mosaig.io.Format;
import org.mosaig.io.mapped.ConstrainedSource;
import org.mosaig.io.mapped.MappedWriter;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.Mapper;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellDesign;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.gen.Generators;
import org.mosaig.sta.sdc.SdcReader;
import org.mosaig.sta.tcl.TclHost;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.OpenSta;
import org.mosaig.testing.Oracles;
import org.mosaig.testing.RandomAigs;
import org.mosaig.testing.Seeds;
import org.mosaig.util.text.TextSource;

class TimerTest {
    @TempDir
    Path folder;

    @Test
    void eachEdgeTakesItsOwnTableAtItsOwnSlewAndLoad() {
        TimedLibrary library = Liberties.small();
        MappedNetlist.Builder builder = new MappedNetlist.Builder(1);
        Cell inverter = library.inverter().cell();
        MappedNetlist chain = builder.build(builder.add(inverter, builder.add(inverter, 0)));
        Constraints loaded = Constraints.plain(1, 1, 1);
        loaded.outputs()[0] = Constraints.Sink.of(1, 0.01f, true);
        Timer timer = new Timer(chain, library, loaded);
        // The first inverter falls after 0.018 with a slew of 0.03, and rises after 0.022 with one of 0.038.
        int output = timer.netlist().shifted(2);
        assertThat(timer.arrival(output, LibraryCell.RISE)).isCloseTo(0.018f + 0.07f + 0.2f * 0.03f, within(1e-6f));
        assertThat(timer.arrival(output, LibraryCell.FALL)).isCloseTo(0.022f + 0.05f + 0.2f * 0.038f, within(1e-6f));
        assertThat(timer.slack(0)).isCloseTo(1 - 0.094f, within(1e-6f));
    }

    @Test
    void afterEditsItAgreesWithAFreshTimer() {
        TimedLibrary library = Liberties.small();
        Seeds.forEach(10, seed -> {
            Aig aig = RandomAigs.of(seed, 8, 120);
            Constraints constraints = Constraints.plain(aig.inputCount(), aig.outputCount(), 1);
            Timer timer = new Timer(
                    Mapper.toCells(library.library()).mapQuickly(aig, MappingObjective.AREA, 0, 1),
                    library,
                    constraints);
            EditableNetlist netlist = timer.netlist();
            SplittableRandom random = new SplittableRandom(seed);
            List<TimedCell> buffers = library.all(TimedCell::isBuffer);
            for (int edit = 0; edit < 20; edit++) {
                int net = netlist.order()[random.nextInt(netlist.order().length)];
                int reader = netlist.firstReader(net);
                if (reader != EditableNetlist.NONE) {
                    netlist.move(reader, netlist.add(buffers.get(random.nextInt(buffers.size())), net));
                }
                timer.update();
                Timer fresh = new Timer(netlist.snapshot(), library, constraints);
                for (int output = 0; output < aig.outputCount(); output++) {
                    assertThat(timer.slack(output)).isCloseTo(fresh.slack(output), within(1e-5f));
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "sky130hd, sky130_fd_sc_hd__buf_1, 0.005, 10",
        "sg13g2, sg13g2_buf_4, 0.006, 10",
        "asap7-invbuf asap7-simple, BUFx2_ASAP7_75t_R, 2, 10000"
    })
    void everyOutputArrivesWithinTwoPercentOfOpenSta(String names, String driver, String load, String period)
            throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : names.split(" ")) {
            files.add(withoutWireLoads(name));
        }
        TimedLibrary library = Liberties.read(files, "*probe*", "*lpflow*");
        Circuit circuit = Generators.generate("gen:multiplier:6");
        String sdc = """
                create_clock -name clock -period %s
                set_input_delay 0 -clock clock [all_inputs]
                set_output_delay 0 -clock clock [all_outputs]
                set_driving_cell -lib_cell %s [all_inputs]
                set_load %s [all_outputs]
                """.formatted(period, driver, load);
        Constraints atPorts = new ConstrainedSource(
                        circuit,
                        library,
                        design -> SdcReader.read(TextSource.of(sdc, "t.sdc"), design, TclHost.NONE, warning -> {}),
                        ConstrainedSource.Wishes.NONE,
                        warning -> {})
                .atPorts();
        Constraints constraints = CellDesign.of(
                        circuit, MappedWriter.needsOwnCell(circuit), library, atPorts, false, warning -> {})
                .constraints();
        for (MappingObjective objective : List.of(MappingObjective.DELAY, MappingObjective.AREA)) {
            MappedNetlist netlist =
                    new CellMapper(library, objective, 1).map(circuit.logic(), constraints, CellMapper.Depth.GATES);
            try (OutputStream out = Files.newOutputStream(folder.resolve("t.v"))) {
                MappedWriter.write(circuit, netlist, Format.VERILOG, out, warning -> {});
            }
            String said = OpenSta.run(
                    files,
                    folder.resolve("t.v"),
                    circuit.ports().model(),
                    sdc + "report_checks -format end -group_count 99 -digits 5");
            Timer timer = new Timer(netlist, library, constraints);
            for (int output = 0; output < netlist.outputCount(); output++) {
                Matcher row = Pattern.compile(
                                Pattern.quote(circuit.ports().outputName(output)) + " \\(output\\) +\\S+ +(\\S+)")
                        .matcher(said.replace("\\", ""));
                assertThat(row.find()).as(said).isTrue();
                double theirs =
                        Double.parseDouble(row.group(1)) * library.units().time();
                assertThat((double) constraints.period() - timer.slack(output)).isCloseTo(theirs, withinPercentage(2));
            }
        }
    }

    private Path withoutWireLoads(String name) throws IOException {
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(Oracles.shared("libraries/" + name + ".lib.gz")))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Files.writeString(
                    folder.resolve(name + ".lib"), text.replaceAll("default_wire_load(_selection)?\\s*:[^;]*;", ""));
        }
    }
}
