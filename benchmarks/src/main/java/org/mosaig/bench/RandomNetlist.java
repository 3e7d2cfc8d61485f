package org.mosaig.bench;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mosaig.library.Cell;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.util.BadInputException;

/**
 * A netlist of any size for timers to work on: a library's smallest gates of up to three inputs, and a flip-flop for
 * every seven of them. Each reads recent nets, so paths have a few dozen gates whatever the size.
 */
final class RandomNetlist {
    /** Two clocks that capture each other's data, and an exception, so that pins have several tags. */
    static final String CONSTRAINTS = """
            create_clock -name main -period 4 [get_ports ck0]
            create_clock -name slow -period 6 [get_ports ck1]
            set_clock_uncertainty 0.1 [get_clocks main]
            set_input_delay 0.5 -clock main [get_ports n*]
            set_multicycle_path 2 -setup -from [get_clocks slow] -to [get_clocks main]
            """;

    private static final int INPUTS = 64;
    private static final int KINDS = 12;
    private static final int MOST_PINS = 3;
    private static final int CELLS_FOR_A_FLIP_FLOP = 8;

    /** A cell reads one of so many nets before its own, and one in so many flip-flops is on the slow clock. */
    private static final int REACH = 4096;

    private static final int SLOW_SHARE = 16;

    /** Gates read gates only within a stage of so many cells. Otherwise some path would grow with the netlist. */
    private static final int STAGE = 16_384;

    private final List<LibraryCell> gates;
    private final LibraryCell flipFlop;

    RandomNetlist(CellLibrary library) {
        gates = library.cells().stream()
                .filter(cell -> !cell.pins().isEmpty() && cell.pins().size() <= MOST_PINS && cell.definition() != null)
                .sorted(Comparator.comparingDouble(Cell::area))
                .map(Cell::definition)
                .limit(KINDS)
                .toList();
        flipFlop = library.definitions().values().stream()
                .filter(cell -> cell.register() != null && cell.inputs().size() == 2)
                .min(Comparator.comparingDouble(LibraryCell::area))
                .filter(cell -> !gates.isEmpty())
                .orElseThrow(() -> new BadInputException(library.name() + " needs gates and a plain flip-flop"));
    }

    /** As Verilog. The same size gives the same netlist. */
    void write(int cells, Writer out) throws IOException {
        String inputs = IntStream.range(0, INPUTS).mapToObj(net -> "n" + net).collect(joining(", "));
        out.write("module top (ck0, ck1, " + inputs + ");\ninput ck0, ck1, " + inputs + ";\n");
        for (int net = INPUTS; net < INPUTS + cells; net++) {
            out.write("wire n" + net + ";\n");
        }
        Random random = new Random(1);
        for (int net = INPUTS; net < INPUTS + cells; net++) {
            boolean isRegister = net % CELLS_FOR_A_FLIP_FLOP == 0;
            LibraryCell cell = isRegister ? flipFlop : gates.get(random.nextInt(gates.size()));
            String[] pins = new String[cell.inputs().size() + 1];
            for (int pin = 0; pin < pins.length - 1; pin++) {
                String source = cell.timing().isClock(pin)
                        ? "ck" + (random.nextInt(SLOW_SHARE) == 0 ? 1 : 0)
                        : "n" + fanin(net, isRegister, random);
                pins[pin] = "." + cell.inputs().get(pin).name() + "(" + source + ")";
            }
            pins[pins.length - 1] = "." + cell.outputs().get(0).name() + "(n" + net + ")";
            out.write(cell.name() + " u" + net + " (" + String.join(", ", pins) + ");\n");
        }
        out.write("endmodule\n");
    }

    private static int fanin(int net, boolean isRegister, Random random) {
        int fanin = net - 1 - random.nextInt(Math.min(net, REACH));
        return isRegister || fanin / STAGE == net / STAGE ? fanin : fanin - fanin % CELLS_FOR_A_FLIP_FLOP;
    }
}
