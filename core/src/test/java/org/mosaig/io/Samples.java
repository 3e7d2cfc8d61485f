package org.mosaig.io;

import java.util.List;

/** One small file in each text format, with most of what the format has. */
final class Samples {
    static final String AIGER = """
            aag 7 2 2 1 3 1 1 2 1
            2
            4
            6 13 1
            8 10 8
            14
            5
            3
            2
            1
            10
            7
            9
            12
            10 6 2
            12 11 4
            14 13 8
            i0 go
            l1 state
            o0 done
            b0 overflow
            c0 quiet
            j1 live
            f0 fair
            c
            made for the tests
            """;

    static final String BLIF = """
            # a comment
            .model top
            .inputs clk a \\
              b
            .outputs y q
            .latch t q re clk 1
            .subckt differ l=a r=q o=t
            .names t b a y
            1-0 0
            -11 0
            .end

            .model differ
            .inputs l r
            .outputs o
            .names l r o
            01 1
            10 1
            .end
            """;

    static final String VERILOG = """
            `timescale 1ns/1ps
            // a comment
            module half (input a, b, output [1:0] s);
              assign s = {a & b, a ^ b};
            endmodule
            (* top *) module top (clk, v, \\odd.name , y, q);
              input clk, \\odd.name ;
              input [1:0] v;
              output [2:0] y;
              output reg q = 1'b1;
              wire t; /* two
              lines */
              half u (.a(v[0]), .b(t), .s(y[1:0]));
              nor #1 g (t, v[1], q);
              assign y[2] = v == 2'h2 ? ~\\odd.name : {2{t}} != v;
              always @(posedge clk) q <= y[0];
            endmodule
            """;

    static final String BENCH = """
            # a comment
            INPUT(a)
            INPUT(b)
            OUTPUT(y)

            y = NAND(t, u, b)
            q = DFF(y)
            t = XOR(a, q)
            u = LUT 0xE8 (a, b, q)
            """;

    static final String PARAMETERS = """
            `define TWO 2
            module turn #(parameter W = 2, parameter [3:0] MASK = 4'h1) (input logic [W-1:0] p, output logic [W-1:0] q);
              localparam HALF = W / `TWO, BITS = $clog2(W * 4) % 3 + 2 ** 1;
              assign q = {p[0 +: HALF], p[W-1 -: W-HALF]} ^ MASK[2:0] ^ BITS;
            endmodule
            module m (input [3:0] a, input signed [1:0] b, output [3:0] w, x, y, z, output [2:0] v, output t,);
              turn #(4, 4'h6) first (a, w);
              turn #(.W(3)) second (.p(b), .q(v));
              defparam second.MASK = -2;
              turn pair[0:1] (.p(a), .q(x));
              turn same[1:0] (.p(b), .q(y));
              assign z = a >>> 1;
              wire table_out = 16'h1b7e >> a;
              assign t = table_out ^ a[b[1:0]];
            endmodule
            """;

    static final String CHIP = """
            (* blackbox *)
            module ram #(parameter W = 1, MODE = "a") (clk, address, value, spare, vdd);
              input clk;
              input [0:W-1] address;
              output reg [W-1:0] value;
              output spare;
              inout vdd;
              function f; input x; f = x; endfunction
              always @(posedge clk) value <= value + `DELAY(1);
            endmodule
            module chip (input clk, rst_n, set, en, output reg [1:0] q, output [1:0] y);
              wire [1:0] read;
              (* init = 1'h1 *) wire held;
              reg open;
              ram #(.W(2), .MODE("x#y")) bank (.clk(clk), .address(read ^ q), .value(read), .spare());
              \\$_DFFE_NP0P_ keep (.C(clk), .R(set), .E(en), .D(read[0]), .Q(held));
              always @(posedge clk or negedge rst_n or posedge set)
                if (!rst_n) q <= 2'b10; else if (set) q[0] <= 1'b1; else if (en) begin q <= read; end
              always @* if (!en) open = read[1];
              assign y = {held, open};
            endmodule
            """;

    static final String BOXES = """
            .model top
            .inputs clk r a
            .outputs y q
            .subckt sum x[0]=a x[1]=y s=y
            .cname adder
            .param INIT 01x
            .param NAME "ab"
            .subckt $_DFF_PN1_ C=clk R=r D=t Q=q
            .attr init 1
            .subckt $lut A[0]=a A[1]=y Y=t
            .param LUT 0110
            .param WIDTH 10
            .end
            .model sum
            .inputs x[0] x[1]
            .outputs s
            .blackbox
            .end
            """;

    static final String PLA = """
            # a comment
            .i 3
            .o 2
            .ilb a b c
            .ob x y
            .type fr
            .p 3
            11- 10
            -01 | ~1
            100
              11
            .e
            """;

    static final String TRUTH_TABLES = """
            11101000
            00000010
            """;

    static final String POWERED = """
            module m (.pins({a, b}), {c, d}, VDD, y, z);
              input a, b, c, d; inout VDD; output y, z;
              (* keep *) wire probe = a ^ b;
              tbuf left (.a(probe), .e(c), .z(y), .VDD(VDD));
              tbuf right (.a(b), .e(d), .z(y), .VDD(VDD));
              assign z = y & a;
            endmodule
            module tbuf (input a, e, output z, inout VDD); endmodule
            module bench; wire y; m it (.y(y)); initial begin #5 $finish; end endmodule
            """;

    static final List<String> ALL = List.of(AIGER, BLIF, VERILOG, BENCH, PARAMETERS, CHIP, BOXES, PLA, TRUTH_TABLES);

    private Samples() {}
}
