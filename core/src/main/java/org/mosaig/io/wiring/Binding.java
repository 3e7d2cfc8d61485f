package org.mosaig.io.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.wiring.Instance.Actual;
import org.mosaig.io.wiring.Instance.Connection;
import org.mosaig.io.wiring.Model.Port;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Range;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/**
 * One instance, or one element of an array, with its model found and its connections fitted to the ports.
 *
 * @param name empty if the file gave none
 * @param index its place among the instances of its parent
 * @param supplies the parent's literals on its power and ground pins
 * @param isMarked whether the file asks to keep it
 */
record Binding(
        Model model,
        String name,
        int index,
        int line,
        List<Parameter> parameters,
        List<Wires> wires,
        IntList supplies,
        boolean isMarked) {
    /** The parent's literals on a port: as many as it has bits for an input, and any number for an output. */
    record Wires(Port port, int[] literals) {}

    /** Makes the gates of the connections in the parent's wiring. */
    static List<Binding> of(Instance instance, int index, Model model, TextSource source) {
        Range array = instance.array();
        List<Binding> elements = new ArrayList<>();
        for (int element = 0; element < (array == null ? 1 : array.width()); element++) {
            String name = array == null ? instance.name() : instance.name() + "[" + array.index(element) + "]";
            elements.add(new Binding(
                    model,
                    name,
                    index,
                    instance.line(),
                    instance.parameters(),
                    new ArrayList<>(),
                    new IntList(),
                    instance.isMarked()));
        }
        Iterator<String> positions = model.ports().keySet().iterator();
        Set<String> connected = new HashSet<>();
        for (Connection connection : instance.connections()) {
            if (connection.port().isEmpty() && (model.isCell() || !positions.hasNext())) {
                throw source.error(
                        instance.line(),
                        model.isCell()
                                ? "the pins of the cell " + Utf8.quote(model.name())
                                        + " have no order: connect them by name"
                                : "more connections than " + Utf8.quote(model.name()) + " has ports");
            }
            String name = connection.port().isEmpty() ? positions.next() : connection.port();
            Function<String, BadInputException> fault = cause -> source.error(
                    instance.line(), "the port " + Utf8.quote(name) + " of " + Utf8.quote(model.name()) + cause);
            Port port = port(model, name);
            if (port == null || !connected.add(name)) {
                throw fault.apply(port == null ? " does not exist" : " is connected twice");
            }
            Actual actual = connection.actual();
            if (actual != null && port.isSupply()) {
                Arrays.stream(actual.assignedTo(actual.width())).forEach(elements.get(0).supplies::add);
            } else if (actual != null) {
                connect(elements, port, actual, fault);
            }
        }
        return elements;
    }

    /** Libraries leave out some supply pins, such as those of the wells, and stubs declare theirs as inout. */
    private static @Nullable Port port(Model model, String name) {
        Port port = model.ports().get(name);
        boolean mayBeSupply = port == null ? model.isCell() : port.nets().length == 0;
        return mayBeSupply && Supplies.isName(name) ? Port.SUPPLY : port;
    }

    /** In an array, a value as wide as the port goes to every element, and one as wide as all their ports is split. */
    private static void connect(
            List<Binding> elements, Port port, Actual actual, Function<String, BadInputException> fault) {
        int width = port.nets().length;
        if (width == 0) {
            throw fault.apply(" is inout, and a net that is driven from both sides is no logic");
        }
        if (elements.size() == 1 || actual.width() == width) {
            Wires wires = new Wires(port, actual.assignedTo(port.isInput() ? width : actual.width()));
            elements.forEach(element -> element.wires.add(wires));
        } else if (actual.width() == (long) width * elements.size()) {
            int[] literals = actual.assignedTo(actual.width());
            for (int i = 0; i < elements.size(); i++) {
                elements.get(i).wires.add(new Wires(port, Arrays.copyOfRange(literals, i * width, (i + 1) * width)));
            }
        } else {
            throw fault.apply(" takes " + width + " or " + (long) width * elements.size()
                    + " bits in this array of instances, not " + actual.width());
        }
    }

    /** What names and messages call it. */
    String title() {
        return name.isEmpty() ? model.name() + "_" + index : name;
    }
}
