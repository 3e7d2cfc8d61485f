package org.mosaig.flow;

import java.util.Arrays;
import org.mosaig.engine.Task;
import org.mosaig.search.Payoffs;
import org.mosaig.search.Tactic;
import org.mosaig.search.Walk;
import org.mosaig.window.Window;

/**
 * An executor's work in a round of the search: one walk on one window.
 *
 * @param known how the tactics have paid so far
 * @param proves whether the result is proved as well
 */
public record WalkTask(Payoffs known, boolean proves) implements Task<WalkTask.Start, WalkTask.End> {
    /** Where a walk starts, and how much work it may do. */
    public record Start(Window window, long budget, long seed) {}

    /** Where a walk has ended, and how its tactics paid. */
    public record End(WindowResult result, Payoffs payoffs) {}

    @Override
    public End run(Start start) {
        Window window = start.window();
        Walk.Result walked = Walk.run(window.logic(), window.timing(), known, start.budget(), start.seed());
        WindowResult result = new WindowResult(walked.logic(), window.logic().gateCount(), passes(walked));
        return new End(proves ? ProvingTask.prove(window.logic(), result, start.seed()) : result, walked.payoffs());
    }

    /** A walk's tactics, as a report lists them. */
    static WindowResult.PassRun[] passes(Walk.Result walked) {
        WindowResult.PassRun[] passes = new WindowResult.PassRun[Tactic.COUNT];
        Arrays.setAll(
                passes,
                i -> new WindowResult.PassRun(Tactic.names().get(i), walked.gatesSaved()[i], walked.nanos()[i]));
        return passes;
    }
}
