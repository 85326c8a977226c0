// The SoC's own registers (soc_regs_pkg), and the small devices behind them.
module soc_io (
    input  logic        clk_i,
    input  logic        rst_i,
    // Wishbone. The data is zero unless it is being acknowledged.
    input  logic        stb_i,
    input  logic        we_i,
    input  logic [ 5:2] adr_i,
    input  logic [23:0] dat_i,
    output logic [31:0] dat_o,
    output logic        ack_o,
    // Interrupts
    input  logic        lcd_irq_i,
    input  logic [ 1:0] miss_i,         // for one clock
    output logic [ 3:0] irq_o,
    // REG_GUARD
    output logic        guarded_o,
    output logic [16:8] stack_limit_o,
    // Pins
    input  logic        uart_rx_i,
    output logic        uart_tx_o,
    output logic        flash_cs_n_o,
    output logic        flash_sck_o,
    output logic        flash_mosi_o,
    input  logic        flash_miso_i,
    input  logic [ 3:0] buttons_i,
    output logic [ 6:0] leds_o
);
  logic [2:0] irq_enable_q;
  logic [3:0] buttons_early_q, buttons_q;
  logic [6:0] leds_q;
  logic [1:0] state_q, first_miss_q;
  logic [13:0] uart_divisor_q;
  logic overrun_q, flash_select_q;

  logic [31:0] clocks, milliseconds;
  logic [7:0] rx_data, flash_data;
  logic ringing, rx_valid, overrun, sending, flash_busy;

  logic [1:0] uart_status;
  assign uart_status = (overrun_q ? soc_regs_pkg::UART_OVERRUN : '0) | (sending ? soc_regs_pkg::UART_SENDING : '0);

  logic [5:0] offset;
  logic asleep, stall, access, read, write;
  assign offset = {adr_i, 2'b00};
  assign asleep = stb_i && !ack_o && offset == soc_regs_pkg::REG_SLEEP && irq_o == 0;
  assign stall = asleep || flash_busy && offset >= soc_regs_pkg::REG_FLASH_SELECT
      || sending && we_i && offset == soc_regs_pkg::REG_UART_DATA;
  assign access = stb_i && !ack_o && !stall;
  assign read = access && !we_i;
  assign write = access && we_i;

  assign irq_o[soc_regs_pkg::IRQ_LCD] = irq_enable_q[soc_regs_pkg::IRQ_LCD] && lcd_irq_i;
  assign irq_o[soc_regs_pkg::IRQ_UART] = irq_enable_q[soc_regs_pkg::IRQ_UART] && rx_valid;
  assign irq_o[soc_regs_pkg::IRQ_TIMER] = irq_enable_q[soc_regs_pkg::IRQ_TIMER] && ringing;
  assign irq_o[soc_regs_pkg::IRQ_BUS_ERROR] = first_miss_q != soc_regs_pkg::MISS_NONE;

  assign leds_o = leds_q | 7'(state_q >= soc_regs_pkg::STATE_GAVE_UP);
  assign flash_cs_n_o = !flash_select_q;

  always_ff @(posedge clk_i) begin
    dat_o <= 0;
    if (read) begin
      case (offset)
        soc_regs_pkg::REG_BUTTONS: dat_o <= 32'(buttons_q);
        soc_regs_pkg::REG_CLOCKS: dat_o <= clocks;
        soc_regs_pkg::REG_MILLISECONDS: dat_o <= milliseconds;
        soc_regs_pkg::REG_UART_DATA: dat_o <= rx_valid ? 32'(rx_data) : 32'(soc_regs_pkg::UART_EMPTY);
        soc_regs_pkg::REG_UART_STATUS: dat_o <= 32'(uart_status);
        soc_regs_pkg::REG_FLASH_DATA: dat_o <= 32'(flash_data);
        soc_regs_pkg::REG_GUARD: dat_o <= 32'(first_miss_q);
        default: ;
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    ack_o <= access;
    buttons_early_q <= buttons_i;
    buttons_q <= buttons_early_q;
    if (first_miss_q == soc_regs_pkg::MISS_NONE) first_miss_q <= miss_i;
    overrun_q <= overrun || overrun_q && !(read && offset == soc_regs_pkg::REG_UART_STATUS);
    if (write) begin
      case (offset)
        soc_regs_pkg::REG_IRQ_ENABLE: irq_enable_q <= dat_i[2:0];
        soc_regs_pkg::REG_STATE: state_q <= dat_i[1:0];
        soc_regs_pkg::REG_LEDS: leds_q <= dat_i[6:0];
        soc_regs_pkg::REG_UART_DIVISOR: uart_divisor_q <= dat_i[13:0];
        soc_regs_pkg::REG_FLASH_SELECT: flash_select_q <= dat_i[0];
        soc_regs_pkg::REG_GUARD: {guarded_o, stack_limit_o} <= {1'b1, dat_i[16:8]};
        default: ;
      endcase
    end
    if (rst_i) begin
      ack_o <= 0;
      first_miss_q <= soc_regs_pkg::MISS_NONE;
      {guarded_o, stack_limit_o} <= 0;
      overrun_q <= 0;
      irq_enable_q <= 0;
      state_q <= soc_regs_pkg::STATE_RUNNING;
      leds_q <= 0;
      uart_divisor_q <= 14'(soc_regs_pkg::CLOCK_HZ / 115200);
      flash_select_q <= 0;
    end
  end

  soc_timer timer (
      .clk_i,
      .rst_i,
      .set_alarm_i   (write && offset == soc_regs_pkg::REG_ALARM),
      .alarm_i       (dat_i),
      .ringing_o     (ringing),
      .clocks_o      (clocks),
      .milliseconds_o(milliseconds)
  );

  soc_uart_tx transmitter (
      .clk_i,
      .rst_i,
      .divisor_i(uart_divisor_q),
      .send_i   (write && offset == soc_regs_pkg::REG_UART_DATA),
      .data_i   (dat_i[7:0]),
      .busy_o   (sending),
      .tx_o     (uart_tx_o)
  );

  soc_uart_rx receiver (
      .clk_i,
      .rst_i,
      .divisor_i(uart_divisor_q),
      .rx_i     (uart_rx_i),
      .valid_o  (rx_valid),
      .data_o   (rx_data),
      .take_i   (read && offset == soc_regs_pkg::REG_UART_DATA),
      .overrun_o(overrun)
  );

  soc_spi flash (
      .clk_i,
      .rst_i,
      .start_i     (write && offset == soc_regs_pkg::REG_FLASH_DATA),
      .two_clocks_i((dat_i[8:0] & soc_regs_pkg::FLASH_TWO_CLOCKS) != 0),
      .data_i      (dat_i[7:0]),
      .data_o      (flash_data),
      .busy_o      (flash_busy),
      .sck_o       (flash_sck_o),
      .mosi_o      (flash_mosi_o),
      .miso_i      (flash_miso_i)
  );
endmodule
