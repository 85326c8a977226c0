// Two flip-flops between the pins and the logic. No reset: they show the pins during one, too.
module lcd_sync #(
    parameter int WIDTH = 1
) (
    input  logic             clk_i,
    input  logic [WIDTH-1:0] pins_i,
    output logic [WIDTH-1:0] levels_o
);
  logic [WIDTH-1:0] first_q;

  always_ff @(posedge clk_i) begin
    first_q  <= pins_i;
    levels_o <= first_q;
  end
endmodule
