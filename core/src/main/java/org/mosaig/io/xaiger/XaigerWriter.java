package org.mosaig.io.xaiger;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mosaig.io.aiger.AigerWriter;
import org.mosaig.library.Cell;
import org.mosaig.logic.aig.Aig;
import org.mosaig.logic.aig.AigBuilder;
import org.mosaig.logic.aig.Gates;
import org.mosaig.logic.aig.Literal;
import org.mosaig.logic.sop.Factorizer;
import org.mosaig.network.box.BoxedLogic;
import org.mosaig.network.box.TimedBox;
import org.mosaig.network.box.TimedBoxes;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.Unmapped;
import org.mosaig.network.design.Circuit;
import org.mosaig.util.IntArrays;
import org.mosaig.util.IntList;
import org.mosaig.util.text.TextSink;
import org.mosaig.util.text.Utf8;

/**
 * Writes a design as XAIGER, without its unused boxes and flip-flops. The logic is gates, and a mapping names the gate at
 * the root of each table or cell. So every table and cell gets gates of its own, with a root that is not complemented.
 */
public final class XaigerWriter {
    /** Fills a section. */
    @FunctionalInterface
    private interface Content {
        void write(DataOutputStream out) throws IOException;
    }

    private final BoxedLogic design;
    private final TimedBoxes boxes;
    private final int[] places;
    private final int[] flops;
    private final int inputCount;
    private final IntList fanins = new IntList();

    /** For each input of the logic, its literal in the file. */
    private final int[] inputs;

    private final Gates unhashed = this::addGate;

    private XaigerWriter(BoxedLogic design) {
        this.design = design;
        boxes = design.boxes();
        places = IntStream.range(0, boxes.list().size())
                .filter(place -> !design.unusedBoxes().get(place))
                .toArray();
        flops = IntStream.range(0, design.flopCount())
                .filter(flop -> !design.unusedFlops().get(flop))
                .toArray();
        int[] used = Stream.of(
                        IntStream.range(0, design.firstFlopInput()),
                        Arrays.stream(flops).map(flop -> design.firstFlopInput() + flop),
                        Arrays.stream(places)
                                .flatMap(
                                        place -> IntStream.range(boxes.firstInput(place), boxes.firstInput(place + 1))))
                .flatMapToInt(part -> part)
                .toArray();
        inputCount = used.length;
        inputs = new int[design.logic().inputCount()];
        Arrays.fill(inputs, Literal.NONE);
        for (int i = 0; i < used.length; i++) {
            inputs[used[i]] = Aig.input(i);
        }
    }

    /** Writes the design's own gates, with no mapping. */
    public static void write(BoxedLogic design, OutputStream out) throws IOException {
        XaigerWriter writer = new XaigerWriter(design);
        writer.writeDesign(writer.unhashed.copy(design.logic(), writer.inputs), out);
        out.write('\n');
    }

    /**
     * Writes look-up tables in the place of the design's logic.
     *
     * @param arrivals when each net arrives, so that a table can list its latest input first, for its fastest pin
     */
    public static void writeTables(
            BoxedLogic design, MappedNetlist netlist, IntUnaryOperator arrivals, OutputStream out) throws IOException {
        XaigerWriter writer = new XaigerWriter(design);
        int[] literals = writer.addCells(netlist);
        writer.writeDesign(outputs(netlist, literals), out);
        int[] tables = instances(netlist);
        section('m', out, data -> {
            data.writeInt(tables.length);
            data.writeInt(Arrays.stream(tables)
                    .map(net -> netlist.cell(net).pins().size())
                    .max()
                    .orElse(0));
            for (int net : tables) {
                List<Integer> leaves = Arrays.stream(netlist.fanins(net))
                        .boxed()
                        .sorted(Comparator.comparingInt(leaf -> -arrivals.applyAsInt(leaf)))
                        .toList();
                writeInts(data, Literal.node(literals[net]), leaves.size());
                for (int leaf : leaves) {
                    data.writeInt(Literal.node(literals[leaf]));
                }
            }
        });
        out.write('\n');
    }

    /** Writes a library's cells, each with one output, in the place of the design's logic. */
    public static void writeCells(BoxedLogic design, MappedNetlist netlist, OutputStream out) throws IOException {
        XaigerWriter writer = new XaigerWriter(design);
        int[] literals = writer.addCells(netlist);
        writer.writeDesign(outputs(netlist, literals), out);
        Map<Cell, Integer> kinds = new LinkedHashMap<>();
        int[] instances = instances(netlist);
        Arrays.stream(instances).forEach(net -> kinds.putIfAbsent(netlist.cell(net), kinds.size()));
        section('M', out, data -> {
            writeInts(data, kinds.size(), instances.length);
            for (Cell cell : kinds.keySet()) {
                data.write(Utf8.encode(cell.name() + '\0' + cell.output() + '\0'));
                data.writeInt(cell.pins().size());
                for (Cell.Pin pin : cell.pins()) {
                    data.write(Utf8.encode(pin.name() + '\0'));
                }
            }
            for (int net : instances) {
                writeInts(data, Objects.requireNonNull(kinds.get(netlist.cell(net))), literals[net]);
                writeInts(data, IntArrays.select(literals, netlist.fanins(net)));
            }
        });
        out.write('\n');
    }

