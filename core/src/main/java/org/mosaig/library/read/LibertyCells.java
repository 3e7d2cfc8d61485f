package org.mosaig.library.read;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.library.LibraryCell.UNLIMITED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LibraryCell.Input;
import org.mosaig.library.LibraryCell.Output;
import org.mosaig.library.LibraryCell.Register;
import org.mosaig.library.LookupTable;
import org.mosaig.library.Units;
import org.mosaig.library.read.LibertyGroup.Attribute;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.text.Utf8;

/** Makes a {@link LibraryCell} of a Liberty file's {@code cell} group. */
final class LibertyCells {
    private static final List<String> EDGES = List.of("rise", "fall");

    /** Groups that make a cell more than logic or one flip-flop. */
    private static final Set<String> OPAQUE = Set.of("latch", "latch_bank", "ff_bank", "statetable", "bus", "bundle");

    /** Cells that compute a plain function, but serve another purpose. */
    private static final List<String> RESERVED =
            List.of("dont_use", "pad_cell", "is_level_shifter", "is_isolation_cell", "always_on", "is_macro_cell");

    private final LibertyGroup cell;
    private final LibertyHeader header;
    private final Units units;
    private final Map<String, LibertyGroup> pins = new LinkedHashMap<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<LibertyGroup> flipFlops;
    private boolean opaque;
    private boolean fullyTimed = true;

    private LibertyCells(LibertyGroup cell, LibertyHeader header) {
        this.cell = cell;
        this.header = header;
        units = header.units();
        flipFlops = cell.all("ff");
        opaque = flipFlops.size() > 1;
        for (LibertyGroup group : cell.groups()) {
            opaque |= OPAQUE.contains(group.type()) || group.text("direction").equals("inout");
            if (group.type().equals("pin")) {
                group.names().forEach(name -> addPin(name, group));
            } else if (group.type().equals("bus")) {
                header.bits(group, cell).forEach(name -> addPin(name, group));
            } else if (group.type().equals("bundle")) {
                Attribute members = group.attribute("members");
                (members == null ? List.<String>of() : members.values()).forEach(name -> addPin(name, group));
            }
        }
    }

    static LibraryCell convert(LibertyGroup cell, LibertyHeader header) {
        return new LibertyCells(cell, header).convert();
    }

    private void addPin(String name, LibertyGroup pin) {
        if (pins.put(name, pin) != null) {
            throw header.error(pin.line(), "pin " + Utf8.quote(name) + " is defined twice");
        }
        if (direction(pin).equals("input")) {
            inputs.add(name);
        }
    }

    /** A bus may leave its direction to the pins inside it. */
    private static String direction(LibertyGroup pin) {
        List<LibertyGroup> inner = pin.all("pin");
        return (pin.attribute("direction") != null || inner.isEmpty() ? pin : inner.get(0)).text("direction");
    }

    private LibraryCell convert() {
        double area = header.number(cell, "area", 0);
        if (area < 0 || cell.name().isEmpty()) {
            throw header.error(cell.line(), area < 0 ? "the area is negative" : "a cell has no name");
        }
        Register register = flipFlops.isEmpty() ? null : register(flipFlops.get(0));
        List<Output> outputs = new ArrayList<>();
        pins.forEach((name, pin) -> {
            if (direction(pin).equals("output") || direction(pin).equals("inout")) {
                outputs.add(output(name, pin));
            }
        });
        boolean dontUse = !fullyTimed
                || RESERVED.stream().anyMatch(name -> cell.text(name).equalsIgnoreCase("true"))
                || !Cell.isWritable(cell.name())
                || !pins.keySet().stream().allMatch(Cell::isWritable);
        List<Input> described = inputs.stream().map(this::input).toList();
        return new LibraryCell(cell.name(), area, leakage(), dontUse, described, List.copyOf(outputs), register);
    }

