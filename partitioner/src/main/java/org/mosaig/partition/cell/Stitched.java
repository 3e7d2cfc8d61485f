package org.mosaig.partition.cell;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mosaig.network.cell.MappedNetlist;

/** The netlist that the pieces of some windows make together, and what each of their nets is called in it. */
public final class Stitched {
    private final CellStitcher stitcher;
    private final MappedNetlist netlist;

    private Stitched(CellStitcher stitcher, MappedNetlist netlist) {
        this.stitcher = stitcher;
        this.netlist = netlist;
    }

    /**
     * Stitches the pieces. While they close a loop, the last new piece on it is replaced in the list.
     *
     * @param safe gives pieces that are known to close none together; it is asked at most once for a window
     */
    public static Stitched of(CellSeams seams, List<MappedNetlist> pieces, IntFunction<MappedNetlist> safe) {
        BitSet replaced = new BitSet();
        while (true) {
            CellStitcher stitcher = new CellStitcher(seams, pieces);
            Optional<MappedNetlist> whole = stitcher.stitch();
            if (whole.isPresent()) {
                return new Stitched(stitcher, whole.get());
            }
            int window = stitcher.windowsOnLoop()
                    .filter(candidate -> !replaced.get(candidate))
                    .reduce((earlier, later) -> later)
                    .orElseThrow(() -> new IllegalStateException("the windows form a loop"));
            replaced.set(window);
            pieces.set(window, safe.apply(window));
        }
    }

    public MappedNetlist netlist() {
        return netlist;
    }

    /** What a net of a window is called in the whole, or {@link CellStitcher#UNUSED}. */
    int image(int window, int net) {
        return stitcher.image(window, net);
    }
}
