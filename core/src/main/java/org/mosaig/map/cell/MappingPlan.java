package org.mosaig.map.cell;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.map.MappingObjective;
import org.mosaig.map.cell.CellMapper.Depth;
import org.mosaig.map.cell.VersionedLogic.Covers;
import org.mosaig.map.cell.VersionedLogic.Joined;
import org.mosaig.map.cell.size.Sizer.Cooling;
import org.mosaig.map.cell.size.Sizer.Sized;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Both;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * The way from logic to a sized netlist: which versions are made, and which of their covers are tried.
 *
 * <p>Covering knows no loads, so its delays only rank covers. For a period the timer decides: covers under ever looser
 * deadlines are each sized quickly, and the best of them is then sized and remapped at length.
 */
final class MappingPlan<V> {
    /**
     * The tuned constants of this algorithm.
     *
     * @param nearlyFastest the fastest cover spends much area on its last tenth of delay, and loses that tenth again to
     *     the loads
     * @param nearlyFastestWired the same under long wires
     * @param firstGuess the first cover for a period is faster than the cheapest one's delay suggests by this factor
     * @param looser the factor between the deadlines of one cover and the next
     * @param hardlyDearer if sizing for the period leaves the cheapest cover within this factor of its area, no other
     *     is tried
     * @param farTooSlow if the cheapest cover takes so many periods, the fastest versions of the logic are needed too
     */
    private record Tuning(
            double nearlyFastest,
            double nearlyFastestWired,
            double firstGuess,
            double looser,
            double hardlyDearer,
            double farTooSlow) {}

    private static final Tuning TUNING = new Tuning(
            /* nearlyFastest= */ 1.12,
            /* nearlyFastestWired= */ 1.2,
            /* firstGuess= */ 0.7,
            /* looser= */ 1.2,
            /* hardlyDearer= */ 1.03,
            /* farTooSlow= */ 1.3);

    private static final int MOST_COVERS = 4;

    private final VersionedLogic<V> logic;
    private final CellMapper mapper;
    private final Depth depth;

    /** Calibrated, once a netlist has been sized. */
    private Constraints constraints;

    MappingPlan(VersionedLogic<V> logic, CellMapper mapper, Constraints constraints, Depth depth) {
        this.logic = logic;
        this.mapper = mapper;
        this.constraints = constraints;
        this.depth = depth;
    }

    MappedNetlist run() {
        if (depth == Depth.SKETCH) {
            return size(logic.join(List.of()).covers(constraints).within(TUNING.nearlyFastest()), Coolings.SKETCH)
                    .netlist();
        }
        V small = depth == Depth.GATES ? logic.given() : versions().small();
        return mapper.objective() == MappingObjective.DELAY ? fastest(small) : cheapest(small);
    }

    /**
     * Under long wires each further gate costs time as well as area, and a cover's delays say less. So the quick versions
     * then start from the smallest one, the cover is looser, and more is left to sizing.
     */
    private MappedNetlist fastest(V small) {
        boolean isWired = mapper.hasLongWires();
        List<V> made = new ArrayList<>(List.of(small, logic.given()));
        if (depth == Depth.RESTRUCTURED) {
            if (isWired) {
                made.add(0, versions().smaller(small));
            }
            // The quickest comes first: one output that the sweep cannot prove would else keep its long paths.
            versions().quicker(made.get(0)).forEach(version -> made.add(0, version));
        }
        MappedNetlist cover =
                join(made).covers(constraints).within(isWired ? TUNING.nearlyFastestWired() : TUNING.nearlyFastest());
        return mapper.finish(
                size(cover, Coolings.START_FASTEST).netlist(),
                constraints,
                isWired ? Coolings.FINISH_WIRED : Coolings.FINISH_FASTEST);
    }

    private MappedNetlist cheapest(V small) {
        List<V> made = new ArrayList<>(List.of(small, logic.given()));
        if (depth == Depth.RESTRUCTURED) {
            made.add(0, versions().smaller(small));
        }
        Covers unhurried = join(made).covers(constraints);
        MappedNetlist cover = unhurried.cheapest();
        float period = constraints.period();
        if (!constraints.hasPeriod() || mapper.timer(cover, constraints).delay() < period / 2) {
            return mapper.finish(cover, constraints, Coolings.UNTIMED);
        }
        Sized best = size(cover, Coolings.TRIAL);
        constraints = best.constraints();
        V inTime = made.get(0);
        if (best.delay() > period && depth == Depth.RESTRUCTURED) {
            Both<List<V>, List<V>> faster = faster(made.get(0), small, best);
            made.addAll(faster.first());
            inTime = made.get(made.size() - 1);
            made.addAll(faster.second());
        }
        if (best.delay() > period || best.netlist().area() > TUNING.hardlyDearer() * cover.area()) {
            double guess = TUNING.firstGuess() * unhurried.delay() * Math.min(1, period / best.delay());
            Joined choices = join(made);
            best = better(best, search(choices, guess));
            // Only the first version is sure to be among the choices: on deep arithmetic, the sweep gives up on the
            // others.
            if (best.delay() > period && choices.gateCount() < logic.gateCount(inTime)) {
                made.add(0, inTime);
                best = better(best, search(join(made), guess));
            }
        }
        return mapper.finish(best.netlist(), constraints, Coolings.FINISH);
    }

    /** The versions that rebuild just the late paths of a netlist, and the fastest ones if those cannot be enough. */
    private Both<List<V>, List<V>> faster(V smallest, V small, Sized late) {
        return logic.both(
                () -> versions().inTime(smallest, new Timer(late.netlist(), mapper.library(), constraints)),
                () -> late.delay() > TUNING.farTooSlow() * constraints.period()
                        ? versions().quicker(small)
                        : List.of());
    }

    private LogicVersions<V> versions() {
        return new LogicVersions<>(logic, constraints, mapper.levelDelay());
    }

    private Joined join(List<V> made) {
        return logic.join(depth == Depth.GATES ? List.of() : List.copyOf(made));
    }

    /** From a cover of that typical delay: faster ones until the period is met, or else slower ones while they pay. */
    private Sized search(Joined choices, double firstDelay) {
        Covers covers = choices.covers(constraints);
        double stretch = covers.delay() > 0 ? Math.max(1, firstDelay / covers.delay()) : 1;
        Sized best = size(covers.within(stretch), Coolings.TRIAL);
        float period = constraints.period();
        if (best.delay() > period) {
            for (int trial = 1; trial < MOST_COVERS && best.delay() > period && stretch > 1; trial++) {
                stretch = Math.max(1, stretch * period / best.delay() / TUNING.looser());
                // A covering can only relax, so a faster cover starts anew.
                best = better(best, size(choices.covers(constraints).within(stretch), Coolings.TRIAL));
            }
            return best;
        }
        for (int trial = 1; trial < MOST_COVERS; trial++) {
            stretch *= TUNING.looser();
            Sized next = size(covers.within(stretch), Coolings.TRIAL);
            if (next.score() >= best.score()) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static Sized better(Sized a, Sized b) {
        return b.score() < a.score() ? b : a;
    }

    private Sized size(MappedNetlist netlist, Cooling cooling) {
        return mapper.size(netlist, constraints, cooling);
    }
}