    /** The cell's own figure; without one, the sum of the unconditional ones, or else the mean over its states. */
    private double leakage() {
        double always = 0;
        Map<String, Double> states = new TreeMap<>();
        for (LibertyGroup group : cell.all("leakage_power")) {
            double value = header.number(group, "value", 0);
            if (group.text("when").isEmpty()) {
                always += value;
            } else {
                states.merge(group.text("when"), value, Double::sum);
            }
        }
        double mean = states.values().stream().mapToDouble(v -> v).average().orElse(0);
        double derived = always != 0 ? always : mean;
        return units.leakage()
                * (derived != 0
                        ? header.number(cell, "cell_leakage_power", derived)
                        : header.number(cell, "cell_leakage_power", "default_cell_leakage_power", 0));
    }

    private @Nullable Register register(LibertyGroup ff) {
        Aig clock = function(ff, "clocked_on");
        Aig next = function(ff, "next_state");
        Aig clear = function(ff, "clear");
        Aig preset = function(ff, "preset");
        opaque |= clock == null || next == null || ff.attribute("clocked_on_also") != null;
        return opaque || clock == null || next == null
                ? null
                : new Register(
                        clock,
                        next,
                        clear,
                        preset,
                        !ff.text("clear_preset_var1").equals("H"));
    }

    private Input input(String name) {
        LibertyGroup pin = Objects.requireNonNull(pins.get(name));
        double either = header.number(pin, "capacitance", "default_input_pin_cap", 0);
        float[] capacitances = new float[2];
        LookupTable[] setups = {LookupTable.constant(0), LookupTable.constant(0)};
        boolean checked = false;
        for (int edge = RISE; edge <= FALL; edge++) {
            double capacitance = header.number(pin, EDGES.get(edge) + "_capacitance", either);
            capacitances[edge] = (float) (units.capacitance() * Math.max(0, capacitance));
            LookupTable longest = null;
            for (LibertyGroup timing : pin.all("timing")) {
                LookupTable setup = timing.text("timing_type").matches("(setup|recovery)_.*")
                        ? header.table(timing, EDGES.get(edge) + "_constraint", units.time())
                        : null;
                if (setup != null) {
                    longest = longest == null ? setup : longest.max(setup);
                    setups[edge] = longest;
                    checked = true;
                }
            }
        }
        return new Input(name, capacitances, maxTransition(pin), checked ? List.of(setups) : List.of(), energies(pin));
    }

    private Output output(String name, LibertyGroup pin) {
        Aig function = pin.attribute("three_state") == null ? function(pin, "function") : null;
        Map<Integer, Arc> arcs = new TreeMap<>();
        Map<Integer, Arc> conditional = new TreeMap<>();
        for (LibertyGroup timing : pin.all("timing")) {
            for (String related : timing.text("related_pin").split("\\s+", -1)) {
                if (inputs.contains(related)) {
                    addArcs(
                            timing,
                            inputs.indexOf(related),
                            function,
                            timing.text("when").isEmpty() ? arcs : conditional);
                } else {
                    // The timer has no arcs from one output to another.
                    fullyTimed &= !pins.containsKey(related) || !flipFlops.isEmpty();
                }
            }
        }
        conditional.forEach(
                (key, arc) -> arcs.merge(crosses(arcs.get(key), arc) ? key + 1 : key, arc, LibertyCells::slower));
        if (flipFlops.isEmpty()) {
            fullyTimed &= arcs.values().stream().map(Arc::pin).distinct().count() == inputs.size();
        }
        return new Output(
                name,
                function,
                limit(pin, "max_capacitance", units.capacitance()),
                maxTransition(pin),
                limit(pin, "max_fanout", 1),
                List.copyOf(arcs.values()),
                energies(pin));
    }

