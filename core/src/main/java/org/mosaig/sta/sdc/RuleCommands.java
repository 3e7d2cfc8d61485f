package org.mosaig.sta.sdc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mosaig.library.LibraryCell;
import org.mosaig.sta.constraint.DesignRules;
import org.mosaig.sta.sdc.SdcObject.Kind;
import org.mosaig.sta.tcl.Interpreter;
import org.mosaig.sta.tcl.TclNumbers;
import org.mosaig.sta.tcl.TclValue;

/** The commands that limit the optimiser, and those of SDC that have no effect here. */
final class RuleCommands {
    /** They speak only of hold checks, of reports, or of what is so anyway. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            "set_min_delay",
            "group_path",
            "set_max_area",
            "set_fix_hold",
            "set_min_capacitance",
            "unset_propagated_clock",
            "set_max_dynamic_power",
            "set_max_leakage_power");

    /** What follows from leaving out each of these. */
    private static final Map<String, String> UNMODELLED = Map.ofEntries(
            Map.entry("set_propagated_clock", "clocks stay ideal, as they are before clock-tree synthesis"),
            Map.entry("set_pvt", "the library's own tables hold"),
            Map.entry("set_voltage", "the library's own tables hold"),
            Map.entry("set_ideal_network", "only clock nets are ideal, and others are timed and buffered"),
            Map.entry("set_ideal_net", "only clock nets are ideal, and others are timed and buffered"),
            Map.entry("set_ideal_latency", "only clock nets are ideal"),
            Map.entry("set_ideal_transition", "only clock nets are ideal"),
            Map.entry("set_dont_touch_network", "only clock nets stay without buffers"),
            Map.entry("set_data_check", "no check between two data pins is made"),
            Map.entry("set_max_time_borrow", "a latch may borrow for as long as it is open"),
            Map.entry("set_min_pulse_width", "the widths of pulses are not checked"),
            Map.entry("set_sense", "a clock passes every gate in each of its senses"),
            Map.entry("set_clock_sense", "a clock passes every gate in each of its senses"),
            Map.entry("set_resistance", "the wire-load model gives each net's resistance"),
            Map.entry("set_fanout_load", "a port counts as one reader"),
            Map.entry("set_logic_dc", "the port is timed like any other"),
            Map.entry("set_wire_load_min_block_size", "one wire-load model holds for the whole design"));

    private final SdcContext context;
    private final Set<String> dontUse = new LinkedHashSet<>();
    private final Set<String> dontTouch = new LinkedHashSet<>();
    private final Set<String> dontTouchNets = new LinkedHashSet<>();
    private float maxFanout = LibraryCell.UNLIMITED;
    private float maxTransition = LibraryCell.UNLIMITED;
    private float maxCapacitance = LibraryCell.UNLIMITED;

    RuleCommands(SdcContext context) {
        this.context = context;
        context.constraint(
                "set_max_fanout",
                "",
                arguments ->
                        maxFanout = Math.min(maxFanout, (float) Math.max(2, arguments.positive(arguments.value()))));
        context.constraint("set_max_transition", "-clock_path -data_path -rise -fall", arguments -> {
            float limit = context.time(arguments.positive(arguments.value()));
            maxTransition =
                    arguments.covers("-data_path", "-clock_path") ? Math.min(maxTransition, limit) : maxTransition;
        });
        context.constraint("set_max_capacitance", "-clock_path -data_path -rise -fall", arguments -> {
            float limit = context.capacitance(arguments.positive(arguments.value()));
            maxCapacitance =
                    arguments.covers("-data_path", "-clock_path") ? Math.min(maxCapacitance, limit) : maxCapacitance;
        });
        context.constraint("set_dont_use", "", arguments -> mark(arguments, true, Kind.LIB_CELL));
        context.constraint("unset_dont_use", "", arguments -> mark(arguments, false, Kind.LIB_CELL));
        context.constraint("set_dont_touch", "", arguments -> mark(arguments, true, Kind.CELL, Kind.NET));
        context.constraint("set_size_only", "-all_instances", arguments -> mark(arguments, true, Kind.CELL));
        context.constraint("unset_dont_touch", "", arguments -> mark(arguments, false, Kind.CELL, Kind.NET));
        context.query("set_wire_load_mode", "", arguments -> {
            if (!arguments.value().text().equals("top")) {
                context.unmodelled("a wire-load mode other than top", "one model holds for the whole design");
            }
            return TclValue.EMPTY;
        });
        WITHOUT_EFFECT.forEach(name -> context.tcl().define(name, 0, Interpreter.ANY, words -> TclValue.EMPTY));
        UNMODELLED.forEach((name, effect) -> context.tcl().define(name, 0, Interpreter.ANY, words -> {
            context.unmodelled(name, effect);
            return TclValue.EMPTY;
        }));
    }

    DesignRules rules() {
        return new DesignRules(
                maxFanout,
                maxTransition,
                maxCapacitance,
                List.copyOf(dontUse),
                List.copyOf(dontTouch),
                List.copyOf(dontTouchNets));
    }

    /** The objects may be followed by true or false. */
    private void mark(Arguments arguments, boolean sets, Kind... kinds) {
        List<TclValue> operands = arguments.operands();
        boolean hasTruth = operands.size() == 2 && operands.get(1).text().matches("(?i)true|false|[01]");
        boolean isMarked = sets && (!hasTruth || TclNumbers.truth(operands.get(1)));
        for (SdcObject object : context.finder().objects(hasTruth ? operands.get(0) : arguments.objects(0), kinds)) {
            Set<String> marked = object.is(Kind.LIB_CELL) ? dontUse : object.is(Kind.NET) ? dontTouchNets : dontTouch;
            if (isMarked) {
                marked.add(context.catalog().name(object));
            } else {
                marked.remove(context.catalog().name(object));
            }
        }
    }
}
