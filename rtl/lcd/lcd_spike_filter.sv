// An open-drain line as the logic sees it: a level counts once more than SPIKE_CLOCKS samples in a row have shown
// it, so a clean edge is that many clocks late. No reset: it shows the line during one, too.
module lcd_spike_filter #(
    parameter int SPIKE_CLOCKS = 1
) (
    input  logic clk_i,
    input  logic pin_i,
    input  logic pulled_i,  // by us. The line is then low, however short the pull and whatever the pin reads
    output logic level_o
);
  logic sample, level_q;
  logic [SPIKE_CLOCKS-1:0] older_q;
  logic [SPIKE_CLOCKS:0] samples;

  lcd_sync sync (
      .clk_i,
      .pins_i  (pin_i && !pulled_i),
      .levels_o(sample)
  );

  assign samples = {older_q, sample};
  assign level_o = &samples || |samples && level_q;

  always_ff @(posedge clk_i) begin
    older_q <= samples[SPIKE_CLOCKS-1:0];
    level_q <= level_o && !pulled_i;
  end
endmodule
