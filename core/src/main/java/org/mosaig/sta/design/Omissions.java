package org.mosaig.sta.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.WireLoads;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.graph.TimingGraph;
import org.mosaig.util.text.Utf8;

/** What the timer could not time in a design: one warning for each kind, with its effect and an example. */
public final class Omissions {
    private final DesignTimer timer;
    private final FlatDesign design;
    private final List<String> warnings = new ArrayList<>();

    private Omissions(DesignTimer timer) {
        this.timer = timer;
        design = timer.design();
    }

    /** Linear in the design. */
    public static List<String> of(DesignTimer timer) {
        Omissions found = new Omissions(timer);
        found.noteCells(
                "no library has the timing of %s, so no path to, from or through it is timed", found::isUnknown);
        found.noteCells(
                "the library times %s through pins inside the cell, and those arcs and checks are left out",
                cell -> cell.timing().hasInnerPins());
        found.notePins(
                "no clock reaches %s, so the paths to and from its register are not timed", found.unclockedPins());
        found.notePins(
                "a combinational loop is cut at %s, so the paths through that pin may not be timed",
                timer.levels().cutPins());
        found.noteSelection();
        found.noteTree();
        return List.copyOf(found.warnings);
    }

    private boolean isUnknown(LibraryCell cell) {
        return !cell.name().isEmpty()
                && cell.inputs().size() + cell.outputs().size() > 0
                && !timer.library().definitions().containsKey(cell.name());
    }

    /** A register whose clock is constant has been stopped on purpose, and so has every one if there is no clock. */
    private int[] unclockedPins() {
        TimingGraph graph = timer.search().graph();
        return IntStream.range(0, timer.sdc().clocks().isEmpty() ? 0 : design.pinCount())
                .filter(pin -> graph.launches(pin)
                        && graph.isLive(pin)
                        && !timer.search().clocks().isClock(pin))
                .toArray();
    }

    private void noteCells(String text, Predicate<LibraryCell> isMeant) {
        List<String> names = IntStream.range(0, design.instanceCount())
                .mapToObj(design::cell)
                .filter(isMeant)
                .map(LibraryCell::name)
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            note(text, names.get(0), names.size() - 1, "cell");
        }
    }

    private void notePins(String text, int... pins) {
        if (pins.length > 0) {
            note(
                    text,
                    design.pinName(pins[0]),
                    (int) Arrays.stream(pins).distinct().count() - 1,
                    "pin");
        }
    }

    private void note(String text, String example, int more, String noun) {
        String others =
                String.format(Locale.ROOT, "; the same holds for %,d more %s%s", more, noun, more > 1 ? "s" : "");
        warnings.add(text.replace("%s", Utf8.quote(example)) + (more > 0 ? others : ""));
    }

    private void noteTree() {
        List<WireLoads.Conditions> all = timer.library().wireLoads().conditions();
        if (timer.sdc().environment().tree() == null
                && timer.wireLoad().unitResistance() > 0
                && !all.isEmpty()
                && all.get(0).tree() != WireLoads.Tree.BALANCED) {
            warnings.add("wires count as balanced trees, as in OpenSTA, until set_operating_conditions chooses "
                    + Utf8.quote(all.get(0).name()) + " and with it another tree_type");
        }
    }

    private void noteSelection() {
        WireLoads models = timer.library().wireLoads();
        if (timer.sdc().environment().wireLoad() == null
                && models.defaultModel().isEmpty()
                && !models.defaultSelection().isEmpty()) {
            warnings.add("wires count as ideal, as in OpenSTA, because the library has no default wire-load model;"
                    + " --wire-load " + Utf8.quote(models.defaultSelection()) + " selects one by the design's area");
        }
    }
}
