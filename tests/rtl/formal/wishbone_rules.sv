// Wishbone is obeyed, and the registers hold what was written.
module wishbone_rules (
    input  logic        clk_i,
    input  logic        check_i,
    input  logic        rst_i,
    // The pins.
    input  logic        wb_cyc_i,
    input  logic        wb_stb_i,
    input  logic        wb_we_i,
    input  logic [ 3:0] wb_adr_i,
    input  logic [31:0] wb_dat_i,
    input  logic [31:0] read_data_i,
    input  logic        wb_ack_i,
    input  logic        irq_i,
    input  logic        backlight_i,
    // The controller's state.
    input  logic [ 9:0] raised_i,
    input  logic [ 9:0] latched_i,
    input  logic [ 9:0] events_i,
    input  logic [31:0] i2c_status_i,
    input  logic [31:0] par_status_i,
    input  logic [ 9:0] irq_enable_i,
    input  logic [ 1:0] control_i,
    input  logic [23:0] i2c_clock_i,
    input  logic [31:0] i2c_framing_i,
    input  logic [31:0] par_timing_i,
    // For the queues' rules.
    output logic        i2c_push_o,
    output logic        par_push_o
);
  logic request, was_request, was_reset, wanted_irq;
  logic [9:0] next_latched;
  logic [31:0] asked_for;
  logic [99:0] settings, next_settings;

  function automatic logic writes(input logic [5:0] offset);
    writes = request && wb_we_i && {wb_adr_i, 2'b00} == offset;
  endfunction

  assign request = wb_cyc_i && wb_stb_i && !wb_ack_i;
  assign i2c_push_o = writes(lcd_regs_pkg::REG_I2C_COMMAND);
  assign par_push_o = writes(lcd_regs_pkg::REG_PAR_COMMAND);
  assign settings = {irq_enable_i, control_i, i2c_clock_i, i2c_framing_i, par_timing_i};

  always_ff @(posedge clk_i) begin
    {was_request, was_reset} <= {request, rst_i};
    case ({wb_adr_i, 2'b00})
      lcd_regs_pkg::REG_EVENTS: asked_for <= 32'(events_i);
      lcd_regs_pkg::REG_I2C_STATUS: asked_for <= i2c_status_i;
      lcd_regs_pkg::REG_PAR_STATUS: asked_for <= par_status_i;
      default: asked_for <= '0;
    endcase
    wanted_irq <= |(events_i & irq_enable_i);
    next_latched <= raised_i | latched_i & ~(writes(lcd_regs_pkg::REG_EVENTS) ? wb_dat_i[9:0] : '0);
    next_settings <= {
      writes(lcd_regs_pkg::REG_IRQ_ENABLE) ? wb_dat_i[9:0] : irq_enable_i,
      writes(lcd_regs_pkg::REG_CONTROL) ? wb_dat_i[1:0] : control_i,
      writes(lcd_regs_pkg::REG_I2C_CLOCK) ? wb_dat_i[23:0] : i2c_clock_i,
      writes(lcd_regs_pkg::REG_I2C_FRAMING) ? wb_dat_i : i2c_framing_i,
      writes(lcd_regs_pkg::REG_PAR_TIMING) ? wb_dat_i : par_timing_i
    };
  end

  always_comb
    if (check_i) begin
      // Each request gets one ACK, in the next clock, and nothing else does.
      assert (wb_ack_i == (was_request && !was_reset));
      if (!was_request) assert (read_data_i == 0);
      if (wb_ack_i) assert (read_data_i == asked_for);

      // An event that is raised as it is cleared stays.
      assert ({settings, latched_i, irq_i} == (was_reset ? '0 : {next_settings, next_latched, wanted_irq}));
      assert (backlight_i == |(control_i & lcd_regs_pkg::CONTROL_BACKLIGHT));
    end
endmodule
