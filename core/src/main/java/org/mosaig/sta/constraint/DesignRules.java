package org.mosaig.sta.constraint;

import java.util.List;
import org.mosaig.library.LibraryCell;

/**
 * What the optimiser must respect beside time. The limits hold for every net, beside the library's.
 *
 * @param dontUse the names of cells
 * @param dontTouch the paths of instances that stay as they are
 * @param dontTouchNets the paths of nets that stay
 */
public record DesignRules(
        float maxFanout,
        float maxTransition,
        float maxCapacitance,
        List<String> dontUse,
        List<String> dontTouch,
        List<String> dontTouchNets) {
    public static final DesignRules NONE = new DesignRules(
            LibraryCell.UNLIMITED, LibraryCell.UNLIMITED, LibraryCell.UNLIMITED, List.of(), List.of(), List.of());
}
