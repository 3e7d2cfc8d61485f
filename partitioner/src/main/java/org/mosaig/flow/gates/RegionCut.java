package org.mosaig.flow.gates;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Pages;
import org.mosaig.engine.Task;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.edit.GateRange;
import org.mosaig.partition.Regions;

/** Has executors find where to cut a graph into regions, and what each region reads. The cores have no say in it. */
record RegionCut(Engine engine, Aig aig, Pages pages) {
    /** A cut may move by so many eighths of a region to either side, in search of the border between two blocks. */
    private static final int PLAY = 3;

    private static final int EIGHTHS = 8;
    private static final int GATES_A_MICRO = 30;

    /** Regions of about so many gates. See {@link Regions} for the rest. */
    Regions cut(int regionGates, int depth, int round) {
        List<GateRange> ranges = ranges(regionGates);
        List<GateRange.Survey> surveys = new ArrayList<>();
        engine.run(
                new Job<>("survey", ranges.size(), ranges::get, new SurveyTask(pages), micros()),
                (survey, index) -> surveys.add(survey));
        return new Regions(aig, surveys, depth, round);
    }

    private List<GateRange> ranges(int regionGates) {
        int count = (aig.gateCount() - 1) / regionGates + 1;
        List<Integer> bounds = new ArrayList<>(List.of(aig.firstGate()));
        engine.run(
                new Job<>(
                        "cut",
                        count - 1,
                        index -> around(index + 1, count),
                        new PlaceTask(pages, regionGates / 2),
                        micros()),
                (place, index) -> bounds.add(place[0]));
        bounds.add(aig.nodeCount());
        List<GateRange> ranges = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            ranges.add(new GateRange(bounds.get(index), bounds.get(index + 1)));
        }
        return ranges;
    }

    /** The places to which one of the cuts into so many equal regions may move. */
    private GateRange around(int cut, int count) {
        int middle = aig.firstGate() + (int) ((long) aig.gateCount() * cut / count);
        int play = aig.gateCount() / count / EIGHTHS * PLAY;
        return new GateRange(middle - play, middle + play + 1);
    }

    private long micros() {
        return aig.gateCount() / GATES_A_MICRO;
    }

    private record PlaceTask(Pages graph, int reach) implements Task<GateRange, int[]> {
        @Override
        public int[] run(GateRange places) {
            return new int[] {places.thinnestPlace(graph.get(), reach)};
        }
    }

    private record SurveyTask(Pages graph) implements Task<GateRange, GateRange.Survey> {
        @Override
        public GateRange.Survey run(GateRange gates) {
            return gates.survey(graph.get());
        }
    }
}