    /**
     * Arcs that differ only in their {@code when} become one, which is the slowest of them at each point. The keys sort
     * by pin, and leave room for a second arc after each.
     */
    private void addArcs(LibertyGroup timing, int pin, @Nullable Aig function, Map<Integer, Arc> arcs) {
        String type = timing.text("timing_type");
        if (!type.isEmpty() && !type.startsWith("combinational") && !type.endsWith("_edge")) {
            return;
        }
        for (int to = RISE; to <= FALL; to++) {
            LookupTable delay = header.table(timing, "cell_" + EDGES.get(to), units.time());
            LookupTable written = header.table(timing, EDGES.get(to) + "_transition", units.time());
            for (int from = RISE; delay != null && from <= FALL; from++) {
                if (causes(timing, function, pin, from, to)) {
                    LookupTable slew = (written == null ? LookupTable.constant(0) : written).onAxesOf(delay);
                    arcs.merge(8 * pin + 4 * from + 2 * to, new Arc(pin, from, to, delay, slew), LibertyCells::slower);
                }
            }
        }
    }

    /** Where each of two arcs is the slower somewhere, a merged table would overstate both between its points. */
    private static boolean crosses(@Nullable Arc a, Arc b) {
        return a != null && (a.delay().crosses(b.delay()) || a.slew().crosses(b.slew()));
    }

    private static Arc slower(Arc a, Arc b) {
        return new Arc(
                a.pin(), a.from(), a.to(), a.delay().max(b.delay()), a.slew().max(b.slew()));
    }

    private boolean causes(LibertyGroup timing, @Nullable Aig function, int pin, int from, int to) {
        if (timing.text("timing_type").endsWith("_edge")) {
            return from == (timing.text("timing_type").startsWith("rising") ? RISE : FALL);
        }
        return switch (timing.text("timing_sense")) {
            case "positive_unate" -> from == to;
            case "negative_unate" -> from != to;
            case "non_unate" -> true;
            default -> function == null || inputs.size() > Cell.MAX_PINS || Formula.moves(function, pin, from == to);
        };
    }

    private List<LookupTable> energies(LibertyGroup pin) {
        List<LibertyGroup> groups = pin.all("internal_power");
        // Each supply pin has tables of its own, which add up.
        long supplies = groups.stream()
                .map(group -> group.text("related_pg_pin"))
                .distinct()
                .count();
        List<LookupTable> tables = new ArrayList<>();
        for (LibertyGroup group : groups) {
            Stream.of("rise_power", "fall_power", "power")
                    .map(type -> header.table(group, type, supplies * units.energy()))
                    .filter(Objects::nonNull)
                    .forEach(tables::add);
        }
        return List.copyOf(tables);
    }

    private float maxTransition(LibertyGroup pin) {
        return limit(pin, "max_transition", units.time());
    }

    private float limit(LibertyGroup pin, String name, double unit) {
        double limit = header.number(pin, name, "default_" + name, 0);
        return limit > 0 ? (float) (unit * limit) : UNLIMITED;
    }

    /** Null if the attribute is missing, or reads more than the inputs and the state of a flip-flop. */
    private @Nullable Aig function(LibertyGroup group, String name) {
        Attribute attribute = group.attribute(name);
        if (attribute == null || attribute.text().isEmpty() || opaque) {
            return null;
        }
        Formula formula = Formula.liberty(
                attribute.text().replace(Utf8.NO_BREAK_SPACE, ' '), cause -> header.error(attribute.line(), cause));
        List<String> state = flipFlops.isEmpty() ? List.of() : flipFlops.get(0).names();
        int[] literals = new int[formula.variables().size()];
        for (int i = 0; i < literals.length; i++) {
            String variable = formula.variables().get(i);
            if (inputs.contains(variable)) {
                literals[i] = Aig.input(inputs.indexOf(variable));
            } else if (state.contains(variable)) {
                literals[i] = Literal.notIf(Aig.input(inputs.size()), state.indexOf(variable) > 0);
            } else if (pins.containsKey(variable)
                    || cell.all("pg_pin").stream().anyMatch(pin -> pin.names().contains(variable))) {
                opaque |= group.type().equals("ff");
                return null;
            } else {
                throw header.error(attribute.line(), name + " reads " + Utf8.quote(variable) + ", which is no pin");
            }
        }
        AigBuilder builder = new AigBuilder(inputs.size() + 1);
        builder.addOutput(formula.build(builder, literals));
        return builder.build();
    }
}
