package org.mosaig.sta.sdc;

import org.jspecify.annotations.Nullable;
import org.mosaig.library.CellTiming;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.design.Flattened.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.sdc.SdcObject.Kind;
import org.mosaig.sta.tcl.TclValue;

/** What {@code get_property} and {@code -filter} know of an object, under the names of OpenSTA and of other tools. */
final class ObjectProperties {
    private final SdcContext context;
    private final Catalog catalog;
    private final FlatDesign flat;
    private final ClockTable clocks;

    ObjectProperties(SdcContext context, ClockTable clocks) {
        this.context = context;
        this.clocks = clocks;
        catalog = context.catalog();
        flat = catalog.flat();
    }

    /** Null if the object has no such property. */
    @Nullable
    TclValue get(SdcObject object, String property) {
        int id = object.id();
        return switch (property) {
            case "full_name" -> TclValue.of(catalog.name(object));
            case "name", "base_name" -> TclValue.of(ownName(object));
            case "is_hierarchical" -> TclValue.of(object.is(Kind.MODULE) || object.is(Kind.MODULE_PIN));
            case "object_class", "object_type" ->
                TclValue.of(object.kind().noun().replace("instance", "cell"));
            default ->
                switch (object.kind()) {
                    case PORT ->
                        ofPort(flat.isDriver(id), !clocks.startingAt(id).isEmpty(), property);
                    case MODULE_PIN -> ofPort(catalog.net(id).role() == Role.MODULE_INPUT, false, property);
                    case PIN -> ofPin(new Catalog.LibPin(flat.cell(flat.instance(id)), flat.cellPin(id)), property);
                    case LIB_PIN -> ofPin(catalog.libPin(id), property);
                    case CELL -> ofCell(flat.cell(id), property);
                    case LIB_CELL -> ofCell(catalog.libCell(id), property);
                    case MODULE -> ofModule(catalog.name(object), property);
                    case CLOCK -> ofClock(id, property);
                    case NET, DESIGN -> null;
                };
        };
    }

    private String ownName(SdcObject object) {
        String path = catalog.name(object);
        boolean isInner = switch (object.kind()) {
            case PIN, MODULE_PIN, LIB_PIN -> true;
            case CELL, NET, MODULE -> catalog.depth(path) > 0;
            default -> false;
        };
        return isInner ? path.substring(path.lastIndexOf('/') + 1) : path;
    }

    private static @Nullable TclValue ofPort(boolean isInput, boolean isClock, String property) {
        return switch (property) {
            case "direction", "port_direction", "pin_direction" -> TclValue.of(isInput ? "input" : "output");
            case "is_clock", "is_clock_pin", "is_register_clock", "is_clock_used_as_clock" -> TclValue.of(isClock);
            case "is_data_pin" -> TclValue.of(false);
            case "lib_pin_name", "ref_pin_name" -> TclValue.EMPTY;
            default -> null;
        };
    }

    private static @Nullable TclValue ofPin(Catalog.LibPin pin, String property) {
        CellTiming timing = pin.cell().timing();
        return switch (property) {
            case "lib_pin_name", "ref_pin_name" -> TclValue.of(pin.name());
            case "is_data_pin" ->
                TclValue.of(
                        timing.checks().stream().anyMatch(check -> check.pin() == pin.place() && !check.isRecovery()));
            default -> ofPort(pin.place() < pin.cell().inputs().size(), timing.isClock(pin.place()), property);
        };
    }

    private static @Nullable TclValue ofCell(LibraryCell cell, String property) {
        return switch (property) {
            case "ref_name", "lib_cell", "liberty_cell", "cell" -> TclValue.of(cell.name());
            case "is_sequential" -> TclValue.of(cell.timing().isSequential());
            case "is_combinational" -> TclValue.of(!cell.timing().isSequential());
            case "is_buffer", "is_inverter" ->
                TclValue.of(cell.isUnderstood()
                        && cell.inputs().size() == 1
                        && !cell.timing().arcs().isEmpty()
                        && cell.timing().arcs().stream()
                                .allMatch(arc -> (arc.fromEdge() == arc.toEdge()) == property.equals("is_buffer")));
            case "dont_use" -> TclValue.of(cell.dontUse());
            case "area" -> TclValue.of(cell.area());
            default -> null;
        };
    }

    private @Nullable TclValue ofModule(String path, String property) {
        return switch (property) {
            case "ref_name", "cell" -> TclValue.of(catalog.design().modules().getOrDefault(path, ""));
            case "is_sequential", "is_combinational", "is_buffer", "is_inverter" -> TclValue.of(false);
            case "lib_cell", "liberty_cell", "area" -> TclValue.EMPTY;
            default -> null;
        };
    }

    private @Nullable TclValue ofClock(int clock, String property) {
        ClockTable.Entry entry = clocks.get(clock);
        return switch (property) {
            case "period" -> {
                ClockEdges waveform = clocks.waveform(clock);
                // Through the shortest text of a float, so that a period of 0.1 comes back as 0.1.
                yield waveform == null
                        ? null
                        : TclValue.of(Double.parseDouble(Float.toString(waveform.period() / context.time(1))));
            }
            case "is_generated" -> TclValue.of(entry.isGenerated());
            case "is_virtual" -> TclValue.of(entry.sources().isEmpty());
            case "is_propagated", "propagated" -> TclValue.of(false);
            case "sources" ->
                SdcObject.list(entry.sources().stream()
                        .filter(pin -> pin < flat.pinCount())
                        .map(catalog::pin)
                        .toList());
            default -> null;
        };
    }
}
