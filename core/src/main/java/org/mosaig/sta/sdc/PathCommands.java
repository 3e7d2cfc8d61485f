package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.mosaig.library.CellTiming;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.design.Flattened.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.constraint.Derates;
import org.mosaig.sta.constraint.Disabled;
import org.mosaig.sta.constraint.EdgeValues;
import org.mosaig.sta.constraint.Edges;
import org.mosaig.sta.constraint.PathException;
import org.mosaig.sta.constraint.PathException.Points;
import org.mosaig.sta.sdc.SdcObject.Kind;
import org.mosaig.sta.tcl.TclError;
import org.mosaig.sta.tcl.TclValue;
import org.mosaig.util.text.Utf8;

/** The commands that change how paths are timed: exceptions, constants, disabled arcs and derates. */
final class PathCommands {
    private static final String POINTS =
            "-from= -rise_from= -fall_from= -through= -rise_through= -fall_through= -to= -rise_to= -fall_to= -rise -fall -reset_path -comment=";

    private final SdcContext context;
    private final ClockTable clocks;
    private final Catalog catalog;
    private final FlatDesign flat;
    private final ExceptionTable exceptions = new ExceptionTable();
    private final Map<Integer, Boolean> constants = new TreeMap<>();
    private final List<Integer> disabledPins = new ArrayList<>();
    private final List<Disabled.Arc> arcs = new ArrayList<>();
    private final List<Disabled.CellArc> cellArcs = new ArrayList<>();
    private Derates derates = Derates.NONE;

    PathCommands(SdcContext context, ClockTable clocks) {
        this.context = context;
        this.clocks = clocks;
        catalog = context.catalog();
        flat = catalog.flat();
        context.constraint(
                "set_false_path",
                POINTS + " -setup -hold",
                arguments -> add(arguments, PathException.Kind.FALSE_PATH, 0));
        context.constraint(
                "set_multicycle_path",
                POINTS + " -setup -hold -start -end",
                arguments -> add(
                        arguments,
                        arguments.has("-start")
                                ? PathException.Kind.MULTICYCLE_START
                                : PathException.Kind.MULTICYCLE_END,
                        (int) arguments.number(arguments.value())));
        context.constraint(
                "set_max_delay",
                POINTS + " -ignore_clock_latency -datapath_only",
                arguments -> add(
                        arguments,
                        arguments.has("-ignore_clock_latency") || arguments.has("-datapath_only")
                                ? PathException.Kind.MAX_DELAY_WITHOUT_LATENCY
                                : PathException.Kind.MAX_DELAY,
                        context.time(arguments.number(arguments.value()))));
        context.constraint("set_case_analysis", "", this::setCase);
        context.constraint(
                "set_logic_zero",
                "",
                arguments -> context.pins(arguments.objects(0)).forEach(pin -> constants.put(pin, false)));
        context.constraint(
                "set_logic_one",
                "",
                arguments -> context.pins(arguments.objects(0)).forEach(pin -> constants.put(pin, true)));
        for (String verb : List.of("unset", "remove")) {
            context.constraint(
                    verb + "_case_analysis",
                    "",
                    arguments -> context.pins(arguments.objects(0)).forEach(constants::remove));
        }
        context.constraint("set_disable_timing", "-from= -to=", this::disable);
        context.constraint(
                "set_timing_derate",
                "-early -late -min -max -rise -fall -clock -data -cell_delay -net_delay -cell_check",
                this::derate);
    }

    List<PathException> exceptions() {
        return exceptions.all();
    }

    Disabled disabled() {
        return new Disabled(constants, disabledPins, arcs, List.copyOf(cellArcs));
    }

    Derates derates() {
        return derates;
    }

