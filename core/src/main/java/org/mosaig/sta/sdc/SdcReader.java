package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.design.Ports;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.util.Wildcards;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * Reads the part of SDC that means something before placement, in the library's units. Without ports, {@code
 * set_driving_cell} and {@code set_load} are ABC's: they hold for all ports, and the load is in fF.
 */
public final class SdcReader {
    private static final Set<String> WITH_VALUE = Set.of(
            "-name",
            "-period",
            "-waveform",
            "-comment",
            "-clock",
            "-reference_pin",
            "-lib_cell",
            "-library",
            "-pin",
            "-from_pin",
            "-input_transition_rise",
            "-input_transition_fall",
            "-multiply_by");

    /** Starts a list of ports by their positions, the inputs first, as one command hands it to another. */
    private static final String RESOLVED = "\2";

    private static final double LARGEST = 1e7;
    private static final float FEMTOFARAD = 1e-3f;

    private final TclScript script;
    private final TimedLibrary library;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final Map<String, List<Integer>> portsByName = new HashMap<>();
    private final Set<Integer> clockPorts = new HashSet<>();
    private final int inputCount;
    private final Source[] inputs;
    private final Sink[] outputs;
    private float period;
    private float maxFanout = LibraryCell.UNLIMITED;
    private float maxTransition = LibraryCell.UNLIMITED;

    // The present command.
    private final Map<String, String> options = new HashMap<>();
    private final List<String> arguments = new ArrayList<>();
    private String command = "";

    private SdcReader(TextSource source, Ports ports, TimedLibrary library, Consumer<String> warnings) {
        script = new TclScript(source);
        this.library = library;
        this.warnings = warnings;
        inputCount = ports.inputs().size();
        Constraints plain = Constraints.plain(inputCount, ports.outputs().size(), 0);
        inputs = plain.inputs();
        outputs = plain.outputs();
        for (int port = 0; port < inputCount + outputs.length; port++) {
            String name = port < inputCount ? ports.inputName(port) : ports.outputName(port - inputCount);
            portsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(port);
            if (name.endsWith("]") && name.lastIndexOf('[') > 0) {
                String bus = name.substring(0, name.lastIndexOf('['));
                portsByName.computeIfAbsent(bus, key -> new ArrayList<>()).add(port);
            }
        }
        ports.latches().forEach(latch -> portsByName.putIfAbsent(latch.clock().net(), new ArrayList<>()));
    }

    /** The constraints of the primary inputs and outputs alone. */
    public static Constraints read(TextSource source, Ports ports, TimedLibrary library, Consumer<String> warnings) {
        SdcReader reader = new SdcReader(source, ports, library, warnings);
        reader.script.run(reader::run);
        return new Constraints(reader.inputs, reader.outputs, 0, reader.maxFanout, reader.maxTransition)
                .withPeriod(reader.period);
    }

    private Optional<String> run(List<String> words) {
        command = words.get(0);
        if (TclScript.lacksArguments(words)) {
            return passOver();
        }
        split(words);
        return switch (command) {
            case "get_ports", "get_port" -> resolved(matching(String.join(" ", arguments)));
            case "all_inputs" ->
                resolved(IntStream.range(0, inputCount)
                        .filter(port -> !options.containsKey("-no_clocks") || !clockPorts.contains(port)));
            case "all_outputs" -> resolved(IntStream.range(inputCount, inputCount + outputs.length));
            case "get_clocks", "all_clocks", "current_design" -> Optional.of("");
            default -> constrain();
        };
    }

    private Optional<String> constrain() {
        if (options.containsKey("-min") && !options.containsKey("-max")) {
            // Only the latest arrivals are timed.
            return command.matches("set_(input_delay|output_delay|load|driving_cell)") ? Optional.of("") : passOver();
        }
        switch (command) {
            case "create_clock" -> createClock();
            case "set_input_delay" -> setInputDelay(time(argument(0)));
            case "set_output_delay" -> setOutputDelay(time(argument(0)));
            case "set_driving_cell" -> setDrivingCell();
            case "set_load" -> setLoad();
            case "set_max_fanout" -> maxFanout = Math.min(maxFanout, Math.max(2, positive(argument(0))));
            case "set_max_transition" -> maxTransition = Math.min(maxTransition, positive(argument(0)) * time("1"));
            default -> {
                return passOver();
            }
        }
        return Optional.of("");
    }

    private Optional<String> passOver() {
        warnOnce(command, "passed over the command " + Utf8.quote(command));
        return Optional.empty();
    }

    private void warnOnce(String subject, String message) {
        if (warned.add(subject)) {
            warnings.accept(script.here(message));
        }
    }

