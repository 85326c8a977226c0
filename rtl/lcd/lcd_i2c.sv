// The I2C port: carries out the queue's commands on two open-drain lines. lcd_regs_pkg says what they do.
module lcd_i2c #(
    parameter int SPIKE_CLOCKS = 1
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic [23:0] clock_i,      // REG_I2C_CLOCK
    input  logic [31:0] framing_i,    // REG_I2C_FRAMING
    // From lcd_queue.
    input  logic        available_i,
    output logic        take_o,
    input  logic [31:0] command_i,
    // Each error is high for one clock, and the queue must be cleared in the next.
    output logic        idle_o,
    output logic        nack_o,
    output logic        scl_stuck_o,
    output logic        sda_stuck_o,
    output logic [ 7:0] read_data_o,
    // The inputs come through lcd_spike_filter. Its delay is allowed for here, so that no count sees it.
    input  logic        scl_i,
    input  logic        sda_i,
    output logic        scl_low_o,
    output logic        sda_low_o,
    output logic        rst_n_o
);
  localparam int WAIT_BITS = lcd_regs_pkg::COMMAND_WAIT_BITS;
  localparam int STRETCH_SHIFT = lcd_regs_pkg::STRETCH_SHIFT;
  localparam logic [7:0] INPUT_CLOCKS = 8'(lcd_regs_pkg::SYNC_CLOCKS + SPIKE_CLOCKS);

  // A state is a phase, numbered by the place of its count in {framing_i, clock_i}.
  typedef enum logic [2:0] {
    LOW,
    HIGH,
    DATA_HOLD,
    CLOSED,  // no transfer is open
    START_HOLD,
    START_SETUP,
    STOP_SETUP,
    BUS_FREE  // closed too, but SDA has yet to show that the STOP worked
  } state_e;

  state_e state_q;
  logic busy_q;  // command_i is being carried out
  logic refused_q;  // it was refused, and a STOP takes its place
  logic framed_q;  // its START has been sent, or a bus clear's first STOP
  logic [3:0] bit_q;  // clocks of this byte or bus clear so far
  logic [7:0] elapsed_q;  // how long the phase will have lasted at the next clock edge
  logic [STRETCH_SHIFT:0] stretch_q;

  // The command.
  logic [3:0] op;
  logic [7:0] data;
  logic is_start, is_clear, is_byte, is_read, wants_start, wants_stop, ack_slot, sending, pull_sda;
  logic unused_op_bit;

  assign op = refused_q ? lcd_regs_pkg::I2C_STOP : {1'b0, command_i[lcd_regs_pkg::COMMAND_OP_SHIFT+:3]};
  assign unused_op_bit = command_i[lcd_regs_pkg::COMMAND_OP_SHIFT+3];
  assign data = command_i[7:0];
  assign is_start = op == lcd_regs_pkg::I2C_START;
  assign is_clear = op == lcd_regs_pkg::I2C_CLEAR;
  assign is_read = op == lcd_regs_pkg::I2C_READ || op == lcd_regs_pkg::I2C_READ_LAST;
  assign is_byte = is_start || is_read || op == lcd_regs_pkg::I2C_WRITE;
  assign wants_start = is_start && !framed_q;
  assign wants_stop = is_clear || op == lcd_regs_pkg::I2C_STOP;
  assign ack_slot = bit_q[3];
  assign sending = is_read == ack_slot;
  assign pull_sda = wants_stop ||
      sending && !wants_start && (ack_slot ? op == lcd_regs_pkg::I2C_READ : !data[~bit_q[2:0]]);

  // The phase. While something else holds SCL low, it starts over.
  logic [63:0] counts;
  logic [7:0] unused_surplus;
  logic early, stretched, phase_over, wait_over;

  assign counts = {framing_i, framing_i[31:24], clock_i};
  assign stretched = !scl_low_o && !scl_i;
  assign {early, unused_surplus} = 9'(elapsed_q) - 9'(counts[8*state_q+:8]);  // Yosys makes < larger
  assign phase_over = !early && !stretched;

  // What happens at the next clock edge.
  logic closed, due, opening, sampled, stop_checked, bit_lost, refused, orphan, parked, retry, stuck;
  logic plain_done, byte_done, stop_done, done, dropped;

  assign closed = state_q == CLOSED || state_q == BUS_FREE;
  assign due = busy_q && wait_over && !framed_q;
  assign opening = closed && due && (is_start || is_clear);
  assign sampled = state_q == HIGH && phase_over;
  assign stop_checked = state_q == BUS_FREE && phase_over;
  assign bit_lost = sampled && sending && !sda_low_o && !sda_i;
  assign refused = sampled && ack_slot && !sending && sda_i;
  assign orphan = closed && due && is_byte && !is_start;
  assign parked = sampled && ack_slot && !refused && !bit_lost;
  assign retry = stop_checked && !sda_i && framed_q && !(bit_q[3] && bit_q[0]);

  assign nack_o = refused || orphan;
  assign scl_stuck_o = stretched && stretch_q[STRETCH_SHIFT] && stretch_q[2:0] == 3'(SPIKE_CLOCKS);
  assign sda_stuck_o = bit_lost || !sda_i && phase_over &&
      (state_q == BUS_FREE ? !retry : state_q == START_SETUP || opening && is_start);
  assign stuck = scl_stuck_o || sda_stuck_o;

  assign plain_done = due && !is_byte && (closed ? !is_clear : state_q == DATA_HOLD && !wants_stop);
  assign byte_done = parked && available_i;
  assign stop_done = is_clear ? stop_checked && framed_q && sda_i : state_q == STOP_SETUP && phase_over;
  assign done = plain_done || byte_done || stop_done;
  assign dropped = stuck || orphan;

  assign take_o = available_i && (done || !busy_q);
  assign idle_o = !available_i && wait_over && (parked || !busy_q && state_q != BUS_FREE);

  // The phase that follows this one, and whether anything but its count still holds it back.
  state_e next;
  logic ready, advance, abandon;

  always_comb begin
    ready = 1'b1;
    case (state_q)
      CLOSED, BUS_FREE: begin
        next  = START_HOLD;
        ready = opening || retry;
      end
      START_HOLD: next = DATA_HOLD;
      DATA_HOLD: begin
        next  = LOW;
        ready = busy_q && (is_byte || wants_stop);
      end
      LOW: begin
        if (wants_stop) next = STOP_SETUP;
        else if (wants_start) next = START_SETUP;
        else next = HIGH;
        ready = wait_over;
      end
      HIGH: begin
        next  = DATA_HOLD;
        ready = !parked || available_i;
      end
      START_SETUP: next = START_HOLD;
      STOP_SETUP: next = BUS_FREE;
    endcase
  end

  assign advance = phase_over && ready;
  assign abandon = rst_i || stuck;

  always_ff @(posedge clk_i) begin
    if (abandon) begin
      state_q   <= CLOSED;
      scl_low_o <= 1'b0;
      sda_low_o <= 1'b0;
    end else if (advance) begin
      state_q   <= next;
      scl_low_o <= next == DATA_HOLD || next == LOW;
      if (next == LOW) sda_low_o <= pull_sda;
      else if (next == START_HOLD || next == BUS_FREE) sda_low_o <= is_start;
    end else if (stop_checked) state_q <= CLOSED;

    // SCL low is counted from the start of the data hold, and bus free goes on into CLOSED. By the time that
    // SCL is seen high, it has been so for INPUT_CLOCKS.
    if (abandon || advance && next != LOW) elapsed_q <= 8'd1;
    else if (stretched && elapsed_q >= INPUT_CLOCKS) elapsed_q <= INPUT_CLOCKS;
    else if (early || advance || stretched) elapsed_q <= elapsed_q + 1'b1;

    if (abandon || !stretched || state_q == CLOSED && !opening) stretch_q <= '0;
    else stretch_q <= stretch_q + 1'b1;

    if (rst_i || dropped) busy_q <= 1'b0;
    else if (done || !busy_q) busy_q <= available_i;

    if (rst_i || dropped || done) refused_q <= 1'b0;
    else if (refused) refused_q <= 1'b1;

    if (rst_i || dropped || done || refused) begin
      framed_q <= 1'b0;
      bit_q <= '0;
    end else begin
      if (state_q == START_HOLD || state_q == STOP_SETUP) framed_q <= 1'b1;
      if (sampled && !ack_slot || retry) bit_q <= bit_q + 1'b1;
    end

    if (rst_i) begin
      rst_n_o <= 1'b0;
      read_data_o <= '0;
    end else begin
      if (plain_done && op == lcd_regs_pkg::I2C_RESET) rst_n_o <= data[0];
      if (sampled && is_read && !ack_slot) read_data_o <= {read_data_o[6:0], sda_i};
    end
  end

  logic [WAIT_BITS-1:0] unused_left;

  lcd_countdown #(WAIT_BITS) wait_timer (
      .clk_i,
      .rst_i,
      .load_i (done && !refused_q || refused),
      .count_i(command_i[lcd_regs_pkg::COMMAND_WAIT_SHIFT+:WAIT_BITS]),
      .pause_i(1'b0),
      .left_o (unused_left),
      .over_o (wait_over)
  );
endmodule
