// A command queue in block RAM. The RAM's output register holds the command that is being carried out.
module lcd_queue (
    input  logic        clk_i,
    input  logic        clear_i,     // empties the queue; pushes are ignored meanwhile
    input  logic        push_i,
    input  logic [31:0] command_i,
    output logic        overflow_o,  // this push is ignored, because the queue is full
    output logic        room_o,      // at least half is free
    // take_i may be high only with available_o. command_o then changes, and stays until the next take.
    output logic        available_o,
    input  logic        take_i,
    output logic [31:0] command_o
);
  localparam int BITS = $clog2(lcd_regs_pkg::QUEUE_DEPTH);

  logic [BITS-1:0] write_q, read_q;
  logic [BITS:0] level_q;
  logic full, store;

  assign full        = level_q[BITS];
  assign store       = push_i && !full;
  assign overflow_o  = push_i && full && !clear_i;
  assign room_o      = !full && (!level_q[BITS-1] || level_q[BITS-2:0] == '0);
  assign available_o = level_q != '0 && !clear_i;

  lcd_ram ram (
      .clk_i,
      .write_i        (store),
      .write_address_i(write_q),
      .data_i         (command_i),
      .read_i         (take_i),
      .read_address_i (read_q),
      .data_o         (command_o)
  );

  always_ff @(posedge clk_i)
    if (clear_i) begin
      write_q <= '0;
      read_q  <= '0;
      level_q <= '0;
    end else begin
      if (store) write_q <= write_q + 1'b1;
      if (take_i) read_q <= read_q + 1'b1;
      if (store != take_i) level_q <= level_q + {{BITS{take_i}}, 1'b1};
    end
endmodule
