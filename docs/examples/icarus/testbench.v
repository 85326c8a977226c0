// The bench holds no model of the LCD and no checks. It only dumps the pins.
`timescale 1ns / 1ps

module testbench;
  parameter CLEAR_US = 2500;

  reg clk = 0, rst = 1;
  wire lcd_e, lcd_rs, done;
  wire [7:4] lcd_d;

  lcd_text #(.CLOCK_MHZ(4), .CLEAR_US(CLEAR_US)) dut (clk, rst, lcd_e, lcd_rs, lcd_d, done);

  always #125 clk = !clk;

  initial begin
    $dumpfile("lcd.vcd");
    $dumpvars(0, lcd_e, lcd_rs, lcd_d);
    #1000 rst = 0;
    wait (done) $finish;
  end

  initial #200_000_000 $fatal(1, "the driver never finished");
endmodule
