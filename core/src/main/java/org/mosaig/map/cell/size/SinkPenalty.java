package org.mosaig.map.cell.size;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.Arrays;
import org.mosaig.sta.Constraints;

/**
 * What some pins ask of the net that they read. For each edge, the penalty of a signal is 2^((arrival + sensitivity ×
 * slew − target) ÷ temperature), and the penalties of several pins add up to one of the same form.
 */
final class SinkPenalty {
    /** That of the pins, each with its usual part of the wire. */
    final float[] load = new float[2];

    final float[] target = new float[2];

    /** How much later the paths beyond end for each ns of slew. */
    final float[] sensitivity = new float[2];

    float fanout;

    void clear() {
        Arrays.fill(load, 0);
        Arrays.fill(target, Constraints.Sink.UNTIMED);
        Arrays.fill(sensitivity, 0);
        fanout = 0;
    }

    void copy(SinkPenalty other) {
        for (int edge = RISE; edge <= FALL; edge++) {
            load[edge] = other.load[edge];
            target[edge] = other.target[edge];
            sensitivity[edge] = other.sensitivity[edge];
        }
        fanout = other.fanout;
    }

    /** Adds another term to an edge's penalty. The sum is exact at {@code slew}, and to first order around it. */
    void tighten(int edge, float otherTarget, float otherSensitivity, float slew, float temperature) {
        float ours = target[edge] - sensitivity[edge] * slew;
        float theirs = otherTarget - otherSensitivity * slew;
        float gap = (theirs - ours) / temperature;
        if (gap < -Exponential.NEGLIGIBLE) {
            target[edge] = otherTarget;
            sensitivity[edge] = otherSensitivity;
        } else if (gap < Exponential.NEGLIGIBLE) {
            float weight = Exponential.power(-gap);
            sensitivity[edge] = (sensitivity[edge] + weight * otherSensitivity) / (1 + weight);
            target[edge] = ours - temperature * Exponential.log(1 + weight) + sensitivity[edge] * slew;
        }
    }

    float meanLoad() {
        return (load[RISE] + load[FALL]) / 2;
    }

    float maxLoad() {
        return Math.max(load[RISE], load[FALL]);
    }
}
