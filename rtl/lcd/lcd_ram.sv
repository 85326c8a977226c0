// A queue's memory, inferred as block RAM. No word is ever read in the clock in which it is written.
module lcd_ram #(
    localparam int BITS = $clog2(lcd_regs_pkg::QUEUE_DEPTH)
) (
    input  logic            clk_i,
    input  logic            write_i,
    input  logic [BITS-1:0] write_address_i,
    input  logic [    31:0] data_i,
    input  logic            read_i,
    input  logic [BITS-1:0] read_address_i,
    output logic [    31:0] data_o            // stays until the next read
);
  (* no_rw_check *) logic [31:0] memory[lcd_regs_pkg::QUEUE_DEPTH];

  always_ff @(posedge clk_i) begin
    if (write_i) memory[write_address_i] <= data_i;
    if (read_i) data_o <= memory[read_address_i];
  end
endmodule
