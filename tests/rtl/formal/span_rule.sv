// What ends a span comes at least its count after what began it, unless a reset came between.
module span_rule #(
    parameter int WIDTH = 8
) (
    input logic             clk_i,
    input logic             check_i,
    input logic             rst_i,
    input logic             began_i,   // at the last clock edge
    input logic [WIDTH-1:0] count_i,   // taken at that edge
    input logic             ended_i,   // at the last clock edge
    input logic             during_i,  // high for as long as the span can still end
    input logic [WIDTH-1:0] left_i     // the design's countdown
);
  logic [WIDTH-1:0] offered_q, count_q, count, clocks, age;
  logic was_reset_q;

  stopwatch #(WIDTH) since_begun (.clk_i, .mark_i(began_i), .clocks_o(clocks), .age_o(age));

  assign count = was_reset_q || !during_i ? '0 : began_i ? offered_q : ended_i ? '0 : count_q;

  always_ff @(posedge clk_i) {was_reset_q, offered_q, count_q} <= {rst_i, count_i, count};

  always_comb
    if (check_i) begin
      if (ended_i && !was_reset_q) assert (clocks >= count_q);

      // For induction.
      if (age < count) assert (left_i == count - age);
    end
endmodule
