package org.mosaig.io.mapped;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.mosaig.io.verilog.Identifiers;
import org.mosaig.io.verilog.InstanceNames;
import org.mosaig.io.verilog.VerilogFrame;
import org.mosaig.library.Cell;
import org.mosaig.library.ConstantNets;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.cell.RegisterCell;
import org.mosaig.network.design.Circuit;
import org.mosaig.network.design.Ports;
import org.mosaig.util.text.TextSink;

/** Writes cells as instances with named pins, and each look-up table as one {@code assign} of a sum of products. */
final class MappedVerilog {
    private final MappedNetlist netlist;
    private final VerilogFrame frame;
    private final Nets nets;
    private final TextSink out;
    private final LutCovers covers = new LutCovers();

    private MappedVerilog(MappedNetlist netlist, Ports ports, VerilogFrame frame, TextSink out) {
        this.netlist = netlist;
        this.frame = frame;
        this.nets = new Nets(netlist, frame.names(), ports);
        this.out = out;
    }

    static void write(
            Circuit given, MappedNetlist netlist, List<RegisterCell> registers, TextSink out, Consumer<String> warnings)
            throws IOException {
        // A flip-flop is named after the source's signal, even if it stores the complement.
        InstanceNames flipFlops = registers.isEmpty() ? null : new InstanceNames(given.ports(), true);
        Circuit source = given.withComplements(RegisterCell.complemented(registers));
        boolean hasTables = netlist.cells().stream().anyMatch(Cell::isTable);
        VerilogFrame frame = new VerilogFrame(source, hasTables, flipFlops, out, warnings);
        Ports ports = source.ports();
        // A cell or a box reads the very net that drives it, so that a netlist needs no assignment there.
        IntPredicate hasNet = position -> position < ports.firstBoxInput()
                && (registers.isEmpty() || position < ports.nextState(0) || position >= ports.firstProperty());
        frame.begin(hasNet);
        MappedVerilog writer = new MappedVerilog(netlist, source.ports(), frame, out);
        writer.logic();
        writer.wires(ports, hasNet);
        for (int latch = 0; latch < registers.size(); latch++) {
            writer.flipFlop(source.ports(), latch, registers.get(latch));
        }
        frame.end(position -> writer.identifier(netlist.output(position)));
    }

    private void logic() throws IOException {
        for (int net = netlist.inputCount(); net < netlist.netCount(); net++) {
            if (nets.isInner(net)) {
                out.text("  wire ").text(nets.name(net)).text(";\n");
            }
        }
        for (int net = netlist.inputCount(); net < netlist.netCount(); net++) {
            Cell cell = netlist.cell(net);
            if (cell.isTable() || isPrimitiveBuffer(cell) || ConstantNets.has(cell.name())) {
                table(net);
            } else if (!cell.isSecondOutput()) {
                instance(net);
            }
        }
    }

    private void wires(Ports ports, IntPredicate hasNet) throws IOException {
        for (int position = 0; position < ports.logicOutputCount(); position++) {
            if (hasNet.test(position) && nets.needsWire(position)) {
                out.text("  assign ").text(frame.identifier(frame.names().output(position)));
                out.text(" = ").text(identifier(netlist.output(position))).text(";\n");
            }
        }
    }

    /** ABC takes any instance of {@code buf} for Verilog's primitive and fails; it reads an assignment as the cell. */
    private static boolean isPrimitiveBuffer(Cell cell) {
        return cell.name().equals("buf");
    }

    private void instance(int net) throws IOException {
        Cell cell = netlist.cell(net);
        out.text("  ").text(Identifiers.of(cell.name())).put(' ');
        out.text(frame.names().inner(net)).text("_cell (");
        for (int pin = 0; pin < cell.pins().size(); pin++) {
            connection(cell.pins().get(pin).name(), netlist.fanin(net, pin));
            out.text(", ");
        }
        connection(cell.output(), net);
        if (cell.isPaired()) {
            out.text(", ");
            connection(netlist.cell(net + 1).output(), net + 1);
        }
        out.text(");\n");
    }

    private void flipFlop(Ports ports, int latch, RegisterCell register) throws IOException {
        Cell cell = Objects.requireNonNullElse(netlist.driver(ports.latchOutput(latch)), register.cell());
        out.text("  ").text(Identifiers.of(cell.name())).put(' ');
        out.text(Identifiers.of(frame.instanceNames().register(latch))).text(" (");
        for (int pin = 0; pin < cell.pins().size(); pin++) {
            int source = register.sources()[pin];
            String net = source == RegisterCell.OUTSIDE_CLOCK
                    ? frame.names().clock(ports.latches().get(latch).clock())
                    : nets.name(netlist.output(source));
            connection(cell.pins().get(pin).name(), net);
            out.text(", ");
        }
        connection(cell.output(), ports.latchOutput(latch));
        out.text(");\n");
    }

    private void connection(String pin, int net) throws IOException {
        connection(pin, nets.name(net));
    }

    private void connection(String pin, String net) throws IOException {
        out.put('.')
                .text(Identifiers.of(pin))
                .put('(')
                .text(frame.identifier(net))
                .put(')');
    }

    private void table(int net) throws IOException {
        LutCovers.Rows contents = covers.of(netlist.cell(net));
        String[] rows = contents.rows();
        out.text("  assign ").text(identifier(net)).text(contents.value() ? " = " : " = ~(");
        if (netlist.cell(net).pins().isEmpty()) {
            out.text(rows.length == 0 ? "1'b0" : "1'b1");
        }
        for (int i = 0; i < rows.length; i++) {
            out.text(i == 0 ? "" : " | ");
            product(net, rows[i]);
        }
        out.text(contents.value() ? ";\n" : ");\n");
    }

    private void product(int net, String row) throws IOException {
        String separator = "";
        for (int pin = 0; pin < row.length(); pin++) {
            if (row.charAt(pin) != '-') {
                out.text(separator).text(row.charAt(pin) == '0' ? "~" : "").text(identifier(netlist.fanin(net, pin)));
                separator = " & ";
            }
        }
    }

    private String identifier(int net) {
        return frame.identifier(nets.name(net));
    }
}
