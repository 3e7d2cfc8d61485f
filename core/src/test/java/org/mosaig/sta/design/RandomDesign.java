package org.mosaig.sta.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.library.CellLibrary;
import org.mosaig.library.LibraryCell;
import org.mosaig.network.flat.FlatDesign;
import org.mosaig.network.flat.FlatDesign.Tie;

/**
 * A random netlist of sky130 cells, with flip-flops on both edges, latches, gated, divided and selected clocks,
 * three-state buses and ties. Its ports are ck0, ck1, in0… and out0…. The register {@code divider} halves ck0.
 */
final class RandomDesign {
    static final int INPUTS = 6;
    static final int OUTPUTS = 5;

    private static final String PREFIX = "sky130_fd_sc_hd__";
    private static final List<String> GATES = List.of(
            "inv_1",
            "inv_4",
            "buf_2",
            "nand2_1",
            "nor2_2",
            "nand3b_1",
            "a21oi_1",
            "o22ai_1",
            "xor2_1",
            "xnor2_2",
            "mux2_1",
            "mux2i_1",
            "and4_1",
            "or2_4",
            "maj3_1",
            "ha_1",
            "fa_1",
            "a2bb2o_1");
    private static final List<String> FLIP_FLOPS =
            List.of("dfxtp_1", "dfxtp_2", "dfrtp_1", "dfrtn_1", "dfstp_1", "dfxbp_1", "sdfxtp_1", "edfxtp_1");
    private static final List<String> LATCHES = List.of("dlxtp_1", "dlxtn_1", "dlrtp_1", "dlxbn_1");
    private static final List<String> OTHERS =
            List.of("conb_1", "ebufn_1", "einvp_1", "clkinv_1", "clkbuf_2", "dlclkp_1", "and2_1", "or2_1", "nor2_1");
    private static final List<String> CLOCK_PINS = List.of("CLK", "CLK_N", "GATE", "GATE_N");
    private static final int REGISTERS = 12;
    private static final int ON_PORT_CLOCKS = 4;
    private static final int LOGIC = 45;

    private final Random random;
    private final CellLibrary library;
    private final FlatDesign.Builder builder = new FlatDesign.Builder("top");
    private final List<String> names = new ArrayList<>();
    private final List<Integer> signals = new ArrayList<>();
    private final List<Integer> clocks = new ArrayList<>();

    /** No gated register is behind these. OpenSTA would take that for a loop, and cut it where it meets it. */
    private final List<Integer> enables = new ArrayList<>();

    private RandomDesign(Random random, CellLibrary library) {
        this.random = random;
        this.library = library;
    }

    static FlatDesign of(Random random, CellLibrary library) {
        return new RandomDesign(random, library).build();
    }

    static boolean mayUse(String cell) {
        return Stream.of(GATES, FLIP_FLOPS, LATCHES, OTHERS)
                .flatMap(List::stream)
                .anyMatch(kind -> cell.equals(PREFIX + kind));
    }

    private FlatDesign build() {
        for (int i = 0; i < 2 + INPUTS; i++) {
            (i < 2 ? clocks : signals).add(net());
            builder.addPort(i < 2 ? "ck" + i : "in" + (i - 2), true, i);
        }
        int[] outputs = IntStream.range(0, OUTPUTS).map(i -> net()).toArray();
        IntStream.range(0, OUTPUTS).forEach(i -> builder.addPort("out" + i, false, outputs[i]));
        List<Integer> states =
                IntStream.range(0, REGISTERS).mapToObj(i -> net()).toList();
        signals.addAll(states);
        enables.addAll(signals.subList(0, INPUTS + ON_PORT_CLOCKS));
        if (random.nextInt(3) == 0) {
            signals.add(net());
            add("tie", "conb_1", signals.get(signals.size() - 1), FlatDesign.NONE);
        }
        for (int gate = 0; gate < LOGIC; gate++) {
            addLogic(gate < LOGIC - OUTPUTS ? net() : outputs[LOGIC - 1 - gate]);
        }
        addClocks();
        boolean hasLatches = random.nextBoolean();
        for (int i = 0; i < REGISTERS; i++) {
            int clock = pick(i < ON_PORT_CLOCKS ? clocks.subList(0, 2) : clocks);
            // OpenSTA lets data through a latch under only one of its clocks, so no latch has the selected one.
            boolean isLatch = hasLatches && random.nextInt(3) == 0 && clock != clocks.get(clocks.size() - 1);
            addRegister(pick(isLatch ? LATCHES : FLIP_FLOPS), clock, states.get(i));
        }
        return builder.build(names::get, net -> "n" + net);
    }

