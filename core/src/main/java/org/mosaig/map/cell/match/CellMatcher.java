package org.mosaig.map.cell.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.PinAssignment;
import org.mosaig.util.LongIntMap;

/**
 * Finds every worthwhile way in which one cell computes a function.
 *
 * <p>Beyond permuting and complementing the leaves, it lets one leaf feed several pins, in either phase. So an
 * AND-OR cell serves as a multiplexer, and a NAND as the inverter of a library that has none.
 *
 * <p>The cells' functions are tabulated for all connections in which each leaf's first pin is not complemented. A
 * query tries the 2ⁿ complementations against that table.
 */
final class CellMatcher {
    /** Pins beyond the number of leaves. More of them multiply the table, and such a cell is seldom the cheapest. */
    private static final int SPARE_PINS = 2;

    /** The slowest pin gets at least a tenth of this many ticks, and at most this many. */
    private static final double MOST_TICKS = 1e7;

    /** A cell with a literal over the leaves at each pin, four bits a pin. */
    private record Connection(Cell cell, int pins) {
        int literal(int pin) {
            return (pins >> (4 * pin)) & 15;
        }
    }

    /** What the assignments of one match share; {@code literals} is a set, with a bit for each literal. */
    private record Group(Cell cell, int literals) {}

    private record Option(Group group, PinAssignment assignment, double load) {}

    /** The connections that compute one function. */
    private record Entry(long function, int leaves, List<Connection> connections) {
        double leastArea() {
            return connections.stream()
                    .mapToDouble(connection -> connection.cell().area())
                    .min()
                    .orElse(0);
        }
    }

    private final List<Cell> cells = new ArrayList<>(List.of(Cell.WIRE));
    private final List<Entry> entries = new ArrayList<>();
    private final LongIntMap entryOfFunction = new LongIntMap();

    /** For each number of leaves, whether its entries are made. Those of six take longest, and may never be needed. */
    private final boolean[] tabulated = new boolean[Cell.MAX_PINS + 1];

    private final double ticksPerUnit;

    CellMatcher(List<Cell> cells) {
        double slowest = 0;
        this.cells.addAll(cells);
        for (Cell cell : cells) {
            for (Cell.Pin pin : cell.pins()) {
                slowest = Math.max(slowest, pin.delay());
            }
        }
        ticksPerUnit = slowest == 0 ? 1 : Math.pow(10, Math.floor(Math.log10(MOST_TICKS / slowest)));
    }

    /** The matches of a function that depends on each of its first {@code leaves} variables, smallest first. */
    Match[] matches(long function, int leaves) {
        tabulate(leaves);
        List<Option> options = new ArrayList<>();
        long flipped = function;
        for (int step = 0; step < 1 << leaves; step++) {
            if (step > 0) {
                flipped = Word.flip(flipped, Integer.numberOfTrailingZeros(step));
            }
            int grayCode = step ^ step >> 1;
            int entry = entryOfFunction.get(flipped, -1);
            if (entry >= 0) {
                entries.get(entry)
                        .connections()
                        .forEach(connection -> addUnlessBeaten(options, option(connection, grayCode)));
            }
        }
        Map<Group, List<PinAssignment>> groups = new LinkedHashMap<>();
        for (Option option : options) {
            groups.computeIfAbsent(option.group(), group -> new ArrayList<>()).add(option.assignment());
        }
        List<Match> matches = new ArrayList<>();
        groups.forEach((group, assignments) -> matches.add(new Match(members(group.literals()), assignments)));
        matches.sort(Comparator.comparingDouble(Match::area));
        return matches.toArray(new Match[0]);
    }

    /** Every function of exactly that many leaves that has a match, those of the smallest cells first. */
    long[] functions(int leaves) {
        tabulate(leaves);
        Map<Double, List<Entry>> byArea = entries.stream()
                .filter(entry -> entry.leaves() == leaves)
                .collect(Collectors.groupingBy(Entry::leastArea, TreeMap::new, Collectors.toList()));
        LongStream.Builder all = LongStream.builder();
        LongIntMap seen = new LongIntMap();
        for (Entry entry : byArea.values().stream().flatMap(List::stream).toList()) {
            // A function that was seen has brought all its complementations.
            long flipped = entry.function();
            boolean isNew = seen.get(flipped, 0) == 0;
            for (int step = 1; isNew && step <= 1 << leaves; step++) {
                if (seen.get(flipped, 0) == 0) {
                    seen.put(flipped, 1);
                    all.add(flipped);
                }
                flipped = Word.flip(flipped, Integer.numberOfTrailingZeros(step) % Word.VARIABLES);
            }
        }
        return all.build().toArray();
    }

