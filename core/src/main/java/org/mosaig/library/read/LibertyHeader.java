package org.mosaig.library.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LookupTable;
import org.mosaig.library.Thresholds;
import org.mosaig.library.Units;
import org.mosaig.library.read.LibertyGroup.Attribute;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/** A library's units, defaults and table templates, which give the numbers of its cells their meaning. */
final class LibertyHeader {
    /** As attributes spell them, by {@link LibraryCell#RISE} and {@link LibraryCell#FALL}. */
    static final List<String> EDGES = List.of("rise", "fall");

    private static final Pattern UNIT =
            Pattern.compile("((?:\\d{1,9}\\.?\\d{0,20}|\\.\\d{1,20})(?:e[+-]?\\d{1,3})?) *([fpnumk]?)([svwf]|ohm)");

    /** How libraries write that there is no limit. */
    private static final Pattern NO_LIMIT =
            Pattern.compile("(?i)\\+?(inf|infinity|[1-9]\\d*\\.?\\d*e\\+?0*(1[2-9]|[2-9]\\d|[1-9]\\d\\d))");

    private static final Map<String, Double> PREFIXES =
            Map.of("f", 1e-15, "p", 1e-12, "n", 1e-9, "u", 1e-6, "m", 1e-3, "", 1.0, "k", 1e3);

    /** Sums and products of such numbers stay within a float. */
    private static final double LARGEST_NUMBER = 1e12;

    private static final int EXACT_DIGITS = 15;
    private static final int WIDEST_BUS = 1 << 12;

    private final LibertyGroup library;
    private final Supplier<LibertyTokens> tokens;
    private final Map<String, LibertyGroup> templates = new HashMap<>();
    private final Units units;
    private final Thresholds thresholds;

    /** Takes the tokens of the file that is being read, which may be an included one. */
    LibertyHeader(LibertyGroup library, Supplier<LibertyTokens> tokens) {
        this.library = library;
        this.tokens = tokens;
        double voltage = unit("voltage_unit", "v", 1);
        units = new Units(
                unit("time_unit", "s", 1e-9),
                unit("capacitive_load_unit", "f", 1e-12),
                unit("leakage_power_unit", "w", 1e-9),
                voltage,
                number(library, "nom_voltage", 1 / voltage) * voltage);
        thresholds = readThresholds();
    }

    /** Levels that are out of order would leave a ramp without a slope, so the usual ones hold in their place. */
    private Thresholds readThresholds() {
        Thresholds usual = Thresholds.USUAL;
        Thresholds given = new Thresholds(
                levels("input_threshold_pct_", usual.inputs()),
                levels("output_threshold_pct_", usual.outputs()),
                levels("slew_lower_threshold_pct_", usual.lows()),
                levels("slew_upper_threshold_pct_", usual.highs()),
                (float) number(library, "slew_derate_from_library", 1));
        boolean isOrdered = IntStream.range(0, 2)
                .allMatch(edge -> 0 <= given.lows()[edge]
                        && given.lows()[edge] < given.outputs()[edge]
                        && given.outputs()[edge] < given.highs()[edge]
                        && given.highs()[edge] <= 1);
        return isOrdered && given.slewDerate() > 0 ? given : usual;
    }

    private float[] levels(String prefix, float[] usual) {
        float[] levels = new float[2];
        for (int edge = 0; edge < 2; edge++) {
            levels[edge] = (float) (number(library, prefix + EDGES.get(edge), 100 * usual[edge]) / 100);
        }
        return levels;
    }

    Thresholds thresholds() {
        return thresholds;
    }

    /** The file's unit of resistance in kΩ. Without one it is 1 Ω, as in OpenSTA. */
    double resistanceUnit() {
        return unit("pulling_resistance_unit", "ohm", 1) / 1000;
    }

    Units units() {
        return units;
    }

    BadInputException error(int line, String cause) {
        return tokens.get().error(line, cause);
    }

