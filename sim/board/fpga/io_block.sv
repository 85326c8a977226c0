// The SoC's small devices alone, wired as in soc.sv.
module io_block (
    input  logic        clk_i,
    input  logic [63:0] in_i,
    output logic [63:0] out_o,
    output logic [31:0] word_o,
    output logic [ 7:0] next_byte_o  // the FIFO is read in every clock, so this one of its bytes is state
);
  import fpga_pins_pkg::*;

  logic ack, guarded, uart, cs_n, sck, mosi, slept_q, pushed_q;
  logic [3:0] irq, irq_q;
  logic [6:0] leds;
  logic [8:0] stack_limit;

  always_ff @(posedge clk_i) {irq_q, slept_q, pushed_q} <= {irq, io.asleep && !in_i[IN_RESET], io.receiver.push};

  assign next_byte_o = io.receiver.fifo[io.receiver.read_q[$clog2(soc_regs_pkg::UART_FIFO_DEPTH)-1:0]];

  always_comb begin
    out_o = 0;
    out_o[OUT_ACK] = ack;
    out_o[OUT_UNIQUE] = ack || pushed_q;
    out_o[OUT_IRQ+:4] = irq_q;
    out_o[OUT_GUARDED] = guarded;
    out_o[OUT_STACK_LIMIT+:9] = stack_limit;
    out_o[OUT_UART] = uart;
    out_o[OUT_FLASH_CS_N] = cs_n;
    out_o[OUT_FLASH_SCK] = sck;
    out_o[OUT_FLASH_MOSI] = mosi;
    out_o[OUT_LEDS+:7] = leds;
    out_o[OUT_STATE+:2] = io.state_q;
    out_o[OUT_ASLEEP] = slept_q;
    out_o[OUT_UART_DIVISOR+:14] = io.uart_divisor_q;
  end

  soc_io io (
      .clk_i,
      .rst_i        (in_i[IN_RESET]),
      .stb_i        (in_i[IN_STROBE]),
      .we_i         (in_i[IN_WRITE]),
      .adr_i        (in_i[IN_ADDRESS+:4]),
      .dat_i        (in_i[IN_WORD+:24]),
      .dat_o        (word_o),
      .ack_o        (ack),
      .lcd_irq_i    (in_i[IN_LCD_IRQ]),
      .miss_i       (in_i[IN_MISS+:2]),
      .irq_o        (irq),
      .guarded_o    (guarded),
      .stack_limit_o(stack_limit),
      .uart_rx_i    (in_i[IN_UART]),
      .uart_tx_o    (uart),
      .flash_cs_n_o (cs_n),
      .flash_sck_o  (sck),
      .flash_mosi_o (mosi),
      .flash_miso_i (in_i[IN_MISO]),
      .buttons_i    (in_i[IN_BUTTONS+:4]),
      .leds_o       (leds)
  );
endmodule
