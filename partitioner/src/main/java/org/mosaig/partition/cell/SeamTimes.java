package org.mosaig.partition.cell;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Forks;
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
    /** So many inputs of a window make a piece of about a millisecond. */
    private static final int GRAIN = 2048;

    private final CellSeams seams;
    private final List<MappedNetlist> pieces;
    private final Stitched whole;
    private final Timer timer;
    private final float[] slacks;

    /** For each window, the longest path through it, in ns. */
    private final List<Float> longestPaths;

    /** From a timer on the netlist that these pieces make. Linear in that. */
    public SeamTimes(CellSeams seams, List<MappedNetlist> pieces, Stitched whole, Timer timer) {
        this.seams = seams;
        this.pieces = List.copyOf(pieces);
        this.whole = whole;
        this.timer = timer;
        slacks = timer.slacks();
        longestPaths = Forks.map(pieces.size(), this::findLongestPath);
    }

    /** For each window before anything is timed: the design's own constraints at its ports, and ideal seams. */
    public static List<Constraints> ideal(CellSeams seams, Constraints design) {
        return Forks.map(seams.windowCount(), window -> {
            Source[] inputs = seams.drivers(window).stream()
                    .map(driver ->
                            driver.window() == CellSeams.OUTSIDE ? design.inputs()[driver.position()] : Source.IDEAL)
                    .toArray(Source[]::new);
            Sink[] outputs = seams.exports(window).stream()
                    .map(export -> export.primary() == CellSeams.OUTSIDE
                            ? Sink.of(design.period(), 0, false)
                            : design.outputs()[export.primary()])
                    .toArray(Sink[]::new);
            return design.with(inputs, outputs);
        });
    }

    /** The constraints of each window if the whole is to meet a period. */
    public List<Constraints> under(float period) {
        List<Constraints> windows = ideal(seams, timer.constraints().withPeriod(period));
        Forks.forEach(windows.size(), window -> {
            float[] loads = inputLoads(pieces.get(window));
            Forks.forRanges(loads.length, GRAIN, (from, to) -> {
                for (int input = from; input < to; input++) {
                    agree(windows, window, input, loads[input]);
                }
            });
        });
        return windows;
    }

    public float longestPath(int window) {
        return longestPaths.get(window);
    }

    /** Sets both sides of the seam at a window's input. No other input has the same output for its driver. */
    private void agree(List<Constraints> windows, int window, int input, float load) {
        Driver driver = seams.drivers(window).get(input);
        if (driver.window() == CellSeams.OUTSIDE) {
            windows.get(window).inputs()[input] = timer.asSource(driver.position(), 0, 0);
            return;
        }
        float required = Sink.UNTIMED;
        if (whole.image(window, input) != CellStitcher.UNUSED) {
            int net = timer.netlist().shifted(whole.image(window, input));
            float time = agreedTime(net, windows.get(window).period());
            float outside = Math.max(0, (timer.load(net, RISE) + timer.load(net, FALL)) / 2 - load);
            windows.get(window).inputs()[input] = timer.asSource(net, time - Math.max(0, timer.arrival(net)), outside);
            required = isTimed(net) ? time : Sink.UNTIMED;
        }
        windows.get(driver.window()).outputs()[driver.position()] = Sink.of(required, load, false);
    }

    private float agreedTime(int net, float period) {
        float arrival = Math.max(0, timer.arrival(net));
        float path = pathThrough(net);
        return isTimed(net) && path > 0 ? arrival + (period - path) * Math.min(1, arrival / path) : arrival;
    }

    private boolean isTimed(int net) {
        return slacks[net] < Sink.UNTIMED / 2;
    }

    /** The period that the worst path through a net needs. */
    private float pathThrough(int net) {
        return timer.constraints().period() - slacks[net];
    }

    private float findLongestPath(int window) {
        float longest = 0;
        for (int net = pieces.get(window).inputCount(); net < pieces.get(window).netCount(); net++) {
            int image = whole.image(window, net);
            if (image != CellStitcher.UNUSED) {
                longest = Math.max(longest, pathThrough(timer.netlist().shifted(image)));
            }
        }
        return longest;
    }

    private float[] inputLoads(MappedNetlist piece) {
        float[] loads = new float[piece.inputCount()];
        for (int net = piece.inputCount(); net < piece.netCount(); net++) {
            List<Cell.Pin> pins = piece.cell(net).pins();
            for (int pin = 0; pin < pins.size(); pin++) {
                if (piece.fanin(net, pin) < loads.length) {
                    loads[piece.fanin(net, pin)] +=
                            timer.pinLoad(timer.library().of(piece.cell(net)), pin);
                }
            }
        }
        return loads;
    }
}
