// Sends bytes with one start bit and one stop bit.
module soc_uart_tx (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic [13:0] divisor_i,  // clocks per bit
    input  logic        send_i,     // only while busy_o is low
    input  logic [ 7:0] data_i,
    output logic        busy_o,
    output logic        tx_o
);
  logic [13:0] left_q;  // clocks left in this bit
  logic [ 9:0] bits_q;  // the bits to come, then the stop bit, then a marker
  logic        low_q;   // inverted, so that the line is idle from the moment of configuration

  assign busy_o = bits_q != 0;
  assign tx_o   = !low_q;

  always_ff @(posedge clk_i) begin
    if (send_i || left_q == 1) left_q <= divisor_i;
    else if (busy_o) left_q <= left_q - 1;

    if (rst_i) begin
      bits_q <= 0;
      low_q  <= 0;
    end else if (send_i) begin
      bits_q <= {2'b11, data_i};
      low_q  <= 1;
    end else if (busy_o && left_q == 1) begin
      bits_q <= bits_q >> 1;
      low_q  <= !bits_q[0];
    end
  end
endmodule
