package org.mosaig.map.cell.size;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Timer;

/**
 * The weight of each output's penalty. It grows while the output is late and shrinks while it is early, which steers
 * every output to its due time. Where that would cost more than time is worth, all due times move by one shift.
 */
final class Multipliers {
    /** The logarithm of the least weight. An output with much slack keeps it, and so cannot be overrun for nothing. */
    private static final float LIGHTEST = -3;

    private static final float HEAVIEST = 20;

    /** The part of an output's lateness, in temperatures, that one step adds to the logarithm of its weight. */
    private static final float STEP = 0.5f;

    private static final float LONGEST_STEP = 2;
    private static final float LN_2 = 0.6931472f;

    /** So many outputs make a piece of about a tenth of a millisecond. */
    private static final int GRAIN = 2048;

    private final LagrangianCosts lagrangian;
    private final Timer timer;
    private final float[] logWeights;

    /** By output and edge, as of the last update. */
    private final float[] slacks;

    Multipliers(LagrangianCosts lagrangian) {
        this.lagrangian = lagrangian;
        timer = lagrangian.timer();
        logWeights = new float[timer.netlist().outputCount()];
        slacks = new float[2 * logWeights.length];
        Arrays.fill(logWeights, LIGHTEST);
    }

    /**
     * Sets the outputs' targets, and takes one step.
     *
     * @param worth the most cost that one ns at all outputs is worth
     * @param margin how long before their due times the outputs should arrive; infinite for as early as pays
     * @param reached the least lateness that the netlist has had. An output that has fallen behind it moves no due time,
     *     or all others would give their speed away
     */
    void update(float worth, float margin, float reached) {
        float temperature = lagrangian.temperature();
        float worst = Math.min(reached, timer.delay() - timer.constraints().period());
        forOutputs(output -> {
            slacks[2 * output + RISE] = timer.slack(output, RISE);
            slacks[2 * output + FALL] = timer.slack(output, FALL);
        });
        float before = Math.max(-margin, affordableShift(worth, worst, temperature));
        forOutputs(output -> {
            float step =
                    STEP * (-Math.min(slacks[2 * output + RISE], slacks[2 * output + FALL]) - before) / temperature;
            step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
            logWeights[output] = Math.max(LIGHTEST, Math.min(HEAVIEST, logWeights[output] + step));
        });
        float shift = Math.max(-margin, affordableShift(worth, worst, temperature));
        forOutputs(output -> {
            for (int edge = RISE; edge <= FALL; edge++) {
                float target = timer.due(output, edge) + shift - temperature * logWeights[output];
                lagrangian.setTarget(output, edge, timer.isEndpoint(output) ? target : Constraints.Sink.UNTIMED);
            }
        });
    }

    private void forOutputs(IntConsumer step) {
        Forks.forRanges(logWeights.length, GRAIN, (from, to) -> {
            for (int output = from; output < to; output++) {
                step.accept(output);
            }
        });
    }

    /** The shift at which the slopes of all penalties add up to {@code worth}, if the latest output is {@code worst} late. */
    private float affordableShift(float worth, float worst, float temperature) {
        float sum = Float.MIN_NORMAL;
        for (int output = 0; output < logWeights.length; output++) {
            for (int edge = RISE; edge <= FALL; edge++) {
                sum += Exponential.power(logWeights[output]
                        - Math.max(0, slacks[2 * output + edge] + worst) / temperature);
            }
        }
        return worst + temperature * (Exponential.log(sum) - Exponential.log(worth * temperature / LN_2));
    }
}
