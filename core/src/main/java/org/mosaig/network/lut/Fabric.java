package org.mosaig.network.lut;

import org.mosaig.library.LutLibrary;
import org.mosaig.network.box.TimedBoxes;

/** What a whole network of look-up tables is measured by: the tables' costs, and the boxes that its paths run through. */
public record Fabric(LutLibrary library, TimedBoxes boxes) {
    /** Tables of so many inputs, which each count as one and as one level, and no boxes. */
    public static Fabric plain(int tableInputs) {
        return new Fabric(LutLibrary.unit(tableInputs), TimedBoxes.NONE);
    }

    public boolean isPlain() {
        return library.isUnit() && boxes.equals(TimedBoxes.NONE);
    }

    public LutTimer timer(LutNetwork network) {
        return new LutTimer(network, library, boxes);
    }

    public int delay(LutNetwork network) {
        return isPlain() ? network.depth() : timer(network).delay();
    }
}
