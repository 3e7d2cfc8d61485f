package org.mosaig.flow;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.mosaig.aig.Aig;
import org.mosaig.engine.Task;
import org.mosaig.flow.proof.WindowProof;
import org.mosaig.window.Window;

/** Some work on a window, and then its proof on the same executor. Where that is undecided, the old logic stays. */
record ProvingTask(Task<Window, WindowResult> work, long seed) implements Task<Window, WindowResult> {
    @Override
    public WindowResult run(Window window) {
        return prove(window.logic(), work.run(window), seed);
    }

    @Override
    public WindowResult run(Window window, DoubleConsumer progress) {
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
