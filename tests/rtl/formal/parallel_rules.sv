// The parallel port's rules, on its pins. Each count is the register's value as the phase begins.
module parallel_rules (
    input logic        clk_i,
    input logic        check_i,
    input logic        rst_i,
    input logic [31:0] timing_i,
    input logic        reads_i,
    input logic [31:0] command_i,
    // The pins.
    input logic        e_i,
    input logic        rs_i,
    input logic        rw_i,
    input logic [ 7:0] data_i,
    input logic [ 7:0] answer_i,  // the data lines, as inputs
    input logic        data_oe_i,
    input logic        read_dir_i,
    // The port's events and state.
    input logic        timeout_i,
    input logic [ 7:0] read_data_i,
    input logic [ 7:0] first_i,  // the synchroniser's flip-flops
    input logic [ 7:0] second_i,
    input logic        done_i,
    input logic        busy_i,
    input logic        setup_i,
    input logic        strobed_i,
    input logic        low_nibble_i,
    input logic        answered_i,
    input logic [ 7:0] phase_left_i,
    input logic [ 7:0] cycle_left_i,
    input logic [19:0] left_i
);
  logic [3:0] kind;
  logic is_poll, is_read, nibbles;
  logic [10:0] lines;

  assign kind = {2'b00, command_i[9:8]};
  assign is_poll = kind == lcd_regs_pkg::PAR_POLL;
  assign is_read = kind == lcd_regs_pkg::PAR_READ || is_poll;
  assign nibbles = command_i[11];
  assign lines = {data_oe_i, rw_i, rs_i, data_i};

  // The clock before this one, in which the port decided what its pins now show.
  logic [10:0] old_lines;
  logic [1:0] was_rw, was_reset;
  logic was_e, was_oe, was_setup, was_done, timed_out, was_poll, was_nibbles, was_allowed;

  always_ff @(posedge clk_i) begin
    {old_lines, was_e, was_oe, was_setup, was_done} <= {lines, e_i, data_oe_i, setup_i, done_i};
    {timed_out, was_poll, was_nibbles, was_allowed} <= {timeout_i, is_poll, nibbles, reads_i};
    was_rw <= {was_rw[0], rw_i};
    was_reset <= {was_reset[0], rst_i};
  end

  // What the pins did at the last clock edge, and how far the command has come.
  logic rose, fell, changed, presented, byte_ended, command_over, first_rise, answered;
  logic second, second_q, strobed, strobed_q;

  assign rose = e_i && !was_e;
  assign fell = !e_i && was_e && !was_reset[0];
  assign changed = lines != old_lines;
  assign presented = setup_i && !was_setup;
  assign byte_ended = fell && (second_q || !was_nibbles);
  assign command_over = was_done || timed_out || was_reset[0];
  assign first_rise = rose && !strobed_q;
  assign answered = fell && was_done && was_poll;
  assign second = !command_over && (fell ? !byte_ended : second_q);
  assign strobed = !command_over && (strobed_q || rose);

  always_ff @(posedge clk_i) {second_q, strobed_q} <= {second, strobed};

  always_comb
    if (check_i) begin
      // RS, R/W and the data are steady from the start of the set-up until E has fallen, even in a reset.
      if (rose) assert (was_setup);
      if (was_setup && !was_reset[0] || was_e) assert (!changed);

      // The data lines are never driven during a read: not from a clock before it, until two clocks after.
      assert (read_dir_i == rw_i);
      if (rw_i) assert (!data_oe_i && !was_oe);
      if (was_rw != 0) assert (!data_oe_i);
      if (rw_i && !was_rw[0]) assert (was_allowed);

      // A strobe is the command's, and the command ends with its byte.
      if (setup_i || e_i) begin
        assert (busy_i && kind != lcd_regs_pkg::PAR_WAIT);
        assert ({data_oe_i, rw_i, rs_i} == {!is_read, is_read, command_i[10]});
        if (!is_read) assert (data_i == (second ? {2{command_i[3:0]}} : command_i[7:0]));
      end
      if (fell && !was_poll) assert (was_done == byte_ended);
      if (timed_out && !was_reset[0]) assert (byte_ended && was_poll);

      if (was_reset[0]) assert (!e_i && !busy_i);
      if (was_reset[1] && was_reset[0]) assert ({rw_i, rs_i, data_i} == 0);

      // For induction.
      assert (!(setup_i && e_i));
      assert (first_i == answers[7:0] && second_i == answers[15:8]);
      assert (low_nibble_i == second);
      assert (!strobed_i || strobed || timed_out);
      if (strobed) assert (strobed_i && busy_i && kind != lcd_regs_pkg::PAR_WAIT);
      if (strobed) assert (is_poll ? !answered_i : answered_i || left_i <= 1);
      if (second) assert (strobed && nibbles);
      if (e_i) assert (strobed);
      if (!rw_i && !data_oe_i) assert (phase_left_i <= 1);
    end

  // What is sampled: the data lines, two clocks before E falls.
  logic [23:0] answers;
  logic [7:0] sampled, byte_read, byte_read_q;
  logic was_out_of_time;

  assign sampled = answers[23:16];
  assign byte_read = was_reset[0] ? '0 :
      !(fell && rw_i) ? byte_read_q : second_q ? {byte_read_q[7:4], sampled[7:4]} : sampled;

  always_ff @(posedge clk_i) {answers, byte_read_q, was_out_of_time} <= {answers[15:0], answer_i, byte_read, left_i <= 1};

  always_comb
    if (check_i) begin
      assert (read_data_i == byte_read);

      // A poll ends with the first whole byte whose busy flag is clear, or times out on one whose flag is set.
      if (fell && was_poll) assert (was_done == (byte_ended && !byte_read[7]));
      if (byte_ended && was_poll) assert (timed_out == (byte_read[7] && was_out_of_time));
    end

  // Transfers can finish.
  always_comb
    if (check_i) begin
      cover (byte_ended && was_done && was_nibbles && !rw_i);
      cover (answered && was_nibbles);
      cover (timed_out && !was_reset[0]);
      cover (data_oe_i && !was_oe && !rst_i);
    end

  span_rule setup (
      .clk_i, .check_i, .rst_i, .count_i(timing_i[7:0]), .left_i(phase_left_i),
      .began_i(presented), .ended_i(rose), .during_i(setup_i)
  );

  span_rule pulse (
      .clk_i, .check_i, .rst_i, .count_i(timing_i[15:8]), .left_i(phase_left_i),
      .began_i(rose), .ended_i(fell), .during_i(e_i)
  );

  span_rule hold (
      .clk_i, .check_i, .rst_i, .count_i(timing_i[23:16]), .left_i(phase_left_i),
      .began_i(fell), .ended_i(changed || presented), .during_i(!setup_i && !e_i)
  );

  span_rule cycle (
      .clk_i, .check_i, .rst_i, .count_i(timing_i[31:24]), .left_i(cycle_left_i),
      .began_i(rose), .ended_i(rose), .during_i(1'b1)
  );

  // A command's wait holds back the next one's first strobe, and its end.
  span_rule #(20) execution_wait (
      .clk_i, .check_i, .rst_i, .count_i(command_i[31:12]), .left_i,
      .began_i(was_done && !answered), .ended_i(rose || was_done), .during_i(!strobed)
  );

  // A poll does not time out before its bound.
  span_rule #(20) poll_bound (
      .clk_i, .check_i, .rst_i, .count_i(command_i[31:12]), .left_i,
      .began_i(first_rise && was_poll), .ended_i(timed_out), .during_i(strobed && is_poll)
  );
endmodule
