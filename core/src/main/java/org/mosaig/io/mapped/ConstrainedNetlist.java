package org.mosaig.io.mapped;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mosaig.library.CellLibrary;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Flattened;
import org.mosaig.network.design.Keeping;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Renumbering;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.sdc.SdcDesign;
import org.mosaig.sta.sdc.SdcReader;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.Utf8;

/**
 * A netlist as its file has it, with every instance standing, and its constraints. Logic that is no cell has become
 * ideal gates.
 *
 * @param circuit has a box for each instance
 */
public record ConstrainedNetlist(Circuit circuit, FlatDesign design, Sdc sdc) {
    /** Takes a circuit as it was read, and what runs the constraints against it. */
    public static ConstrainedNetlist of(
            Circuit source,
            CellLibrary library,
            Function<SdcDesign, SdcReader.Result> script,
            Consumer<String> warnings) {
        Flattened all = Flattened.of(source, Keeping.of(Keeping.Extent.ALL, '/'), aboutKeeping -> {});
        FlatDesign design = Frames.of(all.circuit(), List.of(), library)
                .around(all.circuit().logic());
        SdcReader.Result read = script.apply(new SdcDesign(design, library, all.modules(), all.nets(), true));
        List<String> lost = read.logicNets();
        if (!lost.isEmpty()) {
            warnings.accept("no cell drives " + Phrases.some(lost.size(), i -> Utf8.quote(lost.get(i)))
                    + ", so the constraints there are left out");
        }
        Sdc sdc = Renumbering.ofPins(pin -> pin < design.pinCount() ? pin : Renumbering.GONE)
                .apply(read.sdc());
        return new ConstrainedNetlist(all.circuit(), design, sdc);
    }
}
