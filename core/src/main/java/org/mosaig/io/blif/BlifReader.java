package org.mosaig.io.blif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.mosaig.io.wiring.Definition;
import org.mosaig.io.wiring.Elaboration;
import org.mosaig.io.wiring.Model;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock.Trigger;
import org.mosaig.network.design.Latch.Reset;
import org.mosaig.util.BadInputException;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;
import org.mosaig.util.text.Utf8;

/** Reads BLIF as SIS, ABC, Yosys and VTR write it. */
public final class BlifReader {
    /** Delays, loads and attributes: none of them changes the function. */
    private static final Set<String> ANNOTATIONS = Set.of("""
            .area .delay .wire .wire_load_slope .cycle .clock_event .and_gate_delay .latch_order .attr .attrib .param
            .cname .input_arrival .default_input_arrival .output_required .default_output_required .input_required
            .output_arrival .input_drive .default_input_drive .max_input_load .default_max_input_load .output_load
            .default_output_load""".split("\\s", -1));

    /** Yosys leaves these without a table when it is asked to. */
    private static final Map<String, Integer> IMPLIED_CONSTANTS =
            Map.of("$false", Literal.FALSE, "$true", Literal.TRUE, "$undef", Literal.FALSE);

    private final TextSource source;
    private final Consumer<String> warnings;
    private final LogicalLines statements;
    private final Covers covers;
    private final IntList clocks = new IntList();
    private final BitSet readByLogic = new BitSet();

    /** The nets on the pins of instances, which may drive them. */
    private final BitSet atInstance = new BitSet();

    /** The nets that tables drive, in their order. */
    private final IntList computed = new IntList();

    private boolean listsInputs;
    private boolean listsOutputs;
    private boolean isBlackBox;
    private boolean ended;
    private boolean annotated;

    private BlifReader(TextSource source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
        this.statements = new LogicalLines(source);
        this.covers = new Covers(statements, source);
    }

    /** Reads a source that has at least one statement. */
    public static Circuit read(TextSource source, ReadOptions options, Consumer<String> warnings) {
        BlifReader reader = new BlifReader(source, warnings);
        List<Model> models = new ArrayList<>();
        reader.statements.next();
        do {
            models.add(reader.readModel());
        } while (!reader.statements.words().isEmpty());
        if (!reader.ended && models.get(models.size() - 1).outputs().length == 0) {
            throw source.error("the file is truncated: it ends before the model's outputs and its .end");
        }
        Circuit circuit =
                Elaboration.of(models.stream().map(Definition::of).toList(), options, reader.ended, source, warnings);
        if (!reader.ended) {
            warnings.accept(source.at(source.lineNumber(), "there is no .end; check that the file is whole"));
        }
        return circuit;
    }

    private Model readModel() {
        boolean named = keyword().equals(".model");
        if (!named && ended) {
            throw error("expected .model after .end, but found " + Utf8.quote(keyword()));
        }
        Model model = new Model(named ? String.join(" ", arguments()) : "", source);
        if (named) {
            statements.next();
        }
        while (!atEndOfModel()) {
            if (keyword().equals(".names")) {
                readTable(model);
            } else if (keyword().equals(".exdc")) {
                skipDontCares();
            } else if (Subcircuit.KEYWORDS.contains(keyword())) {
                readInstance(model);
            } else {
                readDirective(model);
                statements.next();
            }
        }
        ended = keyword().equals(".end");
        while (keyword().equals(".end")) {
            statements.next();
        }
        driveImpliedNets(model);
        inferPorts(model);
        readByLogic.clear();
        covers.requireSingleOutputs(net -> !model.isDriven(net) && !atInstance.get(net));
        atInstance.clear();
        if (isBlackBox) {
            model.markBlackBox(List.of(), "", false);
            isBlackBox = false;
        }
        return model;
    }

    private boolean atEndOfModel() {
        return keyword().isEmpty() || keyword().equals(".end") || keyword().equals(".model");
    }

    private void readDirective(Model model) {
        switch (keyword()) {
            case ".inputs", ".input" -> addPorts(model, true);
            case ".outputs", ".output" -> addPorts(model, false);
            case ".clock" -> arguments().forEach(name -> clocks.add(model.net(name)));
            case ".latch" -> readLatch(model, arguments());

            case ".conn", ".barbuf" -> readWire(model, arguments());
            case ".blackbox" -> isBlackBox = true;
            case ".mlatch" -> throw error("a latch from a genlib library (.mlatch) is not read: write it as a .latch");
            case ".search" -> throw error(".search is not followed: append that file's models to this file");
            case ".start_kiss" -> throw error("a state table (.start_kiss) is no logic yet: encode its states first");
            default -> skipAnnotation();
        }
    }

    private void skipAnnotation() {
        if (!ANNOTATIONS.contains(keyword())) {
            String fault = statements.isRow() ? " stands outside any .names table" : " is no directive of BLIF";
            throw error(Utf8.quote(keyword()) + fault);
        }
        if (!annotated) {
            annotated = true;
            warnings.accept(source.at(statements.line(), keyword() + " and other annotations are not kept"));
        }
    }

