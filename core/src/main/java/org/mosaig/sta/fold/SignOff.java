package org.mosaig.sta.fold;

import static org.mosaig.library.LibraryCell.FALL;
import static org.mosaig.library.LibraryCell.RISE;
import static org.mosaig.sta.search.Requireds.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mosaig.library.LibraryCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.library.WireLoad;
import org.mosaig.logic.aig.Aig;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.Frame;
import org.mosaig.parallel.Forks;
import org.mosaig.sta.Calibration;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.Timer;
import org.mosaig.sta.constraint.DefaultClock;
import org.mosaig.sta.constraint.Derates;
import org.mosaig.sta.constraint.Disabled;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Environment;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.constraint.PortDelay;
import org.mosaig.sta.constraint.Sdc;
import org.mosaig.sta.constraint.SdcClock;
import org.mosaig.sta.delay.WireLoadChoice;
import org.mosaig.sta.design.DesignTimer;
import org.mosaig.util.Fingerprint;

/**
 * A design and its constraints, as the judge of any netlist of its logic.
 *
 * <p>The optimisers see one time at each port of the logic, and lumped loads. That leaves out the resistance of wires,
 * derates, paths through boxes and open latches, and ports whose paths have different deadlines. So the times are {@link
 * #calibrate calibrated} on the netlist as it changes, until each port has the slack that the whole design's timer finds.
 */
public final class SignOff implements Calibration {
    /** A correction of less than this part of the period is none. */
    private static final float NEGLIGIBLE = 2e-3f;

    /** So many ports make a piece of about a tenth of a millisecond. */
    private static final int GRAIN = 512;

    private final Frame frame;
    private final Sdc sdc;
    private final TimedLibrary library;
    private final Constraints constraints;
    private final boolean isPlain;
    private final long plainFingerprint;

    /**
     * Times the logic once, unless the constraints are plain.
     *
     * @param plain the constraints of the logic if the fastest clock were the only one, and every port were timed
     * @param mayResize which instances of the frame may take another drive strength
     */
    public SignOff(Frame frame, Sdc sdc, TimedLibrary library, Aig logic, Constraints plain, IntPredicate mayResize) {
        this.frame = frame;
        this.sdc = sdc;
        this.library = library;
        plainFingerprint = plain.fingerprint();
        WireLoad wires = WireLoadChoice.of(frame.shell(), library.library(), sdc.environment());
        Constraints loaded = new PinModels(frame, sdc, library, mayResize)
                .appliedTo(plain.withWires(wires).withMaxCapacitance(sdc.rules().maxCapacitance()))
                .withPeriod(plain.hasPeriod() ? plain.period() : shortestMaxDelay());
        isPlain = !loaded.hasPeriod() || (wires.unitResistance() == 0 && hasPlainPorts());
        if (isPlain) {
            constraints = loaded;
        } else {
            DesignTimer ideal =
                    new DesignTimer(frame.around(logic), library.library(), sdc.withWireLoad(Environment.NO_WIRES));
            constraints = new PortTimes(frame, ideal, library).appliedTo(loaded);
        }
    }

    /** Stands for the period where there is no clock; 0 if there is no such delay either. */
    private float shortestMaxDelay() {
        return (float) sdc.exceptions().stream()
                .filter(exception -> exception.kind() == PathException.Kind.MAX_DELAY
                        || exception.kind() == PathException.Kind.MAX_DELAY_WITHOUT_LATENCY)
                .mapToDouble(exception -> Math.max(1e-3, exception.value()))
                .min()
                .orElse(0);
    }

    /** Whether the design is logic alone, with one edge of one virtual clock at every port, and nothing else. */
    private boolean hasPlainPorts() {
        FlatDesign shell = frame.shell();
        if (shell.instanceCount() > 0 || sdc.clocks().size() != 1) {
            return false;
        }
        SdcClock clock = sdc.clocks().get(0);
        return clock.equals(SdcClock.plain(clock.name(), clock.period(), List.of()))
                && sdc.clocking().uncertainties().isEmpty()
                && sdc.exceptions().isEmpty()
                && sdc.disabled().equals(Disabled.NONE)
                && sdc.derates().equals(Derates.NONE)
                && sdc.environment().netLoads().isEmpty()
                && sdc.inputDelays().size() + sdc.outputDelays().size() == shell.portCount()
                && sdc.inputDelays().stream().allMatch(SignOff::isPlainDelay)
                && sdc.outputDelays().stream().allMatch(SignOff::isPlainDelay);
    }

