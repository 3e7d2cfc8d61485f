package org.mosaig.map;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.cover.Covering;
import org.mosaig.map.lut.LutInstances;
import org.mosaig.map.lut.Luts;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.lut.LutCells;

/** Look-up tables of one size. */
record LutTarget(Luts technology) implements Target {
    /** Time is quadratic in the cuts, and doubling them saves about a quarter of a percent. */
    private static final int QUICK_CUTS = 8;

    private static final int THOROUGH_CUTS = 12;

    @Override
    public Optional<String> refusal(Aig aig) {
        return Optional.empty();
    }

    @Override
    public Covering.CutLimits cutLimits(double thoroughness) {
        return new Covering.CutLimits(
                QUICK_CUTS + (int) (thoroughness * (THOROUGH_CUTS - QUICK_CUTS)), technology.maxInputs());
    }

    @Override
    public MappedNetlist netlist(Covering covering) {
        return LutCells.of(LutInstances.of(covering));
    }

    /** Among tables, every format can join two names with a plain wire. */
    @Override
    public MappedNetlist separated(MappedNetlist netlist, IntPredicate needsOwn) {
        return netlist;
    }
}
