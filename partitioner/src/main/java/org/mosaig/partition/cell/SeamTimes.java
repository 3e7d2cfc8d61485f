package org.mosaig.partition.cell;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.partition.cell.CellSeams.Driver;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.Timer;

/**
 * The constraints of each window, from the timing of the stitched netlist. Each signal at a seam gets one agreed time,
 * which its driver's window meets and its readers assume. The slack of the worst path through it is shared out by the
 * delay on either side. A reader also learns the driving cell and its other loads, and a driver the reader's load.
 */
public final class SeamTimes {
    private final List<Constraints> windows = new ArrayList<>();

    /** For each window, the longest path through it, in ns. */
    private final float[] longestPaths;

    /** Before anything is timed: the design's own constraints at its ports, and ideal seams. */
    public SeamTimes(CellSeams seams, Constraints design) {
        longestPaths = new float[seams.windowCount()];
        for (int window = 0; window < seams.windowCount(); window++) {
            Source[] inputs = seams.drivers(window).stream()
                    .map(driver ->
                            driver.window() == CellSeams.OUTSIDE ? design.inputs()[driver.position()] : Source.IDEAL)
                    .toArray(Source[]::new);
            Sink[] outputs = seams.exports(window).stream()
                    .map(export -> export.primary() == CellSeams.OUTSIDE
                            ? Sink.of(design.period(), 0, false)
                            : design.outputs()[export.primary()])
                    .toArray(Sink[]::new);
            windows.add(design.with(inputs, outputs));
        }
    }

    /** From a timer on the netlist that the stitcher made of these pieces. Linear in that. */
    public SeamTimes(CellSeams seams, List<MappedNetlist> pieces, CellStitcher stitcher, Timer timer) {
        this(seams, timer.constraints());
        float[] slacks = timer.slacks();
        float period = timer.constraints().period();
        for (int window = 0; window < pieces.size(); window++) {
            MappedNetlist piece = pieces.get(window);
            float[] loads = inputLoads(piece);
            for (int input = 0; input < loads.length; input++) {
                Driver driver = seams.drivers(window).get(input);
                if (driver.window() != CellSeams.OUTSIDE) {
                    Sink[] sinks = windows.get(driver.window()).outputs();
                    sinks[driver.position()] = Sink.of(Sink.UNTIMED, loads[input], false);
                    if (stitcher.image(window, input) != CellStitcher.UNUSED) {
                        int net = timer.netlist().shifted(stitcher.image(window, input));
                        float time = agreedTime(timer, net, slacks[net]);
                        windows.get(window).inputs()[input] = timer.asSource(net, time, loads[input]);
                        sinks[driver.position()] =
                                Sink.of(isTimed(slacks[net]) ? time : Sink.UNTIMED, loads[input], false);
                    }
                }
            }
            for (int net = piece.inputCount(); net < piece.netCount(); net++) {
                int image = stitcher.image(window, net);
                float slack = image == CellStitcher.UNUSED
                        ? period
                        : slacks[timer.netlist().shifted(image)];
                longestPaths[window] = Math.max(longestPaths[window], period - slack);
            }
        }
    }

    public Constraints of(int window) {
        return windows.get(window);
    }

    public float longestPath(int window) {
        return longestPaths[window];
    }

    private static boolean isTimed(float slack) {
        return slack < Sink.UNTIMED / 2;
    }

    private static float agreedTime(Timer timer, int net, float slack) {
        float arrival = Math.max(0, timer.arrival(net));
        float path = timer.constraints().period() - slack;
        return isTimed(slack) && path > 0 ? arrival + slack * Math.min(1, arrival / path) : arrival;
    }

    private static float[] inputLoads(MappedNetlist piece) {
        float[] loads = new float[piece.inputCount()];
        for (int net = piece.inputCount(); net < piece.netCount(); net++) {
            List<Cell.Pin> pins = piece.cell(net).pins();
            for (int pin = 0; pin < pins.size(); pin++) {
                if (piece.fanin(net, pin) < loads.length) {
                    loads[piece.fanin(net, pin)] += (float) pins.get(pin).load();
                }
            }
        }
        return loads;
    }
}