    private void add(Arguments arguments, PathException.Kind kind, float value) {
        if (!arguments.covers("-setup", "-hold")) {
            return;
        }
        Points from = Points.ANY;
        Points to = Points.ANY;
        List<Points> throughs = new ArrayList<>();
        Set<String> byCells = new TreeSet<>();
        for (Map.Entry<String, TclValue> option : arguments.options()) {
            String end = option.getKey().replaceFirst("^-(rise_|fall_)?", "");
            if (List.of("from", "through", "to").contains(end)) {
                List<SdcObject> objects = end.equals("through")
                        ? context.finder().objects(option.getValue(), Kind.PORT, Kind.CELL, Kind.PIN, Kind.NET)
                        : context.finder().objects(option.getValue(), Kind.CLOCK, Kind.PORT, Kind.CELL, Kind.PIN);
                if (objects.stream().anyMatch(object -> object.is(Kind.CELL) || object.is(Kind.MODULE))) {
                    byCells.add(end);
                }
                Points points = points(
                        end,
                        objects,
                        ClockCommands.edges(option.getKey()),
                        arguments.command().equals("set_max_delay"));
                if (points.isAny()) {
                    String message =
                            arguments.command() + " has no effect, since nothing is left of its " + option.getKey();
                    context.tcl().warnOnce(context.tcl().position() + message, message);
                    return;
                }
                from = end.equals("from") ? points : from;
                to = end.equals("to") ? points : to;
                throughs.addAll(end.equals("through") ? List.of(points) : List.of());
            }
        }
        if (arguments.edges() != Edges.BOTH) {
            if (!to.clocks().isEmpty()) {
                context.unmodelled("-rise or -fall on paths to a clock", "it is taken for the edge of the clock");
            }
            to = new Points(to.pins(), to.clocks(), arguments.edges());
        }
        if (kind == PathException.Kind.FALSE_PATH && from.isAny() && to.isAny() && throughs.isEmpty()) {
            context.tcl().passOver(arguments.command(), ", which has no -from, -through or -to");
            return;
        }
        PathException exception = new PathException(kind, value, from, List.copyOf(throughs), to);
        if (arguments.has("-reset_path")) {
            context.tcl().spend(exceptions.size());
            exceptions.reset(exception);
        }
        exceptions.add(exception, byCells);
    }

    private Points points(String end, List<SdcObject> objects, Edges edges, boolean isMaxDelay) {
        TreeSet<Integer> pins = new TreeSet<>();
        TreeSet<Integer> named = new TreeSet<>();
        if (end.equals("through")) {
            objects.forEach(object -> passed(object).forEach(pins::add));
            return new Points(List.copyOf(pins), List.of(), edges);
        }
        boolean isStart = end.equals("from");
        List<SdcObject> invalid = new ArrayList<>();
        for (SdcObject object : objects) {
            if (object.is(Kind.CLOCK)) {
                named.add(object.id());
            } else if (object.is(Kind.CELL) || object.is(Kind.MODULE)) {
                context.instances(object)
                        .flatMap(catalog::pinsOf)
                        .filter(pin -> isStart ? isStart(pin) : isEnd(pin))
                        .forEach(pins::add);
            } else if (isStart && isMaxDelay && object.is(Kind.PIN) && isLaunched(object.id())) {
                context.unmodelled("set_max_delay from a register's output", "it counts from the register's clock pin");
                catalog.pinsOf(flat.instance(object.id())).filter(this::isStart).forEach(pins::add);
            } else {
                List<Integer> valid = context.pins(object)
                        .filter(pin -> pin < flat.pinCount() && (isStart ? isStart(pin) : isEnd(pin)))
                        .boxed()
                        .toList();
                pins.addAll(valid);
                invalid.addAll(valid.isEmpty() && !object.is(Kind.PORT) ? List.of(object) : List.of());
            }
        }
        if (!invalid.isEmpty()) {
            context.tcl()
                    .warnOnce(
                            context.tcl().position() + end,
                            "no path " + (isStart ? "starts" : "ends") + " at "
                                    + Utf8.quote(catalog.name(invalid.get(0)))
                                    + (invalid.size() > 1 ? " or " + (invalid.size() - 1) + " more" : "")
                                    + ", so -" + end + " leaves it out; -through takes any pin");
        }
        return new Points(List.copyOf(pins), List.copyOf(named), edges);
    }

    /** A path goes through an instance when it leaves it. */
    private IntStream passed(SdcObject object) {
        if (object.is(Kind.MODULE)) {
            return context.finder().pinsOf(object).stream()
                    .filter(pin -> catalog.net(pin.id()).role() == Role.MODULE_OUTPUT)
                    .flatMapToInt(context::pins);
        }
        return object.is(Kind.CELL) ? catalog.pinsOf(object.id()).filter(flat::isDriver) : context.pins(object);
    }

    private boolean isLaunched(int pin) {
        return flat.isDriver(pin) && flat.cell(flat.instance(pin)).timing().isSequential();
    }

    private boolean isStart(int pin) {
        if (flat.isPort(pin)) {
            return flat.isDriver(pin);
        }
        return flat.cell(flat.instance(pin)).timing().arcs().stream()
                .anyMatch(arc -> arc.from() == flat.cellPin(pin)
                        && (arc.role() == CellTiming.Role.LAUNCH || arc.role() == CellTiming.Role.LATCH_DATA));
    }

