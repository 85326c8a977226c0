// The example's driver at 50 MHz, started afresh every 25 ms. With no PANEL, its busy flag is tied low.
`timescale 1ns / 1ps

module board (input clk, input rst);
  wire e, rs, rw;
  wire [7:0] d;
  lcd_driver #(50) dut (clk, rst, e, rs, rw, d, );
`ifdef PANEL
  icelcd_parallel #("--panel hd44780") lcd (e, rs, rw, d);
`else
  assign d = rw && e ? 8'b0 : 8'bz;
  always @(negedge e) if (rs) $write("%c", d);
`endif
endmodule

module bench;
  reg clk = 0, rst;
  board board (clk, rst);
  always #10 clk = !clk;
  initial begin
    repeat (4) begin
      rst = 1;
      #100 rst = 0;
      #(64'd24_999_900);
    end
    $finish;
  end
endmodule
