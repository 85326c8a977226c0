// Stands in for rtl/lcd/lcd_ram.sv in the equivalence check, where `asked` becomes an output and `stored` an
// input. Two designs that always ask the same of their memories get the same answers.
module lcd_ram (
    input  logic        clk_i,
    input  logic        write_i,
    input  logic [ 7:0] write_address_i,
    input  logic [31:0] data_i,
    input  logic        read_i,
    input  logic [ 7:0] read_address_i,
    output logic [31:0] data_o
);
  (* keep *) logic [49:0] asked;
  (* keep *) logic [31:0] stored;

  assign asked = {write_i ? {1'b1, write_address_i, data_i} : 41'd0, read_i ? {1'b1, read_address_i} : 9'd0};

  always_ff @(posedge clk_i) if (read_i) data_o <= stored;
endmodule
