package org.mosaig.cluster;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.List;
import org.mosaig.aig.Aig;
import org.mosaig.aig.Timing;
import org.mosaig.cover.Choices;
import org.mosaig.engine.TaskTime;
import org.mosaig.engine.Timed;
import org.mosaig.flow.RegionTask;
import org.mosaig.flow.Totals;
import org.mosaig.flow.WalkTask;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.population.WalkOrder;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.flow.sweep.Grouping;
import org.mosaig.flow.sweep.RegionResult;
import org.mosaig.flow.synth.CellSearchSpace;
import org.mosaig.flow.synth.CellTask;
import org.mosaig.flow.synth.LutCovering;
import org.mosaig.flow.synth.LutRound;
import org.mosaig.lut.LutNetwork;
import org.mosaig.prove.Findings;
import org.mosaig.prove.Merges;
import org.mosaig.prove.ProofCounts;
import org.mosaig.prove.Verdict;
import org.mosaig.search.Payoffs;
import org.mosaig.timing.Constraints;
import org.mosaig.window.GateRange;
import org.mosaig.window.Regions;
import org.mosaig.window.Window;

/**
 * Turns the inputs and results of tasks into bytes and back, by Kryo with registration required.
 *
 * <p>The Kryo is ours, and Spark sees only byte arrays. So tasks run on any context, however its owner set its
 * serialiser, and Spark's limit on Kryo buffers does not apply. One instance serves one thread.
 */
final class Wire {
    /** The records that travel, alone or in arrays. Their components are primitives, strings, or what else travels. */
    static final List<Class<? extends Record>> RECORDS = List.of(
            // engine
            Timed.class,
            TaskTime.class,
            // sweeping and proof
            Grouping.Slice.class,
            SideBySide.Outputs.class,
            Merges.class,
            ProofCounts.class,
            Findings.class,
            RegionResult.class,
            Verdict.Equivalent.class,
            Verdict.Different.class,
            Verdict.Undecided.class,
            // windows
            Window.class,
            WindowResult.class,
            WindowResult.PassRun.class,
            Timing.class,
            // cells
            CellTask.Piece.class,
            Constraints.class,
            Constraints.Source.class,
            Constraints.Sink.class,
            // look-up tables
            Choices.class,
            LutNetwork.class,
            LutCovering.Survey.class,
            LutCovering.TimedChoices.class,
            LutRound.Work.class,
            // regions
            GateRange.class,
            GateRange.Survey.class,
            Regions.Outline.class,
            RegionTask.Done.class,
            Totals.class,
            // the search
            WalkTask.Start.class,
            WalkTask.End.class,
            WalkOrder.class,
            CellSearchSpace.Work.class,
            Payoffs.class);

    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final int NO_LIMIT = -1;

    private final Kryo kryo = new Kryo();
    private final Output output = new Output(FIRST_BUFFER_BYTES, NO_LIMIT);

    Wire() {
        kryo.setRegistrationRequired(true);
        kryo.setReferences(false);
        kryo.register(byte[].class);
        kryo.register(boolean[].class);
        kryo.register(double[].class);
        kryo.register(String[].class);
        kryo.register(int[].class, new FlatSerializers.Ints());
        kryo.register(long[].class, new FlatSerializers.Longs());
        kryo.register(Aig.class, new FlatSerializers.Graphs());
        kryo.register(int[][].class);
        kryo.register(long[][].class);
        kryo.register(Aig[].class);
        kryo.register(WindowProof.class);
        for (Class<? extends Record> type : RECORDS) {
            kryo.register(type, new RecordSerializer());
            kryo.register(type.arrayType());
        }
    }

    byte[] write(Object value) {
        output.clear();
        kryo.writeClassAndObject(output, value);
        return output.toBytes();
    }

    Object read(byte[] bytes) {
        return kryo.readClassAndObject(new Input(bytes));
    }
}
