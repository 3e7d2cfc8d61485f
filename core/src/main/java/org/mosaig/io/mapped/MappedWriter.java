package org.mosaig.io.mapped;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.mosaig.io.Circuits;
import org.mosaig.io.Format;
import org.mosaig.io.blif.BlifFrame;
import org.mosaig.io.naming.NetNames;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.RegisterCell;
import org.mosaig.network.design.Box;
import org.mosaig.network.design.Boxes;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.util.BadInputException;
import org.mosaig.util.text.TextSink;

/** Writes a mapped netlist, with the ports, names and latches of the circuit whose logic it is. */
public final class MappedWriter {
    private MappedWriter() {}

    /** Refuses a format that has no cells or tables; {@code target} is what the message calls the file. */
    public static void checkFormat(Format format, String target) {
        if (format != Format.BLIF && format != Format.VERILOG) {
            throw new BadInputException(
                    target + ": " + format.title() + " cannot hold a mapped netlist: write .blif or .v");
        }
    }

    /** Which outputs of a circuit's logic, by position, cannot be written unless a cell drives them alone. */
    public static IntPredicate needsOwnCell(Circuit circuit) {
        NetNames names = new NetNames(circuit, BlifFrame.CELLS, renaming -> {});
        return position -> Nets.isNamed(position, names, circuit.ports());
    }

    /** Writes the netlist, and leaves the stream open. */
    public static void write(
            Circuit source, MappedNetlist netlist, Format format, OutputStream stream, Consumer<String> warnings)
            throws IOException {
        write(source, netlist, List.of(), format, stream, warnings);
    }

    /** The same, with a flip-flop cell for each latch if {@code registers} has any. Only Verilog takes them. */
    public static void write(
            Circuit source,
            MappedNetlist netlist,
            List<RegisterCell> registers,
            Format format,
            OutputStream stream,
            Consumer<String> warnings)
            throws IOException {
        checkFormat(format, "the output");
        if (format == Format.BLIF && !registers.isEmpty()) {
            throw new BadInputException("a netlist with the library's flip-flops can be written as Verilog only");
        }
        Circuits.checkWritable(source.ports(), format);
        TextSink out = new TextSink(stream);
        Circuit sized = withResizedBoxes(source, netlist);
        if (format == Format.BLIF) {
            MappedBlif.write(sized, netlist, out, warnings);
        } else {
            MappedVerilog.write(sized, netlist, registers, out, warnings);
        }
        out.flush();
    }

    /** Gives the flip-flops among the boxes the drive strengths that the netlist has chosen. */
    private static Circuit withResizedBoxes(Circuit source, MappedNetlist netlist) {
        Ports ports = source.ports();
        if (netlist.drivers().tailMap(ports.firstBoxOutput()).isEmpty()) {
            return source;
        }
        List<Box> boxes = new ArrayList<>(ports.boxes().list());
        for (int index = 0; index < boxes.size(); index++) {
            Box box = boxes.get(index);
            int first = ports.firstBoxOutput() + ports.boxes().firstOutput(index);
            for (Cell cell : netlist.drivers()
                    .subMap(first, first + box.outputNets().size())
                    .values()) {
                boxes.set(
                        index,
                        new Box(
                                box.name(),
                                box.type().named(cell.name()),
                                box.parameters(),
                                box.outputNets(),
                                box.openPins(),
                                box.sharedNets()));
            }
        }
        return new Circuit(source.logic(), ports.withBoxes(new Boxes(boxes)));
    }
}
