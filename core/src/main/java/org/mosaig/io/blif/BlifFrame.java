package org.mosaig.io.blif;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mosaig.io.naming.NetNames;
import org.mosaig.io.naming.Spelling;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.BoxType;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Parameter;
import org.mosaig.network.design.Ports;
import org.mosaig.util.text.TextSink;

/** Writes a BLIF model but for its logic, which the caller puts between {@link #begin} and {@link #end}. */
public final class BlifFrame {
    /** For a model of {@code .names} alone. */
    public static final Spelling TABLES = new Spelling("BLIF", "#", "\\", false, true);

    /** For a model with {@code .gate} or {@code .subckt} lines, where = joins a pin and its net. */
    public static final Spelling CELLS = new Spelling("BLIF", "#=", "\\", false, true);

    /** Stands in a latch's line where it has no clock net. */
    static final String NO_CLOCK = "NIL";

    /** Old tools read lines into fixed buffers. */
    private static final int LINE_WIDTH = 100;

    private final Ports ports;
    private final NetNames names;
    private final TextSink out;

    public BlifFrame(Circuit circuit, Spelling spelling, TextSink out, Consumer<String> warnings) {
        this.ports = circuit.ports();
        boolean hasInstances =
                !ports.boxes().list().isEmpty() || ports.latches().stream().anyMatch(Latch::hasAsynchronousControl);
        this.names = new NetNames(circuit, hasInstances ? CELLS : spelling, warnings);
        this.out = out;
    }

    /** The nets that the logic reads and drives. */
    public NetNames names() {
        return names;
    }

    /** Writes the model's name, ports, clocks, latches and black boxes. */
    public void begin() throws IOException {
        begin(names::output);
    }

    /** The same, where {@code nets} names each input of a latch or a box by its position among the logic's outputs. */
    public void begin(IntFunction<String> nets) throws IOException {
        begin(nets, true);
    }

    /** The same, but without {@code withLatches} the caller writes a cell for each latch. */
    public void begin(IntFunction<String> nets, boolean withLatches) throws IOException {
        out.text(".model ").text(names.model()).newline();
        list(
                ".inputs",
                IntStream.range(0, ports.inputs().size()).mapToObj(names::input).toList());
        list(
                ".outputs",
                IntStream.range(0, ports.outputs().size())
                        .mapToObj(names::output)
                        .toList());
        list(".clock", ports.namedOutsideClocks().stream().map(names::clock).toList());
        for (int i = 0; withLatches && i < ports.latches().size(); i++) {
            Latch latch = ports.latches().get(i);
            String nextState = nets.apply(ports.nextState(i));
            if (latch.hasAsynchronousControl()) {
                yosysCell(i, latch, nextState, names.input(ports.latchOutput(i)));
            } else {
                latch(latch, nextState, names.input(ports.latchOutput(i)));
            }
        }
        for (int box = 0; box < ports.boxes().list().size(); box++) {
            box(box, nets);
        }
    }

    /** Closes the model, and declares each type of black box with every pin that one of its instances has. */
    public void end() throws IOException {
        out.text(".end\n");
        Map<String, Set<BoxType>> types = new LinkedHashMap<>();
        for (Box box : ports.boxes().list()) {
            types.computeIfAbsent(box.type().name(), name -> new LinkedHashSet<>())
                    .add(box.type());
        }
        for (Map.Entry<String, Set<BoxType>> type : types.entrySet()) {
            out.text("\n.model ").text(CELLS.escape(type.getKey())).newline();
            list(".inputs", pins(type.getValue(), BoxType::inputs));
            list(".outputs", pins(type.getValue(), BoxType::outputs));
            out.text(".blackbox\n.end\n");
        }
    }

    private static List<String> pins(Set<BoxType> variants, Function<BoxType, List<String>> side) {
        return variants.stream()
                .map(side)
                .flatMap(List::stream)
                .distinct()
                .map(CELLS::escape)
                .toList();
    }