    /** Delays are whole ticks, so many to the library's unit. */
    double ticksPerUnit() {
        return ticksPerUnit;
    }

    private void tabulate(int leaves) {
        if (!tabulated[leaves]) {
            tabulated[leaves] = true;
            for (Cell cell : cells) {
                int pins = cell.pins().size();
                if (leaves >= Math.min(1, pins) && (leaves <= 2 || leaves >= pins - SPARE_PINS)) {
                    connect(cell, leaves, 0, 0, 0);
                }
            }
        }
    }

    /** Connects the pins from {@code pin} on, in every way that uses all leaves. Recurses once a pin. */
    private void connect(Cell cell, int leaves, int pin, int connected, int usedLeaves) {
        int pinsLeft = cell.pins().size() - pin;
        if (leaves - Integer.bitCount(usedLeaves) > pinsLeft) {
            return;
        }
        if (pinsLeft == 0) {
            record(new Connection(cell, connected), leaves);
            return;
        }
        for (int literal = 0; literal < 2 * leaves; literal++) {
            int leaf = 1 << Literal.node(literal);
            if (!Literal.isComplemented(literal) || (usedLeaves & leaf) != 0) {
                connect(cell, leaves, pin + 1, connected | literal << (4 * pin), usedLeaves | leaf);
            }
        }
    }

    private void record(Connection connection, int leaves) {
        long function = compose(connection, connection.cell().function()[0], 0);
        for (int leaf = 0; leaf < leaves; leaf++) {
            if (!Word.dependsOn(function, leaf)) {
                return;
            }
        }
        int entry = entryOfFunction.get(function, entries.size());
        if (entry == entries.size()) {
            entryOfFunction.put(function, entry);
            entries.add(new Entry(function, leaves, new ArrayList<>()));
        }
        entries.get(entry).connections().add(connection);
    }

    /** A function of the pins from {@code pin} on, as a function of the leaves. */
    private static long compose(Connection connection, long function, int pin) {
        if (function == 0 || function == -1) {
            return function;
        }
        if (!Word.dependsOn(function, pin)) {
            return compose(connection, function, pin + 1);
        }
        int literal = connection.literal(pin);
        long value = Word.variable(Literal.node(literal)) ^ Literal.mask(literal);
        return (value & compose(connection, Word.cofactor1(function, pin), pin + 1))
                | (~value & compose(connection, Word.cofactor0(function, pin), pin + 1));
    }

    private Option option(Connection connection, int complementedLeaves) {
        Cell cell = connection.cell();
        int[] pins = new int[cell.pins().size()];
        int literals = 0;
        double load = 0;
        for (int pin = 0; pin < pins.length; pin++) {
            int literal = connection.literal(pin);
            pins[pin] = Literal.notIf(literal, (complementedLeaves >> Literal.node(literal) & 1) != 0);
            literals |= 1 << pins[pin];
            load += cell.pins().get(pin).load();
        }
        for (int pin = 0; pin < pins.length; pin++) {
            pins[pin] = position(literals, pins[pin]);
        }
        PinAssignment assignment = new PinAssignment(cell, pins, Integer.bitCount(literals), ticksPerUnit);
        return new Option(new Group(cell, literals), assignment, load);
    }

    private static void addUnlessBeaten(List<Option> options, Option option) {
        for (Option other : options) {
            if (beats(other, option)) {
                return;
            }
        }
        options.removeIf(other -> beats(option, other));
        options.add(option);
    }

    /** Whether {@code a} needs no other signals than {@code b}, and is no larger, heavier or slower from any. */
    private static boolean beats(Option a, Option b) {
        int literals = a.group().literals();
        if ((literals & ~b.group().literals()) != 0
                || a.group().cell().area() > b.group().cell().area()
                || a.load() > b.load()) {
            return false;
        }
        for (int rest = literals, input = 0; rest != 0; rest &= rest - 1, input++) {
            int sameInput = position(b.group().literals(), Integer.numberOfTrailingZeros(rest));
            if (a.assignment().delay(input) > b.assignment().delay(sameInput)) {
                return false;
            }
        }
        return true;
    }

    /** How many members of the set are below {@code member}. */
    private static int position(int set, int member) {
        return Integer.bitCount(set & ((1 << member) - 1));
    }

    private static int[] members(int set) {
        int[] members = new int[Integer.SIZE];
        int count = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            members[count++] = Integer.numberOfTrailingZeros(rest);
        }
        return Arrays.copyOf(members, count);
    }
}
