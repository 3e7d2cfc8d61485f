package org.mosaig.flow.cell;

import java.io.Serializable;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.partition.Window;
import org.mosaig.sta.Constraints;

/**
 * One window's work on cells. The window holds logic that is to be mapped, or a packed netlist that is to be refined.
 * The result is a packed netlist.
 */
record CellTask<P>(SharedMapper mappers, Method<P> method, MappingObjective objective, long seed)
        implements Task<Window<P, Constraints>, int[]> {
    /** What is done to a window. */
    interface Method<P> extends Serializable {
        MappedNetlist run(P piece, Constraints constraints, CellMapper mapper, long seed);
    }

    /** Maps logic, which a trajectory of the search changes first if {@code searches}. */
    record Mapping(CellMapper.Depth depth, boolean searches) implements Method<Aig> {
        @Override
        public MappedNetlist run(Aig logic, Constraints constraints, CellMapper mapper, long seed) {
            Aig start = searches
                    ? new CellTrajectory(AigBuilder.strash(logic), mapper, mapper.objective(), constraints).run(seed)
                    : logic;
            return mapper.map(start, constraints, depth);
        }
    }

    /** Sizes and remaps a packed netlist. */
    static final Method<int[]> REFINING = (packed, constraints, mapper, seed) ->
            mapper.refine(PackedNetlists.unpack(packed, mapper.library()), constraints);

    @Override
    public int[] run(Window<P, Constraints> window) {
        CellMapper mapper = mappers.get(objective, seed);
        return PackedNetlists.pack(method.run(window.logic(), window.boundary(), mapper, seed), mapper.library());
    }
}
