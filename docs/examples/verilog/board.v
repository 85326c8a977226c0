// The design and its panel.
`timescale 1ns / 1ps

module board (
    input  clk,
    input  rst,
    output done
);
  wire e, rs, rw;
  wire [7:0] d;

  lcd_driver dut (.clk(clk), .rst(rst), .lcd_e(e), .lcd_rs(rs), .lcd_rw(rw), .lcd_d(d), .done(done));

  icelcd_parallel #(.OPTIONS("--panel hd44780 --expect screen.txt")) lcd (.e(e), .rs(rs), .rw(rw), .d(d));
endmodule
