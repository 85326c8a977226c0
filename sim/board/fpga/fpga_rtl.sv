// The whole SoC as lcdsim runs it.
module fpga (
    input  logic        clk_i,
    input  logic        cpu_clk_i,  // clk_i, or stopped while the CPU sleeps; rules.mk joins it to the core
    input  logic [16:0] in_i,
    output logic [45:0] out_o,
    // The CPU's buses
    output logic        fetching_o,
    output logic [31:0] fetch_address_o,
    output logic        accessing_o,
    output logic        writing_o,
    output logic [31:0] address_o,
    output logic [31:0] data_o
);
  import fpga_pins_pkg::*;

  assign out_o[31] = 0;

  // Logic that hangs directly on an input is evaluated three times a clock, and the rest only once.
  logic rst_q = 1, slept_q;
  always_ff @(posedge clk_i) {rst_q, slept_q} <= {in_i[IN_RESET], soc.io.asleep && !rst_q};

  assign out_o[OUT_ASLEEP] = slept_q;
  assign out_o[OUT_STATE+:2] = soc.io.state_q;
  assign out_o[OUT_UART_DIVISOR+:14] = soc.io.uart_divisor_q;
  assign {fetching_o, fetch_address_o} = {soc.fetch, soc.fetch_adr, 2'b00};
  assign {accessing_o, writing_o, address_o, data_o} = {soc.stb, soc.we, soc.adr, 2'b00, soc.write_dat};

  soc soc (
      .clk_i,
      .rst_i       (rst_q),
      .uart_rx_i   (in_i[IN_UART]),
      .uart_tx_o   (out_o[OUT_UART]),
      .flash_cs_n_o(out_o[OUT_FLASH_CS_N]),
      .flash_sck_o (out_o[OUT_FLASH_SCK]),
      .flash_mosi_o(out_o[OUT_FLASH_MOSI]),
      .flash_miso_i(in_i[IN_MISO]),
      .buttons_i   (in_i[IN_BUTTONS+:4]),
      .leds_o      (out_o[OUT_LEDS+:7]),
      .scl_i       (in_i[IN_SCL]),
      .scl_low_o   (out_o[OUT_SCL_LOW]),
      .sda_i       (in_i[IN_SDA]),
      .sda_low_o   (out_o[OUT_SDA_LOW]),
      .rst_n_o     (out_o[OUT_RST_N]),
      .backlight_o (out_o[OUT_BACKLIGHT]),
      .e_o         (out_o[OUT_E]),
      .rs_o        (out_o[OUT_RS]),
      .rw_o        (out_o[OUT_RW]),
      .data_i      (in_i[IN_DATA+:8]),
      .data_o      (out_o[OUT_DATA+:8]),
      .data_oe_o   (out_o[OUT_DATA_OE]),
      .read_dir_o  (out_o[OUT_READ_DIR])
  );
endmodule
