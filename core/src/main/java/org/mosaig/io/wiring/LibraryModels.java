package org.mosaig.io.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Keeping.Extent;
import org.mosaig.network.design.Latch;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;

/** The cells of a library as models: logic, a flip-flop, or a black box where the library gives no plain function. */
final class LibraryModels {
    private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[[0-9]{1,9}]");

    private LibraryModels() {}

    static Model of(LibraryCell cell, TextSource source) {
        Model box = box(cell, source);
        if (!cell.isUnderstood()) {
            return box;
        }
        Model model = withFunction(cell, withPins(cell, source));
        model.setAsBox(
                box, cell.isSpecial() ? Extent.MARKED : cell.register() != null ? Extent.FLIP_FLOPS : Extent.ALL);
        return model;
    }

    static Model box(LibraryCell cell, TextSource source) {
        Model box = withPins(cell, source);
        Set<String> controls = cell.inputs().stream()
                .filter(LibraryCell.Input::isControl)
                .map(LibraryCell.Input::name)
                .collect(Collectors.toUnmodifiableSet());
        box.markBlackBox(List.of(), "", true, controls);
        return box;
    }

    private static Model withPins(LibraryCell cell, TextSource source) {
        Model model = Model.ofCell(cell.name(), source);
        addPins(model, cell.inputs().stream().map(LibraryCell.Input::name).toList(), true);
        addPins(model, cell.outputs().stream().map(LibraryCell.Output::name).toList(), false);
        cell.supplies().forEach(pin -> model.addPort(pin, Model.Port.SUPPLY));
        return model;
    }

    private static Model withFunction(LibraryCell cell, Model model) {
        int state = cell.register() == null ? Literal.FALSE : stateNet(cell, model);
        int[] operands = IntStream.concat(
                        cell.inputs().stream().mapToInt(pin -> model.net(pin.name())), IntStream.of(state))
                .toArray();
        ToIntFunction<@Nullable Aig> copy =
                function -> function == null ? Literal.FALSE : model.wiring().copy(function, operands)[0];
        LibraryCell.Register register = cell.register();
        int complement = Literal.not(state);
        if (register != null && register.stateWhileBoth() == register.complementWhileBoth()) {
            // The inverted output is no complement while the clear and the preset both act.
            int both = model.wiring().and(copy.applyAsInt(register.clear()), copy.applyAsInt(register.preset()));
            complement = switch (register.complementWhileBoth()) {
                case LOW -> model.wiring().and(complement, Literal.not(both));
                case HIGH -> model.wiring().or(complement, both);
                case UNKNOWN -> complement;
            };
        }
        for (LibraryCell.Output output : cell.outputs()) {
            if (model.net(output.name()) != state) {
                int value = copy.applyAsInt(output.function());
                model.drive(model.net(output.name()), value == Literal.not(state) ? complement : value);
            }
        }
        if (register != null) {
            int clock = copy.applyAsInt(register.clock());
            boolean falls = Literal.isComplemented(clock);
            int clear = copy.applyAsInt(register.clear());
            int preset = copy.applyAsInt(register.preset());
            model.addRegister(
                    new Model.Register(
                            state,
                            copy.applyAsInt(register.next()),
                            Latch.Reset.UNKNOWN,
                            falls ? Clock.Trigger.FALLING_EDGE : Clock.Trigger.RISING_EDGE,
                            Literal.notIf(clock, falls),
                            clear,
                            preset,
                            register.stateWhileBoth() == LibraryCell.Level.HIGH),
                    0);
        }
        return model;
    }

    /** A filler or a tap, which libraries of timing leave out, if nothing but supplies is connected to the instance. */
    static @Nullable Model ofFiller(Instance instance, TextSource source) {
        if (!instance.connections().stream().allMatch(connection -> Supplies.isName(connection.port()))) {
            return null;
        }
        Model model = Model.ofCell(instance.model(), source);
        model.markBlackBox(List.of(), "", true);
        return model;
    }

    /** The output that shows the state as it is, so that the latch takes the name of that output's net. */
    private static int stateNet(LibraryCell cell, Model model) {
        for (LibraryCell.Output output : cell.outputs()) {
            Aig function = output.function();
            if (function != null
                    && function.output(0) == Aig.input(cell.inputs().size())) {
                return model.net(output.name());
            }
        }
        return model.newBit("IQ");
    }

    /** BLIF connects each bit of a bus by itself, and Verilog the whole bus, whose first pin counts least. */
    private static void addPins(Model model, List<String> pins, boolean isInput) {
        Map<String, IntList> buses = new LinkedHashMap<>();
        for (String pin : pins) {
            int net = model.addPin(pin, isInput);
            Matcher bit = BUS_BIT.matcher(pin);
            if (bit.matches()) {
                buses.computeIfAbsent(bit.group(1), bus -> new IntList()).add(net);
            }
        }
        buses.forEach((bus, nets) -> model.addPort(bus, new Model.Port(isInput, nets.toArray(), false)));
    }
}