    private void addLogic(int output) {
        if (random.nextInt(20) == 0) {
            for (int driver = random.nextInt(2); driver < 2; driver++) {
                add("t" + names.size(), pick(List.of("ebufn_1", "einvp_1")), signal(), signal(), output);
            }
            signals.add(output);
            return;
        }
        String kind = pick(GATES);
        LibraryCell cell = cell(kind);
        int inputs = cell.inputs().size();
        int[] nets = IntStream.range(0, inputs + cell.outputs().size())
                .map(pin -> pin < inputs ? signal() : pin == inputs ? output : net())
                .toArray();
        add("g" + names.size(), kind, nets);
        IntStream.range(inputs, nets.length).forEach(pin -> signals.add(nets[pin]));
    }

    private void addClocks() {
        int half = net();
        int back = net();
        add("divider", "dfxtp_1", clocks.get(0), back, half);
        add("toggle", "inv_1", half, back);
        clocks.add(half);
        for (int i = random.nextInt(3) == 0 ? 0 : 3; i > 0; i--) {
            int made = net();
            String name = "c" + names.size();
            switch (random.nextInt(4)) {
                case 0 -> add(name, pick(List.of("clkinv_1", "clkbuf_2")), pick(clocks), made);
                case 1 -> add(name, "dlclkp_1", pick(clocks), signal(), made);
                default ->
                    add(name, pick(List.of("and2_1", "or2_1", "nand2_1", "nor2_1")), pick(clocks), pick(enables), made);
            }
            clocks.add(made);
        }
        clocks.add(net());
        add("select", "mux2_1", clocks.get(0), clocks.get(1), signals.get(0), clocks.get(clocks.size() - 1));
    }

    private void addRegister(String kind, int clock, int state) {
        LibraryCell cell = cell(kind);
        int inputs = cell.inputs().size();
        int[] nets = new int[inputs + cell.outputs().size()];
        for (int pin = 0; pin < inputs; pin++) {
            nets[pin] = CLOCK_PINS.contains(cell.inputs().get(pin).name()) ? clock : signal();
        }
        for (int pin = inputs; pin < nets.length; pin++) {
            nets[pin] = pin == nets.length - 1 ? state : FlatDesign.NONE;
        }
        add((LATCHES.contains(kind) ? "l" : "r") + names.size(), kind, nets);
    }

    /** Half of the time a recent one, so that paths get long. */
    private int signal() {
        return random.nextBoolean() ? pick(signals) : signals.get(signals.size() - 1 - random.nextInt(8));
    }

    private <T> T pick(List<T> from) {
        return from.get(random.nextInt(from.size()));
    }

    private int net() {
        return builder.addNet(Tie.FREE);
    }

    private LibraryCell cell(String kind) {
        return Objects.requireNonNull(library.definitions().get(PREFIX + kind), kind);
    }

    private void add(String name, String kind, int... nets) {
        builder.addInstance(cell(kind), nets);
        names.add(name);
    }

    /** Each port is the first of the design's nets with its own number. */
    static String verilog(FlatDesign design) {
        List<String> ports =
                IntStream.range(0, design.portCount()).mapToObj(design::pinName).toList();
        StringBuilder text = new StringBuilder("module top (" + String.join(", ", ports) + ");\n");
        for (int net = 0; net < design.netCount(); net++) {
            String kind = net >= ports.size() ? "wire" : design.isDriver(net) ? "input" : "output";
            text.append(kind + " " + netName(design, net) + ";\n");
        }
        for (int instance = 0; instance < design.instanceCount(); instance++) {
            text.append(IntStream.range(design.firstPin(instance), design.firstPin(instance + 1))
                    .filter(pin -> design.net(pin) != FlatDesign.NONE)
                    .mapToObj(pin -> "." + design.cellPinName(pin) + "(" + netName(design, design.net(pin)) + ")")
                    .collect(Collectors.joining(
                            ", ", design.cell(instance).name() + " " + design.instanceName(instance) + " (", ");\n")));
        }
        return text + "endmodule\n";
    }

    private static String netName(FlatDesign design, int net) {
        return net < design.portCount() ? design.pinName(net) : design.netName(net);
    }
}
