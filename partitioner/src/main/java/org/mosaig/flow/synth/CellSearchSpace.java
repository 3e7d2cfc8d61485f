package org.mosaig.flow.synth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.aig.Aig;
import org.mosaig.aig.AigBuilder;
import org.mosaig.cells.library.PackedLibraries;
import org.mosaig.cells.library.TimedLibrary;
import org.mosaig.cells.synth.CellMapper;
import org.mosaig.engine.Job;
import org.mosaig.engine.Shared;
import org.mosaig.engine.Task;
import org.mosaig.flow.population.Fitness;
import org.mosaig.flow.population.SearchSpace;
import org.mosaig.flow.population.WalkOrder;
import org.mosaig.map.MappingObjective;
import org.mosaig.netlist.mapped.MappedNetlist;
import org.mosaig.netlist.mapped.PackedNetlists;
import org.mosaig.netlist.mapped.Unmapped;
import org.mosaig.start.Specification;
import org.mosaig.timing.Constraints;

/**
 * Whole netlists of cells, as a population sees them. A task turns one into gates, walks there, and maps, buffers and
 * sizes the result. The mapped cost decides among them.
 *
 * @param judge the mapper that scores them
 */
public record CellSearchSpace(CellSynthesis target, CellMapper judge, SynthRun run)
        implements SearchSpace<MappedNetlist> {
    /** What a task gets: an order for a packed netlist, and its constraints. */
    public record Work(WalkOrder<int[]> order, Constraints constraints) {}

    private static final int GATES_A_CELL = 2;
    private static final int MAP_MICROS_A_CELL = 700;

    @Override
    public boolean hasStarts() {
        return Specification.fits(target.design().logic());
    }

    /** The score is a logarithm, and includes the price of a missed period. */
    @Override
    public Fitness fitness(MappedNetlist netlist) {
        return new Fitness(0, StrictMath.exp(judge.score(netlist, target.constraints())), gates(netlist));
    }

    @Override
    public boolean isSame(MappedNetlist netlist, MappedNetlist other) {
        return netlist.cells().size() == other.cells().size()
                && Arrays.equals(target.pack(netlist), target.pack(other));
    }

    @Override
    public long budget(MappedNetlist netlist, double share) {
        return (long) (share * CellWalk.budget(gates(netlist)));
    }

    @Override
    public List<MappedNetlist> walk(String job, List<WalkOrder<MappedNetlist>> orders) {
        List<MappedNetlist> ends = new ArrayList<>();
        try (Shared<int[]> library =
                run.engine().share(PackedLibraries.pack(target.library().library()))) {
            long micros = orders.stream()
                    .mapToLong(order -> order.work() / 1000
                            + (long) MAP_MICROS_A_CELL * order.circuit().cells().size())
                    .sum();
            Job<Work, int[]> walks = new Job<>(
                    job,
                    orders.size(),
                    i -> new Work(orders.get(i).with(target.pack(orders.get(i).circuit())), target.constraints()),
                    task(library, run.options().objective()),
                    micros);
            run.engine().run(walks, (packed, i) -> ends.add(target.unpack(packed)));
        }
        return ends;
    }

    private static long gates(MappedNetlist netlist) {
        return (long) GATES_A_CELL * netlist.cells().size();
    }

    private static Task<Work, int[]> task(Shared<int[]> library, MappingObjective objective) {
        return work -> {
            TimedLibrary cells = new TimedLibrary(PackedLibraries.unpack(library.get()));
            CellMapper mapper = new CellMapper(cells, objective, work.order().seed());
            MappedNetlist netlist = PackedNetlists.unpack(work.order().circuit(), cells);
            return PackedNetlists.pack(walk(work.order().with(netlist), mapper, objective, work.constraints()), cells);
        };
    }

    private static MappedNetlist walk(
            WalkOrder<MappedNetlist> order, CellMapper mapper, MappingObjective objective, Constraints constraints) {
        MappedNetlist netlist = order.circuit();
        Aig logic = AigBuilder.strash(Unmapped.of(netlist).aig());
        Aig other = new CellWalk(logic, mapper, objective, constraints).run(order);
        if (other == null) {
            return netlist;
        }
        MappedNetlist mapped =
                mapper.refine(mapper.map(other, constraints, CellMapper.Depth.RESTRUCTURED), constraints);
        if (order.origin() != WalkOrder.AS_IT_IS) {
            return mapped;
        }
        MappedNetlist refined = mapper.refine(netlist, constraints);
        return mapper.score(mapped, constraints) <= mapper.score(refined, constraints) ? mapped : refined;
    }
}
