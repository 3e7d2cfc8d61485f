package org.mosaig.sta.sdc;

import static org.mosaig.sta.constraint.Clocking.NO_CLOCK;

import java.util.ArrayList;
import java.util.List;
import org.mosaig.sta.constraint.Clocking;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Edges;
import org.mosaig.sta.sdc.ClockTable.Entry;
import org.mosaig.sta.sdc.SdcObject.Kind;
import org.mosaig.sta.tcl.TclError;
import org.mosaig.sta.tcl.TclValue;

/** The commands that define clocks, and say what holds for them and between them. */
final class ClockCommands {
    private static final String EDGES = "-rise -fall -min -max";

    private final SdcContext context;
    private final ClockTable table;
    private final List<Clocking.Groups> groups = new ArrayList<>();
    private final List<Clocking.Uncertainty> uncertainties = new ArrayList<>();
    private final List<Clocking.PinLatency> pinLatencies = new ArrayList<>();
    private final List<Clocking.GatingCheck> gatingChecks = new ArrayList<>();

    ClockCommands(SdcContext context, ClockTable table) {
        this.context = context;
        this.table = table;
        context.constraint("create_clock", "-name= -period= -waveform= -add -comment=", this::create);
        context.constraint(
                "create_generated_clock",
                "-name= -source= -master_clock= -divide_by= -multiply_by= -duty_cycle= -invert -edges= -edge_shift= -combinational -add -comment=",
                this::generate);
        context.constraint("set_clock_latency", EDGES + " -source -early -late -clock=", this::setLatency);
        context.constraint("set_clock_transition", EDGES, arguments -> {
            EdgeValues slew = arguments.edgeValues(context.time(arguments.notNegative(arguments.value())));
            context.clocks(arguments.objects(1)).stream()
                    .map(table::get)
                    .forEach(clock -> clock.transition = clock.transition.overriddenBy(slew));
        });
        context.constraint(
                "set_clock_uncertainty",
                "-from= -rise_from= -fall_from= -to= -rise_to= -fall_to= -rise -fall -setup -hold",
                this::setUncertainty);
        context.constraint(
                "set_clock_groups",
                "-name= -asynchronous -logically_exclusive -physically_exclusive -exclusive -allow_paths -group= -comment=",
                this::setGroups);
        context.constraint("set_clock_gating_check", "-setup= -hold= -rise -fall -high -low", this::setGatingCheck);
    }

    Clocking clocking() {
        return new Clocking(table.clocks(), groups, uncertainties, pinLatencies, gatingChecks);
    }

    private void create(Arguments arguments) {
        float period = context.time(arguments.positive(arguments.get("-period")));
        List<Float> edges = times(arguments, "-waveform");
        if (edges.size() % 2 != 0 || (!edges.isEmpty() && edges.get(0).equals(edges.get(1)))) {
            throw new TclError("-waveform needs the time of a rising edge and that of a falling edge");
        }
        if (edges.size() > 2) {
            context.unmodelled("a waveform of several pulses", "the first pulse alone is timed");
        }
        ClockEdges waveform = edges.isEmpty()
                ? new ClockEdges(period, 0, period / 2)
                : new ClockEdges(period, edges.get(0), edges.get(1));
        define(arguments).setWaveform(waveform);
    }

    private List<Float> times(Arguments arguments, String option) {
        return arguments.get(option).elements().stream()
                .map(word -> context.time(arguments.number(word)))
                .toList();
    }

    private Entry define(Arguments arguments) {
        List<SdcObject> objects = arguments.operands().isEmpty()
                ? List.of()
                : context.finder().objects(arguments.objects(0), Kind.PORT, Kind.PIN, Kind.NET);
        String name = arguments.get("-name").text().strip();
        if (name.isEmpty()) {
            name = objects.isEmpty() ? "clock" : context.catalog().name(objects.get(0));
        }
        List<Integer> sources =
                objects.stream().flatMapToInt(context::pins).distinct().boxed().toList();
        return table.define(name, sources, arguments.has("-add"));
    }

    private void generate(Arguments arguments) {
        if (!arguments.has("-source")) {
            throw new TclError("create_generated_clock lacks -source");
        }
        List<Integer> source = context.pins(arguments.get("-source"));
        List<Integer> master = context.clocks(arguments.get("-master_clock"));
        List<Integer> edges = arguments.get("-edges").elements().stream()
                .map(edge -> (int) Math.ceil(arguments.positive(edge)))
                .toList();
        List<Float> shifts = arguments.has("-edge_shift") ? times(arguments, "-edge_shift") : List.of(0f, 0f, 0f);
        if (arguments.has("-edges") && (edges.size() != 3 || shifts.size() != 3 || edges.get(0) >= edges.get(2))) {
            throw new TclError("-edges needs three rising numbers, and -edge_shift a time for each");
        }
        ClockEdges.Derivation derivation = new ClockEdges.Derivation(
                factor(arguments, "-divide_by"),
                factor(arguments, "-multiply_by"),
                arguments.has("-duty_cycle") ? arguments.positive(arguments.get("-duty_cycle")) / 100 : 0,
                edges,
                shifts,
                arguments.has("-invert"));
        if (source.isEmpty()) {
            context.tcl().passOver(arguments.command(), ", whose source is not there");
            return;
        }
        define(arguments).derive(derivation, source.get(0), master.isEmpty() ? NO_CLOCK : master.get(0));
    }

