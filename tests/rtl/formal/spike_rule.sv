// What the controller sees of an open-drain line follows from the pin, two and three clocks ago.
module spike_rule (
    input logic clk_i,
    input logic check_i,
    input logic pin_i,
    input logic pulled_i,
    input logic seen_i,
    input logic first_i  // the synchroniser's first flip-flop
);
  logic [2:0] line;  // the newest sample is bit 0
  logic was_seen, was_pulled;

  always_ff @(posedge clk_i) {line, was_seen, was_pulled} <= {line[1:0], pin_i && !pulled_i, seen_i, pulled_i};

  always_comb
    if (check_i) begin
      // Two samples that agree are believed, and one alone changes nothing.
      if (line[2] == line[1]) assert (seen_i == line[1]);
      else assert (seen_i == (was_seen && !was_pulled));

      assert (first_i == line[0]);  // for induction
    end
endmodule
