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
import org.mosaig.util.text.Utf8;

/** Makes a {@link LibraryCell} of a Liberty file's {@code cell} group. */
final class LibertyCells {
    /** The attributes of a flip-flop or a latch that name its clock and its asynchronous controls. */
    private static final List<String> CONTROLS = List.of("clocked_on", "enable", "clear", "preset");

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
    private final List<String> outputs = new ArrayList<>();
    private final List<LibertyGroup> flipFlops;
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
        boolean dontUse = hasUntimedArc
                || RESERVED.stream().anyMatch(name -> cell.text(name).equalsIgnoreCase("true"))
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
                supplies());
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
        float[] capacitances = new float[2];
        LookupTable[] setups = {LookupTable.constant(0), LookupTable.constant(0)};
        boolean checked = false;
        for (int edge = RISE; edge <= FALL; edge++) {
            capacitances[edge] = header.capacitance(pin, edge, either);
            LookupTable longest = null;
            for (LibertyGroup timing : pin.all("timing")) {
                LookupTable setup = timing.text("timing_type").matches("(setup|recovery)_.*")
                        ? LibertyArcs.constraint(header, timing, edge)
                        : null;
                if (setup != null) {
                    longest = longest == null ? setup : longest.max(setup);
                    setups[edge] = longest;
                    checked = true;
                }
            }
        }
        return new Input(
                name,
                capacitances,
                maxTransition(pin),
                checked ? List.of(setups) : List.of(),
                energies(pin),
                (float) (header.number(pin, "fanout_load", "default_fanout_load", 1) / header.usualFanoutLoad()),
                isControl(name, pin));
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
        LibertyArcs arcs = new LibertyArcs(header, pin);
        List<String> others =
                outputs.stream().filter(other -> !other.equals(name)).toList();
        List<Arc> chained = flipFlops.isEmpty() ? arcs.from(others, null) : List.of();
        // The timer follows an arc from one output to another only if the two are a pair of plain functions.
        hasUntimedArc |= !chained.isEmpty()
                && (outputs.size() > 2 || inputs.size() < 2 || inputs.size() > ChainedArcs.MOST_INPUTS || ++chains > 1);
        return new Output(
                name,
                function,
                Math.max(
                        Float.MIN_NORMAL,
                        header.limit(pin, "max_capacitance", units.capacitance()) - arcs.ownCapacitance()),
                maxTransition(pin),
                header.limit(pin, "max_fanout", 1 / header.usualFanoutLoad()),
                arcs.from(inputs, function),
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
