package org.mosaig.library;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.truth.Word;

/**
 * A kind of gate with one output: a library's cell, one output of a cell that has two, or a look-up table with its
 * contents. Compared by identity.
 */
public final class Cell {
    /** The most inputs of a library's cell, whose function is then one {@link Word}. */
    public static final int MAX_PINS = Word.VARIABLES;

    /** Joins a signal to another that has the same function. No netlist has an instance of it. */
    public static final Cell WIRE = new Cell("wire", 0, "y", List.of(new Pin("a", 0, 0)), Word.variable(0));

    /** What would end a name, or start a comment or a directive, in BLIF or Verilog. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\h\\v\\p{Cc}#=\\\\`\"]");

    /**
     * An input of a cell.
     *
     * @param load the capacitance that its driver sees
     * @param delay from it to the output, whatever the output drives
     */
    public record Pin(String name, double load, double delay) {}

    private final String name;
    private final double area;
    private final String output;
    private final List<Pin> pins;
    private final long[] function;
    private final @Nullable LibraryCell definition;
    private final boolean paired;

    /** In {@code function}, a truth table, pin {@code i} is variable {@code i}. */
    public Cell(String name, double area, String output, List<Pin> pins, long... function) {
        this(name, area, output, pins, function, null, false);
    }

    private Cell(
            String name,
            double area,
            String output,
            List<Pin> pins,
            long[] function,
            @Nullable LibraryCell definition,
            boolean paired) {
        this.definition = definition;
        this.paired = paired;
        this.name = name;
        this.area = area;
        this.output = output;
        this.pins = pins;
        this.function = function;
    }

    /**
     * An output of a Liberty cell that {@link #isMappable}. Its pins' delays are those without any load.
     *
     * @param paired whether an instance has both of the cell's outputs, which then share its area and its pins' loads
     */
    public static Cell of(LibraryCell cell, int output, boolean paired) {
        double share = paired ? 0.5 : 1;
        LibraryCell.Output pin = cell.outputs().get(output);
        double[] delays = new double[cell.inputs().size()];
        pin.arcs()
                .forEach(arc -> delays[arc.pin()] =
                        Math.max(delays[arc.pin()], arc.delay().at(0, 0)));
        List<Pin> pins = IntStream.range(0, delays.length)
                .mapToObj(i -> new Pin(
                        cell.inputs().get(i).name(),
                        share * cell.inputs().get(i).capacitance(),
                        delays[i]))
                .toList();
        long[] function = {truthTable(Objects.requireNonNull(pin.function()))};
        return new Cell(cell.name(), share * cell.area(), pin.name(), pins, function, cell, paired);
    }

    /** The same cell with other figures for a covering to go by. */
    public Cell priced(double newArea, List<Pin> newPins) {
        return new Cell(name, newArea, output, newPins, function, definition, paired);
    }

    /** Whether a cell is combinational, allowed, and narrow enough. */
    public static boolean isMappable(LibraryCell cell) {
        return cell.isUnderstood()
                && !cell.dontUse()
                && cell.register() == null
                && cell.inputs().size() <= MAX_PINS;
    }

    /** Whether BLIF and Verilog can hold that name of a cell or a pin. */
    public static boolean isWritable(String name) {
        return !name.isEmpty() && !UNWRITABLE.matcher(name).find();
    }

    /** The table of a {@link LibraryCell}'s function; it means nothing if that reads more than six inputs. */
    public static long truthTable(Aig function) {
        long[] tables = new long[function.nodeCount()];
        for (int node = 1; node < tables.length; node++) {
            tables[node] = function.isGate(node)
                    ? value(tables, function.fanin0(node)) & value(tables, function.fanin1(node))
                    : Word.variable((node - 1) % Word.VARIABLES);
        }
        return value(tables, function.output(0));
    }

    private static long value(long[] tables, int literal) {
        return tables[Literal.node(literal)] ^ Literal.mask(literal);
    }

    /** A look-up table: one unit of area and of delay, except that constants, buffers and inverters are free. */
    public static Cell table(List<Pin> pins, long... function) {
        return new Cell("lut" + pins.size(), pins.size() > 1 ? 1 : 0, "", pins, function);
    }

    /** The pins of every table of that many inputs. */
    public static List<Pin> tablePins(int inputs) {
        return IntStream.range(0, inputs)
                .mapToObj(i -> new Pin(Character.toString('a' + i), 1, inputs > 1 ? 1 : 0))
                .toList();
    }

    public String name() {
        return name;
    }

    public double area() {
        return area;
    }

    /** Whether it is a look-up table, and no library's cell. */
    public boolean isTable() {
        return output.isEmpty();
    }

    /** The name of the output pin; a table has none. */
    public String output() {
        return output;
    }

    public List<Pin> pins() {
        return pins;
    }

    /** The cell's own truth table; not to be changed. */
    public long[] function() {
        return function;
    }

    /** What Liberty says of it; null for any other cell. */
    public @Nullable LibraryCell definition() {
        return definition;
    }

    /** Whether it is one of two outputs of an instance. In a netlist the two are neighbours, in the library's order. */
    public boolean isPaired() {
        return paired;
    }

    /** Whether it is the later of two outputs of an instance. */
    public boolean isSecondOutput() {
        return paired && Objects.requireNonNull(definition).outputIndex(output) == 1;
    }

    @Override
    public String toString() {
        return name;
    }
}
