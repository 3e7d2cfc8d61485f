package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.design.Flattened;
import org.mosaig.network.design.Flattened.NamedNet;
import org.mosaig.network.design.Flattened.Role;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.sta.sdc.SdcObject.Kind;

/** The objects of a design and of its library: how many there are, their names, and the pins that they stand for. */
final class Catalog {
    /** A pin among a cell's inputs and then its outputs. */
    record LibPin(LibraryCell cell, int place) {
        String name() {
            int output = place - cell.inputs().size();
            return output < 0
                    ? cell.inputs().get(place).name()
                    : cell.outputs().get(output).name();
        }
    }

    private final SdcDesign design;
    private final FlatDesign flat;
    private final List<String> clockNames;
    private final List<String> modules;
    private final List<LibraryCell> libCells;
    private final List<LibPin> libPins = new ArrayList<>();

    /** The nets of plain logic that constraints run through, each with a number after those of the real pins. */
    private final Map<String, Integer> logicNets = new LinkedHashMap<>();

    private final Map<Integer, Integer> firstNames = new HashMap<>();
    private @Nullable List<Map.Entry<String, NamedNet>> nets;

    /** The list of the clocks' names may change. A clock that is gone has an empty name. */
    Catalog(SdcDesign design, List<String> clockNames) {
        this.design = design;
        this.clockNames = clockNames;
        flat = design.flat();
        modules = List.copyOf(design.modules().keySet());
        libCells = List.copyOf(design.library().definitions().values());
        for (LibraryCell cell : libCells) {
            IntStream.range(0, cell.inputs().size() + cell.outputs().size())
                    .forEach(place -> libPins.add(new LibPin(cell, place)));
        }
    }

    SdcDesign design() {
        return design;
    }

    FlatDesign flat() {
        return flat;
    }

    /** One more than the highest number of a kind. Some numbers below it may have no name, and stand for nothing. */
    int count(Kind kind) {
        return switch (kind) {
            case PORT -> flat.portCount();
            case PIN -> flat.pinCount();
            case CELL -> flat.instanceCount();
            case NET -> nets().size();
            case MODULE_PIN -> modules.isEmpty() ? 0 : nets().size();
            case CLOCK -> clockNames.size();
            case MODULE -> modules.size();
            case LIB_CELL -> libCells.size();
            case LIB_PIN -> libPins.size();
            case DESIGN -> 1;
        };
    }

    boolean exists(SdcObject object) {
        return object.id() < count(object.kind()) && !name(object).isEmpty();
    }

    String name(SdcObject object) {
        int id = object.id();
        return switch (object.kind()) {
            case PORT -> flat.pinName(id);
            case PIN -> flat.isPort(id) || flat.instanceName(flat.instance(id)).isEmpty() ? "" : flat.pinName(id);
            case CELL -> flat.instanceName(id);
            case NET -> nets().get(id).getKey();
            case MODULE_PIN ->
                net(id).role() == Role.INNER ? "" : nets().get(id).getKey();
            case CLOCK -> clockNames.get(id);
            case MODULE -> modules.get(id);
            case LIB_CELL -> libCells.get(id).name();
            case LIB_PIN -> libPins.get(id).cell.name() + "/" + libPins.get(id).name();
            case DESIGN -> flat.name().isEmpty() ? "top" : flat.name();
        };
    }

    private List<Map.Entry<String, NamedNet>> nets() {
        if (nets == null) {
            nets = List.copyOf(design.nets().get().entrySet());
            for (int id = 0; id < nets.size(); id++) {
                firstNames.putIfAbsent(nets.get(id).getValue().input(), id);
            }
        }
        return nets;
    }

    NamedNet net(int id) {
        return nets().get(id).getValue();
    }

    /** The net at a pin, under its outermost name, if a port or an instance drives it. */
    List<SdcObject> netAt(int pin) {
        Integer id = nets().isEmpty() || flat.net(pin) == FlatDesign.NONE ? null : firstNames.get(flat.net(pin));
        return id == null ? List.of() : List.of(new SdcObject(Kind.NET, id));
    }

    LibraryCell libCell(int id) {
        return libCells.get(id);
    }

    LibPin libPin(int id) {
        return libPins.get(id);
    }

    SdcObject pin(int pin) {
        return new SdcObject(flat.isPort(pin) ? Kind.PORT : Kind.PIN, pin);
    }

    IntStream pinsOf(int instance) {
        return IntStream.range(flat.firstPin(instance), flat.firstPin(instance + 1));
    }

    IntStream pinsOnNet(int id) {
        int net = net(id).input();
        return net == Flattened.NO_INPUT
                ? IntStream.empty()
                : IntStream.range(0, flat.netPinCount(net)).map(index -> flat.netPin(net, index));
    }

    /** The pins that drive a net. Where plain logic does, the net gets a pin of its own. */
    IntStream drivers(int id) {
        if (net(id).input() != Flattened.NO_INPUT) {
            return pinsOnNet(id).filter(flat::isDriver);
        }
        return IntStream.of(
                logicNets.computeIfAbsent(nets().get(id).getKey(), name -> flat.pinCount() + logicNets.size()));
    }

    /** The pins for a pin of a module: the readers inside it of an input that is timed there, or else the drivers. */
    IntStream behind(int id) {
        String path = nets().get(id).getKey();
        String inside = path.substring(0, path.lastIndexOf('/') + 1);
        int[] readers = pinsOnNet(id).filter(pin -> !flat.isDriver(pin)).toArray();
        if (net(id).role() == Role.MODULE_OUTPUT || readers.length == 0) {
            return drivers(id);
        }
        boolean feedsLogic = IntStream.of(readers).anyMatch(pin -> !exists(pin(pin)));
        return feedsLogic
                ? IntStream.of(logicNets.computeIfAbsent(path, name -> flat.pinCount() + logicNets.size()))
                : IntStream.of(readers).filter(pin -> flat.pinName(pin).startsWith(inside));
    }

    List<String> logicNets() {
        return List.copyOf(logicNets.keySet());
    }

    /** In how many modules a path lies. */
    int depth(String path) {
        int depth = 0;
        for (int slash = path.indexOf('/'); slash >= 0 && !modules.isEmpty(); slash = path.indexOf('/', slash + 1)) {
            depth += design.modules().containsKey(path.substring(0, slash)) ? 1 : 0;
        }
        return depth;
    }
}
