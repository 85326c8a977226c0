// The SoC as lcdsim runs it.
module fpga (
    input  logic        clk_i,
    input  logic        cpu_clk_i,
    input  logic [17:0] in_i,
    output logic [45:0] out_o
);
  import fpga_pins_pkg::*;

  assign out_o[31] = 0;

  // Logic that hangs directly on an input is evaluated three times a clock, and the rest only once.
  logic rst_q = 1, skip_rom_q;
  always_ff @(posedge clk_i) {rst_q, skip_rom_q} <= {in_i[IN_RESET], in_i[IN_SKIP_ROM]};

  // A reset wakes the CPU too, and needs its clock.
  logic asleep;
  assign out_o[OUT_ASLEEP] = asleep && !rst_q;

  soc soc (
      .clk_i,
      .cpu_clk_i,
      .rst_i         (rst_q),
      .skip_rom_i    (skip_rom_q),
      .uart_rx_i     (in_i[IN_UART]),
      .uart_tx_o     (out_o[OUT_UART]),
      .flash_cs_n_o  (out_o[OUT_FLASH_CS_N]),
      .flash_sck_o   (out_o[OUT_FLASH_SCK]),
      .flash_mosi_o  (out_o[OUT_FLASH_MOSI]),
      .flash_miso_i  (in_i[IN_MISO]),
      .buttons_i     (in_i[IN_BUTTONS+:4]),
      .leds_o        (out_o[OUT_LEDS+:7]),
      .scl_i         (in_i[IN_SCL]),
      .scl_low_o     (out_o[OUT_SCL_LOW]),
      .sda_i         (in_i[IN_SDA]),
      .sda_low_o     (out_o[OUT_SDA_LOW]),
      .rst_n_o       (out_o[OUT_RST_N]),
      .backlight_o   (out_o[OUT_BACKLIGHT]),
      .e_o           (out_o[OUT_E]),
      .rs_o          (out_o[OUT_RS]),
      .rw_o          (out_o[OUT_RW]),
      .data_i        (in_i[IN_DATA+:8]),
      .data_o        (out_o[OUT_DATA+:8]),
      .data_oe_o     (out_o[OUT_DATA_OE]),
      .read_dir_o    (out_o[OUT_READ_DIR]),
      .state_o       (out_o[OUT_STATE+:2]),
      .asleep_o      (asleep),
      .uart_divisor_o(out_o[OUT_UART_DIVISOR+:14])
  );
endmodule
