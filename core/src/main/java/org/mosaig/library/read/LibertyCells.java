package org.mosaig.library.read;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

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
import org.mosaig.library.CellTiming;
import org.mosaig.library.CellTiming.Driver;
import org.mosaig.library.ChainedArcs;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LibraryCell.Input;
import org.mosaig.library.LibraryCell.Level;
import org.mosaig.library.LibraryCell.Output;
import org.mosaig.library.LibraryCell.Register;
import org.mosaig.library.LookupTable;
import org.mosaig.library.Units;
import org.mosaig.library.read.LibertyGroup.Attribute;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Literal;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/** Makes a {@link LibraryCell} of a Liberty file's {@code cell} group. */
final class LibertyCells {
    /** The attributes of a flip-flop or a latch that name its clock and its asynchronous controls. */
    private static final List<String> CONTROLS = List.of("clocked_on", "enable", "clear", "preset");

    /** Groups that make a cell more than logic or one flip-flop. */
    private static final Set<String> OPAQUE = Set.of("latch", "latch_bank", "ff_bank", "statetable", "bus", "bundle");

    /** Cells that compute a plain function, but serve another purpose. */
    private static final List<String> RESERVED =
            List.of("pad_cell", "is_level_shifter", "is_isolation_cell", "always_on", "is_macro_cell");

    private final LibertyGroup cell;
    private final LibertyHeader header;
    private final Units units;
    private final Map<String, LibertyGroup> pins = new LinkedHashMap<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private final List<LibertyGroup> flipFlops;
    private final LibertyArcs arcs;
    private final List<Driver> drivers = new ArrayList<>();
    private boolean opaque;
    private boolean hasUntimedArc;
    private int chains;
    private boolean showsComplement;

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
                header.bits(group, cell).forEach(name -> addPin(name, BusBits.describe(name, group)));
            } else if (group.type().equals("bundle")) {
                Attribute members = group.attribute("members");
                (members == null ? List.<String>of() : members.values())
                        .forEach(name -> addPin(name, BusBits.describe(name, group)));
            }
        }
        List<String> names = Stream.concat(inputs.stream(), outputs.stream()).toList();
        arcs = new LibertyArcs(header, names, inputs.size(), timing -> ofInputs(timing, "when"));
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
        } else if (direction(pin).equals("output") || direction(pin).equals("inout")) {
            outputs.add(name);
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
        showsComplement = false;
        List<Output> driven = outputs.stream().map(this::output).toList();
        boolean isSpecial = RESERVED.stream().anyMatch(name -> cell.text(name).equalsIgnoreCase("true"));
        boolean dontUse = hasUntimedArc
                || isSpecial
                || cell.text("dont_use").equalsIgnoreCase("true")
                || !Cell.isWritable(cell.name())
                || !pins.keySet().stream().allMatch(Cell::isWritable);
        List<Input> described = inputs.stream().map(this::input).toList();
        return new LibraryCell(
                cell.name(),
                area,
                leakage(),
                dontUse,
                described,
                driven,
                register == null ? null : withLevels(register),
                supplies(),
                new CellTiming(
                        arcs.arcs(flipFlops.isEmpty()),
                        arcs.checks(),
                        List.copyOf(drivers),
                        header.thresholds(),
                        arcs.hasUnknownPin()),
                isSpecial);
    }

    private List<String> supplies() {
        return cell.all("pg_pin").stream().flatMap(pin -> pin.names().stream()).toList();
    }

    /** Without a word from the library, the clear wins and the outputs stay each other's complement. */
    private Register withLevels(Register register) {
        Level state = level("clear_preset_var1", Level.LOW);
        Level complement = showsComplement ? level("clear_preset_var2", state.complement()) : state.complement();
        return new Register(register.clock(), register.next(), register.clear(), register.preset(), state, complement);
    }

    private Level level(String attribute, Level otherwise) {
        return switch (flipFlops.get(0).text(attribute)) {
            case "" -> otherwise;
            case "L" -> Level.LOW;
            case "H" -> Level.HIGH;
            default -> Level.UNKNOWN;
        };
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
                : new Register(clock, next, clear, preset, Level.UNKNOWN, Level.UNKNOWN);
    }

    private Input input(String name) {
        LibertyGroup pin = Objects.requireNonNull(pins.get(name));
        double either = header.number(pin, "capacitance", "default_input_pin_cap", 0);
        arcs.read(inputs.indexOf(name), pin, null);
        return new Input(
                name,
                capacitances(pin, either),
                maxTransition(pin),
                arcs.longestChecks(inputs.indexOf(name)),
                energies(pin),
                (float) (header.number(pin, "fanout_load", "default_fanout_load", 1) / header.usualFanoutLoad()),
                isControl(name, pin));
    }

    private float[] capacitances(LibertyGroup pin, double either) {
        return new float[] {header.capacitance(pin, RISE, either), header.capacitance(pin, FALL, either)};
    }

    private boolean isControl(String name, LibertyGroup pin) {
        return pin.text("clock").equals("true")
                || pin.text("clock_gate_clock_pin").equals("true")
                || cell.groups().stream()
                        .filter(group ->
                                group.type().startsWith("ff") || group.type().startsWith("latch"))
                        .flatMap(group -> CONTROLS.stream().map(group::text))
                        .anyMatch(formula -> List.of(formula.split("\\W+")).contains(name));
    }

    private Output output(String name) {
        LibertyGroup pin = Objects.requireNonNull(pins.get(name));
        Aig function = pin.attribute("three_state") == null ? function(pin, "function") : null;
        int place = inputs.size() + outputs.indexOf(name);
        float[] own = capacitances(pin, header.number(pin, "capacitance", "default_output_pin_cap", 0));
        drivers.add(
                new Driver(own, function != null ? function : ofInputs(pin, "function"), ofInputs(pin, "three_state")));
        arcs.read(place, pin, function);
        List<Arc> chained = flipFlops.isEmpty() ? arcs.merged(place, false, own) : List.of();
        // The timer follows an arc from one output to another only if the two are a pair of plain functions.
        hasUntimedArc |= !chained.isEmpty()
                && (outputs.size() > 2 || inputs.size() < 2 || inputs.size() > ChainedArcs.MOST_INPUTS || ++chains > 1);
        return new Output(
                name,
                function,
                Math.max(
                        Float.MIN_NORMAL,
                        header.limit(pin, "max_capacitance", units.capacitance()) - Math.max(own[RISE], own[FALL])),
                maxTransition(pin),
                header.limit(pin, "max_fanout", 1 / header.usualFanoutLoad()),
                arcs.merged(place, true, own),
                energies(pin),
                chained);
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
        return header.limit(pin, "max_transition", units.time());
    }

    /** Null unless the attribute is a formula over the inputs alone. Only constants need it, so a flaw is no error. */
    private @Nullable Aig ofInputs(LibertyGroup group, String name) {
        if (group.text(name).isEmpty()) {
            return null;
        }
        try {
            Formula formula = Formula.liberty(group.text(name), BadInputException::new);
            if (!inputs.containsAll(formula.variables())) {
                return null;
            }
            AigBuilder builder = new AigBuilder(inputs.size() + 1);
            int[] literals = formula.variables().stream()
                    .mapToInt(variable -> Aig.input(inputs.indexOf(variable)))
                    .toArray();
            builder.addOutput(formula.build(builder, literals));
            return builder.build();
        } catch (BadInputException unreadable) {
            return null;
        }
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
                showsComplement |= state.indexOf(variable) > 0;
            } else if (pins.containsKey(variable) || supplies().contains(variable)) {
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
