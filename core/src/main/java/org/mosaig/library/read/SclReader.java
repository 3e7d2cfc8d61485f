package org.mosaig.library.read;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.library.LibraryCell.UNLIMITED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.LibraryCell.Input;
import org.mosaig.library.LibraryCell.Output;
import org.mosaig.library.LookupTable;
import org.mosaig.library.Thresholds;
import org.mosaig.library.Units;
import org.mosaig.library.WireLoad;
import org.mosaig.library.WireLoads;
import org.mosaig.library.WireLoads.Selection;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.logic.truth.Word;
import org.mosaig.util.text.TextSource;

/**
 * Reads the binary form in which ABC's {@code write_scl} keeps a library's combinational cells.
 *
 * <p>Yosys caches that file, and hands it to whichever program stands in ABC's place. The format has no description,
 * so only the versions that were compared with their Liberty sources are read, and a file must end exactly where its
 * last cell does. Its power figures have no units, and are left out.
 */
final class SclReader {
    /** A small number that is the version, a name, and a zero byte, which no text has. */
    private static final Pattern START = Pattern.compile("[\\x01-\\x1F][^\\x00\\n]{0,999}\\x00");

    private static final int PLAIN_VERSION = 8;

    /** Adds the supply voltage, and two tables of energy to each arc. */
    private static final int POWER_VERSION = 10;

    /** ABC converts every library to picoseconds and femtofarads, which the file gives as negative powers of ten. */
    private static final int PICO = 12;

    private static final int FEMTO = 15;
    private static final float THOUSANDTH = 1e-3f;

    /** After each table stand the coefficients of three polynomials that approximate it. */
    private static final int COEFFICIENTS = 13;

    private static final int MOST_PINS = 24;
    private static final int MOST_POINTS = 256;
    private static final int MOST_WIRE_POINTS = 1 << 16;

    private final SclBytes in;
    private final Factorizer factorizer = new Factorizer(1 << Word.VARIABLES);
    private boolean hasPower;
    private boolean isFullyTimed;

    private SclReader(TextSource source) {
        in = new SclBytes(source);
    }

    static boolean recognises(String head) {
        return START.matcher(head).lookingAt();
    }

    static LibertyReader.Contents read(TextSource source) {
        return new SclReader(source).library();
    }

    private LibertyReader.Contents library() {
        readHeader();
        WireLoads wireLoads = wireLoads();
        List<LibraryCell> cells = new ArrayList<>();
        for (int count = in.number(); count > 0; count--) {
            cells.add(cell());
        }
        in.end();
        return new LibertyReader.Contents(cells, new Units(1e-3, 1e-3, 1, 1, 1), wireLoads, List.of());
    }

    private void readHeader() {
        int version = in.number();
        if (version != PLAIN_VERSION && version != POWER_VERSION) {
            throw in.error("mosaig reads the versions 8 and 10, and this is " + version);
        }
        hasPower = version == POWER_VERSION;
        // The library's name, its default wire load and selection, and its default limit of transition.
        in.text();
        in.text();
        in.text();
        in.real();
        if (in.number() != PICO || in.real() != 1 || in.number() != FEMTO) {
            throw in.error("the units are not picoseconds and femtofarads");
        }
        in.skipReals(hasPower ? 1 : 0);
    }

    /** ABC keeps no resistance, and uses no model unless it is asked to. */
    private WireLoads wireLoads() {
        List<WireLoad> models = new ArrayList<>();
        for (int count = in.number(); count > 0; count--) {
            String name = in.text();
            float capacitance = THOUSANDTH * in.real();
            float slope = in.real();
            float[] fanouts = new float[in.number(MOST_WIRE_POINTS)];
            float[] lengths = new float[fanouts.length];
            for (int point = 0; point < fanouts.length; point++) {
                fanouts[point] = in.number();
                lengths[point] = in.real();
            }
            models.add(new WireLoad(name, capacitance, 0, slope, fanouts, lengths));
        }
        List<Selection> selections = new ArrayList<>();
        for (int count = in.number(); count > 0; count--) {
            String name = in.text();
            float[] areas = new float[in.number(MOST_WIRE_POINTS)];
            List<String> chosen = new ArrayList<>();
            for (int range = 0; range < areas.length; range++) {
                areas[range] = in.real();
                in.skipReals(1);
                chosen.add(in.text());
            }
            if (!chosen.isEmpty()) {
                selections.add(new Selection(name, areas, List.copyOf(chosen)));
            }
        }
        return WireLoads.NONE.plus(new WireLoads(models, selections, "", "", List.of(), Thresholds.USUAL));
    }

