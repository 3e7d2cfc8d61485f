package org.mosaig.map;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.cover.Covering;
import org.mosaig.map.cover.Technology;
import org.mosaig.network.cell.MappedNetlist;

/** What differs between mapping to cells and mapping to look-up tables. */
interface Target {
    Technology technology();

    /** Why the technology cannot implement a strashed graph, if it cannot. */
    Optional<String> refusal(Aig aig);

    /** The cuts for a cover, from a quick one at 0 to a thorough one at 1. */
    Covering.CutLimits cutLimits(double thoroughness);

    /** The netlist of a finished cover. */
    MappedNetlist netlist(Covering covering);

    /** The netlist in which no two of the outputs that {@code needsOwn} names share a net, and none is an input. */
    MappedNetlist separated(MappedNetlist netlist, IntPredicate needsOwn);

    /** Checks and measures a netlist of some logic. */
    default Mapping measure(Aig source, MappedNetlist netlist) {
        return Mapping.of(source, netlist);
    }
}
