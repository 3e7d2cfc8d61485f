package org.mosaig.io.verilog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Ports;
import org.mosaig.util.text.TextSink;

/** Writes the instances of black boxes, and the stubs that declare them. */
final class VerilogBoxes {
    private final Ports ports;
    private final TextSink out;
    private final InstanceNames instanceNames;
    private final IdentityHashMap<BoxType, List<VectorPort>> portsOfType = new IdentityHashMap<>();

    /** The name of each vector port of the module, by the concatenation of its bits. */
    private final Map<String, String> wholeVectors = new HashMap<>();

    VerilogBoxes(Ports ports, InstanceNames instanceNames, TextSink out) {
        this.ports = ports;
        this.instanceNames = instanceNames;
        this.out = out;
    }

    /** Lets a pin that reads all of a port name it. Yosys 0.69 fails on a concatenation that spells out a signed one. */
    void addVector(String name, VectorPort port, IntFunction<String> netOfPlace) {
        if (!ports.boxes().list().isEmpty()) {
            wholeVectors.put(concatenation(port, netOfPlace), name);
        }
    }

    /** Takes the identifiers of the logic's inputs and outputs, by position. */
    void writeInstances(IntFunction<String> inputs, IntFunction<String> outputs) throws IOException {
        for (int index = 0; index < ports.boxes().list().size(); index++) {
            Box box = ports.boxes().list().get(index);
            int firstInput = ports.firstBoxInput() + ports.boxes().firstInput(index);
            int firstOutput = ports.firstBoxOutput() + ports.boxes().firstOutput(index);
            StringJoiner parameters = new StringJoiner(", ", " #(", ")").setEmptyValue("");
            box.parameters().forEach(given -> parameters.add("." + spell(given.name()) + "(" + given.verilog() + ")"));
            StringJoiner connections = new StringJoiner(", ", " (", ");\n");
            for (VectorPort port : portsOf(box.type())) {
                List<String> pins =
                        port.isInput() ? box.type().inputs() : box.type().outputs();
                if (!box.openPins().containsAll(pins.subList(port.first(), port.first() + port.width()))) {
                    connections.add(connection(
                            port,
                            pin -> port.isInput() ? outputs.apply(firstInput + pin) : inputs.apply(firstOutput + pin)));
                }
            }
            out.text(box.isKept() ? "  (* keep *) " : "  ")
                    .text(spell(box.type().name()))
                    .text(parameters.toString())
                    .put(' ');
            out.text(Identifiers.of(instanceNames.box(index))).text(connections.toString());
        }
    }

    /** One stub for each type that no library declares. */
    void writeStubs() throws IOException {
        Map<String, List<Box>> instances = new LinkedHashMap<>();
        for (Box box : ports.boxes().list()) {
            if (!box.type().inLibrary()) {
                instances
                        .computeIfAbsent(box.type().name(), name -> new ArrayList<>())
                        .add(box);
            }
        }
        for (List<Box> boxes : instances.values()) {
            BoxType type = boxes.get(0).type();
            boolean lacksParameters = type.defaults().isEmpty()
                    && boxes.stream().anyMatch(box -> !box.parameters().isEmpty());
            out.text("\n(* blackbox *)\n")
                    .text(type.stub().isEmpty() || lacksParameters ? stub(type, boxes) : type.stub())
                    .newline();
        }
    }

    /** Neither BLIF nor a stub from Yosys declares parameters, so this has those that the instances set. */
    private String stub(BoxType type, List<Box> boxes) {
        StringJoiner header = new StringJoiner(", ", "module " + spell(type.name()) + " (", ");\n");
        for (VectorPort port : portsOf(type)) {
            header.add((port.isInput() ? "input " : "output ")
                    + port.type(true)
                    + spell(port.declaration().name()));
        }
        return boxes.stream()
                .flatMap(box -> box.parameters().stream())
                .map(parameter -> "  parameter " + spell(parameter.name()) + " = 1'bx;\n")
                .distinct()
                .collect(Collectors.joining("", header.toString(), "endmodule"));
    }

    private String connection(VectorPort port, IntFunction<String> netOfPin) {
        String bits = concatenation(port, netOfPin);
        return "." + spell(port.declaration().name()) + "(" + wholeVectors.getOrDefault(bits, bits) + ")";
    }

    private static String concatenation(VectorPort port, IntFunction<String> netOfPin) {
        StringJoiner bits = port.width() > 1 ? new StringJoiner(", ", "{", "}") : new StringJoiner("");
        for (int bit = port.width() - 1; bit >= 0; bit--) {
            bits.add(netOfPin.apply(port.place(bit)));
        }
        return bits.toString();
    }

    private List<VectorPort> portsOf(BoxType type) {
        return portsOfType.computeIfAbsent(type, key -> VectorPort.of(key.header(), key.inputs(), key.outputs()));
    }

    private static String spell(String name) {
        return Identifiers.of(VerilogFrame.SPELLING.escape(name));
    }
}
