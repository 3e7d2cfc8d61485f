package org.mosaig.network.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Everything about a circuit but its gates. A name is empty where the file gave none. The lists are never changed.
 *
 * @param model the name of the model or module
 * @param inputs the names of the primary inputs
 * @param outputs the names of the primary outputs
 * @param gatedClocks the names of the clocks, clears and presets that the logic computes, and of the nets marked keep
 * @param comment the text of an AIGER file's comment section
 * @param header the primary inputs and outputs as a Verilog module declared them; empty for any other format
 * @param otherTops the modules of the file that might as well have been meant, if the choice was a guess
 */
public record Ports(
        String model,
        List<String> inputs,
        List<String> outputs,
        List<Latch> latches,
        Properties properties,
        List<String> gatedClocks,
        String comment,
        Boxes boxes,
        List<PortDeclaration> header,
        List<String> otherTops) {

    /** The ports of a circuit that comes from no hierarchy of modules. */
    public Ports(
            String model,
            List<String> inputs,
            List<String> outputs,
            List<Latch> latches,
            Properties properties,
            List<String> gatedClocks,
            String comment) {
        this(model, inputs, outputs, latches, properties, gatedClocks, comment, Boxes.NONE, List.of(), List.of());
    }

    /** The ports of a combinational circuit. */
    public static Ports of(String model, List<String> inputs, List<String> outputs) {
        return new Ports(model, inputs, outputs, List.of(), Properties.NONE, List.of(), "");
    }

    /** The ports of a combinational circuit without names, in constant space. */
    public static Ports unnamed(int inputCount, int outputCount) {
        return of("", Collections.nCopies(inputCount, ""), Collections.nCopies(outputCount, ""));
    }

    /** The same with as many other boxes, which have the same pins. */
    public Ports withBoxes(Boxes newBoxes) {
        return new Ports(
                model, inputs, outputs, latches, properties, gatedClocks, comment, newBoxes, header, otherTops);
    }

    /** The same with as many other latches. */
    public Ports withLatches(List<Latch> newLatches) {
        return new Ports(
                model, inputs, outputs, newLatches, properties, gatedClocks, comment, boxes, header, otherTops);
    }

    public int logicInputCount() {
        return firstBoxOutput() + boxes.outputNames().size();
    }

    public int logicOutputCount() {
        return firstBoxInput() + boxes.inputNames().size();
    }

    /** The position among the logic's inputs where the black boxes' outputs start. */
    public int firstBoxOutput() {
        return inputs.size() + latches.size();
    }

    /** The position among the logic's outputs where the black boxes' inputs start. */
    public int firstBoxInput() {
        return firstGatedClock() + gatedClocks.size();
    }

    /** The position among the logic's inputs of a latch's output. */
    public int latchOutput(int latch) {
        return inputs.size() + latch;
    }

    /** The position among the logic's outputs of a latch's next state. */
    public int nextState(int latch) {
        return outputs.size() + latch;
    }

    /** The position among the logic's outputs where the literals of the properties start. */
    public int firstProperty() {
        return outputs.size() + latches.size();
    }

    /** The position among the logic's outputs where the gated clocks start. */
    public int firstGatedClock() {
        return firstProperty() + properties.literalCount();
    }

    /** The places in {@link #gatedClocks()} that some latch reads. The others are nets that are only kept. */
    public BitSet usedGatedClocks() {
        BitSet used = new BitSet();
        for (int i = 0; !gatedClocks.isEmpty() && i < latches.size(); i++) {
            Latch latch = latches.get(i);
            for (Clock signal : new Clock[] {latch.clock(), latch.clear(), latch.preset()}) {
                if (signal != null && signal.origin() == Clock.Origin.GATED) {
                    used.set(signal.position());
                }
            }
        }
        return used;
    }

    /** For each bit of an inout port that is the net of a box's output, that output's position among the logic's inputs. */
    public Map<String, Integer> inouts() {
        Set<String> declared = new HashSet<>();
        header.stream().filter(port -> port.passive().equals("inout")).forEach(port -> declared.addAll(port.bits()));
        Map<String, Integer> inouts = new LinkedHashMap<>();
        for (int place = 0; !declared.isEmpty() && place < boxes.outputNames().size(); place++) {
            if (declared.contains(boxes.outputNames().get(place))) {
                inouts.putIfAbsent(boxes.outputNames().get(place), firstBoxOutput() + boxes.firstDriver(place));
            }
        }
        return inouts;
    }

    /** One clock for each name that latches are clocked by and nothing in the circuit drives. */
    public List<Clock> namedOutsideClocks() {
        Set<String> seen = new HashSet<>();
        List<Clock> clocks = new ArrayList<>();
        for (Latch latch : latches) {
            Clock clock = latch.clock();
            if (clock.origin() == Clock.Origin.OUTSIDE && !clock.isImplicit() && seen.add(clock.net())) {
                clocks.add(clock);
            }
        }
        return clocks;
    }

    /** What to call an input of the logic: its name, or else its place as AIGER spells it, such as i3 or l0. */
    public String inputName(int position) {
        if (position < inputs.size()) {
            return nameOr(inputs.get(position), 'i', position);
        }
        if (position >= firstBoxOutput()) {
            return boxes.outputNames().get(position - firstBoxOutput());
        }
        int latch = position - inputs.size();
        return nameOr(latches.get(latch).name(), 'l', latch);
    }

    /** What to call an output of the logic: its name, or else its place, such as o3, l0_next or b1. */
    public String outputName(int position) {
        if (position < outputs.size()) {
            return nameOr(outputs.get(position), 'o', position);
        }
        if (position < firstProperty()) {
            return inputName(latchOutput(position - outputs.size())) + "_next";
        }
        if (position >= firstBoxInput()) {
            return boxes.inputNames().get(position - firstBoxInput());
        }
        int clock = position - firstGatedClock();
        return clock < 0 ? properties.literalName(position - firstProperty()) : gatedClocks.get(clock);
    }

    static String nameOr(String name, char kind, int index) {
        return name.isEmpty() ? String.valueOf(kind).concat(Integer.toString(index)) : name;
    }
}