    private static boolean isPlainDelay(PortDelay port) {
        EdgeValues delay = port.delay();
        return port.clock() == 0 && port.clockEdge() == LibraryCell.RISE && delay.maxRise() == delay.maxFall();
    }

    /** What the optimisers start from. */
    public Constraints constraints() {
        return constraints;
    }

    /** Whether those say all, so that calibrating would change nothing. */
    public boolean isPlain() {
        return isPlain;
    }

    /** That of the plain constraints. */
    public long plainFingerprint() {
        return plainFingerprint;
    }

    /** A hash of what the plain constraints leave out. */
    public long fingerprint() {
        String rest = List.of(
                        sdc.exceptions(),
                        sdc.clocking(),
                        sdc.derates(),
                        constraints.wires().name(),
                        String.valueOf(sdc.environment().tree()))
                .toString();
        return new Fingerprint()
                .addBits(constraints.fingerprint())
                .addBits(rest.hashCode())
                .value();
    }

    /** Times the whole design around a netlist of its logic. */
    public DesignTimer timer(MappedNetlist netlist) {
        return new DesignTimer(frame.around(netlist), library.library(), sdc);
    }

    /** The same for constraints without a clock, under one of this period on all ports and registers. */
    DesignTimer timer(MappedNetlist netlist, float period) {
        Sdc clocked = DefaultClock.complete(sdc, frame.shell(), period, warning -> {});
        return new DesignTimer(frame.around(netlist), library.library(), clocked);
    }

    /**
     * The inputs move first. So a long path that has several cycles steps back, and does not hide a short one to the same
     * output that has one. The outputs then take what is left. The result depends on the netlist alone.
     */
    @Override
    public boolean calibrate(Timer timer, MappedNetlist netlist) {
        PortSlacks truth = new PortSlacks(frame, timer(netlist));
        Sink[] outputs = constraints.outputs().clone();
        Source[] inputs = constraints.inputs().clone();
        float[] atOutputs = new float[2 * outputs.length];
        float[] atInputs = new float[inputs.length];
        Forks.forRanges(outputs.length + inputs.length, GRAIN, (from, to) -> {
            for (int port = from; port < to; port++) {
                if (port < outputs.length) {
                    atOutputs[2 * port + RISE] = truth.atOutput(port, RISE);
                    atOutputs[2 * port + FALL] = truth.atOutput(port, FALL);
                    outputs[port] = timedIf(outputs[port], atOutputs[2 * port + RISE], atOutputs[2 * port + FALL]);
                } else {
                    int input = port - outputs.length;
                    atInputs[input] = truth.atInput(input);
                    inputs[input] = timedIf(inputs[input], atInputs[input]);
                }
            }
        });
        timer.constrain(constraints.with(inputs.clone(), outputs.clone()));
        float tolerance = NEGLIGIBLE * Math.max(constraints.period(), timer.delay());
        boolean isOff = IntStream.range(0, atOutputs.length)
                .anyMatch(i -> atOutputs[i] < NEVER && Math.abs(atOutputs[i] - timer.slack(i / 2, i % 2)) > tolerance);
        float[] own = timer.slacks();
        Arrays.setAll(inputs, i -> isTimed(own[i], atInputs[i]) ? inputs[i].later(own[i] - atInputs[i]) : inputs[i]);
        timer.constrain(constraints.with(inputs, outputs.clone()));
        Arrays.setAll(outputs, i -> outputs[i].at(due(timer, i, RISE, atOutputs), due(timer, i, FALL, atOutputs)));
        timer.constrain(constraints.with(inputs, outputs));
        return isOff;
    }

    /** Restructuring may have made or removed a path that no value ever takes. */
    private Sink timedIf(Sink sink, float riseSlack, float fallSlack) {
        if (Math.min(riseSlack, fallSlack) == NEVER) {
            return sink.at(NEVER, NEVER);
        }
        return sink.isTimed() ? sink : sink.at(constraints.period());
    }

    private static Source timedIf(Source source, float slack) {
        return slack == NEVER ? source.untimed() : source.isTimed() ? source : source.at(0);
    }

    private static boolean isTimed(float own, float truth) {
        return truth < NEVER && own < Sink.UNTIMED / 2;
    }

    private static float due(Timer timer, int output, int edge, float[] slacks) {
        float own = timer.slack(output, edge);
        float truth = slacks[2 * output + edge];
        return isTimed(own, truth) ? timer.constraints().outputs()[output].required(edge) + truth - own : NEVER;
    }
}
