package org.mosaig.sta.fold;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.sta.search.Requireds.NEVER;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.Frame;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.sta.search.PathEnd;
import org.mosaig.util.IntList;

/** The slack that the logic has at each of its ports, by the timer of the whole design. */
final class PortSlacks {
    /** A path through a box or an open latch leaves the logic and enters it again. Each side may spend this part of its slack. */
    private static final float SHARE = 0.5f;

    private final Frame frame;
    private final DesignTimer timer;
    private final FlatDesign design;
    private final BitSet endpoints = new BitSet();

    /** By pin, where the timer's own slack does not tell all. */
    private final Map<Integer, Float> atLatches = new HashMap<>();

    private final Map<Integer, Float> behindGates = new HashMap<>();

    PortSlacks(Frame frame, DesignTimer timer) {
        this.frame = frame;
        this.timer = timer;
        design = timer.design();
        // Here, so that the threads which ask need not each make the backward sweep.
        timer.requireds();
        for (PathEnd end : timer.ends()) {
            endpoints.set(end.pin());
            if (end.kind() == PathEnd.Kind.LATCH) {
                atLatches.merge(end.pin(), throughLatch(end), Math::min);
            }
        }
        List<PathEnd> inLogic = timer.ends().stream()
                .filter(end -> end.pin() >= frame.shell().pinCount())
                .sorted(PathEnd.WORST_FIRST)
                .toList();
        BitSet seen = new BitSet();
        inLogic.forEach(end -> handOn(end, seen));
    }

    /** Data that comes while a latch is open takes its time from the paths after the latch. */
    private float throughLatch(PathEnd end) {
        int instance = design.instance(end.pin());
        float after = NEVER;
        for (int pin = design.firstPin(instance); pin < design.firstPin(instance + 1); pin++) {
            after = design.isDriver(pin) ? Math.min(after, timer.slack(pin)) : after;
        }
        float early = end.due() - end.arrival();
        return early >= 0 ? early + SHARE * Math.max(0, after) : shared(after);
    }

    /** A gate of the logic may gate a clock. The slack of its check then stands at the clock pins that it leads to. */
    private void handOn(PathEnd end, BitSet seen) {
        IntList pending = new IntList();
        pending.add(end.pin());
        while (!pending.isEmpty()) {
            int reader = pending.pop();
            int instance = design.instance(reader);
            if (reader < frame.shell().pinCount()) {
                behindGates.putIfAbsent(reader, end.slack());
            } else if (!seen.get(instance)) {
                seen.set(instance);
                addReaders(instance, pending);
            }
        }
    }

    private void addReaders(int instance, IntList readers) {
        for (int pin = design.firstPin(instance); pin < design.firstPin(instance + 1); pin++) {
            int net = design.isDriver(pin) ? design.net(pin) : FlatDesign.NONE;
            for (int i = 1; net != FlatDesign.NONE && i < design.netPinCount(net); i++) {
                readers.add(design.netPin(net, i));
            }
        }
    }

    /** Infinite if no timed path starts there. */
    float atInput(int input) {
        float slack = NEVER;
        for (int pin : frame.pinsAtInput(input)) {
            slack = design.isDriver(pin) ? Math.min(slack, timer.slack(pin)) : slack;
        }
        return slack;
    }

    /** Infinite if no timed path ends there. */
    float atOutput(int output, int edge) {
        int[] pins = frame.pinsAtOutput(output);
        if (pins.length == 0) {
            return NEVER;
        }
        int pin = pins[0];
        if (timer.isOnClockNet(pin)) {
            return behindGates.getOrDefault(pin, NEVER);
        }
        float slack = timer.slack(pin, edge);
        if (!endpoints.get(pin)) {
            return shared(slack);
        }
        float worst = Math.min(timer.slack(pin, RISE), timer.slack(pin, FALL));
        return atLatches.isEmpty() ? slack : slack + Math.min(0, atLatches.getOrDefault(pin, NEVER) - worst);
    }

    private static float shared(float slack) {
        return slack > 0 ? SHARE * slack : slack;
    }
}