    /** Keeping the function exactly is right whatever the don't-cares are. */
    private void skipDontCares() {
        warnings.accept(source.at(statements.line(), "the external don't-cares (.exdc) are neither used nor kept"));
        while (!atEndOfModel()) {
            statements.next();
        }
    }

    private void addPorts(Model model, boolean areInputs) {
        listsInputs |= areInputs;
        listsOutputs |= !areInputs;
        for (String name : arguments()) {
            int net = model.addPin(name, areInputs);
            if (!areInputs) {
                readByLogic.set(net);
            }
        }
    }

    /** As the format has it, a model that lists no ports has what nothing drives as inputs, and what nothing reads as outputs. */
    private void inferPorts(Model model) {
        if (ended && !listsInputs && !listsOutputs && model.instances().isEmpty()) {
            readByLogic.stream()
                    .filter(net -> !model.isDriven(net))
                    .forEach(net -> model.addPin(model.netName(net), true));
            Arrays.stream(computed.toArray())
                    .filter(net -> !readByLogic.get(net))
                    .forEach(net -> model.addPin(model.netName(net), false));
        }
        computed.clear();
        listsInputs = false;
        listsOutputs = false;
    }

    private void readTable(Model model) {
        List<String> names = arguments();
        if (names.isEmpty()) {
            throw error(".names needs at least the net that it drives");
        }
        int line = statements.line();
        int[] inputs = new int[names.size() - 1];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = operand(model, names.get(i));
        }
        int output = model.net(names.get(inputs.length));
        computed.add(output);
        model.drive(output, covers.read(inputs, model.wiring()), line);
    }

    private void readWire(Model model, List<String> nets) {
        if (nets.size() != 2) {
            throw error(keyword() + " takes two nets");
        }
        model.drive(model.net(nets.get(1)), operand(model, nets.get(0)));
    }

    private void readLatch(Model model, List<String> words) {
        if (words.size() < 2 || words.size() > 5) {
            throw error("a latch is '.latch INPUT OUTPUT [TYPE CLOCK] [INITIAL]'");
        }
        boolean clocked = words.size() >= 4;
        Trigger trigger = clocked ? trigger(words.get(2)) : Trigger.UNSTATED;
        int clock = clocked && !words.get(3).equals(BlifFrame.NO_CLOCK) ? model.net(words.get(3)) : Literal.NONE;
        Reset reset = words.size() % 2 == 1 ? reset(words.get(words.size() - 1)) : Reset.UNKNOWN;
        int nextState = operand(model, words.get(0));
        model.addRegister(
                new Model.Register(model.net(words.get(1)), nextState, reset, trigger, clock), statements.line());
    }

    private Trigger trigger(String word) {
        for (Trigger trigger : Trigger.values()) {
            if (trigger.blifName().equals(word)) {
                return trigger;
            }
        }
        throw error("a latch's type is re, fe, ah, al or as, not " + Utf8.quote(word));
    }

    private Reset reset(String word) {
        for (Reset reset : Reset.values()) {
            if (word.length() == 1 && word.charAt(0) == reset.blifDigit()) {
                return reset;
            }
        }
        throw error("a latch's initial (reset) value is 0, 1, 2 or 3, not " + Utf8.quote(word));
    }

    /** Reads an instance, and the lines after it that give its name, parameters and attributes. */
    private void readInstance(Model model) {
        Subcircuit instance = new Subcircuit(statements, source, name -> {
            atInstance.set(model.net(name));
            return operand(model, name);
        });
        while (statements.next() && Subcircuit.DETAILS.contains(keyword())) {
            if (!instance.readDetail(model)) {
                skipAnnotation();
            }
        }
        model.addInstance(instance.finish());
    }

    /** A declared clock that logic reads is an input like any other. */
    private void driveImpliedNets(Model model) {
        IMPLIED_CONSTANTS.forEach((name, value) -> {
            int net = model.findNet(name);
            if (net != Literal.NONE && !model.isDriven(net)) {
                model.drive(net, value);
            }
        });
        for (int clock : clocks.toArray()) {
            if (!model.isDriven(clock)) {
                if (isBlackBox || readByLogic.get(clock)) {
                    model.addInput(clock);
                }
                model.addPort(model.netName(clock), new Model.Port(true, new int[] {clock}, false));
            }
        }
        clocks.clear();
    }

    private int operand(Model model, String name) {
        int net = model.net(name);
        readByLogic.set(net);
        return net;
    }

    /** The statement's first word; empty at the end of the file. */
    private String keyword() {
        return statements.words().isEmpty() ? "" : statements.words().get(0);
    }

    private List<String> arguments() {
        return statements.words().subList(1, statements.words().size());
    }

    private BadInputException error(String cause) {
        return source.malformed(statements.line(), cause);
    }
}
