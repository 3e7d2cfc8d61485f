package org.mosaig.library.read;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.CellTiming.Check;
import org.mosaig.library.CellTiming.DelayArc;
import org.mosaig.library.CellTiming.Role;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LookupTable;
import org.mosaig.logic.aig.Aig;

/** Makes arcs and checks of the {@code timing} groups of one cell's pins, in the table model or the linear one. */
final class LibertyArcs {
    private final LibertyHeader header;
    private final List<String> pins;
    private final int inputCount;
    private final Function<LibertyGroup, @Nullable Aig> conditions;
    private final List<DelayArc> arcs = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();

    /** For each arc, whether it has a {@code when}. Its condition is null too where that reads more than inputs. */
    private final List<Boolean> isConditional = new ArrayList<>();

    private boolean hasUnknownPin;

    /**
     * Starts with no arcs.
     *
     * @param pins the names of the inputs and then the outputs
     * @param conditions gives the function of a group's {@code when}
     */
    LibertyArcs(
            LibertyHeader header, List<String> pins, int inputCount, Function<LibertyGroup, @Nullable Aig> conditions) {
        this.header = header;
        this.pins = pins;
        this.inputCount = inputCount;
        this.conditions = conditions;
    }

    /** Reads the groups of a pin. The function of an output stands in for a sense that an arc does not give. */
    void read(int pin, LibertyGroup group, @Nullable Aig function) {
        for (LibertyGroup timing : group.all("timing")) {
            String type = timing.text("timing_type");
            Role role = role(type);
            if (role != null && pin >= inputCount) {
                for (int from : related(timing, pin)) {
                    addArcs(
                            timing,
                            role,
                            from,
                            pin,
                            from < inputCount && inputCount <= Cell.MAX_PINS ? function : null);
                }
            } else if (type.startsWith("setup_") || type.startsWith("recovery_")) {
                related(timing, pin).forEach(clock -> addChecks(timing, pin, clock));
            }
        }
    }

    private static @Nullable Role role(String type) {
        if (type.isEmpty() || type.startsWith("combinational")) {
            return Role.COMBINATIONAL;
        }
        return type.endsWith("_edge") ? Role.LAUNCH : type.startsWith("three_state") ? Role.THREE_STATE : null;
    }

    /** A bus under {@code related_pin} leads bit by bit to a bus of its width, and else from each bit to each. */
    private List<Integer> related(LibertyGroup timing, int pin) {
        List<Integer> found = new ArrayList<>();
        for (String attribute : List.of("related_pin", "related_bus_pins")) {
            for (String name : timing.text(attribute).strip().split("\\s+", -1)) {
                List<Integer> bits = name.isEmpty() ? List.of() : bitsOf(name);
                hasUnknownPin |= bits.isEmpty() && !name.isEmpty();
                List<Integer> own = bits.size() > 1 ? bitsOf(pins.get(pin).replaceFirst("\\[.*", "")) : List.of();
                boolean isParallel = attribute.equals("related_pin") && own.size() == bits.size() && own.contains(pin);
                found.addAll(isParallel ? List.of(bits.get(own.indexOf(pin))) : bits);
            }
        }
        found.removeIf(other -> other == pin);
        return found;
    }

    private List<Integer> bitsOf(String name) {
        int place = pins.indexOf(name);
        List<Integer> bits = new ArrayList<>(place < 0 ? List.of() : List.of(place));
        for (int pin = 0; place < 0 && pin < pins.size(); pin++) {
            if (BusBits.covers(name, pins.get(pin))) {
                bits.add(pin);
            }
        }
        return bits;
    }

    private void addArcs(LibertyGroup timing, Role role, int fromPin, int toPin, @Nullable Aig function) {
        Aig condition = conditions.apply(timing);
        for (int to = RISE; to <= FALL; to++) {
            String edge = LibertyHeader.EDGES.get(to);
            LookupTable table =
                    header.table(timing, "cell_" + edge, header.units().time());
            LookupTable delay = table != null ? table : linear(header, timing, edge);
            LookupTable written =
                    header.table(timing, edge + "_transition", header.units().time());
            if (delay == null) {
                continue;
            }
            LookupTable slew = (written == null ? LookupTable.constant(0) : written).onAxesOf(delay);
            for (int from = RISE; from <= FALL; from++) {
                if (causes(timing, role, function, fromPin, from, to)) {
                    arcs.add(new DelayArc(fromPin, toPin, from, to, role, delay, slew, condition));
                    isConditional.add(!timing.text("when").isEmpty());
                }
            }
        }
    }

    private void addChecks(LibertyGroup timing, int pin, int clock) {
        String type = timing.text("timing_type");
        for (int edge = RISE; edge <= FALL; edge++) {
            LookupTable time = constraint(header, timing, edge);
            if (time != null) {
                int clockEdge = type.endsWith("rising") ? RISE : FALL;
                checks.add(new Check(
                        pin, clock, edge, clockEdge, type.startsWith("recovery"), time, conditions.apply(timing)));
            }
        }
    }

