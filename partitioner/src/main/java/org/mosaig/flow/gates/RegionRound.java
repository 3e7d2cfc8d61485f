package org.mosaig.flow.gates;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mosaig.flow.Round;
import org.mosaig.flow.State;
import org.mosaig.flow.Totals;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Cones;
import org.mosaig.partition.Assignment;
import org.mosaig.partition.OrderedStitcher;
import org.mosaig.partition.Regions;
import org.mosaig.partition.Stitcher;
import org.mosaig.util.IntList;

/** The driver's side of the work in regions: it hands out those that are self-contained, and stitches them all. */
final class RegionRound {
    /** The state with the stitched circuit, and the nodes of it that the driver is yet to give a round. */
    record Outcome(State<Aig> state, BitSet leftOver) {}

    private final GateRun run;
    private final State<Aig> start;
    private final Regions regions;
    private final BitSet isSent = new BitSet();

    RegionRound(GateRun run, State<Aig> start, Regions regions) {
        this.run = run;
        this.start = start;
        this.regions = regions;
        IntStream.range(0, regions.size()).filter(regions::isSelfContained).forEach(isSent::set);
    }

    boolean sendsAll() {
        return isSent.cardinality() == regions.size();
    }

    /** Left over are the regions that were not sent, and if {@code revisitsSeams} the gates near the borders. */
    Outcome run(RegionTask task, long microsAGate, boolean revisitsSeams) {
        int[] sent = isSent.stream().toArray();
        Mosaic mosaic = new Mosaic();
        new Round<>(run.engine(), "regions", regions.outlines(sent), microsAGate)
                .run(task, (done, i) -> mosaic.add(sent[i], done));
        mosaic.keepUpTo(regions.size());
        run.listener().roundEnded(start.network().gateCount(), regions.seamSignals());
        if (sendsAll() && !revisitsSeams) {
            return new Outcome(mosaic.end(Cones.extract(mosaic.builder, mosaic.outputs())), new BitSet());
        }
        Stitcher.Stitched whole = mosaic.withRegions();
        return new Outcome(mosaic.end(whole.aig()), leftOver(whole, revisitsSeams));
    }

    private BitSet leftOver(Stitcher.Stitched whole, boolean revisitsSeams) {
        BitSet nodes = revisitsSeams ? whole.assignment().nearSeams(whole.aig()) : new BitSet();
        int[] regionOfGate = whole.assignment().windows();
        for (int gate = 0; gate < regionOfGate.length; gate++) {
            if (!isSent.get(regionOfGate[gate])) {
                nodes.set(whole.aig().firstGate() + gate);
            }
        }
        return nodes;
    }

    /** The regions that have come back. */
    private final class Mosaic {
        private final Aig graph = regions.graph();
        private final AigBuilder builder = new AigBuilder(graph.inputCount(), graph.gateCount());
        private final OrderedStitcher<Aig> stitcher =
                new OrderedStitcher<>(graph.inputCount(), graph.nodeCount(), builder::copy);
        private final RoundProof proof = new RoundProof(run.verifier(), regions);

        /** For each region that is in, the number of gates that had been made by then. */
        private final IntList ends = new IntList();

        private Totals totals = Totals.NONE;

        void add(int region, RegionTask.Done done) {
            keepUpTo(region);
            stitch(done.whole());
            run.listener().windowEnded(done.whole());
            run.listener().swept(done.totals().fecGroups(), done.pairs());
            run.listener().rebuilt(List.of(done.blocks()));
            totals = totals.beside(done.totals());
        }

        /** Takes the regions before this one that were not sent as they are. */
        void keepUpTo(int region) {
            while (ends.size() < region) {
                Aig logic = regions.window(ends.size()).logic();
                stitch(new WindowResult(logic, logic.gateCount(), new WindowResult.PassRun[0], WindowProof.PROVED));
            }
        }

        private void stitch(WindowResult result) {
            proof.add(ends.size(), result);
            stitcher.add(result.logic(), regions.seam(ends.size()));
            ends.add(builder.gateCount());
        }

        int[] outputs() {
            return stitcher.imagesOf(graph.outputs());
        }

        /** The whole graph in depth-first order, with the region of each gate. It takes several times as long as without. */
        Stitcher.Stitched withRegions() {
            int[] labels = new int[builder.gateCount()];
            for (int region = 1; region < ends.size(); region++) {
                Arrays.fill(labels, ends.get(region - 1), ends.get(region), region);
            }
            int[] needed = Cones.depthFirstOrder(builder, outputs());
            Aig whole = Cones.renumber(builder, needed, outputs());
            Arrays.setAll(needed, gate -> labels[needed[gate] - whole.firstGate()]);
            return new Stitcher.Stitched(whole, new Assignment(needed));
        }

        State<Aig> end(Aig whole) {
            proof.finish(whole);
            return start.with(whole).plus(totals);
        }
    }
}
