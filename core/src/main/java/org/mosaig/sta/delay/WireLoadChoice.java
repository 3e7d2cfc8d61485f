package org.mosaig.sta.delay;

import java.util.stream.IntStream;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.library.WireLoads;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Environment;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/** Chooses the one wire-load model of a design: the one that the user names, or else the library's default. */
public final class WireLoadChoice {
    private WireLoadChoice() {}

    /** The name of a selection stands for the model that it has for the area of the design's cells. */
    public static WireLoad of(FlatDesign design, CellLibrary library, Environment environment) {
        WireLoads known = library.wireLoads();
        String asked = environment.wireLoad();
        if (Environment.NO_WIRES.equals(asked)) {
            return WireLoad.NONE;
        }
        double area = IntStream.range(0, design.instanceCount())
                .mapToDouble(instance -> design.cell(instance).area())
                .sum();
        if (asked == null) {
            return known.find(known.defaultModel(), area).orElse(WireLoad.NONE);
        }
        return known.find(asked, area)
                .orElseThrow(() -> new BadInputException(library.name() + " has no wire-load model "
                        + Utf8.quote(asked) + "; the choices are "
                        + Utf8.printable(String.join(", ", known.names()))
                        + (known.names().isEmpty() ? "" : " and ") + Environment.NO_WIRES));
    }
}
