package org.mosaig.flow.synth;

import org.jspecify.annotations.Nullable;
import org.mosaig.aig.Aig;
import org.mosaig.aig.AigBuilder;
import org.mosaig.cells.library.PackedLibraries;
import org.mosaig.cells.library.TimedLibrary;
import org.mosaig.cells.synth.CellMapper;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.map.MappingObjective;
import org.mosaig.netlist.mapped.MappedNetlist;
import org.mosaig.netlist.mapped.PackedNetlists;
import org.mosaig.timing.Constraints;

/**
 * One window's work on cells. The result is a packed netlist.
 *
 * @param walks whether a walk of the search changes the logic before it is mapped
 */
public record CellTask(
        Shared<int[]> packedLibrary, CellMapper.Depth depth, boolean walks, MappingObjective objective, long seed)
        implements Task<CellTask.Piece, int[]> {
    /**
     * A window.
     *
     * @param logic what is to be mapped; null if the packed {@code netlist} is to be refined
     */
    public record Piece(@Nullable Aig logic, int[] netlist, Constraints constraints) {}

    @Override
    public int[] run(Piece piece) {
        TimedLibrary library = new TimedLibrary(PackedLibraries.unpack(packedLibrary.get()));
        CellMapper mapper = new CellMapper(library, objective, seed);
        Aig logic = piece.logic();
        if (walks && logic != null) {
            logic = new CellWalk(AigBuilder.strash(logic), mapper, objective, piece.constraints()).run(seed);
        }
        MappedNetlist result = logic == null
                ? mapper.refine(PackedNetlists.unpack(piece.netlist(), library), piece.constraints())
                : mapper.map(logic, piece.constraints(), depth);
        return PackedNetlists.pack(result, library);
    }
}
