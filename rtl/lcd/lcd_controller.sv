// An LCD controller with an I2C port and an HD44780 port. lcd_regs_pkg describes its registers.
// Inputs from the panel are synchronised here, and every output comes straight from a flip-flop.
module lcd_controller #(
    // The most clock edges that a spike of 50 ns can meet: 1 below 20 MHz, and one more for each 20 MHz, up to 7.
    parameter int SPIKE_CLOCKS = lcd_regs_pkg::SPIKE_CLOCKS
) (
    input  logic        clk_i,
    input  logic        rst_i,        // synchronous; hold it for four clocks at power-up
    // Wishbone B4 classic. A request is carried out once, and acknowledged in the next clock.
    input  logic        wb_cyc_i,
    input  logic        wb_stb_i,
    input  logic        wb_we_i,
    input  logic [ 3:0] wb_adr_i,     // in words
    input  logic [31:0] wb_dat_i,
    output logic [31:0] wb_dat_o,
    output logic        wb_ack_o,
    output logic        irq_o,
    // I2C, open drain: pull a line low while its _low_o is high.
    input  logic        scl_i,
    output logic        scl_low_o,
    input  logic        sda_i,
    output logic        sda_low_o,
    output logic        rst_n_o,
    output logic        backlight_o,
    // Parallel: drive data_o while data_oe_o is high.
    output logic        e_o,
    output logic        rs_o,
    output logic        rw_o,
    input  logic [ 7:0] data_i,
    output logic [ 7:0] data_o,
    output logic        data_oe_o,
    output logic        read_dir_o    // for a level shifter: high from the panel to the FPGA
);
  localparam logic [9:0] I2C_ERRORS =
      lcd_regs_pkg::EVENT_I2C_NACK | lcd_regs_pkg::EVENT_I2C_SCL_STUCK | lcd_regs_pkg::EVENT_I2C_SDA_STUCK;
  localparam logic [9:0] PAR_ERRORS = lcd_regs_pkg::EVENT_PAR_TIMEOUT;
  localparam logic [9:0] LATCHING =
      I2C_ERRORS | PAR_ERRORS | lcd_regs_pkg::EVENT_OVERFLOW | lcd_regs_pkg::EVENT_TICK;

  function automatic logic [9:0] flag(input logic condition, input logic [9:0] mask);
    flag = condition ? mask : '0;
  endfunction

  logic [5:0] address;
  logic request, write;

  assign address = {wb_adr_i, 2'b00};
  assign request = wb_cyc_i && wb_stb_i && !wb_ack_o;
  assign write   = request && wb_we_i;

  // Settings.
  logic [9:0] irq_enable_q;
  logic [1:0] control_q;
  logic [23:0] i2c_clock_q;
  logic [31:0] i2c_framing_q, par_timing_q;

  always_ff @(posedge clk_i)
    if (rst_i) {irq_enable_q, control_q, i2c_clock_q, i2c_framing_q, par_timing_q} <= '0;
    else if (write)
      case (address)
        lcd_regs_pkg::REG_IRQ_ENABLE: irq_enable_q <= wb_dat_i[9:0];
        lcd_regs_pkg::REG_CONTROL: control_q <= wb_dat_i[1:0];
        lcd_regs_pkg::REG_I2C_CLOCK: i2c_clock_q <= wb_dat_i[23:0];
        lcd_regs_pkg::REG_I2C_FRAMING: i2c_framing_q <= wb_dat_i;
        lcd_regs_pkg::REG_PAR_TIMING: par_timing_q <= wb_dat_i;
        default: ;
      endcase

  assign backlight_o = |(control_q & lcd_regs_pkg::CONTROL_BACKLIGHT);
  assign read_dir_o  = rw_o;

  // Events.
  logic i2c_idle, i2c_room, i2c_overflow, nack, scl_stuck, sda_stuck;
  logic par_idle, par_room, par_overflow, par_timeout;
  logic [lcd_regs_pkg::TICK_SHIFT-1:0] tick_q;
  logic [9:0] latched_q, raised, cleared, events;

  assign raised =
      flag(nack, lcd_regs_pkg::EVENT_I2C_NACK) |
      flag(scl_stuck, lcd_regs_pkg::EVENT_I2C_SCL_STUCK) |
      flag(sda_stuck, lcd_regs_pkg::EVENT_I2C_SDA_STUCK) |
      flag(par_timeout, lcd_regs_pkg::EVENT_PAR_TIMEOUT) |
      flag(i2c_overflow || par_overflow, lcd_regs_pkg::EVENT_OVERFLOW) |
      flag(&tick_q, lcd_regs_pkg::EVENT_TICK);
  assign cleared = flag(write && address == lcd_regs_pkg::REG_EVENTS, wb_dat_i[9:0]);
  assign events = latched_q |
      flag(i2c_idle, lcd_regs_pkg::EVENT_I2C_IDLE) | flag(i2c_room, lcd_regs_pkg::EVENT_I2C_ROOM) |
      flag(par_idle, lcd_regs_pkg::EVENT_PAR_IDLE) | flag(par_room, lcd_regs_pkg::EVENT_PAR_ROOM);

  always_ff @(posedge clk_i)
    if (rst_i) {tick_q, latched_q, irq_o} <= '0;
    else begin
      tick_q <= tick_q + 1'b1;
      latched_q <= LATCHING & (raised | latched_q & ~cleared);
      irq_o <= |(events & irq_enable_q);
    end

  // Reads.
  logic scl, sda;
  logic [7:0] i2c_data, par_data, data_levels;
  logic [lcd_regs_pkg::COMMAND_WAIT_BITS-1:0] poll_left;

  always_ff @(posedge clk_i) begin
    wb_ack_o <= request && !rst_i;
    wb_dat_o <= '0;
    if (request)
      case (address)
        lcd_regs_pkg::REG_EVENTS: wb_dat_o[9:0] <= events;
        lcd_regs_pkg::REG_I2C_STATUS:
        wb_dat_o[9:0] <= 10'(i2c_data) | flag(scl, lcd_regs_pkg::STATUS_SCL) | flag(sda, lcd_regs_pkg::STATUS_SDA);
        lcd_regs_pkg::REG_PAR_STATUS: wb_dat_o <= 32'(par_data) | 32'(poll_left) << lcd_regs_pkg::STATUS_LEFT_SHIFT;
        default: ;
      endcase
  end

  // The ports.
  logic i2c_available, i2c_take, par_available, par_take;
  logic [31:0] i2c_command, par_command;

  lcd_spike_filter #(SPIKE_CLOCKS) scl_filter (
      .clk_i,
      .pin_i   (scl_i),
      .pulled_i(scl_low_o),
      .level_o (scl)
  );

  lcd_spike_filter #(SPIKE_CLOCKS) sda_filter (
      .clk_i,
      .pin_i   (sda_i),
      .pulled_i(1'b0),
      .level_o (sda)
  );

  lcd_sync #(8) data_sync (
      .clk_i,
      .pins_i  (data_i),
      .levels_o(data_levels)
  );

  lcd_queue i2c_queue (
      .clk_i,
      .clear_i    (rst_i || |(latched_q & I2C_ERRORS)),
      .push_i     (write && address == lcd_regs_pkg::REG_I2C_COMMAND),
      .command_i  (wb_dat_i),
      .overflow_o (i2c_overflow),
      .room_o     (i2c_room),
      .available_o(i2c_available),
      .take_i     (i2c_take),
      .command_o  (i2c_command)
  );

  lcd_i2c #(SPIKE_CLOCKS) i2c (
      .clk_i,
      .rst_i,
      .clock_i    (i2c_clock_q),
      .framing_i  (i2c_framing_q),
      .available_i(i2c_available),
      .take_o     (i2c_take),
      .command_i  (i2c_command),
      .idle_o     (i2c_idle),
      .nack_o     (nack),
      .scl_stuck_o(scl_stuck),
      .sda_stuck_o(sda_stuck),
      .read_data_o(i2c_data),
      .scl_i      (scl),
      .sda_i      (sda),
      .scl_low_o,
      .sda_low_o,
      .rst_n_o
  );

  lcd_queue par_queue (
      .clk_i,
      .clear_i    (rst_i || |(latched_q & PAR_ERRORS)),
      .push_i     (write && address == lcd_regs_pkg::REG_PAR_COMMAND),
      .command_i  (wb_dat_i),
      .overflow_o (par_overflow),
      .room_o     (par_room),
      .available_o(par_available),
      .take_i     (par_take),
      .command_o  (par_command)
  );

  lcd_parallel par (
      .clk_i,
      .rst_i,
      .timing_i   (par_timing_q),
      .reads_i    (|(control_q & lcd_regs_pkg::CONTROL_PAR_READS)),
      .available_i(par_available),
      .take_o     (par_take),
      .command_i  (par_command),
      .idle_o     (par_idle),
      .timeout_o  (par_timeout),
      .read_data_o(par_data),
      .left_o     (poll_left),
      .data_i     (data_levels),
      .data_o,
      .data_oe_o,
      .e_o,
      .rs_o,
      .rw_o
  );
endmodule
