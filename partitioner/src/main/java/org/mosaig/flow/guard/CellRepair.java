package org.mosaig.flow.guard;

import org.mosaig.flow.cell.CellDomain;
import org.mosaig.io.mapped.WrittenGates;
import org.mosaig.library.CellLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.map.CellTarget;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.map.cell.match.Cells;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.sta.Constraints;

/** Each gate of a patch becomes a cell of its own. The netlist is then sized and buffered, but not remapped. */
record CellRepair(CellDomain domain, long seed) implements Repair<MappedNetlist> {
    @Override
    public Aig simulated(MappedNetlist netlist) {
        return WrittenGates.of(netlist);
    }

    @Override
    public MappedNetlist patched(MappedNetlist netlist, Aig patch) {
        Constraints constraints = domain.design().constraints();
        CellLibrary library = domain.library().library();
        Cells cells = new Cells(library);
        MappedNetlist joined = new CellTarget(library, cells)
                .separated(
                        GateCells.append(netlist, patch, cells),
                        position -> constraints.outputs()[position].exclusive());
        CellMapper mapper = domain.mapper(seed);
        double before = domain.cost(netlist).depth();
        double allowed = domain.objective() == MappingObjective.DELAY ? before : Math.max(before, constraints.period());
        MappedNetlist legal = mapper.legalize(joined, constraints);
        return CellMapper.isTimed(domain.objective(), constraints)
                        && domain.cost(legal).depth() > allowed
                ? mapper.resize(legal, constraints)
                : legal;
    }
}
