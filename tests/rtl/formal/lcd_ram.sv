// Stands in for rtl/lcd/lcd_ram.sv. It keeps one word, at an address that the solver picks, and reads as
// anything elsewhere. What is proven for every choice of that address holds for a whole memory.
module lcd_ram (
    input  logic        clk_i,
    input  logic        write_i,
    input  logic [ 7:0] write_address_i,
    input  logic [31:0] data_i,
    input  logic        read_i,
    input  logic [ 7:0] read_address_i,
    output logic [31:0] data_o
);
  (* anyconst *) logic [7:0] slot;
  (* anyseq *) logic [31:0] anything;
  logic [31:0] word;
  logic collision;

  assign collision = write_i && write_address_i == read_address_i;

  always_ff @(posedge clk_i) begin
    if (write_i && write_address_i == slot) word <= data_i;
    if (read_i) data_o <= read_address_i == slot && !collision ? word : anything;
  end
endmodule
