// The I2C port's rules, on its pins. Each count is the register's value as the phase ends.
module i2c_rules (
    input logic        clk_i,
    input logic        check_i,
    input logic        rst_i,
    input logic [23:0] clock_i,
    input logic [31:0] framing_i,
    input logic [31:0] command_i,
    // The pins.
    input logic        scl_low_i,
    input logic        sda_low_i,
    input logic        rst_n_i,
    // The lines, as spike_rule shows that they are seen.
    input logic        scl_seen_i,
    input logic        sda_seen_i,
    // The port's events and state.
    input logic        nack_i,
    input logic [ 7:0] read_data_i,
    input logic        scl_stuck_i,
    input logic        sda_stuck_i,
    input logic        done_i,
    input logic        busy_i,
    input logic        refused_i,
    input logic        framed_i,
    input logic [ 2:0] state_i,
    input logic [ 3:0] bit_i,
    input logic [ 7:0] elapsed_i,
    input logic [19:0] left_i,
    input logic [20:0] stretch_i
);
  localparam logic [2:0] LOW = 0, HIGH = 1, DATA_HOLD = 2, CLOSED = 3;
  localparam logic [2:0] START_HOLD = 4, START_SETUP = 5, STOP_SETUP = 6, BUS_FREE = 7;

  // The clock before this one, in which the port decided what its pins now show.
  logic [7:0] low, high, data_hold, start_hold, start_setup, stop_setup, bus_free, data;
  logic [3:0] op, op_now;
  logic was_reset, was_scl_low, was_sda_low, was_rst_n, timed_out, lost, was_done, was_busy, was_refused;
  logic was_scl, was_sda, was_nack;

  assign op_now = refused_i ? lcd_regs_pkg::I2C_STOP : {1'b0, command_i[10:8]};

  always_ff @(posedge clk_i) begin
    {bus_free, stop_setup, start_setup, start_hold, data_hold, high, low} <= {framing_i, clock_i};
    {op, data} <= {op_now, command_i[7:0]};
    {was_reset, was_scl_low, was_sda_low, was_rst_n} <= {rst_i, scl_low_i, sda_low_i, rst_n_i};
    {timed_out, lost, was_done, was_busy, was_refused} <= {scl_stuck_i, sda_stuck_i, done_i, busy_i, refused_i};
    {was_scl, was_sda, was_nack} <= {scl_seen_i, sda_seen_i, nack_i};
  end

  // What the pins did at the last clock edge.
  logic abandoned, fell, rose, sda_changed, start, stop, byte_ended;

  assign abandoned = was_reset || timed_out || lost;
  assign fell = scl_low_i && !was_scl_low;
  assign rose = !scl_low_i && was_scl_low && !was_reset;
  assign sda_changed = sda_low_i != was_sda_low && !was_reset && !timed_out;
  assign start = sda_changed && sda_low_i && !scl_low_i;
  assign stop = sda_changed && !sda_low_i && !scl_low_i;

  // The transfer, as a device on the bus would follow it.
  logic open, open_q, starting, starting_q, in_byte;
  logic [3:0] clocks, clocks_q;  // of this byte

  assign open = !abandoned && !stop && (open_q || start || fell);
  assign starting = !abandoned && !fell && (starting_q || start);
  assign in_byte = open_q && !starting_q;
  assign byte_ended = fell && clocks_q == 9;
  assign clocks = abandoned || start || stop || byte_ended ? '0 : clocks_q + rose;

  always_ff @(posedge clk_i) {open_q, starting_q, clocks_q} <= {open, starting, clocks};

  function automatic logic pulls_sda(input logic [3:0] operation, input logic [7:0] value, input logic [3:0] clock);
    case (operation)
      lcd_regs_pkg::I2C_START, lcd_regs_pkg::I2C_WRITE: pulls_sda = clock != 9 && !value[8-clock];
      default: pulls_sda = clock == 9 && operation == lcd_regs_pkg::I2C_READ;
    endcase
  endfunction

  // high_for runs from the first clock edge at which the SCL pin was high, as far as the spike filter can know.
  logic [8:0] low_for, released_for, seen_for, since_start, free_for, low_age, released_age, start_age, free_age;
  logic [9:0] high_for;

  assign high_for = 10'(seen_for) + 10'(lcd_regs_pkg::I2C_INPUT_CLOCKS - 2);

  stopwatch scl_low (.clk_i, .mark_i(fell), .clocks_o(low_for), .age_o(low_age));
  stopwatch scl_released (.clk_i, .mark_i(rose || abandoned), .clocks_o(released_for), .age_o(released_age));
  stopwatch scl_high (.clk_i, .mark_i(!scl_seen_i), .clocks_o(seen_for), .age_o());
  stopwatch started (.clk_i, .mark_i(start), .clocks_o(since_start), .age_o(start_age));
  stopwatch freed (.clk_i, .mark_i(stop || abandoned), .clocks_o(free_for), .age_o(free_age));

  function automatic logic high_lasted(input logic [7:0] count);
    high_lasted = was_scl && high_for >= count && released_for >= count;
  endfunction

  always_comb
    if (check_i) begin
      // Each phase lasts at least its count.
      if (rose) assert (low_for >= low);
      if (sda_changed && scl_low_i) assert (low_for >= data_hold);
      if (fell && in_byte) assert (high_lasted(high));
      if (fell && starting_q) assert (since_start >= start_hold);
      if (fell && !open_q) assert (op == lcd_regs_pkg::I2C_CLEAR && high_lasted(start_hold));
      if (start && open_q) assert (high_lasted(start_setup));
      if (start && !open_q) assert (high_lasted(bus_free) && free_for >= bus_free);
      if (stop) assert (high_lasted(stop_setup));

      // SDA never changes with SCL. While SCL is released, it changes only between bytes, for a command's START
      // or STOP; or it is let go by a reset, or by a timeout, for which SCL must be low.
      if (sda_changed) assert (scl_low_i == was_scl_low);
      if (start || stop) assert (was_busy && clocks_q == 4'(open_q));
      if (start) assert (op == lcd_regs_pkg::I2C_START);
      if (stop) assert (op == lcd_regs_pkg::I2C_STOP || op == lcd_regs_pkg::I2C_CLEAR);
      if (timed_out) assert (!was_scl);
      if (abandoned) assert (!scl_low_i && !sda_low_i);

      // A byte is the command's, and the command ends with it.
      if (fell && in_byte) assert (was_busy && op >= lcd_regs_pkg::I2C_START);
      if (fell && in_byte) assert (sda_low_i == pulls_sda(op, data, clocks_q));
      if (was_done && op >= lcd_regs_pkg::I2C_START && !was_reset) assert (byte_ended);
      if (byte_ended) assert (was_done || refused_i);
      if (stop && op == lcd_regs_pkg::I2C_STOP) assert (was_done);

      if (was_reset) assert (!rst_n_i && !busy_i);
      else assert (rst_n_i == (was_done && op == lcd_regs_pkg::I2C_RESET ? data[0] : was_rst_n));
    end

  // What is sampled: SDA as it is seen when SCL is pulled low.
  logic is_write, is_read, bit_ended, orphan;
  logic [7:0] bits_read, bits_read_q;

  assign is_write = op == lcd_regs_pkg::I2C_START || op == lcd_regs_pkg::I2C_WRITE;
  assign is_read = op == lcd_regs_pkg::I2C_READ || op == lcd_regs_pkg::I2C_READ_LAST;
  assign bit_ended = fell && in_byte;
  assign orphan = !open_q && was_busy && op > lcd_regs_pkg::I2C_START;
  assign bits_read = was_reset ? '0 : bit_ended && is_read && !byte_ended ? {bits_read_q[6:0], was_sda} : bits_read_q;

  always_ff @(posedge clk_i) bits_read_q <= bits_read;

  always_comb
    if (check_i) begin
      // A byte that is sent is refused if, and only if, SDA is high in its ninth clock.
      if (byte_ended) assert (was_nack == (is_write && was_sda) && refused_i == was_nack);
      else if (was_nack && !was_reset) assert (orphan);

      assert (read_data_i == bits_read);

      // A 1 that is sent was on the line, and SDA is called stuck only if it is low where it was released.
      if (bit_ended && is_read == byte_ended) assert (was_sda_low || was_sda);
      if (lost) assert (!was_sda_low && !was_sda);
      if (start) assert (was_sda);
    end

  // The stretch timeout comes neither early nor late. On a closed bus it runs only for a command that needs SCL.
  localparam int STRETCH_LIMIT = (1 << lcd_regs_pkg::STRETCH_SHIFT) + lcd_regs_pkg::SPIKE_CLOCKS;
  logic held, needs_scl;
  logic [20:0] held_for_q;

  assign held = !scl_low_i && !scl_seen_i;
  assign needs_scl = state_i != CLOSED ||
      busy_i && left_i <= 1 && (op_now == lcd_regs_pkg::I2C_START || op_now == lcd_regs_pkg::I2C_CLEAR);

  always_ff @(posedge clk_i) held_for_q <= held && needs_scl && !rst_i && !scl_stuck_i ? held_for_q + 1'b1 : '0;

  always_comb
    if (check_i) begin
      assert (scl_stuck_i == (held && held_for_q == STRETCH_LIMIT));
      assert (stretch_i == held_for_q && held_for_q <= STRETCH_LIMIT);  // for induction
    end

  // A command's wait holds back the next one's first rising clock edge, START or reset edge, and its end.
  logic operation_ended;
  assign operation_ended = byte_ended || was_done && !was_refused;

  span_rule #(20) execution_wait (
      .clk_i,
      .check_i,
      .rst_i,
      .began_i (operation_ended),
      .count_i (command_i[31:12]),
      .ended_i (rose || start || rst_n_i != was_rst_n || operation_ended),
      .during_i(1'b1),
      .left_i
  );

  // Transfers can finish.
  logic acknowledged_q;
  always_ff @(posedge clk_i) acknowledged_q <= open && (acknowledged_q || byte_ended && was_done);

  always_comb
    if (check_i) begin
      cover (stop && acknowledged_q);
      cover (stop && was_refused);
      cover (start && open_q);
      cover (was_done && op == lcd_regs_pkg::I2C_CLEAR && !abandoned);
    end

  // For induction: how the port's state follows from its pins.
  logic is_start, is_clear, is_byte, wants_start, wants_stop;

  assign is_start = op_now == lcd_regs_pkg::I2C_START;
  assign is_clear = op_now == lcd_regs_pkg::I2C_CLEAR;
  assign wants_start = is_start && !framed_i;
  assign wants_stop = is_clear || op_now == lcd_regs_pkg::I2C_STOP;
  assign is_byte = op_now >= lcd_regs_pkg::I2C_START && !wants_start;

  always_comb
    if (check_i) begin
      assert (scl_low_i == (state_i == LOW || state_i == DATA_HOLD));
      assert (starting == (state_i == START_HOLD && is_start));
      assert (open == !(state_i == CLOSED || state_i == BUS_FREE || state_i == START_HOLD && is_clear));
      assert (elapsed_i <= 10'(scl_low_i ? low_age : released_age) + 1);
      if (!scl_low_i) assert (elapsed_i <= high_for + 1);
      if (!open) assert (elapsed_i <= 10'(free_age) + 1 && !sda_low_i && clocks == 0 && !refused_i);
      if (starting) assert (elapsed_i <= 10'(start_age) + 1 && sda_low_i && clocks == 0 && bit_i == 0);
      if (!busy_i) assert (!framed_i && !refused_i && (!open || state_i == DATA_HOLD));
      if (!is_byte && !is_clear && state_i != START_HOLD && state_i != STOP_SETUP) assert (!framed_i);
      if (!is_clear || !busy_i) assert (bit_i <= (busy_i && is_byte ? 8 : 0));
      if (!framed_i && (is_clear || is_start)) assert (bit_i == 0);
      if (open && !starting) assert (clocks == (is_byte ? bit_i : 0) + !scl_low_i);
      if (!scl_low_i && open || framed_i || bit_i != 0) assert (left_i <= 1);
      case (state_i)
        LOW, HIGH: begin
          assert (busy_i && (is_byte || state_i == LOW && (wants_start || wants_stop)));
          assert (sda_low_i == (wants_stop || is_byte && pulls_sda(op_now, command_i[7:0], bit_i + 1'b1)));
        end
        CLOSED: assert (!framed_i && bit_i == 0);
        START_HOLD: assert (busy_i && (is_start || is_clear) && left_i <= 1);
        START_SETUP: assert (wants_start && !sda_low_i);
        STOP_SETUP: assert (wants_stop && sda_low_i);
        BUS_FREE: assert (framed_i ? is_clear : bit_i == 0);
        default: ;
      endcase
    end
endmodule
