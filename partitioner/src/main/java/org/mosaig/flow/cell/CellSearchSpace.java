package org.mosaig.flow.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.flow.Run;
import org.mosaig.flow.search.Fitness;
import org.mosaig.flow.search.SearchSpace;
import org.mosaig.flow.search.TrajectoryOrder;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.PackedNetlists;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.parallel.Both;
import org.mosaig.search.initial.Specification;
import org.mosaig.sta.Constraints;

/**
 * Whole netlists of cells, as a population sees them. A task turns one into gates, walks there, and maps, buffers and
 * sizes the result. The mapped cost decides among them.
 *
 * @param judge the mapper that scores them
 */
public record CellSearchSpace(CellDomain target, CellMapper judge, Run<MappedNetlist> run)
        implements SearchSpace<MappedNetlist> {
    /** What a task gets: an order for a packed netlist, and its constraints. */
    public record Work(TrajectoryOrder<int[]> order, Constraints constraints) {}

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
        return (long) (share * CellTrajectory.budget(gates(netlist)));
    }

    @Override
    public List<MappedNetlist> search(String job, List<TrajectoryOrder<MappedNetlist>> orders) {
        List<MappedNetlist> ends = new ArrayList<>();
        try (SharedMapper mappers = new SharedMapper(judge, run.engine())) {
            long micros = orders.stream()
                    .mapToLong(order -> order.work() / 1000
                            + (long) MAP_MICROS_A_CELL * order.circuit().cells().size())
                    .sum();
            Job<Work, int[]> trajectories = new Job<>(
                    job,
                    orders.size(),
                    i -> new Work(
                            orders.get(i).with(target.pack(orders.get(i).circuit())),
                            target.constraints(orders.get(i).circuit())),
                    task(mappers, target.objective()),
                    micros);
            run.engine().run(trajectories, (packed, i) -> ends.add(target.unpack(packed)));
        }
        return ends;
    }

    private static long gates(MappedNetlist netlist) {
        return (long) GATES_A_CELL * netlist.cells().size();
    }

    private static Task<Work, int[]> task(SharedMapper mappers, MappingObjective objective) {
        return work -> {
            CellMapper mapper = mappers.get(objective, work.order().seed());
            TimedLibrary cells = mapper.library();
            MappedNetlist netlist = PackedNetlists.unpack(work.order().circuit(), cells);
            return PackedNetlists.pack(
                    search(work.order().with(netlist), mapper, objective, work.constraints()), cells);
        };
    }

    private static MappedNetlist search(
            TrajectoryOrder<MappedNetlist> order,
            CellMapper mapper,
            MappingObjective objective,
            Constraints constraints) {
        MappedNetlist netlist = order.circuit();
        Aig logic = AigBuilder.strash(Unmapped.of(netlist).aig());
        Aig other = new CellTrajectory(logic, mapper, objective, constraints).run(order);
        if (other == null) {
            return netlist;
        }
        if (order.origin() != TrajectoryOrder.AS_IT_IS) {
            return remapped(other, mapper, constraints);
        }
        Both<MappedNetlist, MappedNetlist> rivals =
                Both.of(() -> remapped(other, mapper, constraints), () -> mapper.refine(netlist, constraints));
        return mapper.isBetter(rivals.second(), rivals.first(), constraints) ? rivals.second() : rivals.first();
    }

    private static MappedNetlist remapped(Aig logic, CellMapper mapper, Constraints constraints) {
        return mapper.refine(mapper.map(logic, constraints, CellMapper.Depth.RESTRUCTURED), constraints);
    }
}
