// Exchanges a byte with the flash in SPI mode 0, at half the clock rate.
module soc_spi (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       start_i,       // only while busy_o is low
    input  logic       two_clocks_i,  // in place of eight
    input  logic [7:0] data_i,
    output logic [7:0] data_o,
    output logic       busy_o,
    output logic       sck_o,
    output logic       mosi_o,
    input  logic       miso_i         // timed by our own clock, so it needs no synchroniser
);
  logic [3:0] left_q;  // clock pulses to come

  assign busy_o = left_q != 0;
  assign mosi_o = data_o[7];

  always_ff @(posedge clk_i) begin
    sck_o <= busy_o && !sck_o && !rst_i;
    if (start_i) begin
      data_o <= data_i;
      left_q <= two_clocks_i ? 2 : 8;
    end else if (sck_o) begin
      data_o <= {data_o[6:0], miso_i};
      left_q <= left_q - 1;
    end
    if (rst_i) left_q <= 0;
  end
endmodule