    private double unit(String name, String base, double ours) {
        Attribute attribute = library.attribute(name);
        if (attribute == null) {
            return 1;
        }
        String text = String.join("", attribute.values());
        Matcher unit = UNIT.matcher(text.toLowerCase(Locale.ROOT));
        double value = unit.matches() && unit.group(3).equals(base)
                ? Double.parseDouble(unit.group(1)) * (PREFIXES.getOrDefault(unit.group(2), 1.0) / ours)
                : 0;
        if (value < 1 / LARGEST_NUMBER || value > LARGEST_NUMBER) {
            throw error(attribute.line(), Utf8.quote(text) + " is no " + name);
        }
        return value;
    }

    /** An attribute that is one number, in the file's units. */
    double number(LibertyGroup group, String name, double otherwise) {
        Attribute attribute = group.attribute(name);
        return attribute == null
                ? otherwise
                : parse(attribute, attribute.text(), 0, attribute.text().length());
    }

    /** The same, with a default that the library may set. */
    double number(LibertyGroup group, String name, String libraryDefault, double otherwise) {
        return number(group, name, number(library, libraryDefault, otherwise));
    }

    /** A pin's limit, or else the library's, times a unit. */
    float limit(LibertyGroup pin, String name, double unit) {
        Attribute attribute = pin.attributes().getOrDefault(name, library.attribute("default_" + name));
        if (attribute == null || NO_LIMIT.matcher(attribute.text()).matches()) {
            return LibraryCell.UNLIMITED;
        }
        double limit = parse(attribute, attribute.text(), 0, attribute.text().length());
        return limit > 0 ? (float) (unit * limit) : LibraryCell.UNLIMITED;
    }

    /** A pin's capacitance for an edge, in pF. {@code either} is in the file's unit, and holds if the edge has none. */
    float capacitance(LibertyGroup pin, int edge, double either) {
        return (float) (units.capacitance() * Math.max(0, number(pin, EDGES.get(edge) + "_capacitance", either)));
    }

    /** The {@code fanout_load} that counts as one pin. */
    double usualFanoutLoad() {
        double usual = number(library, "default_fanout_load", 1);
        return usual > 0 ? usual : 1;
    }

    boolean hasTableModel() {
        return library.text("delay_model").equals("table_lookup");
    }

    /** The names of a bus's bits, the least significant first. Its type stands in the cell or in the library. */
    List<String> bits(LibertyGroup bus, LibertyGroup cell) {
        LibertyGroup type = Stream.concat(cell.all("type").stream(), library.all("type").stream())
                .filter(group -> group.name().equals(bus.text("bus_type")))
                .findFirst()
                .orElse(null);
        if (type == null) {
            return bus.names();
        }
        int least = (int) number(type, "bit_to", 0);
        int most =
                (int) number(type, "bit_from", type.attribute("bit_to") == null ? number(type, "bit_width", 1) - 1 : 0);
        if (Math.abs((long) most - least) >= WIDEST_BUS) {
            throw error(type.line(), "a bus is past the limit of " + WIDEST_BUS + " bits");
        }
        return IntStream.rangeClosed(0, Math.abs(most - least))
                .mapToObj(bit -> bus.name() + "[" + (most < least ? least - bit : least + bit) + "]")
                .toList();
    }

