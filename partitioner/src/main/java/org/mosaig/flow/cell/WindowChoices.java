package org.mosaig.flow.cell;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mosaig.map.cell.VersionedLogic;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cover.Choices;
import org.mosaig.partition.Windows;
import org.mosaig.partition.cell.SeamBudgets;
import org.mosaig.partition.cell.SeamTimes;
import org.mosaig.partition.cell.Stitched;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;

/**
 * The structural choices of each window, and their covers. The fastest covers together tell the least delay of the design,
 * and where its time goes. Every other cover is made under times that are agreed from those.
 */
final class WindowChoices implements VersionedLogic.Joined {
    private static final int COVER_MICROS_A_GATE = 20;

    private final List<Choices> choices;
    private final WindowVersion first;
    private final CellJobs jobs;

    // Of the covers that were last asked for.
    private Constraints constraints = Constraints.plain(0, 0, 0);
    private List<Constraints> ports = List.of();
    private float[] inputArrivals = {};
    private @Nullable SeamBudgets fastest;

    /** {@code first} is the version that gives the gates their own structures. */
    WindowChoices(List<Choices> choices, WindowVersion first, CellJobs jobs) {
        this.choices = choices;
        this.first = first;
        this.jobs = jobs;
    }

    @Override
    public long gateCount() {
        return choices.stream().mapToLong(graph -> graph.aig().gateCount()).sum();
    }

    @Override
    public VersionedLogic.Covers covers(Constraints asked) {
        if (!asked.equals(constraints)) {
            constraints = asked;
            ports = SeamTimes.ideal(first.seams(), asked);
            inputArrivals = jobs.mapper().coverArrivals(asked);
            fastest = null;
        }
        return new VersionedLogic.Covers() {
            private @Nullable Stitched last;

            @Override
            public double delay() {
                return latest((last == null ? fastest() : budgets(last)).outputArrivals());
            }

            @Override
            public MappedNetlist within(double stretch) {
                last = cover(
                        fastest().under(due(stretch)),
                        (graph, own, mapper) -> mapper.covers(graph, own).inTime());
                return last.netlist();
            }

            @Override
            public MappedNetlist cheapest() {
                last = cover(
                        guess(),
                        (graph, own, mapper) -> mapper.covers(graph, own).cheapest());
                return last.netlist();
            }
        };
    }

    private SeamBudgets fastest() {
        if (fastest == null) {
            fastest = budgets(cover(
                    guess(), (graph, own, mapper) -> mapper.covers(graph, own).asItStands()));
        }
        return fastest;
    }

    /** Before any cover, the arrivals at the seams are those of the first version's levels. */
    private List<SeamBudgets.Times> guess() {
        float[] never = new float[constraints.outputs().length];
        Arrays.fill(never, SeamBudgets.NEVER);
        return first.budgets(inputArrivals, (float) jobs.mapper().levelDelay()).under(never);
    }

    /** The outputs' required times, all shifted so that the whole takes so many times as long as the fastest cover. */
    private float[] due(double stretch) {
        float[] arrivals = fastest().outputArrivals();
        Sink[] sinks = constraints.outputs();
        float lateness = -SeamBudgets.NEVER;
        for (int output = 0; output < sinks.length; output++) {
            lateness = Math.max(lateness, arrivals[output] - sinks[output].required());
        }
        float shift = lateness + (float) (stretch - 1) * latest(arrivals);
        float[] due = new float[sinks.length];
        for (int output = 0; output < sinks.length; output++) {
            due[output] = sinks[output].isTimed() ? sinks[output].required() + shift : SeamBudgets.NEVER;
        }
        return due;
    }

    /** Among the timed outputs. */
    private float latest(float[] arrivals) {
        float latest = 0;
        for (int output = 0; output < arrivals.length; output++) {
            latest = constraints.outputs()[output].isTimed() ? Math.max(latest, arrivals[output]) : latest;
        }
        return latest;
    }

    private SeamBudgets budgets(Stitched cover) {
        return new SeamBudgets(first.seams(), cover, jobs.mapper()::typicalDelay, inputArrivals);
    }

    private Stitched cover(List<SeamBudgets.Times> times, CellJobs.Work<Choices, Constraints, MappedNetlist> work) {
        Windows<Choices, Constraints> windows = Windows.of(
                choices.size(),
                window -> choices.get(window).aig().gateCount(),
                choices::get,
                window -> at(ports.get(window), times.get(window)));
        List<MappedNetlist> pieces = jobs.runToNetlists("cover", windows, COVER_MICROS_A_GATE, work);
        return Stitched.of(
                first.seams(),
                pieces,
                window -> jobs.mapper()
                        .covers(
                                Choices.of(first.pieces().get(window)),
                                windows.window(window).boundary())
                        .inTime());
    }

    private static Constraints at(Constraints ports, SeamBudgets.Times times) {
        Source[] inputs = new Source[times.inputs().length];
        Sink[] outputs = new Sink[times.outputs().length];
        Arrays.setAll(inputs, input -> new Source(times.inputs()[input], Constraints.NO_CELL, 0, 0));
        Arrays.setAll(outputs, output -> ports.outputs()[output].at(times.outputs()[output], times.outputs()[output]));
        return ports.with(inputs, outputs);
    }
}