    private void split(List<String> words) {
        options.clear();
        arguments.clear();
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            if (!word.matches("-[a-z_]+")) {
                arguments.add(word);
            } else {
                options.put(word, WITH_VALUE.contains(word) && i + 1 < words.size() ? words.get(++i) : "");
            }
        }
    }

    private void createClock() {
        float asked = positive(options.getOrDefault("-period", "")) * time("1");
        if (period > 0 && asked != period) {
            warnOnce("several clocks", "all paths are timed against the shortest period of the clocks");
        }
        period = period > 0 ? Math.min(period, asked) : asked;
        arguments.forEach(list -> matching(list).forEach(clockPorts::add));
    }

    private void setInputDelay(float delay) {
        inputs(1).forEach(i -> {
            float arrival = accumulates() ? Math.max(delay, inputs[i].arrival()) : delay;
            inputs[i] = new Source(arrival, inputs[i].driver(), inputs[i].slew(), inputs[i].load());
        });
    }

    private void setOutputDelay(float delay) {
        outputs(1)
                .forEach(i ->
                        outputs[i] = outputs[i].at(accumulates() ? Math.min(-delay, outputs[i].required()) : -delay));
    }

    /** A delay for one edge, or for one more clock, leaves the worst of them standing. */
    private boolean accumulates() {
        return options.containsKey("-add_delay") || options.containsKey("-rise") || options.containsKey("-fall");
    }

    private void setDrivingCell() {
        boolean isAbcs = !options.containsKey("-lib_cell");
        String name = isAbcs ? argument(0) : options.getOrDefault("-lib_cell", "");
        // LibreLane writes CELL/PIN.
        List<TimedCell> drivers = library.all(cell -> cell.definition().register() == null
                && (name.equals(cell.cell().name())
                        || name.equals(cell.cell().name() + "/" + cell.cell().output()))
                && cell.cell()
                        .output()
                        .equals(options.getOrDefault("-pin", cell.cell().output())));
        if (drivers.isEmpty()) {
            String lack = "the library has no combinational cell " + Utf8.quote(name)
                    + (options.containsKey("-pin") ? " with that output" : "");
            if (!isAbcs) {
                throw script.error(lack);
            }
            // ABC goes on too, and flows rely on that.
            warnOnce("driver " + name, lack + ", so the inputs stay ideal");
            return;
        }
        TimedCell driver = drivers.get(0);
        float slew = Math.max(
                time(options.getOrDefault("-input_transition_rise", "0")),
                time(options.getOrDefault("-input_transition_fall", "0")));
        (isAbcs && arguments.size() == 1 ? IntStream.range(0, inputCount) : inputs(isAbcs ? 1 : 0))
                .forEach(i -> inputs[i] = new Source(inputs[i].arrival(), driver.number(), slew, inputs[i].load()));
    }

    private void setLoad() {
        boolean isAbcs = arguments.size() == 1;
        float load = number(argument(0))
                * (isAbcs ? FEMTOFARAD : (float) library.units().capacitance());
        if (load < 0) {
            throw script.error("a load cannot be negative");
        }
        (isAbcs ? IntStream.range(0, outputs.length) : outputs(1))
                .forEach(i -> outputs[i] = Sink.of(outputs[i].required(), load, false));
    }

    private IntStream inputs(int argument) {
        return matching(argument(argument)).filter(port -> port < inputCount);
    }

    private IntStream outputs(int argument) {
        return matching(argument(argument)).filter(port -> port >= inputCount).map(port -> port - inputCount);
    }

    private static Optional<String> resolved(IntStream ports) {
        return Optional.of(ports.mapToObj(port -> RESOLVED + port).collect(Collectors.joining(" ")));
    }

    /** The ports of a list of patterns and of results of other commands. */
    private IntStream matching(String list) {
        return Arrays.stream(list.replaceAll("[{}\\\\]", "").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .flatMapToInt(word -> word.matches(RESOLVED + "\\d{1,9}")
                        ? IntStream.of(Integer.parseInt(word.substring(1))).filter(p -> p < inputCount + outputs.length)
                        : named(word));
    }

    private IntStream named(String pattern) {
        List<String> names = portsByName.containsKey(pattern)
                ? List.of(pattern)
                : portsByName.keySet().stream()
                        .filter(name -> Wildcards.matches(pattern, name))
                        .toList();
        if (names.isEmpty()) {
            warnOnce("port " + pattern, "no port matches " + Utf8.quote(pattern));
        }
        return names.stream()
                .flatMap(name -> portsByName.getOrDefault(name, List.of()).stream())
                .mapToInt(Integer::intValue);
    }

    private String argument(int index) {
        if (index >= arguments.size()) {
            throw script.error(command + " lacks " + (index == 0 ? "its value" : "its ports, such as [all_inputs]"));
        }
        return arguments.get(index);
    }

    private float time(String word) {
        return (float) (number(word) * library.units().time());
    }

    private float positive(String word) {
        if (number(word) <= 0) {
            throw script.error(command + " needs a number above 0, not " + Utf8.quote(word));
        }
        return number(word);
    }

    private float number(String word) {
        if (!TclExpression.NUMBER.matcher(word.strip()).matches() || Math.abs(Double.parseDouble(word)) > LARGEST) {
            throw script.error(command + " needs a number such as 1.5, not " + Utf8.quote(word));
        }
        return Float.parseFloat(word);
    }
}
