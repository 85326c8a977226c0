// Receives bytes into a FIFO. A byte with no stop bit is dropped.
module soc_uart_rx (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic [13:0] divisor_i,  // clocks per bit
    input  logic        rx_i,       // asynchronous
    output logic        valid_o,
    output logic [ 7:0] data_o,
    input  logic        take_i,     // at most every other clock
    output logic        overrun_o   // for one clock: a byte was lost
);
  localparam int BITS = $clog2(soc_regs_pkg::UART_FIFO_DEPTH);

  logic [ 1:0] rx_q;
  logic        busy_q;
  logic [13:0] left_q;  // clocks to the middle of the next bit
  logic [ 8:0] bits_q;  // starts as ones, so the start bit marks the end as it reaches bit 0

  logic rx, sample, done;
  assign rx = rx_q[1];
  assign sample = busy_q && left_q == 1;
  assign done = sample && !bits_q[0];

  always_ff @(posedge clk_i) begin
    rx_q <= {rx_q[0], rx_i};
    if (!busy_q) begin
      if (!rx) left_q <= divisor_i >> 1;
      bits_q <= '1;
      busy_q <= !rx;
    end else if (sample) begin
      left_q <= divisor_i;
      bits_q <= {rx, bits_q[8:1]};
      busy_q <= !done && !(rx && &bits_q);  // a start bit that is over by now was noise
    end else begin
      left_q <= left_q - 1;
    end
    if (rst_i) begin
      busy_q <= 0;
      rx_q   <= '1;
    end
  end

  (* no_rw_check *) logic [7:0] fifo[soc_regs_pkg::UART_FIFO_DEPTH];
  logic [BITS:0] write_q, read_q;
  logic same_slot, full, push;
  assign same_slot = write_q[BITS-1:0] == read_q[BITS-1:0];
  assign full = same_slot && write_q[BITS] != read_q[BITS];
  assign push = done && rx && !full;
  assign overrun_o = done && rx && full;

  always_ff @(posedge clk_i) begin
    if (push) begin
      fifo[write_q[BITS-1:0]] <= bits_q[8:1];
      write_q <= write_q + 1;
    end
    if (take_i && valid_o) read_q <= read_q + 1;
    data_o  <= fifo[read_q[BITS-1:0]];
    valid_o <= (!same_slot || full) && !rst_i;
    if (rst_i) begin
      write_q <= 0;
      read_q  <= 0;
    end
  end
endmodule
