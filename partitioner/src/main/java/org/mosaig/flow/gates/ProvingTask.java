package org.mosaig.flow.gates;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.mosaig.engine.Task;
import org.mosaig.flow.WindowResult;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Timing;
import org.mosaig.partition.Window;

/** Some work on a window, and then its proof on the same executor. Where that is undecided, the old logic stays. */
record ProvingTask(Task<Window<Aig, Timing>, WindowResult> work, long seed)
        implements Task<Window<Aig, Timing>, WindowResult> {
    @Override
    public WindowResult run(Window<Aig, Timing> window) {
        return prove(window.logic(), work.run(window), seed);
    }

    @Override
    public WindowResult run(Window<Aig, Timing> window, DoubleConsumer progress) {
        return prove(window.logic(), work.run(window, progress), seed);
    }

    static WindowResult prove(Aig original, WindowResult result, long seed) {
        WindowProof proof = WindowProof.of(original, result.logic(), seed);
        if (proof != WindowProof.UNDECIDED) {
            return new WindowResult(result.logic(), result.gatesBefore(), result.passes(), proof);
        }
        WindowResult.PassRun[] undone = Arrays.stream(result.passes())
                .map(run -> new WindowResult.PassRun(run.pass(), 0, run.nanos()))
                .toArray(WindowResult.PassRun[]::new);
        return new WindowResult(original, result.gatesBefore(), undone, proof);
    }
}
