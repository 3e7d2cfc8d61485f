package org.mosaig.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mosaig.network.design.Boxes;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Clock;
import org.mosaig.network.design.Latch;
import org.mosaig.network.design.Ports;
import org.mosaig.network.design.Properties;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.Phrases;
import org.mosaig.util.text.Utf8;

/** What each format cannot hold. */
final class Capabilities {
    private Capabilities() {}

    static void check(Ports ports, Format format) {
        boolean isNetlist = format == Format.BLIF || format == Format.VERILOG || format == Format.BENCH;
        if (isNetlist && ports.properties().count() > 0) {
            throw refusal(format, describe(ports.properties()), "AIGER (.aig or .aag)");
        }
        if (format == Format.BLIF && !ports.inouts().isEmpty()) {
            throw refusal(
                    format,
                    "the inout port "
                            + Utf8.quote(ports.inouts().keySet().iterator().next()),
                    "Verilog");
        }
        if (hasOneClock(format)) {
            refuseBoxesAndAsynchronousControls(ports, format);
        }
        if (hasOneClock(format) && !ports.usedGatedClocks().isEmpty()) {
            List<String> clocks = ports.usedGatedClocks().stream()
                    .mapToObj(ports.gatedClocks()::get)
                    .toList();
            String names = Phrases.some(clocks.size(), i -> Utf8.quote(clocks.get(i)));
            throw refusal(format, "a clock that logic computes: " + names, "BLIF or Verilog");
        }
        for (int latch = 0; format == Format.VERILOG && latch < ports.latches().size(); latch++) {
            Clock clock = ports.latches().get(latch).clock();
            if (clock.trigger() == Clock.Trigger.ASYNCHRONOUS
                    || (!clock.trigger().isEdge() && clock.isImplicit())) {
                String name = Utf8.quote(ports.inputName(ports.latchOutput(latch)));
                throw refusal(format, "the latch " + name + ", which has neither a clock edge nor an enable", "BLIF");
            }
        }
    }

    private static void refuseBoxesAndAsynchronousControls(Ports ports, Format format) {
        Boxes boxes = ports.boxes();
        if (!boxes.list().isEmpty()) {
            String names = Phrases.some(
                    boxes.list().size(),
                    box -> Utf8.quote(boxes.name(box)) + " of type "
                            + Utf8.quote(boxes.list().get(box).type().name()));
            throw refusal(format, "a black box: " + names, "BLIF or Verilog");
        }
        List<Latch> latches =
                ports.latches().stream().filter(Latch::hasAsynchronousControl).toList();
        if (!latches.isEmpty()) {
            String names =
                    Phrases.some(latches.size(), i -> Utf8.quote(latches.get(i).name()));
            throw refusal(format, "the asynchronous set or reset of " + names, "BLIF or Verilog");
        }
    }

    /** One clock and one edge are what AIGER and BENCH mean anyway. Anything else must not pass unremarked. */
    static void warnOfClocks(Ports ports, Format format, Consumer<String> warnings) {
        if (!hasOneClock(format) || ports.latches().isEmpty()) {
            return;
        }
        List<Clock> clocks = ports.latches().stream()
                .map(Latch::clock)
                .filter(clock -> !clock.equals(Clock.GLOBAL))
                .distinct()
                .toList();
        if (clocks.size() > 1 || (clocks.size() == 1 && clocks.get(0).trigger() != Clock.Trigger.RISING_EDGE)) {
            warnings.accept(format.title() + " steps all latches together, so it does not record their clocks ("
                    + Phrases.some(clocks.size(), i -> describe(clocks.get(i))) + "); BLIF does");
        }
    }

    /** What a format that {@link #check} accepts can hold of a circuit. */
    static Circuit held(Circuit circuit, Format format, Consumer<String> warnings) {
        List<String> kept = circuit.ports().gatedClocks();
        if (!hasOneClock(format) || kept.isEmpty()) {
            return circuit;
        }
        warnings.accept(format.title() + " has no inner nets, so those marked keep are left out ("
                + Phrases.some(kept.size(), i -> Utf8.quote(kept.get(i))) + ")");
        return circuit.withoutKeptNets();
    }

    static boolean hasOneClock(Format format) {
        return format == Format.AIGER || format == Format.ASCII_AIGER || format == Format.BENCH;
    }

    private static String describe(Clock clock) {
        return clock.trigger().blifName() + " " + (clock.isImplicit() ? "NIL" : Utf8.quote(clock.net()));
    }

    /** The first of each kind, so that every kind is named. */
    private static String describe(Properties properties) {
        List<String> parts = new ArrayList<>();
        describe("the bad-state property b0", properties.bad(), parts);
        describe("the invariant constraint c0", properties.constraints(), parts);
        describe("the justice property j0", properties.justice(), parts);
        describe("the fairness constraint f0", properties.fairness(), parts);
        return String.join(", ", parts);
    }

    private static void describe(String first, List<String> names, List<String> parts) {
        if (!names.isEmpty()) {
            parts.add(first
                    + (names.get(0).isEmpty() ? "" : " " + Utf8.quote(names.get(0)))
                    + (names.size() > 1 ? " (and " + (names.size() - 1) + " more)" : ""));
        }
    }

    private static BadInputException refusal(Format format, String what, String instead) {
        return new BadInputException(format.title() + " cannot hold " + what + "; write " + instead + " instead");
    }
}
