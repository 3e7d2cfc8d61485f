package org.mosaig.sta.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mosaig.network.flat.FlatDesign;

/** A random SDC file for a {@link RandomDesign}, with every kind of command that the timer models. */
final class RandomConstraints {
    private final Random random;
    private final FlatDesign design;
    private final StringBuilder text = new StringBuilder();
    private final List<String> clocks = new ArrayList<>(List.of("a", "b", "v"));

    private final boolean hasLatches;

    /** Whether clocks have an early and a late source latency. */
    private final boolean hasJitter;

    /** One for the whole file: OpenSTA merges multicycle paths that differ only in this, and then counts all alike. */
    private final String cycles;

    private RandomConstraints(Random random, FlatDesign design) {
        hasLatches = has(design, "l\\d+");
        hasJitter = !hasLatches && !has(design, "c\\d+");
        this.random = random;
        this.design = design;
        cycles = pick(" -setup", " -setup -start", "");
    }

    static String of(Random random, FlatDesign design) {
        RandomConstraints file = new RandomConstraints(random, design);
        file.addClocks();
        file.clocks.forEach(file::describeClock);
        file.relateClocks();
        IntStream.range(0, RandomDesign.INPUTS).forEach(input -> file.addInput("[get_ports in" + input + "]"));
        IntStream.range(0, RandomDesign.OUTPUTS).forEach(output -> file.addOutput("[get_ports out" + output + "]"));
        file.addConditions();
        file.addDerates();
        IntStream.range(0, random.nextInt(8)).forEach(exception -> file.addException());
        return file.text.toString();
    }

    private static boolean has(FlatDesign design, String instance) {
        return IntStream.range(0, design.instanceCount())
                .mapToObj(design::instanceName)
                .anyMatch(name -> name.matches(instance));
    }

    private void addClocks() {
        for (String clock : clocks) {
            double period = pick(2.0, 3.0, 4.0, 2.5, 6.0);
            String waveform = pick("", "", "-waveform {0 0.75}", "-waveform {0.5 1.5}");
            String source = clock.equals("v") ? "" : "[get_ports ck" + clocks.indexOf(clock) + "]";
            add(1, "create_clock -name", clock, "-period", period, waveform, source);
        }
        if (random.nextInt(4) > 0) {
            String shape = pick("-divide_by 2", "-divide_by 2 -invert", "-divide_by 4", "-edges {1 3 5}");
            add(1, "create_generated_clock -name g -source [get_ports ck0]", shape, "[get_pins divider/Q]");
            clocks.add("g");
        }
    }

    private void describeClock(String name) {
        String clock = "[get_clocks " + name + "]";
        add(4, "set_clock_latency", pick("", "-max", "-min", "-rise"), time(0.5), clock);
        add(5, "set_clock_latency -source", pick("", "-fall"), time(0.3), clock);
        if (hasJitter) {
            add(2, "set_clock_latency -source", pick("-late", "-max"), 0.3 + random.nextInt(5) / 8.0, clock);
        }
        add(4, "set_clock_uncertainty", pick("", "-setup", "-hold"), time(0.3), clock);
        if (!name.equals("v")) {
            add(4, "set_clock_transition", pick("", "-rise", "-max"), time(0.4), clock);
        }
    }

    private void relateClocks() {
        if (!hasLatches) {
            // OpenSTA lets a path from an unrelated clock borrow at a latch, although it does not check it there.
            add(3, "set_clock_groups -asynchronous -group a", pick("-group b", "-group {b v}", ""));
        }
        add(
                4,
                "set_clock_uncertainty",
                pick("-from", "-rise_from"),
                clock(),
                pick("-to", "-fall_to"),
                clock(),
                time(0.3));
        add(5, "set_clock_latency", time(0.6), pins(1, this::isClockPin));
        add(5, "set_clock_gating_check -setup", time(0.3), pick("", "[get_clocks a]"));
    }

    private void addInput(String port) {
        if (random.nextInt(6) > 0) {
            addDelays("set_input_delay", port);
        }
        switch (random.nextInt(6)) {
            case 0 -> add(1, "set_input_transition", pick("", "-rise"), time(0.5), port);
            case 1 -> add(1, "set_drive", time(8), port);
            case 2 -> add(1, "set_driving_cell -lib_cell sky130_fd_sc_hd__" + pick("inv_1", "buf_2"), port);
            case 3 ->
                add(
                        1,
                        "set_driving_cell -lib_cell sky130_fd_sc_hd__inv_4 -pin Y -input_transition_rise",
                        time(1),
                        port);
            default -> {}
        }
        add(6, "set_load", time(0.03), port);
    }

