// The clocks since mark_i was last high before this one. It stops at its largest value.
module stopwatch #(
    parameter int WIDTH = 9
) (
    input  logic             clk_i,
    input  logic             mark_i,
    output logic [WIDTH-1:0] clocks_o,
    output logic [WIDTH-1:0] age_o      // the same, but 0 if the mark is now
);
  assign age_o = mark_i ? '0 : clocks_o;

  always_ff @(posedge clk_i) clocks_o <= &age_o ? age_o : age_o + 1'b1;
endmodule