    private LibraryCell cell() {
        String name = in.text();
        // The shortest decimal of the float is the number that the Liberty file had.
        double area = Double.parseDouble(Float.toString(in.real()));
        if (area < 0) {
            throw in.error("an area is negative");
        }
        // Its leakage and its drive strength.
        in.skipReals(1);
        in.number();
        int inputCount = in.number(MOST_PINS);
        int outputCount = in.number(MOST_PINS);
        List<Input> inputs = new ArrayList<>();
        for (int pin = 0; pin < inputCount; pin++) {
            inputs.add(new Input(in.text(), scaled(2)));
        }
        isFullyTimed = true;
        List<Output> outputs = new ArrayList<>();
        for (int pin = 0; pin < outputCount; pin++) {
            outputs.add(output(inputs));
        }
        boolean isUsable = isFullyTimed
                && Cell.isWritable(name)
                && inputs.stream().map(Input::name).allMatch(Cell::isWritable)
                && outputs.stream().map(Output::name).allMatch(Cell::isWritable);
        return LibraryCell.ofLogic(name, area, !isUsable, List.copyOf(inputs), List.copyOf(outputs));
    }

    private Output output(List<Input> inputs) {
        String name = in.text();
        float maxCapacitance = limit();
        float maxTransition = limit();
        if (in.number() != inputs.size()) {
            throw in.error("an output's count of inputs is not its cell's");
        }
        Aig function = function(inputs.size());
        List<Arc> arcs = new ArrayList<>();
        for (int pin = 0; pin < inputs.size(); pin++) {
            if (!in.text().equals(inputs.get(pin).name())) {
                throw in.error("an output's arcs are not in the order of the inputs");
            }
            List<Arc> ofPin = in.number(1) == 1 ? arcs(pin, function) : List.of();
            isFullyTimed &= !ofPin.isEmpty();
            arcs.addAll(ofPin);
        }
        return new Output(
                name, function, maxCapacitance, maxTransition, UNLIMITED, List.copyOf(arcs), List.of(), List.of());
    }

    /** From the truth table that follows the formula; null for a cell that is too wide to map. */
    private @Nullable Aig function(int inputs) {
        in.text();
        long word = in.word();
        if (inputs > Word.VARIABLES) {
            for (int more = (1 << (inputs - Word.VARIABLES)) - 1; more > 0; more--) {
                in.word();
            }
            return null;
        }
        for (int unused = inputs; unused < Word.VARIABLES; unused++) {
            word = Word.cofactor0(word, unused);
        }
        long[] table = {word};
        // The further input is the state of a flip-flop, which every cell's function has.
        Aig gates = Objects.requireNonNull(factorizer.factor(table, table, inputs));
        AigBuilder builder = new AigBuilder(inputs + 1);
        builder.addOutput(builder.copy(gates, Arrays.copyOf(builder.inputs(), inputs))[0]);
        return builder.build();
    }

    /** ABC keeps one sense for a pin even if it has both, as an XOR's has. So the function tells the edges. */
    private List<Arc> arcs(int pin, @Nullable Aig function) {
        in.number();
        @Nullable LookupTable[] delays = {table(), table()};
        @Nullable LookupTable[] slews = {table(), table()};
        if (hasPower) {
            table();
            table();
        }
        List<Arc> arcs = new ArrayList<>();
        for (int from = RISE; function != null && from <= FALL; from++) {
            for (int to = RISE; to <= FALL; to++) {
                LookupTable delay = delays[to];
                if (delay != null && Formula.moves(function, pin, from == to)) {
                    LookupTable slew = Objects.requireNonNullElse(slews[to], LookupTable.constant(0));
                    arcs.add(new Arc(pin, from, to, delay, slew.onAxesOf(delay)));
                }
            }
        }
        return arcs;
    }

    /** Null if it is empty. An axis of one point gets a second with the same values. */
    private @Nullable LookupTable table() {
        float[] slews = axis();
        float[] loads = axis();
        float[] written = scaled(slews.length * loads.length);
        in.skipReals(COEFFICIENTS);
        if (written.length == 0) {
            return null;
        }
        int columns = Math.max(2, loads.length);
        float[] values = new float[Math.max(2, slews.length) * columns];
        for (int i = 0; i < values.length; i++) {
            values[i] = written[i / columns % slews.length * loads.length + i % columns % loads.length];
        }
        return new LookupTable(widened(slews), widened(loads), values);
    }

    private float[] axis() {
        float[] points = scaled(in.number(MOST_POINTS));
        for (int i = 1; i < points.length; i++) {
            if (points[i] <= points[i - 1]) {
                throw in.error("the points of a table's axis do not rise");
            }
        }
        return points;
    }

    private static float[] widened(float[] axis) {
        return axis.length > 1 ? axis : new float[] {0, 1};
    }

    private float limit() {
        float limit = THOUSANDTH * in.real();
        return limit > 0 ? limit : UNLIMITED;
    }

    private float[] scaled(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = THOUSANDTH * in.real();
        }
        return values;
    }
}
