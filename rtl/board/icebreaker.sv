// The SoC on the iCEBreaker's pins (constraints/icebreaker.pcf).
module icebreaker #(
    parameter ROM_FILE = ""
) (
    input  logic       clk,
    input  logic       uart_rx,
    output logic       uart_tx,
    output logic       flash_cs_n,
    output logic       flash_sck,
    output logic       flash_io0,
    input  logic       flash_io1,
    input  logic       button_n,
    output logic       led_red_n,
    output logic       led_green_n,
    input  logic [3:1] buttons,
    output logic [5:1] leds,
    inout  wire        lcd_scl,
    inout  wire        lcd_sda,
    output logic       lcd_rst_n,
    output logic       lcd_backlight,
    output logic       lcd_e,
    output logic       lcd_rs,
    output logic       lcd_rw,
    output logic       lcd_dir,
    inout  wire  [7:0] lcd_d
);
  // Flip-flops leave configuration as zero. Block RAM is reported to read wrongly for some 3 us after
  // that, so the reset lasts longer.
  logic [7:0] age_q = 0;
  always_ff @(posedge clk) if (!age_q[7]) age_q <= age_q + 1;

  logic scl, scl_low, sda, sda_low, data_oe;
  logic [7:0] data_in, data_out;
  logic [6:0] lit;
  assign {leds, led_green_n, led_red_n} = {lit[6:2], ~lit[1:0]};

  soc #(
      .ROM_FILE(ROM_FILE)
  ) soc (
      .clk_i       (clk),
      .rst_i       (!age_q[7]),
      .uart_rx_i   (uart_rx),
      .uart_tx_o   (uart_tx),
      .flash_cs_n_o(flash_cs_n),
      .flash_sck_o (flash_sck),
      .flash_mosi_o(flash_io0),
      .flash_miso_i(flash_io1),
      .buttons_i   ({buttons, !button_n}),
      .leds_o      (lit),
      .scl_i       (scl),
      .scl_low_o   (scl_low),
      .sda_i       (sda),
      .sda_low_o   (sda_low),
      .rst_n_o     (lcd_rst_n),
      .backlight_o (lcd_backlight),
      .e_o         (lcd_e),
      .rs_o        (lcd_rs),
      .rw_o        (lcd_rw),
      .data_i      (data_in),
      .data_o      (data_out),
      .data_oe_o   (data_oe),
      .read_dir_o  (lcd_dir)
  );

  tristate_pad pads[9:0] (
      .pad_io  ({lcd_scl, lcd_sda, lcd_d}),
      .enable_i({scl_low, sda_low, {8{data_oe}}}),
      .out_i   ({2'b00, data_out}),
      .in_o    ({scl, sda, data_in})
  );
endmodule
