package org.mosaig.io.mapped;

import java.io.IOException;
import java.util.function.Consumer;
import org.mosaig.io.blif.BlifFrame;
import org.mosaig.library.Cell;
import org.mosaig.network.cell.MappedNetlist;
import org.mosaig.network.design.Circuit;
import org.mosaig.parallel.ForkedText;
import org.mosaig.util.text.TextSink;

/** Writes cells as {@code .gate} lines and look-up tables as {@code .names}. ABC takes no mixture of the two. */
final class MappedBlif {
    private static final int NETS_A_PIECE = 1024;

    private final MappedNetlist netlist;
    private final Nets nets;
    private final LutCovers covers = new LutCovers();

    private MappedBlif(MappedNetlist netlist, Nets nets) {
        this.netlist = netlist;
        this.nets = nets;
    }

    static void write(Circuit source, MappedNetlist netlist, TextSink out, Consumer<String> warnings)
            throws IOException {
        boolean tables = netlist.cells().stream().allMatch(Cell::isTable);
        BlifFrame frame = new BlifFrame(source, tables ? BlifFrame.TABLES : BlifFrame.CELLS, out, warnings);
        Nets nets = new Nets(netlist, frame.names(), source.ports());
        MappedBlif writer = new MappedBlif(netlist, nets);
        frame.begin(position -> nets.name(netlist.output(position)));
        ForkedText.write(
                netlist.inputCount(), netlist.netCount(), NETS_A_PIECE, out, tables ? writer::table : writer::gate);
        for (int position = 0; position < netlist.outputCount(); position++) {
            if (Nets.isNamed(position, frame.names(), source.ports()) && nets.needsWire(position)) {
                out.text(".names ").text(nets.name(netlist.output(position)));
                out.put(' ').text(frame.names().output(position)).text("\n1 1\n");
            }
        }
        frame.end();
    }

    private void gate(int net, TextSink out) throws IOException {
        Cell cell = netlist.cell(net);
        if (cell.isSecondOutput()) {
            return;
        }
        out.text(".gate ").text(cell.name());
        for (int pin = 0; pin < cell.pins().size(); pin++) {
            out.put(' ').text(cell.pins().get(pin).name()).put('=').text(nets.name(netlist.fanin(net, pin)));
        }
        for (int output = net; output <= (cell.isPaired() ? net + 1 : net); output++) {
            out.put(' ').text(netlist.cell(output).output()).put('=').text(nets.name(output));
        }
        out.newline();
    }

    private void table(int net, TextSink out) throws IOException {
        Cell cell = netlist.cell(net);
        out.text(".names");
        for (int pin = 0; pin < cell.pins().size(); pin++) {
            out.put(' ').text(nets.name(netlist.fanin(net, pin)));
        }
        out.put(' ').text(nets.name(net)).newline();
        LutCovers.Rows contents = covers.of(cell);
        for (String row : contents.rows()) {
            out.text(row).text(row.isEmpty() ? "" : " ").text(contents.value() ? "1\n" : "0\n");
        }
    }
}