    private void latch(Latch latch, String nextState, String output) throws IOException {
        Clock clock = latch.clock();
        out.text(".latch ").text(nextState).put(' ').text(output);
        if (clock.trigger() != Clock.Trigger.UNSTATED) {
            out.put(' ').text(clock.trigger().blifName());
            out.put(' ').text(clock.isImplicit() ? NO_CLOCK : names.clock(clock));
        }
        out.put(' ').put(latch.reset().blifDigit()).newline();
    }

    /** BLIF has no asynchronous controls, so such a latch is the cell that Yosys would write, such as $_DFF_PN0_. */
    private void yosysCell(int index, Latch latch, String nextState, String output) throws IOException {
        boolean isEdge = latch.clock().trigger().isEdge();
        Clock clear = latch.clear();
        Clock preset = latch.preset();
        String yielding = names.inner(index) + "_clear";
        if (clear != null && preset != null && latch.presetWins()) {
            // In Yosys's cells the clear wins.
            out.text(".names " + names.clock(clear) + " " + names.clock(preset) + " " + yielding + "\n");
            out.text((clear.trigger().isInverted() ? "0" : "1")
                    + (preset.trigger().isInverted() ? "1" : "0") + " 1\n");
        }
        out.text(isEdge ? ".subckt $_DFF" : ".subckt $_DLATCH");
        if (clear != null && preset != null) {
            out.text("SR_" + polarity(latch.clock()) + polarity(preset) + (latch.presetWins() ? "P" : polarity(clear))
                    + "_");
            pin("S", names.clock(preset));
            pin("R", latch.presetWins() ? yielding : names.clock(clear));
        } else {
            Clock control = Objects.requireNonNull(clear != null ? clear : preset);
            out.text("_" + polarity(latch.clock()) + polarity(control) + (clear != null ? "0_" : "1_"));
            pin("R", names.clock(control));
        }
        pin(isEdge ? "C" : "E", names.clock(latch.clock()));
        pin("D", nextState);
        pin("Q", output);
        out.newline();
        if (latch.reset().isKnown()) {
            out.text(".attr init ").put(latch.reset().blifDigit()).newline();
        }
    }

    private static String polarity(Clock signal) {
        return signal.trigger().isInverted() ? "N" : "P";
    }

    private void box(int index, IntFunction<String> nets) throws IOException {
        Box box = ports.boxes().list().get(index);
        out.text(".subckt ").text(CELLS.escape(box.type().name()));
        pins(box, box.type().inputs(), ports.firstBoxInput() + ports.boxes().firstInput(index), nets);
        pins(box, box.type().outputs(), ports.firstBoxOutput() + ports.boxes().firstOutput(index), names::input);
        out.newline();
        if (!box.name().isEmpty()) {
            out.text(".cname ").text(TABLES.escape(box.name())).newline();
        }
        for (Parameter parameter : box.parameters()) {
            out.text(".param ").text(TABLES.escape(parameter.name())).put(' ');
            // Within a string, an octal escape keeps # from starting a comment.
            out.text(parameter.blif().replace("#", "\\043")).newline();
        }
    }

    private void pins(Box box, List<String> pins, int firstPosition, IntFunction<String> nets) throws IOException {
        for (int i = 0; i < pins.size(); i++) {
            if (!box.openPins().contains(pins.get(i))) {
                pin(CELLS.escape(pins.get(i)), nets.apply(firstPosition + i));
            }
        }
    }

    private void pin(String pin, String net) throws IOException {
        out.put(' ').text(pin).put('=').text(net);
    }

    private void list(String keyword, List<String> nets) throws IOException {
        if (nets.isEmpty()) {
            return;
        }
        out.text(keyword);
        int width = 0;
        for (String net : nets) {
            if (width > LINE_WIDTH) {
                out.text(" \\\n");
                width = 0;
            }
            out.put(' ').text(net);
            width += net.length() + 1;
        }
        out.newline();
    }
}
