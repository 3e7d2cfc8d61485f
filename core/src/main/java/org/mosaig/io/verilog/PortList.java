package org.mosaig.io.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.io.wiring.Model;
import org.mosaig.network.design.PortDeclaration;
import org.mosaig.network.design.Range;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Utf8;

/** A module's ports: each is a net, or under a name of its own a concatenation of nets, as in {@code .pins({a, b})}. */
final class PortList {
    private final Lexer lexer;

    /** The nets of each port, the most significant first. */
    private final Map<String, List<String>> ports = new LinkedHashMap<>();

    private final Set<String> nets = new HashSet<>();
    private final Map<String, String> directions = new HashMap<>();

    PortList(Lexer lexer) {
        this.lexer = lexer;
    }

    boolean isEmpty() {
        return ports.isEmpty();
    }

    /** Reads one port of a list that has no directions. A concatenation without a name is called after its nets. */
    void read() {
        if (lexer.accept(".")) {
            String name = lexer.take(Lexer.Kind.NAME, "a port's name");
            lexer.expect("(");
            add(name, readNets());
            lexer.expect(")");
        } else {
            List<String> parts = readNets();
            add(String.join("_", parts), parts);
        }
    }

    private List<String> readNets() {
        List<String> parts = new ArrayList<>();
        boolean isConcatenation = lexer.accept("{");
        do {
            parts.add(lexer.take(Lexer.Kind.NAME, "a port's name"));
            if (lexer.symbol().equals("[")) {
                throw lexer.error("a port that is a part of a vector is not read: give each port a net of its own");
            }
        } while (isConcatenation && lexer.accept(","));
        if (isConcatenation) {
            lexer.expect("}");
        }
        return parts;
    }

    void add(String name, List<String> parts) {
        if (ports.put(name, parts) != null || !parts.stream().allMatch(nets::add)) {
            throw lexer.error("the port " + Utf8.quote(name) + " is listed twice");
        }
    }

    void direct(String net, String direction) {
        if (!nets.contains(net)) {
            throw lexer.error("the " + direction + " " + Utf8.quote(net) + " is not in the module's list of ports");
        }
        if (directions.put(net, direction) != null) {
            throw lexer.error("the port " + Utf8.quote(net) + " is declared twice");
        }
    }

    /** Whether the module's own statements drive an output. */
    boolean drivesAnOutput(Model model, Scope scope) {
        return netsOf("output", scope).anyMatch(model::isDriven);
    }

    boolean hasOutputs() {
        return directions.containsValue("output");
    }

    private IntStream netsOf(String direction, Scope scope) {
        return ports.values().stream()
                .flatMap(List::stream)
                .filter(net -> direction.equals(directions.get(net)))
                .flatMapToInt(net -> Arrays.stream(scope.whole(net).bits()));
    }

    /**
     * Gives the model its ports.
     *
     * @param inout what is wrong if logic uses an inout port; null in a black box, and if there is none
     */
    void addTo(Model model, Scope scope, String implicitClock, @Nullable BadInputException inout) {
        List<PortDeclaration> header = new ArrayList<>();
        ports.forEach((name, parts) -> {
            String direction = direction(name, parts);
            boolean isInput = direction.equals("input");
            if (direction.equals("inout")) {
                model.addPort(name, inout == null ? Model.Port.INOUT : Model.Port.SUPPLY);
                if (inout != null) {
                    header.add(new PortDeclaration(name, true, scope.range(name), false, direction));
                }
            } else if (!parts.equals(List.of(name))) {
                header.add(addConcatenation(name, parts, isInput, model, scope));
            } else {
                Expression whole = scope.whole(name);
                model.addPort(name, new Model.Port(isInput, whole.bits(), whole.signed()));
                if (isInput && name.equals(implicitClock)) {
                    model.setImplicitClock(model.net(name));
                } else {
                    Arrays.stream(scope.byIndex(name)).forEach(isInput ? model::addInput : model::addOutput);
                    header.add(new PortDeclaration(name, isInput, scope.range(name), whole.signed()));
                }
            }
        });
        if (inout != null) {
            netsOf("inout", scope).forEach(net -> model.markPassive(net, inout));
        }
        model.setHeader(header);
    }

    private String direction(String name, List<String> parts) {
        String direction = directions.get(parts.get(0));
        for (String net : parts) {
            if (!directions.containsKey(net)) {
                throw lexer.error("the port " + Utf8.quote(net) + " is declared neither input nor output");
            }
        }
        if (direction == null || !parts.stream().map(directions::get).allMatch(direction::equals)) {
            throw lexer.error("the port " + Utf8.quote(name) + " joins nets of different directions");
        }
        return direction;
    }

    /** The port gets nets of its own, with wires to those inside. */
    private static PortDeclaration addConcatenation(
            String name, List<String> parts, boolean isInput, Model model, Scope scope) {
        int[] inner = IntStream.range(0, parts.size())
                .flatMap(i -> Arrays.stream(
                        scope.whole(parts.get(parts.size() - 1 - i)).bits()))
                .toArray();
        int[] outer = new int[inner.length];
        for (int bit = 0; bit < outer.length; bit++) {
            outer[bit] = model.newBit(outer.length == 1 ? name : name + "[" + bit + "]");
            if (isInput) {
                model.addInput(outer[bit]);
                model.drive(inner[bit], outer[bit]);
            } else {
                model.addOutput(outer[bit]);
                model.drive(outer[bit], inner[bit]);
            }
        }
        model.addPort(name, new Model.Port(isInput, outer, false));
        return new PortDeclaration(name, isInput, outer.length == 1 ? null : new Range(outer.length - 1, 0), false);
    }
}
