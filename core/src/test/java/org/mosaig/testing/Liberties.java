package org.mosaig.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.read.LibraryLoader;
import org.mosaig.util.text.TextSource;

/** Liberty libraries for tests. */
public final class Liberties {
    /** Cells whose delay is linear in slew and load. Times are in ns and loads in pF. */
    public static final String SMALL = """
            library (small) {
              time_unit : "1ns"; capacitive_load_unit (1, pf); leakage_power_unit : "1nW"; voltage_unit : "1V";
              nom_voltage : 1; default_max_transition : 1.5; delay_model : table_lookup;
              input_threshold_pct_rise : 50; input_threshold_pct_fall : 50;
              output_threshold_pct_rise : 50; output_threshold_pct_fall : 50;
              slew_lower_threshold_pct_rise : 20; slew_lower_threshold_pct_fall : 20;
              slew_upper_threshold_pct_rise : 80; slew_upper_threshold_pct_fall : 80;
              lu_table_template (t) {
                variable_1 : input_net_transition; variable_2 : total_output_net_capacitance;
                index_1 ("0, 1"); index_2 ("0, 0.1");
              }
            """
            + sizes("inv", 3, "A", "!A", 0.01)
            + sizes("buf", 4, "A", "A", 0.05)
            + sizes("nand2", 4, "A B", "!(A&B)", 0.02)
            + sizes("nor2", 4, "A B", "!(A|B)", 0.03)
            + sizes("aoi21", 5, "A B C", "!(A&B|C)", 0.04)
            + sizes("xor2", 9, "A B", "A^B", 0.06)
            + cell(
                    "fa",
                    18,
                    inputs("A B C", 1)
                            + output("CO", "A&B|A&C|B&C", "A B C", 0.2, 1)
                            + output("S", "A^B^C", "A B C", 0.25, 1))
            + cell("tie", 3, output("HI", "1", "", 0, 1) + output("LO", "0", "", 0, 1))
            + flipFlop("dff", 20, "", "")
            + flipFlop("dffr", 24, "RN", "clear : \"!RN\";")
            + flipFlop("dffs", 25, "SN", "preset : \"!SN\";")
            + "}\n";

    private Liberties() {}

    public static TimedLibrary small(String... dontUse) {
        return new TimedLibrary(new LibraryLoader(warning -> {})
                .add(TextSource.of(SMALL, "small.lib"))
                .library(List.of(dontUse)));
    }

    public static TimedLibrary read(List<Path> files, String... dontUse) throws IOException {
        LibraryLoader loader = new LibraryLoader(warning -> {});
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                loader.add(TextSource.open(in, file.toString()));
            }
        }
        return new TimedLibrary(loader.library(List.of(dontUse)));
    }

    private static String sizes(String name, int area, String pins, String function, double delay) {
        return IntStream.of(1, 2, 4)
                .mapToObj(drive -> cell(
                        name + "_" + drive,
                        area + 2 * (drive - 1),
                        inputs(pins, name.equals("buf") ? 1 : drive) + output("Y", function, pins, delay, drive)))
                .collect(Collectors.joining());
    }

    private static String cell(String name, int area, String body) {
        return "cell (" + name + ") { area : " + area + "; cell_leakage_power : " + area + ";\n" + body + "}\n";
    }

    private static String inputs(String pins, int drive) {
        return each(pins, pin -> "pin (" + pin + ") { direction : input; capacitance : " + 0.002 * drive + "; }\n");
    }

    private static String output(String name, String function, String pins, double delay, int drive) {
        return "pin (" + name + ") { direction : output; function : \"" + function + "\"; max_capacitance : "
                + 0.1 * drive + ";\n"
                + each(pins, pin -> "timing () { related_pin : \"" + pin + "\";\n" + tables(delay, drive) + "}\n")
                + "}\n";
    }

    private static String tables(double delay, int drive) {
        return table("cell_rise", delay, 0.6 / drive)
                + table("cell_fall", delay, 0.4 / drive)
                + table("rise_transition", 0.02, 0.9 / drive)
                + table("fall_transition", 0.02, 0.5 / drive);
    }

    private static String table(String name, double base, double loaded) {
        return String.format(
                Locale.ROOT,
                "%s (t) { values (\"%f, %f\", \"%f, %f\"); }\n",
                name,
                base,
                base + loaded,
                base + 0.2,
                base + 0.2 + loaded);
    }

    private static String flipFlop(String name, int area, String control, String effect) {
        return cell(
                name,
                area,
                "ff (IQ, IQN) { clocked_on : \"CK\"; next_state : \"D\"; " + effect + " }\n" + inputs(control, 1) + """
                pin (CK) { direction : input; clock : true; capacitance : 0.002; }
                pin (D) { direction : input; capacitance : 0.002;
                  timing () { related_pin : "CK"; timing_type : setup_rising;
                    rise_constraint (scalar) { values ("0.05"); } fall_constraint (scalar) { values ("0.1"); } } }
                pin (Q) { direction : output; function : "IQ"; max_capacitance : 0.1;
                  timing () { related_pin : "CK"; timing_type : rising_edge;
                """
                        + tables(0.3, 1) + "} }\n");
    }

    private static String each(String pins, Function<String, String> text) {
        return Arrays.stream(pins.split(" "))
                .filter(pin -> !pin.isEmpty())
                .map(text)
                .collect(Collectors.joining());
    }
}
