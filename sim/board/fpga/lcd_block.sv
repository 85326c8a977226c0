// The LCD controller alone, wired as in soc.sv.
module lcd_block (
    input  logic        clk_i,
    input  logic [63:0] in_i,
    output logic [63:0] out_o,
    output logic [31:0] word_o
);
  import fpga_pins_pkg::*;

  logic ack, irq, scl_low, sda_low, rst_n, backlight, e, rs, rw, data_oe, read_dir;
  logic [7:0] data;

  always_comb begin
    out_o = 0;
    out_o[OUT_ACK] = ack;
    out_o[OUT_UNIQUE] = ack;
    out_o[OUT_IRQ] = irq;
    out_o[OUT_SCL_LOW] = scl_low;
    out_o[OUT_SDA_LOW] = sda_low;
    out_o[OUT_RST_N] = rst_n;
    out_o[OUT_BACKLIGHT] = backlight;
    out_o[OUT_E] = e;
    out_o[OUT_RS] = rs;
    out_o[OUT_RW] = rw;
    out_o[OUT_DATA+:8] = data;
    out_o[OUT_DATA_OE] = data_oe;
    out_o[OUT_READ_DIR] = read_dir;
  end

  lcd_controller lcd (
      .clk_i,
      .rst_i      (in_i[IN_RESET]),
      .wb_cyc_i   (in_i[IN_STROBE]),
      .wb_stb_i   (in_i[IN_STROBE]),
      .wb_we_i    (in_i[IN_WRITE]),
      .wb_adr_i   (in_i[IN_ADDRESS+:4]),
      .wb_dat_i   (in_i[IN_WORD+:32]),
      .wb_dat_o   (word_o),
      .wb_ack_o   (ack),
      .irq_o      (irq),
      .scl_i      (in_i[IN_SCL]),
      .scl_low_o  (scl_low),
      .sda_i      (in_i[IN_SDA]),
      .sda_low_o  (sda_low),
      .rst_n_o    (rst_n),
      .backlight_o(backlight),
      .e_o        (e),
      .rs_o       (rs),
      .rw_o       (rw),
      .data_i     (in_i[IN_DATA+:8]),
      .data_o     (data),
      .data_oe_o  (data_oe),
      .read_dir_o (read_dir)
  );
endmodule
