package org.mosaig.map.cell;

import java.util.Arrays;
import java.util.Comparator;
import org.mosaig.library.TimedCell;
import org.mosaig.library.TimedLibrary;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.Literal;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.sta.Constraints;
import org.mosaig.sta.Constraints.Sink;
import org.mosaig.sta.Constraints.Source;
import org.mosaig.sta.Timer;

/** What to assume around logic that a flow has cut out of its design. Most of its ports are flip-flops that it does not show. */
public final class HiddenPorts {
    /** An output is taken to drive as much as so many of the smallest inverters. */
    private static final int READERS = 2;

    private final TimedLibrary library;
    private final Source source;
    private final Sink sink;

    /** For a Liberty library. The weakest buffer stands for a flip-flop's output stage. */
    public HiddenPorts(TimedLibrary library) {
        this.library = library;
        TimedCell driver = library.usable().stream()
                .filter(TimedCell::isBuffer)
                .findFirst()
                .orElseGet(library::inverter);
        source = new Source(0, driver.number(), 0, 0);
        sink = Sink.of(0, READERS * library.inverter().capacitance(0), false);
    }

    /** Ideal ports would let an input drive any number of cells at no cost, so they get a driver and a load. */
    public Constraints insteadOf(Constraints ideal) {
        Source[] inputs = ideal.inputs().clone();
        Arrays.fill(inputs, source);
        return ideal.with(
                inputs,
                Arrays.stream(ideal.outputs())
                        .map(port -> sink.at(port.required()))
                        .toArray(Sink[]::new));
    }

    /** Frees the outputs from {@code first} on that only pass an input on. Many are clock pins, which must get no buffers. */
    public static Constraints withoutWires(Constraints constraints, Aig logic, int first) {
        Sink[] outputs = constraints.outputs().clone();
        for (int output = first; output < outputs.length; output++) {
            int literal = logic.output(output);
            if (!logic.isGate(Literal.node(literal)) && !Literal.isComplemented(literal)) {
                outputs[output] = outputs[output].asClockPin();
            }
        }
        return constraints.with(constraints.inputs(), outputs);
    }

    /** The time that a port's load costs its driver, in ns. */
    public float loadDelay() {
        return wireDelay(source, sink);
    }

    /** The part of a period that the smallest flip-flop takes: from its clock to its output, and its setup time. */
    public float registerDelay() {
        return library.all(cell -> true).stream()
                .flatMap(cell -> FlipFlopCell.of(cell).stream())
                .min(Comparator.comparingDouble(flop -> flop.cell().definition().area()))
                .map(flop -> wireDelay(
                        new Source(0, flop.cell().number(), 0, 0),
                        new Sink(0, 0, flop.cell().number(), Literal.node(flop.data()), false)))
                .orElse(0f);
    }

    private float wireDelay(Source from, Sink to) {
        Constraints ports = Constraints.plain(1, 1, 0).with(new Source[] {from}, new Sink[] {to});
        return new Timer(new MappedNetlist.Builder(1).build(0), library, ports).delay();
    }
}
