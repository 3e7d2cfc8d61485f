package org.mosaig.io.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mosaig.library.LibraryCell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSource;

/** The cells of a library as models: logic, a flip-flop, or a black box where the library gives no plain function. */
final class LibraryModels {
    private static final Pattern BUS_BIT = Pattern.compile("(.+)\\[[0-9]{1,9}]");

    private LibraryModels() {}

    static Model of(LibraryCell cell, TextSource source) {
        Model model = Model.ofCell(cell.name(), source);
        addPins(model, cell.inputs().stream().map(LibraryCell.Input::name).toList(), true);
        addPins(model, cell.outputs().stream().map(LibraryCell.Output::name).toList(), false);
        if (!cell.isUnderstood()) {
            model.markBlackBox(List.of(), "", true);
            return model;
        }
        int state = cell.register() == null ? Literal.FALSE : stateNet(cell, model);
        int[] operands = IntStream.concat(
                        cell.inputs().stream().mapToInt(pin -> model.net(pin.name())), IntStream.of(state))
                .toArray();
        ToIntFunction<@Nullable Aig> copy =
                function -> function == null ? Literal.FALSE : model.wiring().copy(function, operands)[0];
        for (LibraryCell.Output output : cell.outputs()) {
            if (model.net(output.name()) != state) {
                model.drive(model.net(output.name()), copy.applyAsInt(output.function()));
            }
        }
        LibraryCell.Register register = cell.register();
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
                            register.clearWins() ? clear : model.wiring().and(clear, Literal.not(preset)),
                            preset),
                    0);
        }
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
