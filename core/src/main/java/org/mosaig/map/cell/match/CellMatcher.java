package org.mosaig.map.cell.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;
import org.mosaig.map.cell.match.ConnectionTable.Connection;
import org.mosaig.map.cover.Match;
import org.mosaig.map.cover.PinAssignment;

/**
 * Finds every worthwhile way in which one cell computes a function.
 *
 * <p>Beyond permuting and complementing the leaves, it lets one leaf feed several pins, in either phase. So an
 * AND-OR cell serves as a multiplexer, and a NAND as the inverter of a library that has none.
 *
 * <p>A query tries the 2ⁿ complementations of its leaves against a {@link ConnectionTable}. Any thread may ask.
 */
final class CellMatcher {
    /** The slowest pin gets at least a tenth of this many ticks, and at most this many. */
    private static final double MOST_TICKS = 1e7;

    /** A connection whose leaves of some set are complemented. */
    private record Wiring(Connection connection, int complementedLeaves) {
        double area() {
            return connection.cell().area();
        }
    }

    /** What the assignments of one match share; {@code literals} is a set, with a bit for each literal. */
    private record Group(Cell cell, int literals) {}

    private record Option(Group group, PinAssignment assignment, double load) {}

    private final List<Cell> cells = new ArrayList<>(List.of(Cell.WIRE));

    /** By the number of leaves, made when first needed. That of six takes longest, and may never be. */
    private final Map<Integer, ConnectionTable> tables = new ConcurrentHashMap<>();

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

    /** The smallest matches of a function that depends on each of its first {@code leaves} variables, smallest first. */
    Match[] matches(long function, int leaves, int most) {
        List<Option> options = new ArrayList<>();
        double area = 0;
        for (Wiring wiring : wirings(function, leaves)) {
            // A larger cell beats no smaller one, so the matches so far are final.
            if (wiring.area() > area
                    && options.stream().map(Option::group).distinct().count() >= most) {
                break;
            }
            area = wiring.area();
            addUnlessBeaten(options, option(wiring.connection(), wiring.complementedLeaves()));
        }
        Map<Group, List<PinAssignment>> groups = new LinkedHashMap<>();
        for (Option option : options) {
            groups.computeIfAbsent(option.group(), group -> new ArrayList<>()).add(option.assignment());
        }
        List<Match> matches = new ArrayList<>();
        groups.forEach((group, assignments) -> matches.add(new Match(members(group.literals()), assignments)));
        return matches.subList(0, Math.min(most, matches.size())).toArray(new Match[0]);
    }

    /** All that compute a function, smallest first. */
    private List<Wiring> wirings(long function, int leaves) {
        ConnectionTable table = table(leaves);
        List<Wiring> wirings = new ArrayList<>();
        long flipped = function;
        for (int step = 0; step < 1 << leaves; step++) {
            if (step > 0) {
                flipped = Word.flip(flipped, Integer.numberOfTrailingZeros(step));
            }
            int grayCode = step ^ step >> 1;
            for (Connection connection : table.connections(flipped)) {
                wirings.add(new Wiring(connection, grayCode));
            }
        }
        wirings.sort(Comparator.comparingDouble(Wiring::area));
        return wirings;
    }

    /** Every function of exactly that many leaves that has a match, those of the smallest cells first. */
    long[] functions(int leaves) {
        return table(leaves).functions();
    }

    /** Delays are whole ticks, so many to the library's unit. */
    double ticksPerUnit() {
        return ticksPerUnit;
    }

    private ConnectionTable table(int leaves) {
        return tables.computeIfAbsent(leaves, key -> new ConnectionTable(cells, leaves));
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