    /** The first table of that type in a group, with its values times {@code scale}; null if there is none. */
    @Nullable
    LookupTable table(LibertyGroup parent, String type, double scale) {
        List<LibertyGroup> found = parent.all(type);
        if (found.isEmpty()) {
            return null;
        }
        LibertyGroup table = found.get(0);
        LibertyGroup template = template(table, type.endsWith("power") ? "power_lut_template" : "lu_table_template");
        // The slew's axis and then the load's, and how far apart the values of neighbours on each are.
        float[][] axes = {{0, 1}, {0, 1}};
        int[] strides = new int[2];
        long count = 1;
        for (int index = 3; index >= 1; index--) {
            String variable = template.text("variable_" + index);
            if (!variable.isEmpty()) {
                boolean isLoad = variable.contains("capacitance");
                float[] axis = axis(table, template, "index_" + index, isLoad ? units.capacitance() : units.time());
                int which = isLoad || variable.equals("related_pin_transition") ? 1 : 0;
                if (axis.length > 1 && !variable.startsWith("related_out") && !variable.startsWith("equal_or")) {
                    axes[which] = axis;
                    strides[which] = (int) count;
                }
                count = Math.min(count * axis.length, Integer.MAX_VALUE);
            }
        }
        Attribute written = table.attribute("values");
        float[] values = written == null ? new float[0] : numbers(written, scale);
        if (values.length != count) {
            throw error(table.line(), type + " has " + values.length + " values, but its indices call for " + count);
        }
        int columns = axes[1].length;
        float[] arranged = new float[axes[0].length * columns];
        for (int i = 0; i < arranged.length; i++) {
            arranged[i] = values[i / columns * strides[0] + i % columns * strides[1]];
        }
        return new LookupTable(axes[0], axes[1], arranged);
    }

    private LibertyGroup template(LibertyGroup table, String type) {
        if (table.name().equals("scalar") || table.name().isEmpty()) {
            return table;
        }
        LibertyGroup known = templates.get(type + table.name());
        if (known == null) {
            // Templates may stand between the cells.
            library.all(type).forEach(template -> templates.put(type + template.name(), template));
            known = templates.get(type + table.name());
        }
        if (known == null) {
            throw error(table.line(), "the library has no " + type + " named " + Utf8.quote(table.name()));
        }
        return known;
    }

    private float[] axis(LibertyGroup table, LibertyGroup template, String name, double scale) {
        Attribute index = table.attributes().getOrDefault(name, template.attribute(name));
        float[] axis = index == null ? new float[0] : numbers(index, scale);
        if (index == null || axis.length == 0) {
            throw error(table.line(), "neither " + table.type() + " nor its template has an " + name);
        }
        for (int i = 1; i < axis.length; i++) {
            if (axis[i] <= axis[i - 1]) {
                throw error(index.line(), "the numbers of " + name + " do not rise");
            }
        }
        return axis;
    }

    private float[] numbers(Attribute attribute, double scale) {
        float[] numbers = new float[8];
        int count = 0;
        for (String row : attribute.values()) {
            for (int start = 0, at = 0; at <= row.length(); at++) {
                if (at == row.length() || row.charAt(at) == ',' || row.charAt(at) <= ' ') {
                    if (at > start) {
                        numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 8 * count);
                        numbers[count++] = (float) (scale * parse(attribute, row, start, at));
                    }
                    start = at + 1;
                }
            }
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Plain decimals, which nearly all numbers are, take a path several times as quick as the JDK's parser. */
    private double parse(Attribute attribute, String text, int from, int to) {
        boolean negative = from < to && text.charAt(from) == '-';
        long digits = 0;
        long divisor = 0;
        int count = 0;
        for (int at = negative ? from + 1 : from; at < to; at++) {
            char c = text.charAt(at);
            if (c == '.' && divisor == 0) {
                divisor = 1;
            } else if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
                digits = 10 * digits + c - '0';
                divisor *= 10;
            } else {
                return parseAny(attribute, text.substring(from, to));
            }
        }
        double value = digits / (double) Math.max(1, divisor);
        if (count == 0 || value > LARGEST_NUMBER) {
            return parseAny(attribute, text.substring(from, to));
        }
        return negative ? -value : value;
    }

    double parseAny(Attribute attribute, String word) {
        double value;
        try {
            value = Double.parseDouble(word);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (Math.abs(value) <= LARGEST_NUMBER) {
            return value;
        }
        throw error(attribute.line(), attribute.name() + " should be a number such as 1.5, not " + Utf8.quote(word));
    }
}
