package org.mosaig.sta.fold;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.sta.search.Requireds.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.Frame;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.sta.search.Arrivals;
import org.mosaig.sta.search.PathSearch;
import org.mosaig.sta.search.Requireds;

/**
 * Folds clocks and exceptions into one time at each port of the logic, from a timer on logic that takes no time.
 *
 * <p>Every path counts from its own launching edge. An output is due when its tightest path is. An input whose paths all
 * have more time than that, such as those of a multicycle path, starts so much earlier. So no path gets more time than it
 * has. A port without any timed path gets no time at all.
 */
final class PortTimes {
    private final Frame frame;
    private final DesignTimer timer;
    private final FlatDesign design;
    private final PathSearch search;
    private final Arrivals arrivals;
    private final TimedLibrary library;

    PortTimes(Frame frame, DesignTimer timer, TimedLibrary library) {
        this.frame = frame;
        this.timer = timer;
        this.library = library;
        design = timer.design();
        search = timer.search();
        arrivals = search.arrivals();
    }

    /** The drivers and the loads stay as they are, but that pins on clock nets ask nothing of them. */
    Constraints appliedTo(Constraints given) {
        Requireds spare = Requireds.least(search, timer.levels(), this::spareTimes);
        Source[] inputs = new Source[given.inputs().length];
        Sink[] outputs = new Sink[given.outputs().length];
        Arrays.setAll(inputs, input -> source(frame.pinsAtInput(input), given.inputs()[input], spare));
        Arrays.setAll(outputs, output -> sink(frame.pinsAtOutput(output), given.outputs()[output]));
        return given.with(inputs, outputs);
    }

    private Source source(int[] pins, Source given, Requireds spare) {
        float start = -NEVER;
        for (int pin : pins) {
            for (int entry = 0; design.isDriver(pin) && entry < arrivals.count(pin); entry++) {
                // The optimisers' timer adds the delay of a flip-flop itself.
                float own = isFlipFlop(given.driver())
                        ? arrivals.tag(pin, entry).latency()
                        : arrivals.time(pin, entry) - launch(pin, entry);
                start = Math.max(start, own - spare.at(pin, entry));
            }
        }
        return start > -NEVER ? given.at(start) : given.untimed();
    }

    private boolean isFlipFlop(int cell) {
        return cell != Constraints.NO_CELL && library.get(cell).definition().register() != null;
    }

    private Sink sink(int[] pins, Sink given) {
        if (pins.length == 0 || timer.isOnClockNet(pins[0])) {
            return given.asClockPin();
        }
        int pin = pins[0];
        float[] due = {NEVER, NEVER};
        for (int entry = 0; entry < arrivals.count(pin); entry++) {
            int edge = arrivals.edge(pin, entry);
            due[edge] = Math.min(due[edge], due(pin, entry));
        }
        for (int edge = RISE; edge <= FALL; edge++) {
            due[edge] += given.setup(library, edge, timer.slew(pin, edge));
        }
        return given.at(due[RISE], due[FALL]);
    }

    /** For each arrival at an output of the logic, how much later it is due than the tightest one. Null at other pins. */
    private float @Nullable [] spareTimes(int pin) {
        if (pin >= frame.shell().pinCount() || design.isDriver(pin)) {
            return null;
        }
        float[] tightest = {NEVER, NEVER};
        float[] spare = new float[arrivals.count(pin)];
        for (int entry = 0; entry < spare.length; entry++) {
            spare[entry] = due(pin, entry);
            tightest[arrivals.edge(pin, entry)] = Math.min(tightest[arrivals.edge(pin, entry)], spare[entry]);
        }
        for (int entry = 0; entry < spare.length; entry++) {
            spare[entry] -= spare[entry] < NEVER ? tightest[arrivals.edge(pin, entry)] : 0;
        }
        return spare;
    }

    private float due(int pin, int entry) {
        return timer.requireds().at(pin, entry) - launch(pin, entry);
    }

    private float launch(int pin, int entry) {
        return search.times().edgeTime(arrivals.tag(pin, entry));
    }
}
