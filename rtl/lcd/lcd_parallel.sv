// The parallel port: carries out the queue's commands on an HD44780 bus. lcd_regs_pkg says what they do.
module lcd_parallel (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic [31:0] timing_i,     // REG_PAR_TIMING
    input  logic        reads_i,      // CONTROL_PAR_READS
    // From lcd_queue.
    input  logic        available_i,
    output logic        take_o,
    input  logic [31:0] command_i,
    // timeout_o is high for one clock, and the queue must be cleared in the next.
    output logic        idle_o,
    output logic        timeout_o,
    output logic [ 7:0] read_data_o,
    output logic [lcd_regs_pkg::COMMAND_WAIT_BITS-1:0] left_o,
    // The input is already synchronised.
    input  logic [ 7:0] data_i,
    output logic [ 7:0] data_o,
    output logic        data_oe_o,
    output logic        e_o,
    output logic        rs_o,
    output logic        rw_o
);
  localparam int WAIT_BITS = lcd_regs_pkg::COMMAND_WAIT_BITS;

  // The phase is set-up while setup_q is high, the pulse while E is, and otherwise the hold.
  logic setup_q;
  logic busy_q;  // command_i is being carried out
  logic strobed_q;  // E has risen for it
  logic low_nibble_q;  // this strobe is the second of two
  logic answered_q;  // a poll succeeded, and the wait timer keeps what was left of its bound
  logic was_reading_q;  // R/W a clock ago

  // The command.
  logic [3:0] op, kind;
  logic nibbles, is_poll, wants_read, wants_write;

  assign op = command_i[lcd_regs_pkg::COMMAND_OP_SHIFT+:4];
  assign kind = op & ~(lcd_regs_pkg::PAR_FLAG_RS | lcd_regs_pkg::PAR_FLAG_NIBBLES);
  assign nibbles = |(op & lcd_regs_pkg::PAR_FLAG_NIBBLES);
  assign is_poll = kind == lcd_regs_pkg::PAR_POLL;
  assign wants_read = busy_q && reads_i && (is_poll || kind == lcd_regs_pkg::PAR_READ);
  assign wants_write = busy_q && kind == lcd_regs_pkg::PAR_WRITE;

  // What happens at the next clock edge.
  logic phase_over, cycle_over, timer_over, wait_over;
  logic holding, held, present, rise, fall, byte_over, panel_busy, answered, plain_done, done, start_wait;

  assign wait_over = timer_over || answered_q;
  assign holding = !setup_q && !e_o;
  assign held = holding && phase_over;
  assign present = held && (data_oe_o ? wants_write : wants_read);
  assign rise = setup_q && phase_over && cycle_over && (wait_over || strobed_q);
  assign fall = e_o && phase_over;
  assign byte_over = fall && (low_nibble_q || !nibbles);
  assign panel_busy = low_nibble_q ? read_data_o[7] : data_i[7];
  assign answered = byte_over && is_poll && !panel_busy;
  assign plain_done = byte_over && !is_poll || holding && busy_q && !wants_read && !wants_write && wait_over;
  assign done = plain_done || answered;
  assign start_wait = plain_done || rise && is_poll && !strobed_q;

  assign timeout_o = byte_over && is_poll && panel_busy && timer_over;
  assign take_o = available_i && (done || !busy_q);
  assign idle_o = !available_i && !busy_q && wait_over && data_oe_o;

  always_ff @(posedge clk_i) begin
    if (rst_i || timeout_o) busy_q <= 1'b0;
    else if (done || !busy_q) busy_q <= available_i;

    setup_q <= !rst_i && (present || setup_q && !rise);
    e_o <= !rst_i && (rise || e_o && !fall);
    strobed_q <= !rst_i && busy_q && !done && (strobed_q || rise);
    low_nibble_q <= !rst_i && !done && (fall ? !byte_over : low_nibble_q);
    answered_q <= !rst_i && (answered || answered_q && !start_wait);

    if (rst_i) read_data_o <= '0;
    else if (fall && rw_o) read_data_o <= low_nibble_q ? {read_data_o[7:4], data_i[7:4]} : data_i;
  end

  // A reset lowers E first, so these keep a clock of hold, and the bus turns round as it always does.
  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      if (!e_o) {rs_o, rw_o, data_o} <= '0;
    end else begin
      if (held) rw_o <= wants_read && !data_oe_o;
      if (present) begin
        rs_o   <= |(op & lcd_regs_pkg::PAR_FLAG_RS);
        data_o <= {low_nibble_q ? command_i[3:0] : command_i[7:4], command_i[3:0]};
      end
    end
    was_reading_q <= rw_o;
    data_oe_o <= !rw_o && !was_reading_q && !(held && wants_read && !rst_i);
  end

  logic [7:0] unused_phase_left, unused_cycle_left;

  lcd_countdown #(8) phase_timer (
      .clk_i,
      .rst_i,
      .load_i (present || rise || fall),
      .count_i(e_o ? timing_i[23:16] : setup_q ? timing_i[15:8] : timing_i[7:0]),
      .pause_i(1'b0),
      .left_o (unused_phase_left),
      .over_o (phase_over)
  );

  lcd_countdown #(8) cycle_timer (
      .clk_i,
      .rst_i,
      .load_i (rise),
      .count_i(timing_i[31:24]),
      .pause_i(1'b0),
      .left_o (unused_cycle_left),
      .over_o (cycle_over)
  );

  lcd_countdown #(WAIT_BITS) wait_timer (
      .clk_i,
      .rst_i,
      .load_i (start_wait),
      .count_i(command_i[lcd_regs_pkg::COMMAND_WAIT_SHIFT+:WAIT_BITS]),
      .pause_i(answered_q),
      .left_o,
      .over_o (timer_over)
  );
endmodule
