// The unpacked bitstream in place of the SoC. Its pins are package pins, connected here from the board's
// schematic and docs/wiring.md, and not from the pin file, so that a slip in that file shows.
module fpga (
    input  logic        clk_i,
    input  logic        cpu_clk_i,  // unused: the bitstream has one clock
    input  logic [16:0] in_i,
    output logic [45:0] out_o
);
  import fpga_pins_pkg::*;

  logic [7:0] data_enable;
  logic scl_out, scl_enable, sda_out, sda_enable, red_n, green_n;

  assign out_o[OUT_DATA_OE] = &data_enable;
  assign out_o[OUT_SCL_LOW] = scl_enable;
  assign out_o[OUT_SDA_LOW] = sda_enable;
  assign out_o[OUT_LEDS+:2] = ~{green_n, red_n};
  assign out_o[OUT_UART_DIVISOR-1:OUT_STATE] = 0;
  assign out_o[OUT_UART_DIVISOR+:14] = 12_000_000 / 115_200;

  always_ff @(posedge clk_i) begin
    if (scl_enable && scl_out || sda_enable && sda_out) $fatal(1, "an I2C line is driven high");
    if (|data_enable != &data_enable) $fatal(1, "only some data lines are driven");
  end

  `define DATA_PIN(pin, index) \
    .pin(in_i[IN_DATA+index]), .pin``_out(out_o[OUT_DATA+index]), .pin``_enable(data_enable[index])

  chip chip (
      .pin_35(clk_i),
      .pin_6(in_i[IN_UART]),
      .pin_9(out_o[OUT_UART]),
      .pin_15(out_o[OUT_FLASH_SCK]),
      .pin_16(out_o[OUT_FLASH_CS_N]),
      .pin_14(out_o[OUT_FLASH_MOSI]),
      .pin_17(in_i[IN_MISO]),
      .pin_10(!in_i[IN_BUTTONS]),
      .pin_11(red_n),
      .pin_37(green_n),
      // PMOD 1A, pins 1 to 4 and 7 to 10
      `DATA_PIN(pin_4, 0),
      `DATA_PIN(pin_2, 1),
      `DATA_PIN(pin_47, 2),
      `DATA_PIN(pin_45, 3),
      `DATA_PIN(pin_3, 4),
      `DATA_PIN(pin_48, 5),
      `DATA_PIN(pin_46, 6),
      `DATA_PIN(pin_44, 7),
      // PMOD 1B, likewise
      .pin_43(in_i[IN_SCL]),
      .pin_43_out(scl_out),
      .pin_43_enable(scl_enable),
      .pin_38(in_i[IN_SDA]),
      .pin_38_out(sda_out),
      .pin_38_enable(sda_enable),
      .pin_34(out_o[OUT_RST_N]),
      .pin_31(out_o[OUT_BACKLIGHT]),
      .pin_42(out_o[OUT_RS]),
      .pin_36(out_o[OUT_RW]),
      .pin_32(out_o[OUT_E]),
      .pin_28(out_o[OUT_READ_DIR]),
      // The snap-off part: BTN1 to BTN3, then LED1 to LED5
      .pin_20(in_i[IN_BUTTONS+1]),
      .pin_19(in_i[IN_BUTTONS+2]),
      .pin_18(in_i[IN_BUTTONS+3]),
      .pin_26(out_o[OUT_LEDS+2]),
      .pin_27(out_o[OUT_LEDS+3]),
      .pin_25(out_o[OUT_LEDS+4]),
      .pin_23(out_o[OUT_LEDS+5]),
      .pin_21(out_o[OUT_LEDS+6])
  );
endmodule