    /** In a cell without a flip-flop, a pin that has a setup check against the clock of an output is a latch's data. */
    List<DelayArc> arcs(boolean mayBeLatch) {
        if (!mayBeLatch || checks.isEmpty()) {
            return List.copyOf(arcs);
        }
        return arcs.stream()
                .map(arc -> isLatchData(arc) ? arc.as(Role.LATCH_DATA) : arc)
                .toList();
    }

    private boolean isLatchData(DelayArc data) {
        return data.role() == Role.COMBINATIONAL
                && arcs.stream()
                        .filter(arc -> arc.role() == Role.LAUNCH && arc.to() == data.to())
                        .anyMatch(opening -> checks.stream()
                                .anyMatch(check -> check.pin() == data.from()
                                        && !check.isRecovery()
                                        && check.clock() == opening.from()
                                        && check.clockEdge() != opening.fromEdge()));
    }

    List<Check> checks() {
        return List.copyOf(checks);
    }

    /** The longest time that any check asks of a pin, for each edge; none if it has no check. */
    List<LookupTable> longestChecks(int pin) {
        List<Check> own = checks.stream().filter(check -> check.pin() == pin).toList();
        return Stream.of(RISE, FALL)
                .filter(edge -> !own.isEmpty())
                .map(edge -> own.stream()
                        .filter(check -> check.edge() == edge)
                        .map(Check::time)
                        .reduce(LookupTable::max)
                        .orElse(LookupTable.constant(0)))
                .toList();
    }

    /** Whether an arc or a check names a pin that is neither an input nor an output. */
    boolean hasUnknownPin() {
        return hasUnknownPin;
    }

    /**
     * The arcs to an output as a mapper sees them: from the inputs, or else from the other outputs, numbered among
     * those. Arcs that differ only in their {@code when} become one, which is the slowest of them at each point.
     */
    List<Arc> merged(int output, boolean fromInputs, float[] ownCapacitances) {
        // The keys sort by pin, and leave room for a second arc after each.
        Map<Integer, Arc> plain = new TreeMap<>();
        Map<Integer, Arc> conditional = new TreeMap<>();
        for (int i = 0; i < arcs.size(); i++) {
            DelayArc arc = arcs.get(i);
            if (arc.to() == output && arc.role() != Role.THREE_STATE && (arc.from() < inputCount) == fromInputs) {
                int pin = fromInputs ? arc.from() : arc.from() - inputCount - (arc.from() > output ? 1 : 0);
                float own = ownCapacitances[arc.toEdge()];
                Arc shifted = new Arc(
                        pin,
                        arc.fromEdge(),
                        arc.toEdge(),
                        arc.delay().withExtraLoad(own),
                        arc.slew().withExtraLoad(own));
                (isConditional.get(i) ? conditional : plain)
                        .merge(8 * pin + 4 * arc.fromEdge() + 2 * arc.toEdge(), shifted, Arc::slower);
            }
        }
        conditional.forEach((key, arc) -> plain.merge(crosses(plain.get(key), arc) ? key + 1 : key, arc, Arc::slower));
        return List.copyOf(plain.values());
    }

    /** The time that a check asks of an edge; null if it gives none. */
    private static @Nullable LookupTable constraint(LibertyHeader header, LibertyGroup timing, int edge) {
        String name = LibertyHeader.EDGES.get(edge);
        LookupTable table =
                header.table(timing, name + "_constraint", header.units().time());
        return table != null ? table : linear(header, timing, name);
    }

    /** An intrinsic delay, and a resistance that drives the load. As in OpenSTA, this model has no slews. */
    private static @Nullable LookupTable linear(LibertyHeader header, LibertyGroup timing, String edge) {
        if (header.hasTableModel()
                || (timing.attribute("intrinsic_" + edge) == null && timing.attribute(edge + "_resistance") == null)) {
            return null;
        }
        double time = header.units().time();
        float intrinsic = (float) (time * header.number(timing, "intrinsic_" + edge, "default_intrinsic_" + edge, 0));
        double resistance = header.number(timing, edge + "_resistance", "default_output_pin_" + edge + "_res", 0);
        float loaded = intrinsic + (float) (time * resistance);
        return new LookupTable(
                new float[] {0, 1},
                new float[] {0, (float) header.units().capacitance()},
                new float[] {intrinsic, loaded, intrinsic, loaded});
    }

    /** Where each of two arcs is the slower somewhere, a merged table would overstate both between its points. */
    private static boolean crosses(@Nullable Arc a, Arc b) {
        return a != null && (a.delay().crosses(b.delay()) || a.slew().crosses(b.slew()));
    }

    private static boolean causes(LibertyGroup timing, Role role, @Nullable Aig function, int pin, int from, int to) {
        if (role == Role.THREE_STATE) {
            // The sense tells the edge of the enable, after which the output may go either way.
            return !timing.text("timing_sense").equals(from == RISE ? "negative_unate" : "positive_unate");
        }
        if (role == Role.LAUNCH) {
            return from == (timing.text("timing_type").startsWith("rising") ? RISE : FALL);
        }
        return switch (timing.text("timing_sense")) {
            case "positive_unate" -> from == to;
            case "negative_unate" -> from != to;
            case "non_unate" -> true;
            default -> function == null || Formula.moves(function, pin, from == to);
        };
    }
}
