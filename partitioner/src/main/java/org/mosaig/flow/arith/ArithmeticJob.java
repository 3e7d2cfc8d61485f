package org.mosaig.flow.arith;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.engine.Engine;
import org.mosaig.engine.Job;
import org.mosaig.engine.Task;
import org.mosaig.flow.Run;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Levels;
import org.mosaig.logic.aig.Timing;
import org.mosaig.opt.arith.ArithmeticPass;
import org.mosaig.opt.arith.Datapath;
import org.mosaig.opt.arith.Datapath.Rebuilt;

/** The task that finds, rebuilds and proves the blocks of one datapath. */
public record ArithmeticJob(ArithmeticPass arithmetic) implements Task<Datapath, Rebuilt[]> {
    private static final long MICROS_A_GATE = 10;

    /** A hashed graph with its blocks rebuilt, each with its proof. The run's listener hears of them. */
    public Aig rebuild(Aig aig, Timing timing, Run<?> run) {
        return announce(attempt(aig, timing, run), run);
    }

    /**
     * The same for the least delay. A graph that reaches its aim was built of slow blocks, such as arrays, and may be
     * far from its limit. So the aim is lowered for as long as it is reached.
     */
    public Aig rebuildForSpeed(Aig aig, Timing timing, Run<?> run) {
        int depth = Levels.depth(aig);
        ArithmeticPass pass = arithmetic;
        ArithmeticPass.Result best = attempt(aig, timing, run);
        while (Levels.depth(best.aig()) <= pass.aim() * depth) {
            pass = pass.hurriedBy(arithmetic.aim());
            ArithmeticPass.Result next = new ArithmeticJob(pass).attempt(aig, timing, run);
            if (Levels.depth(next.aig()) >= Levels.depth(best.aig())) {
                break;
            }
            best = next;
        }
        return announce(best, run);
    }

    private ArithmeticPass.Result attempt(Aig aig, Timing timing, Run<?> run) {
        return arithmetic.rebuild(aig, timing, datapaths -> runAll(datapaths, run.engine()));
    }

    private static Aig announce(ArithmeticPass.Result result, Run<?> run) {
        run.listener().rebuilt(result.blocks());
        return result.aig();
    }

    private List<Rebuilt[]> runAll(List<Datapath> datapaths, Engine engine) {
        long gates = datapaths.stream().mapToLong(it -> it.logic().gateCount()).sum();
        List<Rebuilt[]> results = new ArrayList<>();
        engine.run(
                new Job<>(
                        "arithmetic",
                        datapaths.size(),
                        datapaths::get,
                        this,
                        MICROS_A_GATE * gates,
                        i -> datapaths.get(i).logic().gateCount()),
                (result, i) -> results.add(result));
        return results;
    }

    @Override
    public Rebuilt[] run(Datapath datapath) {
        return arithmetic.rebuild(datapath);
    }
}