    private static int factor(Arguments arguments, String option) {
        return arguments.has(option) ? (int) Math.ceil(arguments.positive(arguments.get(option))) : 1;
    }

    private void setLatency(Arguments arguments) {
        EdgeValues latency = arguments.edgeValues(context.time(arguments.number(arguments.value())));
        List<Integer> chosen = arguments.has("-clock") ? context.clocks(arguments.get("-clock")) : List.of(NO_CLOCK);
        for (SdcObject object : context.finder().objects(arguments.objects(1), Kind.CLOCK, Kind.PORT, Kind.PIN)) {
            if (arguments.has("-source")) {
                clocksOf(object, "a source latency").stream()
                        .filter(clock -> chosen.contains(clock) || chosen.contains(NO_CLOCK))
                        .map(table::get)
                        .forEach(clock -> clock.sourceLatency = clock.sourceLatency.overriddenBy(latency));
            } else if (object.is(Kind.CLOCK)) {
                table.get(object.id()).latency = table.get(object.id()).latency.overriddenBy(latency);
            } else {
                context.pins(object)
                        .forEach(pin -> chosen.forEach(
                                clock -> pinLatencies.add(new Clocking.PinLatency(pin, clock, latency))));
            }
        }
    }

    /** A clock, or those that start at a pin. */
    private List<Integer> clocksOf(SdcObject object, String subject) {
        List<Integer> clocks = object.is(Kind.CLOCK)
                ? List.of(object.id())
                : object.is(Kind.MODULE_PIN) ? List.of() : table.startingAt(object.id());
        if (clocks.isEmpty()) {
            context.unmodelled(subject + " at a pin where no clock starts", "it is left out, so set it on the clock");
        }
        return clocks;
    }

    private void setUncertainty(Arguments arguments) {
        float value = context.time(arguments.number(arguments.value()));
        if (!arguments.covers("-setup", "-hold")) {
            return;
        }
        String from = option(arguments, "from");
        String to = option(arguments, "to");
        if (!arguments.has(from) && !arguments.has(to)) {
            context.finder().objects(arguments.objects(1), Kind.CLOCK, Kind.PORT, Kind.PIN).stream()
                    .flatMap(object -> clocksOf(object, "an uncertainty").stream())
                    .forEach(clock -> table.get(clock).uncertainty = value);
            return;
        }
        Edges toEdges = to.equals("-to") ? arguments.edges() : edges(to);
        List<Integer> captures = clocksOrAll(arguments, to);
        for (int launch : clocksOrAll(arguments, from)) {
            context.tcl().spend(captures.size());
            captures.forEach(capture ->
                    uncertainties.add(new Clocking.Uncertainty(launch, edges(from), capture, toEdges, value)));
        }
    }

    private List<Integer> clocksOrAll(Arguments arguments, String option) {
        return context.clocks(arguments.has(option) ? arguments.get(option) : TclValue.of("*"));
    }

    /** Which form of -from or -to is given. */
    private static String option(Arguments arguments, String end) {
        return arguments.has("-rise_" + end)
                ? "-rise_" + end
                : arguments.has("-fall_" + end) ? "-fall_" + end : "-" + end;
    }

    /** The edges of an option such as -rise_from. */
    static Edges edges(String option) {
        return Edges.of(option.startsWith("-rise"), option.startsWith("-fall"));
    }

    private void setGroups(Arguments arguments) {
        List<List<Integer>> apart =
                arguments.all("-group").stream().map(context::clocks).toList();
        if (!arguments.has("-allow_paths") && !apart.isEmpty()) {
            groups.add(new Clocking.Groups(apart));
        }
    }

    private void setGatingCheck(Arguments arguments) {
        if (!arguments.has("-setup")) {
            return;
        }
        float setup = context.time(arguments.number(arguments.get("-setup")));
        if (arguments.operands().isEmpty()) {
            gatingChecks.add(new Clocking.GatingCheck(NO_CLOCK, setup));
            return;
        }
        for (SdcObject object :
                context.finder().objects(arguments.objects(0), Kind.CLOCK, Kind.CELL, Kind.PIN, Kind.DESIGN)) {
            if (object.is(Kind.CLOCK) || object.is(Kind.DESIGN)) {
                gatingChecks.add(new Clocking.GatingCheck(object.is(Kind.CLOCK) ? object.id() : NO_CLOCK, setup));
            } else {
                context.unmodelled("set_clock_gating_check on an instance or a pin", "the gate has its clock's margin");
            }
        }
    }
}
