// Times a span. Whatever waits for over_o happens count_i clocks after the load, or one clock for 0.
module lcd_countdown #(
    parameter int WIDTH = 8
) (
    input  logic             clk_i,
    input  logic             rst_i,
    input  logic             load_i,
    input  logic [WIDTH-1:0] count_i,
    input  logic             pause_i,
    output logic [WIDTH-1:0] left_o,   // rests at 1, or at 0 if that was loaded
    output logic             over_o
);
  logic [WIDTH-1:0] left_q;
  logic             counting;

  assign left_o   = left_q;
  assign over_o   = left_q[WIDTH-1:1] == '0;
  assign counting = !load_i;

  // Adding `counting` in every bit, not a constant, lets a bit's adder and load share one 4-input table.
  always_ff @(posedge clk_i)
    if (rst_i) left_q <= '0;
    else if (load_i || !(over_o || pause_i)) left_q <= counting ? left_q + {WIDTH{counting}} : count_i;
endmodule
