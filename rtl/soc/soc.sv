// The CPU, its memory, the LCD controller and the small devices, joined by Wishbone.
module soc #(
    parameter ROM_FILE = ""
) (
    input  logic        clk_i,
    input  logic        rst_i,           // synchronous
    input  logic        uart_rx_i,
    output logic        uart_tx_o,
    output logic        flash_cs_n_o,
    output logic        flash_sck_o,
    output logic        flash_mosi_o,
    input  logic        flash_miso_i,
    input  logic [ 3:0] buttons_i,       // high while pressed
    output logic [ 6:0] leds_o,          // high while lit
    // The panels: see lcd_controller
    input  logic        scl_i,
    output logic        scl_low_o,
    input  logic        sda_i,
    output logic        sda_low_o,
    output logic        rst_n_o,
    output logic        backlight_o,
    output logic        e_o,
    output logic        rs_o,
    output logic        rw_o,
    input  logic [ 7:0] data_i,
    output logic [ 7:0] data_o,
    output logic        data_oe_o,
    output logic        read_dir_o
);
  logic fetch, fetch_ack;
  logic [31:2] fetch_adr;

  logic stb, we;
  logic [31:2] adr;
  logic [ 3:0] sel;
  logic [31:0] write_dat, memory_dat, lcd_dat, io_dat;
  logic to_lcd, to_io, memory_ack, lcd_ack, io_ack, lcd_irq, guarded;
  logic [1:0] miss;
  logic [16:8] stack_limit;
  logic [3:0] irq;

  assign to_lcd = adr[31:6] == soc_regs_pkg::LCD_BASE[31:6];
  assign to_io  = adr[31:6] == soc_regs_pkg::IO_BASE[31:6];

  // The core raises CYC and STB together, and ignores ERR.
  /* verilator lint_off PINCONNECTEMPTY */
  VexRiscv cpu (
      .clk                   (clk_i),
      .reset                 (rst_i),
      .externalResetVector   (soc_regs_pkg::ROM_BASE),
      .timerInterrupt        (1'b0),
      .softwareInterrupt     (1'b0),
      .externalInterruptArray(32'(irq)),
      .iBusWishbone_CYC      (),
      .iBusWishbone_STB      (fetch),
      .iBusWishbone_ACK      (fetch_ack),
      .iBusWishbone_WE       (),
      .iBusWishbone_ADR      (fetch_adr),
      .iBusWishbone_DAT_MISO (memory_dat),
      .iBusWishbone_DAT_MOSI (),
      .iBusWishbone_SEL      (),
      .iBusWishbone_ERR      (1'b0),
      .iBusWishbone_CTI      (),
      .iBusWishbone_BTE      (),
      .dBusWishbone_CYC      (),
      .dBusWishbone_STB      (stb),
      .dBusWishbone_ACK      (memory_ack || lcd_ack || io_ack),
      .dBusWishbone_WE       (we),
      .dBusWishbone_ADR      (adr),
      .dBusWishbone_DAT_MISO (memory_ack ? memory_dat : lcd_ack ? lcd_dat : io_dat),
      .dBusWishbone_DAT_MOSI (write_dat),
      .dBusWishbone_SEL      (sel),
      .dBusWishbone_ERR      (1'b0),
      .dBusWishbone_CTI      (),
      .dBusWishbone_BTE      ()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  soc_memory #(
      .ROM_FILE(ROM_FILE)
  ) memory (
      .clk_i,
      .rst_i,
      .guarded_i    (guarded),
      .stack_limit_i(stack_limit),
      .fetch_i      (fetch),
      .fetch_adr_i  (fetch_adr),
      .fetch_ack_o  (fetch_ack),
      .data_i       (stb && !to_lcd && !to_io),
      .data_adr_i   (adr),
      .data_we_i    (we),
      .data_sel_i   (sel),
      .data_dat_i   (write_dat),
      .data_ack_o   (memory_ack),
      .data_miss_o  (miss),
      .dat_o        (memory_dat)
  );

  lcd_controller lcd (
      .wb_cyc_i(stb),
      .wb_stb_i(stb && to_lcd),
      .wb_we_i (we),
      .wb_adr_i(adr[5:2]),
      .wb_dat_i(write_dat),
      .wb_dat_o(lcd_dat),
      .wb_ack_o(lcd_ack),
      .irq_o   (lcd_irq),
      .*
  );

  soc_io io (
      .stb_i        (stb && to_io),
      .we_i         (we),
      .adr_i        (adr[5:2]),
      .dat_i        (write_dat[23:0]),
      .dat_o        (io_dat),
      .ack_o        (io_ack),
      .lcd_irq_i    (lcd_irq),
      .miss_i       (miss),
      .irq_o        (irq),
      .guarded_o    (guarded),
      .stack_limit_o(stack_limit),
      .*
  );
endmodule
