package org.mosaig.sta;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.BitSet;
import java.util.stream.Stream;
import org.mosaig.library.TimedLibrary;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Environment;
import org.mosaig.sta.constraint.PortDelay;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.constraint.SdcClock;

/** The delays, drivers and loads of a design's ports, as if its fastest clock were its only one. */
public final class PortConstraints {
    private PortConstraints() {}

    /** The first pins of the constraints are the inputs, and the next ones the outputs. */
    public static Constraints of(Sdc sdc, int inputCount, int outputCount, TimedLibrary library) {
        float period = (float)
                sdc.clocks().stream().mapToDouble(SdcClock::period).min().orElse(0);
        Constraints plain = Constraints.plain(inputCount, outputCount, period);
        float[] delays = new float[inputCount + outputCount];
        BitSet given = new BitSet();
        for (PortDelay delay : Stream.concat(sdc.inputDelays().stream(), sdc.outputDelays().stream())
                .toList()) {
            int pin = delay.pin();
            if (pin < delays.length) {
                delays[pin] = given.get(pin) ? Math.max(delays[pin], latest(delay.delay())) : latest(delay.delay());
                given.set(pin);
            }
        }
        for (int input = 0; input < inputCount; input++) {
            Environment.DrivingCell cell = sdc.environment()
                    .drives()
                    .getOrDefault(input, Environment.Drive.IDEAL)
                    .cell();
            plain.inputs()[input] = cell == null
                    ? new Source(delays[input], Constraints.NO_CELL, 0, 0)
                    : new Source(delays[input], number(cell, library), Math.max(cell.riseSlew(), cell.fallSlew()), 0);
        }
        for (int output = 0; output < outputCount; output++) {
            Environment.PortLoad load =
                    sdc.environment().portLoads().getOrDefault(inputCount + output, Environment.PortLoad.NONE);
            plain.outputs()[output] =
                    Sink.of(period - delays[inputCount + output], latest(load.pins()) + latest(load.wire()), false);
        }
        return new Constraints(
                plain.inputs(),
                plain.outputs(),
                period,
                sdc.rules().maxFanout(),
                sdc.rules().maxTransition());
    }

    private static float latest(EdgeValues values) {
        float rise = values.get(true, RISE, values.get(true, FALL, 0));
        return Math.max(rise, values.get(true, FALL, rise));
    }

    private static int number(Environment.DrivingCell driver, TimedLibrary library) {
        return library
                .all(cell -> cell.definition().register() == null
                        && cell.cell().name().equals(driver.cell())
                        && cell.cell().output().equals(driver.pin()))
                .stream()
                .mapToInt(cell -> cell.number())
                .findFirst()
                .orElse(Constraints.NO_CELL);
    }
}
