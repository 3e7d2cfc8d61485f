package org.mosaig.partition.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.Constraints.Sink;

/**
 * Times at the seams of windows whose cells have fixed delays, as gates and covers do. Each signal at a seam gets one
 * agreed time, which its driver's window meets and its readers assume. The slack of the worst path through it, or its
 * lateness, is shared out by the delay on either side, so that each window on the path gains or may lose the same part.
 */
public final class SeamBudgets {
    /** The time from a pin of a cell to its output. */
    public interface Delays {
        float of(Cell cell, int pin);
    }

    /** The times at some ports. An output that nothing waits for has {@link #NEVER}. */
    public record Times(float[] inputs, float[] outputs) {}

    public static final float NEVER = Sink.UNTIMED;

    private final CellSeams seams;
    private final Stitched whole;
    private final Delays delays;
    private final float[] arrivals;

    /** For each net, the delay of the cells on its latest path. */
    private final float[] before;

    /** Times the whole when its inputs arrive at those times. Linear. */
    public SeamBudgets(CellSeams seams, Stitched whole, Delays delays, float[] inputArrivals) {
        this.seams = seams;
        this.whole = whole;
        this.delays = delays;
        MappedNetlist netlist = whole.netlist();
        arrivals = Arrays.copyOf(inputArrivals, netlist.netCount());
        before = new float[arrivals.length];
        for (int net = netlist.inputCount(); net < arrivals.length; net++) {
            Cell cell = netlist.cell(net);
            for (int pin = 0; pin < cell.pins().size(); pin++) {
                int fanin = netlist.fanin(net, pin);
                float delay = delays.of(cell, pin);
                if (pin == 0 || arrivals[fanin] + delay > arrivals[net]) {
                    arrivals[net] = arrivals[fanin] + delay;
                    before[net] = before[fanin] + delay;
                }
            }
        }
    }

    public float[] outputArrivals() {
        float[] times = new float[whole.netlist().outputCount()];
        for (int output = 0; output < times.length; output++) {
            times[output] = arrivals[whole.netlist().output(output)];
        }
        return times;
    }

    /** For each window, the times at its ports if the design's outputs are due at these. Linear. */
    public List<Times> under(float[] due) {
        float[] agreed = agree(due);
        List<Times> windows = new ArrayList<>();
        for (int window = 0; window < seams.windowCount(); window++) {
            List<CellSeams.Export> exports = seams.exports(window);
            float[] outputs = new float[exports.size()];
            for (int output = 0; output < outputs.length; output++) {
                int primary = exports.get(output).primary();
                outputs[output] = primary == CellSeams.OUTSIDE ? NEVER : due[primary];
            }
            windows.add(new Times(new float[seams.drivers(window).size()], outputs));
        }
        Forks.forEach(windows.size(), window -> {
            float[] inputs = windows.get(window).inputs();
            for (int input = 0; input < inputs.length; input++) {
                CellSeams.Driver driver = seams.drivers(window).get(input);
                int net = whole.image(window, input);
                if (driver.window() == CellSeams.OUTSIDE) {
                    inputs[input] = arrivals[driver.position()];
                } else if (net != CellStitcher.UNUSED) {
                    inputs[input] = agreed[net] < NEVER ? agreed[net] : arrivals[net];
                    windows.get(driver.window()).outputs()[driver.position()] = agreed[net];
                }
            }
        });
        return windows;
    }

    private float[] agree(float[] due) {
        MappedNetlist netlist = whole.netlist();
        float[] required = new float[arrivals.length];
        float[] after = new float[arrivals.length];
        Arrays.fill(required, NEVER);
        for (int output = 0; output < due.length; output++) {
            required[netlist.output(output)] = Math.min(required[netlist.output(output)], due[output]);
        }
        float[] agreed = new float[arrivals.length];
        for (int net = arrivals.length - 1; net >= 0; net--) {
            if (required[net] >= NEVER) {
                agreed[net] = NEVER;
                continue;
            }
            float part = before[net] > 0 ? before[net] / (before[net] + after[net]) : 0;
            agreed[net] = arrivals[net] + part * (required[net] - arrivals[net]);
            int pins = net < netlist.inputCount() ? 0 : netlist.cell(net).pins().size();
            for (int pin = 0; pin < pins; pin++) {
                int fanin = netlist.fanin(net, pin);
                float delay = delays.of(netlist.cell(net), pin);
                if (required[net] - delay < required[fanin]) {
                    required[fanin] = required[net] - delay;
                    after[fanin] = after[net] + delay;
                }
            }
        }
        return agreed;
    }
}
