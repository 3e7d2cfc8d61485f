package org.mosaig.sta;

import org.mosaig.network.cell.MappedNetlist;

/** Corrects the optimisers' {@link Timer} by one that knows more of the design. */
public interface Calibration {
    /**
     * Gives a timer the times at its ports under which they have their true slacks.
     *
     * @param netlist the timer's, as it stands
     * @return whether the uncorrected times were off, so that edits call for another correction
     */
    boolean calibrate(Timer timer, MappedNetlist netlist);
}
