package org.mosaig.sta;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mosaig.library.Cell;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.LibraryCell.Arc;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.cell.EditableNetlist;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Ports;
import org.mosaig.parallel.Both;

/**
 * What a designer looks at in a netlist of Liberty cells, flip-flops included. Times are in ns and loads in pF.
 *
 * @param kinds each cell that is used, the most area first
 * @param delay the shortest period that the netlist meets
 * @param endpoint the output where {@code path} ends, or -1 if no path is timed
 * @param slacks of each timed output; against {@code delay} where there is no period
 * @param powerPeriod the cycle that the power is for
 */
public record TimingReport(
        List<Kind> kinds,
        float delay,
        int endpoint,
        List<Step> path,
        List<Float> slacks,
        Power power,
        float powerPeriod,
        Violations violations) {
    /** All instances of one cell. */
    public record Kind(String cell, int count, double area) {}

    /**
     * An edge on the critical path.
     *
     * @param cell what drives the net; empty for an ideal input
     */
    public record Step(int net, String cell, boolean rises, float arrival, float slew, float load, int fanout) {
        /** The cell, or else the input or latch by its name and with the cell that drives it. */
        public String driver(Ports ports) {
            boolean isInput = net < ports.logicInputCount();
            return isInput ? ports.inputName(net) + (cell.isEmpty() ? "" : " (" + cell + ")") : cell;
        }
    }

    /** How many nets break each kind of limit, the library's or the user's. */
    public record Violations(int capacitance, int transition, int fanout) {}

    /** Linear in the netlist. Without a period, the power is that at the netlist's own speed. */
    public static TimingReport of(MappedNetlist mapped, TimedLibrary library, Constraints constraints) {
        Both<Timer, float[]> timed =
                Both.of(() -> new Timer(mapped, library, constraints), () -> Switching.activities(mapped));
        Timer timer = timed.first();
        List<Integer> endpoints = IntStream.range(0, mapped.outputCount())
                .filter(timer::isEndpoint)
                .boxed()
                .toList();
        int worst = endpoints.stream().min(Comparator.comparing(timer::slack)).orElse(-1);
        float delay = timer.delay();
        float shift = constraints.hasPeriod() ? 0 : delay;
        float cycle = Math.max(1e-3f, Math.max(constraints.period(), delay));
        Both<Power, Both<List<Kind>, Violations>> sums = Both.of(
                () -> Power.of(timer, timer.netlist().shifted(timed.second()), cycle),
                () -> Both.of(() -> kinds(timer), () -> violations(timer)));
        return new TimingReport(
                sums.second().first(),
                delay,
                worst,
                worst < 0 ? List.of() : path(timer, worst),
                endpoints.stream().map(output -> timer.slack(output) + shift).toList(),
                sums.first(),
                cycle,
                sums.second().second());
    }

    public int cellCount() {
        return kinds.stream().mapToInt(Kind::count).sum();
    }

    public double area() {
        return kinds.stream().mapToDouble(Kind::area).sum();
    }

    private static List<Kind> kinds(Timer timer) {
        Map<String, Kind> kinds = new TreeMap<>();
        for (int net : timer.netlist().order()) {
            if (timer.driver(net) != Constraints.NO_CELL) {
                Cell cell = timer.library().get(timer.driver(net)).cell();
                LibraryCell whole = timer.library().get(timer.driver(net)).definition();
                if (timer.netlist().isGate(net) ? !cell.isSecondOutput() : whole.register() != null) {
                    kinds.merge(
                            cell.name(),
                            new Kind(cell.name(), 1, whole.area()),
                            (a, b) -> new Kind(a.cell(), a.count() + 1, a.area() + b.area()));
                }
            }
        }
        return kinds.values().stream()
                .sorted(Comparator.comparingDouble(Kind::area).reversed())
                .toList();
    }

    private static List<Step> path(Timer timer, int output) {
        EditableNetlist netlist = timer.netlist();
        Deque<Step> steps = new ArrayDeque<>();
        Stage stage = new Stage();
        int net = netlist.netAt(netlist.port(output));
        int edge = timer.slack(output, RISE) <= timer.slack(output, FALL) ? RISE : FALL;
        while (true) {
            int driver = timer.driver(net);
            steps.addFirst(new Step(
                    netlist.isGate(net) ? net - netlist.outputCount() : net,
                    driver == Constraints.NO_CELL
                            ? ""
                            : timer.library().get(driver).cell().name(),
                    edge == RISE,
                    timer.arrival(net, edge),
                    timer.slew(net, edge),
                    timer.load(net, edge),
                    netlist.fanout(net)));
            Arc[] arcs = netlist.isGate(net) ? netlist.cell(net).arcs() : new Arc[0];
            timer.evaluate(net, 0, stage);
            int latest = 0;
            while (latest < arcs.length
                    && (arcs[latest].to() != edge
                            || stage.start(arcs[latest]) + stage.delay(latest) < stage.arrival(edge))) {
                latest++;
            }
            if (latest == arcs.length) {
                return List.copyOf(steps);
            }
            net = netlist.fanin(net, arcs[latest].pin());
            edge = arcs[latest].from();
        }
    }

    private static Violations violations(Timer timer) {
        EditableNetlist netlist = timer.netlist();
        int capacitance = 0;
        int transition = 0;
        int fanout = 0;
        for (int net : netlist.order()) {
            boolean exceedsFanout = netlist.pinCount(net) > timer.constraints().maxFanout();
            if (timer.driver(net) != Constraints.NO_CELL) {
                LibraryCell.Output pin = timer.library().get(timer.driver(net)).output();
                capacitance += Math.max(timer.load(net, RISE), timer.load(net, FALL)) > pin.maxCapacitance() ? 1 : 0;
                transition += timer.slew(net) > maxTransition(timer, net, pin) ? 1 : 0;
                exceedsFanout |= netlist.fanoutLoad(net) > pin.maxFanout();
            }
            fanout += exceedsFanout ? 1 : 0;
        }
        return new Violations(capacitance, transition, fanout);
    }

    private static float maxTransition(Timer timer, int net, LibraryCell.Output driver) {
        EditableNetlist netlist = timer.netlist();
        float limit = Math.min(driver.maxTransition(), timer.constraints().maxTransition());
        for (int pin = netlist.firstReader(net); pin != EditableNetlist.NONE; pin = netlist.nextReader(pin)) {
            int gate = EditableNetlist.owner(pin);
            if (netlist.isGate(gate)) {
                List<LibraryCell.Input> inputs = netlist.cell(gate).definition().inputs();
                limit = Math.min(
                        limit, inputs.get(pin - EditableNetlist.pin(gate, 0)).maxTransition());
            }
        }
        return limit;
    }
}
