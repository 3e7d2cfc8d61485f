package org.mosaig.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mosaig.testing.Liberties;
import org.mosaig.testing.Oracles;

/** {@code mosaig-abc} behind the passes of Yosys 0.69 that exchange XAIGER. ABC proves each netlist against the RTL. */
@Timeout(600)
class RecentYosysSlowIT {
    private static final Path LAUNCHER = Oracles.root().resolve("mosaig-abc");

    /** Two carry chains in a row, a comparison, an enable, and a wide function. */
    private static final String DESIGN = """
            module top (input clk, input [2:0] op, input [5:0] a, b, output reg [5:0] total = 0, output reg less = 0, output y);
              wire [5:0] sum = a + (op[0] ? b : ~total);
              always @(posedge clk) begin
                if (op != 0) total <= op[1] ? sum - total : sum ^ (b >> op);
                less <= sum < b;
              end
              assign y = total[op[1:0]] ^ less ^ &a;
            endmodule
            """;

    private static final String TO_GATES = "hierarchy -top top; proc; flatten -wb; delete t:$specify* t:$specrule"
            + " t:$scopeinfo; opt_clean; async2sync; techmap; dffunmap; setundef -undriven -zero -init; aigmap; opt_clean";

    @TempDir
    Path folder;

    @BeforeEach
    void writeDesign() throws IOException {
        Files.writeString(folder.resolve("top.v"), DESIGN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "synth_ice40|-D ICE40_HX -D NO_ICE40_DEFAULT_ASSIGNMENTS +/ice40/cells_sim.v",
                "synth_ice40 -dff|-D ICE40_HX -D NO_ICE40_DEFAULT_ASSIGNMENTS +/ice40/cells_sim.v",
                "synth_ecp5 -dff|+/lattice/cells_sim_ecp5.v",
                "synth_xilinx -dff -flatten -noiopad -noclkbuf|+/xilinx/cells_sim.v",
                "synth_gowin -noiopads|+/gowin/cells_sim.v"
            })
    void eachFamilysNetlistBehavesAsTheRtl(String command, String models) {
        String said = yosys("read_verilog top.v; scratchpad -set abc9.exe " + LAUNCHER + "; " + command
                + " -top top; select top; write_rtlil -selected netlist.il");

        assertThat(said).contains("ABC: mosaig: running 'synth --lut", "proved equivalent");
        assertBehavesAsTheRtl("read_rtlil netlist.il; read_verilog -defer -overwrite " + models);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-constr abc.constr -D 4000"})
    void abcNewMapsAroundBoxesAndBuffersNoClock(String options) throws IOException {
        Files.writeString(folder.resolve("cells.lib"), Liberties.SMALL);
        Files.writeString(folder.resolve("abc.constr"), "set_driving_cell buf_1\nset_load 5\n");
        Files.writeString(
                folder.resolve("top.v"),
                DESIGN.replace(
                                "wire [5:0] sum = a + (op[0] ? b : ~total);",
                                "wire [5:0] sum; add u (a, op[0] ? b : ~total, sum);")
                        + "(* abc9_box *) module add (input [5:0] a, b, output [5:0] y); assign y = a + b; endmodule\n");

        String said = yosys("libcache -scl -disable; read_liberty -unit_delay -wb -ignore_miss_func cells.lib;"
                + " read_verilog top.v; synth -noabc -top top; setattr -unset init; dfflibmap -liberty cells.lib;"
                + " abc_new -liberty cells.lib -exe " + LAUNCHER + " " + options + "; delete t:$specify*;"
                + " opt_clean; select -assert-none top/w:clk %co1 t:buf* %i; select -assert-count 1 top/t:add;"
                + " write_verilog -noattr netlist.v");

        assertThat(said).contains("ABC: mosaig: the period is", "proved equivalent");
        assertBehavesAsTheRtl("read_liberty -ignore_miss_func cells.lib; read_verilog netlist.v");
    }

    @Test
    void theManualTakesACounterFromRtlToARoutedFpga() throws IOException {
        Oracles.run("nextpnr-ice40", "--version");
        Files.writeString(folder.resolve("counter.v"), YosysManual.block("verilog", "module counter"));

        assertThat(bash(YosysManual.block("sh", "nextpnr")))
                .contains("ABC: mosaig: running 'synth --lut", "Max frequency");
        assertThat(folder.resolve("counter.asc")).isNotEmptyFile();
    }

    /** The scripts have the commands of OpenROAD's two for speed, and of LibreLane's default. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "abc|&get -n; &st; &dch; &nf; &st; &syn2; &if -g -K 6; &synch2; &nf; &put; buffer -c; topo; stime -c; upsize -c",
                "abc_new|&st; &dch; &nf; &st; &syn2; &if -g -K 6; &synch2; &retime; &nf",
                "abc|fx; mfs; strash; drf -l; balance; drw -l -z; retime -D 9000.0 -M 5; scleanup; fraig_store; fraig_restore;"
                        + " amap -m -Q 0.1 -F 20; retime -D 9000.0; &get -n; &st; &dch; &nf; &put; stime -p; print_stats -m"
            })
    void theManualsCopyOfYosysServesAFlowThatKnowsNothingOfIt(String command, String script) throws IOException {
        Files.writeString(folder.resolve("cells.lib"), Liberties.SMALL);
        Files.writeString(folder.resolve("abc.constr"), "set_driving_cell buf_1\nset_load 5\n");
        Files.writeString(folder.resolve("flow.script"), script.replace("; ", "\n") + "\n");
        Files.writeString(folder.resolve("design.sdc"), "create_clock -period 8 [get_ports clk]\n");
        Files.writeString(
                folder.resolve("flow.ys"),
                "libcache -scl -disable; read_liberty -unit_delay -wb -ignore_miss_func cells.lib; read_verilog top.v;"
                        + " synth -top top; setattr -unset init; dfflibmap -liberty cells.lib; " + command
                        + " -script " + folder.resolve("flow.script")
                        + " -liberty cells.lib -constr abc.constr -D 9000;"
                        + " delete t:$specify*; opt_clean; write_verilog -noattr netlist.v\n");

        String said = bash(YosysManual.block("sh", "with-mosaig")
                + "MOSAIG_ABC_OPTS=\"--constraints $PWD/design.sdc\" with-mosaig/bin/yosys flow.ys");

        assertThat(said).contains("ABC: mosaig: the period is 8.000 ns, from the fastest clock");
        assertBehavesAsTheRtl("read_liberty -ignore_miss_func cells.lib; read_verilog netlist.v");
    }

    private String bash(String commands) {
        String path = String.join(
                File.pathSeparator,
                Oracles.recentYosys().toString(),
                Oracles.root().toString(),
                System.getenv("PATH"));
        return new Child(folder, Map.of("PATH", path), "bash", "-ec", commands).endsWith(0);
    }

    private void assertBehavesAsTheRtl(String reading) {
        yosys("read_verilog top.v; " + TO_GATES + "; write_blif rtl.blif; design -reset; " + reading + "; " + TO_GATES
                + "; write_blif netlist.blif");

        assertThat(run("yosys-abc", "-q", "dsec rtl.blif netlist.blif")).contains("are equivalent");
    }

    private String yosys(String commands) {
        return run("yosys", "-p", commands);
    }

    private String run(String program, String flag, String commands) {
        Path path = Oracles.recentYosys().resolve(program);
        return new Child(folder, Map.of("MOSAIG_ABC_OPTS", "--verify"), path, flag, commands).endsWith(0);
    }
}