    /** The other input of a gate on a clock has a check too. */
    private boolean isEnd(int pin) {
        if (flat.isDriver(pin) || flat.isPort(pin)) {
            return !flat.isDriver(pin);
        }
        LibraryCell cell = flat.cell(flat.instance(pin));
        return cell.timing().isChecked(flat.cellPin(pin))
                || (cell.timing().isSequential() && !cell.timing().isClock(flat.cellPin(pin)))
                || (!clocks.isOnClockNetwork(pin)
                        && catalog.pinsOf(flat.instance(pin)).anyMatch(clocks::isOnClockNetwork));
    }

    private void setCase(Arguments arguments) {
        String value = arguments.value().text();
        List<Integer> pins = context.pins(arguments.objects(1));
        switch (value) {
            case "0", "zero", "1'b0" -> pins.forEach(pin -> constants.put(pin, false));
            case "1", "one", "1'b1" -> pins.forEach(pin -> constants.put(pin, true));
            case "rise", "rising", "fall", "falling" ->
                context.unmodelled("set_case_analysis with an edge", "both edges are timed");
            default -> throw new TclError("set_case_analysis needs 0 or 1, not " + Utf8.quote(value));
        }
    }

    private void disable(Arguments arguments) {
        String from = arguments.get("-from").text();
        String to = arguments.get("-to").text();
        for (SdcObject object : context.finder()
                .objects(arguments.objects(0), Kind.PORT, Kind.CELL, Kind.PIN, Kind.LIB_CELL, Kind.LIB_PIN)) {
            switch (object.kind()) {
                case CELL, MODULE -> context.instances(object).forEach(instance -> disable(instance, from, to));
                case LIB_CELL -> cellArcs.add(new Disabled.CellArc(catalog.name(object), from, to));
                case LIB_PIN -> {
                    Catalog.LibPin pin = catalog.libPin(object.id());
                    cellArcs.add(new Disabled.CellArc(pin.cell().name(), pin.name(), ""));
                    cellArcs.add(new Disabled.CellArc(pin.cell().name(), "", pin.name()));
                }
                default -> context.pins(object).forEach(disabledPins::add);
            }
        }
    }

    private void disable(int instance, String from, String to) {
        CellTiming timing = flat.cell(instance).timing();
        int first = flat.firstPin(instance);
        List<Disabled.Arc> all = new ArrayList<>();
        timing.arcs().forEach(arc -> all.add(new Disabled.Arc(first + arc.from(), first + arc.to())));
        timing.checks().forEach(check -> all.add(new Disabled.Arc(first + check.clock(), first + check.pin())));
        context.tcl().spend(all.size());
        List<Disabled.Arc> named = all.stream()
                .filter(arc -> (from.isEmpty() || flat.cellPinName(arc.from()).equals(from))
                        && (to.isEmpty() || flat.cellPinName(arc.to()).equals(to)))
                .distinct()
                .toList();
        if (named.isEmpty()) {
            context.tcl()
                    .warnOnce(
                            context.tcl().position() + "arc",
                            Utf8.quote(flat.instanceName(instance)) + " has no such arc to disable");
        }
        arcs.addAll(named);
    }

    private void derate(Arguments arguments) {
        EdgeValues factor = arguments.edgeValues((float) arguments.positive(arguments.value()));
        if (arguments.operands().size() > 1
                && !context
                        .finder()
                        .objects(arguments.objects(1), Kind.DESIGN, Kind.CELL, Kind.NET, Kind.LIB_CELL)
                        .stream()
                        .allMatch(object -> object.is(Kind.DESIGN))) {
            context.unmodelled("set_timing_derate on single objects", "they have the design's derates");
        } else if (arguments.covers("-data", "-clock")) {
            boolean isGeneral =
                    !arguments.has("-cell_delay") && !arguments.has("-net_delay") && !arguments.has("-cell_check");
            derates = new Derates(
                    isGeneral || arguments.has("-cell_delay") ? derates.cells().overriddenBy(factor) : derates.cells(),
                    isGeneral || arguments.has("-net_delay") ? derates.nets().overriddenBy(factor) : derates.nets(),
                    arguments.has("-cell_check") ? derates.checks().overriddenBy(factor) : derates.checks());
        }
    }
}
