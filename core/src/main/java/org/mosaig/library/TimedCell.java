package org.mosaig.library;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.logic.truth.Word;

/** One output of a Liberty cell, laid out for the timer's inner loops. Compared by identity. */
public final class TimedCell {
    /** From each edge of each pin to each edge of the output, there may be an arc with a condition and one without. */
    public static final int MAX_ARCS = 8 * Cell.MAX_PINS;

    private final int number;
    private final LibraryCell definition;
    private final LibraryCell.Output output;
    private final Cell cell;
    private final @Nullable ChainedArcs chained;
    private final Arc[] arcs;
    private final float[] capacitances;

    TimedCell(int number, Cell cell) {
        this.number = number;
        this.cell = cell;
        definition = Objects.requireNonNull(cell.definition());
        output = definition.outputs().get(definition.outputIndex(cell.output()));
        boolean isChained = !output.chained().isEmpty()
                && definition.outputs().size() == 2
                && !definition.inputs().isEmpty()
                && definition.inputs().size() <= ChainedArcs.MOST_INPUTS;
        chained = isChained ? new ChainedArcs(definition, definition.outputIndex(cell.output())) : null;
        arcs = Stream.concat(output.arcs().stream(), chained == null ? Stream.empty() : chained.arcs().stream())
                .toArray(Arc[]::new);
        List<LibraryCell.Input> inputs = definition.inputs();
        capacitances = new float[2 * inputs.size()];
        for (int i = 0; i < capacitances.length; i++) {
            capacitances[i] = inputs.get(i / 2).capacitances()[i % 2] / (cell.isPaired() ? 2 : 1);
        }
    }

    /** Its place in its {@link TimedLibrary}. */
    public int number() {
        return number;
    }

    public Cell cell() {
        return cell;
    }

    public LibraryCell definition() {
        return definition;
    }

    public LibraryCell.Output output() {
        return output;
    }

    public int pinCount() {
        return capacitances.length >> 1;
    }

    public long function() {
        return cell.function()[0];
    }

    /** The paths through the cell's other output, which are the last of the {@link #arcs}; null if it has none. */
    public @Nullable ChainedArcs chained() {
        return chained;
    }

    /** The cell's own array; not to be changed. */
    public Arc[] arcs() {
        return arcs;
    }

    public float capacitance(int pin, int edge) {
        return capacitances[2 * pin + edge];
    }

    /** The mean over both edges. */
    public float capacitance(int pin) {
        return (capacitances[2 * pin] + capacitances[2 * pin + 1]) / 2;
    }

    /** For how much of a pin each of its pins counts: the two outputs of an instance share theirs. */
    public float pinShare() {
        return cell.isPaired() ? 0.5f : 1;
    }

    public float fanoutLoad(int pin) {
        return definition.inputs().get(pin).fanoutLoad() / (cell.isPaired() ? 2 : 1);
    }

    public boolean isBuffer() {
        return pinCount() == 1 && function() == Word.variable(0);
    }

    public boolean isInverter() {
        return pinCount() == 1 && function() == ~Word.variable(0);
    }

    /** Whether it is a buffer or an inverter. */
    public boolean isRepeater() {
        return isBuffer() || isInverter();
    }

    /** The internal energy, in pJ, of one edge at the output. */
    public double energy(float slew, float load) {
        return mean(output.energies(), slew, load);
    }

    /** The mean of some tables at one point; 0 if there are none. */
    public static double mean(List<LookupTable> tables, float slew, float load) {
        double sum = 0;
        for (LookupTable table : tables) {
            sum += table.at(slew, load);
        }
        return sum / Math.max(1, tables.size());
    }

    @Override
    public String toString() {
        return cell.name();
    }
}
