// A queue loses, repeats and reorders nothing: the command taken as number n is the one accepted as number n.
module queue_rules (
    input logic        clk_i,
    input logic        check_i,
    input logic        clear_i,      // a reset, or an error event of this port
    input logic        push_i,       // decoded from Wishbone by the proof
    input logic [31:0] pushed_i,
    input logic        overflow_i,
    input logic        room_i,
    input logic        available_i,
    input logic        take_i,
    input logic [31:0] command_i,
    // The port.
    input logic        busy_i,
    input logic        done_i,
    input logic        dropped_i,    // by a reset or an error
    // The queue's state.
    input logic [ 7:0] write_i,
    input logic [ 7:0] read_i,
    input logic [ 8:0] level_i,
    input logic [ 7:0] slot_i,
    input logic [31:0] word_i
);
  localparam int DEPTH = lcd_regs_pkg::QUEUE_DEPTH;

  logic [8:0] accepted_q, taken_q, waiting;
  logic [7:0] place;
  logic [31:0] watched_q, expected_q, last_command_q;
  logic accept, expecting_q, took_q, in_hand_q;

  assign waiting = accepted_q - taken_q;
  assign accept = push_i && waiting < DEPTH && !clear_i;
  assign place = slot_i - taken_q[7:0];

  always_ff @(posedge clk_i) begin
    accepted_q <= clear_i ? '0 : accepted_q + accept;
    taken_q <= clear_i ? '0 : taken_q + take_i;
    if (accept && accepted_q[7:0] == slot_i) watched_q <= pushed_i;
    expecting_q <= take_i && place == 0;
    expected_q <= watched_q;
    took_q <= take_i;
    last_command_q <= command_i;
    in_hand_q <= !dropped_i && (take_i || in_hand_q && !done_i);
  end

  always_comb
    if (check_i) begin
      if (expecting_q) assert (command_i == expected_q);
      if (!took_q) assert (command_i == last_command_q);
      assert (available_i == (waiting != 0 && !clear_i));
      assert (room_i == (waiting <= DEPTH / 2));
      assert (overflow_i == (push_i && waiting == DEPTH && !clear_i));

      // The port takes a command as soon as it has finished the last, and finishes each once.
      assert (take_i == (available_i && (done_i || !in_hand_q)));
      assert (busy_i == in_hand_q);
      if (done_i) assert (in_hand_q);

      // For induction.
      assert (waiting <= DEPTH);
      assert ({write_i, read_i, level_i} == {accepted_q[7:0], taken_q[7:0], waiting});
      if (place < waiting) assert (word_i == watched_q);
    end
endmodule
