// A clock and a reset, for a simulator that keeps time itself.
`timescale 1ns / 1ps

module bench;
  reg clk = 0, rst = 1;
  wire done;
  integer period_ns;

  board board (.clk(clk), .rst(rst), .done(done));

  initial begin
    if (!$value$plusargs("period_ns=%d", period_ns)) period_ns = 250;
    forever #(period_ns / 2) clk = !clk;
  end

  initial begin
    repeat (4) @(negedge clk);
    rst = 0;
    while (!done && $time < 100_000_000) @(negedge clk);
    $finish;
  end
endmodule
