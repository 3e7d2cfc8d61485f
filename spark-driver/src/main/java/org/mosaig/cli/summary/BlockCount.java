package org.mosaig.cli.summary;

import java.util.List;
import org.mosaig.flow.RunListener;
import org.mosaig.opt.arith.RebuiltBlock;

/** Counts the arithmetic blocks that a run rebuilds, for its summary. */
public final class BlockCount<N> implements RunListener<N> {
    private long count;
    private long gatesBefore;
    private long gatesAfter;

    @Override
    public void rebuilt(List<RebuiltBlock> blocks) {
        for (RebuiltBlock block : blocks) {
            count++;
            gatesBefore += block.gatesBefore();
            gatesAfter += block.gatesAfter();
        }
    }

    /** One line, or nothing if there was no block. */
    public String summary() {
        return count == 0
                ? ""
                : RunSummary.line(
                        "blocks",
                        "%,d arithmetic %s rebuilt, from %,d gates to %,d",
                        count,
                        count == 1 ? "block" : "blocks",
                        gatesBefore,
                        gatesAfter);
    }
}