    private void addOutput(String port) {
        if (random.nextInt(6) > 0) {
            addDelays("set_output_delay", port);
        }
        add(3, "set_load", pick("", "-pin_load", "-wire_load"), time(0.03), port);
    }

    private void addDelays(String command, String port) {
        add(1, command, "-clock", clock(), pick("", "", "-clock_fall"), pick("", "", "-max", "-rise"), time(1.5), port);
        add(6, command, "-add_delay -clock", clock(), pick("", "-clock_fall"), time(1.5), port);
    }

    private void addConditions() {
        add(2, "set_operating_conditions tt_025C_1v80");
        add(4, "set_wire_load_model -name", pick("Medium", "Large", "Huge"));
        add(4, "set_load", time(0.03), "[get_nets n" + (design.portCount() + random.nextInt(50)) + "]");
        add(3, "set_case_analysis", pick(0, 1), "[get_ports in0]");
        add(4, "set_case_analysis", pick(0, 1), pins(1, this::isInLogic));
        add(4, "set_disable_timing", pins(2, pin -> isInLogic(pin) || isChecked(pin) || isClockPin(pin)));
        add(6, "set_disable_timing -from A1 -to Y [get_lib_cells */sky130_fd_sc_hd__a21oi_1]");
    }

    /** OpenSTA credits the difference between the early and the late delays of an ideal clock's cells, which add none. */
    private void addDerates() {
        if (!hasJitter) {
            add(1, "if {[info exists sta_crpr_enabled]} {set sta_crpr_enabled 0}");
            add(3, "set_timing_derate -late", pick("", "-cell_delay", "-net_delay", "-cell_check"), 1.2);
            add(6, "set_timing_derate -early", 0.9);
        }
    }

    private void addException() {
        String command =
                pick("set_false_path", "set_max_delay " + time(4), "set_multicycle_path " + pick(2, 3) + cycles);
        if (command.startsWith("set_max") && !clocks.contains("g")) {
            // At a register without a clock, OpenSTA takes the quickest slew of the clock's pin, which we do not keep.
            return;
        }
        // Behind a latch, OpenSTA forgets a multicycle path that has a -from or a -through.
        int parts = command.startsWith("set_multi") && hasLatches ? 4 : 1 + random.nextInt(7);
        String from = pick(clock(), pins(3, this::isClockPin), "[get_ports {in1 in2}]", "[get_cells r*]");
        String to = pick(clock(), pins(3, this::isChecked), "[get_ports {out0 out1}]", "[get_cells r*]");
        // OpenSTA takes a latch's closing edge for its check, but the opening one for the path that goes on.
        String toOption = to.contains("get_clocks") && hasLatches ? "-to " : option("to");
        String through = option("through") + pins(6, this::isInLogic);
        add(
                1,
                command,
                (parts & 1) == 0 ? "" : option("from") + from,
                (parts & 2) == 0 ? "" : through + pick("", "", " -through " + pins(20, this::isInLogic)),
                (parts & 4) == 0 ? "" : toOption + to);
    }

    private String option(String name) {
        return pick("-", "-", "-", "-", "-rise_", "-fall_") + name + " ";
    }

    private boolean isInLogic(int pin) {
        return design.pinName(pin).startsWith("g");
    }

    private boolean isClockPin(int pin) {
        return design.pinName(pin).matches("[rl]\\d+/(CLK|GATE).*");
    }

    private boolean isChecked(int pin) {
        return design.pinName(pin).matches("[rl]\\d+/D");
    }

    private String pins(int count, IntPredicate isMeant) {
        int[] all = IntStream.range(0, design.pinCount()).filter(isMeant).toArray();
        return random.ints(count, 0, all.length)
                .mapToObj(index -> design.pinName(all[index]))
                .collect(Collectors.joining(" ", "[get_pins {", "}]"));
    }

    private String clock() {
        return "[get_clocks " + clocks.get(random.nextInt(clocks.size())) + "]";
    }

    private String time(double most) {
        return String.format(Locale.ROOT, "%.3f", most * random.nextDouble());
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Adds a command in one of so many files. */
    private void add(int rarity, Object... words) {
        if (random.nextInt(rarity) == 0) {
            List.of(words).forEach(word -> text.append(word).append(' '));
            text.append('\n');
        }
    }
}
