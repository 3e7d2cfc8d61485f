package org.mosaig.cluster;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.List;
import org.mosaig.engine.TaskTime;
import org.mosaig.engine.Timed;
import org.mosaig.flow.Totals;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.cell.CellSearchSpace;
import org.mosaig.flow.gates.RegionTask;
import org.mosaig.flow.gates.TrajectoryTask;
import org.mosaig.flow.lut.LutCovering;
import org.mosaig.flow.proof.SideBySide;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.flow.search.TrajectoryOrder;
import org.mosaig.flow.sweep.Grouping;
import org.mosaig.flow.sweep.RegionResult;
import org.mosaig.library.WireLoad;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.map.cell.size.PricedWindow;
import org.mosaig.map.cell.size.Sizer;
import org.mosaig.network.cover.Choices;
import org.mosaig.network.edit.GateRange;
import org.mosaig.network.lut.LutNetwork;
import org.mosaig.network.lut.WindowBoxes;
import org.mosaig.opt.arith.Datapath;
import org.mosaig.opt.arith.RebuiltBlock;
import org.mosaig.parallel.CpuTime;
import org.mosaig.partition.Regions;
import org.mosaig.partition.Window;
import org.mosaig.partition.lut.LutBoundary;
import org.mosaig.proof.algebra.Replacement;
import org.mosaig.proof.cec.Verdict;
import org.mosaig.proof.sweep.Findings;
import org.mosaig.proof.sweep.Merges;
import org.mosaig.proof.sweep.ProofCounts;
import org.mosaig.search.Rewards;
import org.mosaig.sta.Constraints;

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
            CpuTime.class,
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

            Constraints.class,
            Constraints.Drive.class,
            Constraints.Source.class,
            Constraints.Sink.class,
            WireLoad.class,
            PricedWindow.class,
            Sizer.Sweep.class,
            // look-up tables
            Choices.class,
            LutNetwork.class,
            LutBoundary.class,
            WindowBoxes.class,
            LutCovering.Survey.class,

            // regions
            GateRange.class,
            GateRange.Survey.class,
            Regions.Outline.class,
            RegionTask.Done.class,
            Totals.class,
            // arithmetic
            Datapath.class,
            Datapath.Rebuilt.class,
            Replacement.class,
            RebuiltBlock.class,
            // the search

            TrajectoryTask.End.class,
            TrajectoryOrder.class,
            CellSearchSpace.Work.class,
            Rewards.class);

    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final int NO_LIMIT = -1;

    private final Kryo kryo = new Kryo();
    private final Output output = new Output(FIRST_BUFFER_BYTES, NO_LIMIT);

    Wire() {
        kryo.setRegistrationRequired(true);
        kryo.setReferences(false);
        kryo.register(byte[].class);
        kryo.register(boolean[].class);
        kryo.register(float[].class);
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
        kryo.getRegistration(LutNetwork.class).setSerializer(new FlatSerializers.Tables());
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