    /** A constant is only a literal, and among tables an inverter is too. */
    private static boolean isInstance(Cell cell) {
        return cell.pins().size() > (cell.isTable() ? 1 : 0);
    }

    private static int[] instances(MappedNetlist netlist) {
        return IntStream.range(netlist.inputCount(), netlist.netCount())
                .filter(net -> isInstance(netlist.cell(net)))
                .toArray();
    }

    private static int[] outputs(MappedNetlist netlist, int[] literals) {
        return IntStream.range(0, netlist.outputCount())
                .map(output -> literals[netlist.output(output)])
                .toArray();
    }

    /** Returns the literal of each net. */
    private int[] addCells(MappedNetlist netlist) {
        Factorizer factorizer = new Factorizer(Integer.MAX_VALUE);
        Map<Cell, Aig> structures = new HashMap<>();
        int[] literals = Arrays.copyOf(inputs, netlist.netCount());
        for (int net = netlist.inputCount(); net < literals.length; net++) {
            Aig structure = structures.computeIfAbsent(netlist.cell(net), cell -> Unmapped.factor(cell, factorizer));
            int root = unhashed.copy(structure, IntArrays.select(literals, netlist.fanins(net)))[0];
            boolean hasOwnRoot = structure.gateCount() > 0 && !Literal.isComplemented(root);
            literals[net] = hasOwnRoot || !isInstance(netlist.cell(net)) ? root : addGate(root, root);
        }
        return literals;
    }

    private int addGate(int a, int b) {
        fanins.add(used(Math.min(a, b)));
        fanins.add(Math.max(a, b));
        return Literal.of(inputCount + fanins.size() / 2);
    }

    private static int used(int literal) {
        if (literal < 0) {
            throw new IllegalStateException("the logic reads a box or a flip-flop that is unused");
        }
        return literal;
    }

    /** Everything but the mapping, given the literal of each output of the logic. */
    private void writeDesign(int[] literals, OutputStream out) throws IOException {
        int[] pins = Arrays.stream(places)
                .flatMap(place -> IntStream.range(boxes.firstPin(place), boxes.firstPin(place + 1)))
                .toArray();
        int[] outputs = Stream.of(
                        Arrays.stream(pins),
                        IntStream.range(boxes.pinCount(), design.firstFlopOutput()),
                        Arrays.stream(flops).map(flop -> design.firstFlopOutput() + flop))
                .flatMapToInt(part -> part.map(output -> used(literals[output])))
                .toArray();
        writeGraph(new Aig(inputCount, fanins.toArray(), outputs), out);
        out.write(Utf8.encode("c\n"));
        int sources = design.firstFlopInput() + flops.length;
        section('a', out, data -> writeGraph(functions(), data));
        section('i', out, data -> {
            for (int input = 0; input < boxes.firstInput(0); input++) {
                if (inputs[input] != Literal.NONE) {
                    data.writeInt(
                            Integer.reverseBytes(Float.floatToIntBits((float) boxes.arrival(input, output -> 0))));
                }
            }
        });
        section('h', out, data -> {
            writeInts(data, 1, inputCount, outputs.length, sources, outputs.length - pins.length, places.length);
            for (int place : places) {
                TimedBox box = boxes.list().get(place);
                writeInts(data, box.inputCount(), box.outputCount(), box.type(), box.number());
            }
        });
        for (char letter : new char[] {'r', 's'}) {
            section(letter, out, data -> {
                data.writeInt(flops.length);
                writeInts(data, IntArrays.select(letter == 'r' ? design.flopClasses() : design.flopValues(), flops));
            });
        }
    }

    /** One graph with the outputs of all boxes, in which a black one's are false. */
    private Aig functions() {
        List<TimedBox> used = Arrays.stream(places).mapToObj(boxes.list()::get).toList();
        AigBuilder builder = new AigBuilder(
                used.stream().mapToInt(TimedBox::inputCount).max().orElse(0));
        int[] pins = builder.inputs();
        for (TimedBox box : used) {
            Aig function = box.function();
            Arrays.stream(function == null ? new int[box.outputCount()] : builder.copy(function, pins))
                    .forEach(builder::addOutput);
        }
        return builder.build();
    }

    private static void writeGraph(Aig graph, OutputStream out) throws IOException {
        TextSink sink = new TextSink(out);
        AigerWriter.write(Circuit.of(graph), true, sink);
        sink.flush();
    }

    private static void section(char letter, OutputStream out, Content content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.write(new DataOutputStream(bytes));
        out.write(ByteBuffer.allocate(1 + Integer.BYTES)
                .put((byte) letter)
                .putInt(bytes.size())
                .array());
        bytes.writeTo(out);
    }

    private static void writeInts(DataOutputStream out, int... numbers) throws IOException {
        for (int number : numbers) {
            out.writeInt(number);
        }
    }
}
