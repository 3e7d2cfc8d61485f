package org.mosaig.sta.sdc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mosaig.io.Circuits;
import org.mosaig.io.mapped.ConstrainedNetlist;
import org.mosaig.io.wiring.ReadOptions;
import org.mosaig.library.TimedLibrary;
import org.mosaig.network.design.Circuit;
import org.mosaig.sta.tcl.TclHost;
import org.mosaig.testing.Liberties;
import org.mosaig.util.text.TextSource;

/** A small netlist with modules, and the steps that the tests of constraints share. */
final class SdcSample {
    static final TimedLibrary LIBRARY = Liberties.small();

    static final String NETLIST = """
            module stage (clk, a, b, q);
              input clk, a, b; output q; wire n;
              nand2_1 g (.A(a), .B(b), .Y(n));
              dff r (.CK(clk), .D(n), .Q(q));
            endmodule
            module top (clk, rst, a, b, y, z);
              input clk, rst, b; input [3:0] a; output y, z; wire p, q, half, nhalf, nclk;
              inv_1 flip (.A(clk), .Y(nclk));
              inv_1 toggle (.A(half), .Y(nhalf));
              dffr div (.CK(clk), .D(nhalf), .RN(rst), .Q(half));
              stage slow (.clk(half), .a(a[0]), .b(a[1]), .q(p));
              stage fast (.clk(nclk), .a(a[2]), .b(a[3]), .q(q));
              nor2_1 out_y (.A(p), .B(q), .Y(y));
              xor2_1 out_z (.A(b), .B(q), .Y(z));
            endmodule
            """;

    final List<String> warnings = new ArrayList<>();

    Circuit circuit(String verilog) {
        return Circuits.read(
                TextSource.of(verilog, "t.v"),
                new ReadOptions("", () -> Optional.of(LIBRARY.library())),
                warnings::add);
    }

    Function<SdcDesign, SdcReader.Result> script(String sdc) {
        return design -> SdcReader.read(TextSource.of(sdc, "t.sdc"), design, TclHost.NONE, warnings::add);
    }

    ConstrainedNetlist read(String sdc) {
        return ConstrainedNetlist.of(circuit(NETLIST), LIBRARY.library(), script(sdc), warnings::add);
    }
}
