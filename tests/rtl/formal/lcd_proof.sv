// The controller among its rules. Every input is free, but for a reset in the first four clocks.
// Yosys joins each `hierconn` wire to the signal of that name when it flattens the design.
module lcd_proof #(
    parameter STEP = "base"  // see prove.sh
) (
    input logic        clk_i,
    input logic        rst_i,
    input logic        wb_cyc_i,
    input logic        wb_stb_i,
    input logic        wb_we_i,
    input logic [ 3:0] wb_adr_i,
    input logic [31:0] wb_dat_i,
    input logic        scl_i,
    input logic        sda_i,
    input logic [ 7:0] data_i
);
  logic [31:0] wb_dat_o;
  logic [7:0] data_o;
  logic wb_ack_o, irq_o, scl_low_o, sda_low_o, rst_n_o, backlight_o, e_o, rs_o, rw_o, data_oe_o, read_dir_o;

  lcd_controller dut (.*);

  (* hierconn *) wire [9:0] \dut.latched_q , \dut.events , \dut.raised , \dut.irq_enable_q ;
  (* hierconn *) wire [1:0] \dut.control_q ;
  (* hierconn *) wire [23:0] \dut.i2c_clock_q ;
  (* hierconn *) wire [31:0] \dut.i2c_framing_q , \dut.par_timing_q , \dut.i2c_command , \dut.par_command ;
  (* hierconn *) wire \dut.scl , \dut.sda , \dut.scl_filter.sync.first_q , \dut.sda_filter.sync.first_q ;
  (* hierconn *) wire [7:0] \dut.i2c_data , \dut.par_data , \dut.data_sync.first_q , \dut.data_levels ;
  (* hierconn *) wire [20:0] \dut.i2c.stretch_q ;
  (* hierconn *) wire \dut.i2c_overflow , \dut.i2c_room , \dut.i2c_available , \dut.i2c_take ;
  (* hierconn *) wire \dut.par_overflow , \dut.par_room , \dut.par_available , \dut.par_take ;
  (* hierconn *) wire [7:0] \dut.i2c_queue.write_q , \dut.i2c_queue.read_q , \dut.i2c_queue.ram.slot ;
  (* hierconn *) wire [7:0] \dut.par_queue.write_q , \dut.par_queue.read_q , \dut.par_queue.ram.slot ;
  (* hierconn *) wire [8:0] \dut.i2c_queue.level_q , \dut.par_queue.level_q ;
  (* hierconn *) wire [31:0] \dut.i2c_queue.ram.word , \dut.par_queue.ram.word ;
  (* hierconn *) wire \dut.i2c.done , \dut.i2c.orphan , \dut.i2c.busy_q , \dut.i2c.refused_q , \dut.i2c.framed_q ;
  (* hierconn *) wire [2:0] \dut.i2c.state_q ;
  (* hierconn *) wire [3:0] \dut.i2c.bit_q ;
  (* hierconn *) wire \dut.par.done , \dut.par.busy_q , \dut.par.setup_q , \dut.par.strobed_q ;
  (* hierconn *) wire \dut.par.low_nibble_q , \dut.par.answered_q ;
  (* hierconn *) wire [7:0] \dut.i2c.elapsed_q , \dut.par.phase_timer.left_q , \dut.par.cycle_timer.left_q ;
  (* hierconn *) wire [19:0] \dut.i2c.wait_timer.left_q , \dut.par.wait_timer.left_q ;

  localparam int POWER_ON_RESET_CLOCKS = 4;

  // Once check_i is high it stays so, and induction starts from there.
  logic [2:0] age_q = '0;
  logic check_i;

  assign check_i = STEP == "induction" || age_q > POWER_ON_RESET_CLOCKS;
  always_ff @(posedge clk_i) age_q <= age_q + !check_i;
  always_comb if (!check_i && age_q < POWER_ON_RESET_CLOCKS) assume (rst_i);

  // The ports' errors are taken from the events, so that each must reach its own bit.
  logic i2c_push, par_push, nack, scl_stuck, sda_stuck, par_timeout;

  assign nack = |(\dut.raised & lcd_regs_pkg::EVENT_I2C_NACK);
  assign scl_stuck = |(\dut.raised & lcd_regs_pkg::EVENT_I2C_SCL_STUCK);
  assign sda_stuck = |(\dut.raised & lcd_regs_pkg::EVENT_I2C_SDA_STUCK);
  assign par_timeout = |(\dut.raised & lcd_regs_pkg::EVENT_PAR_TIMEOUT);

  // Narrowing the search for covers only makes them harder to reach.
  always_comb
    if (STEP == "cover" && age_q >= POWER_ON_RESET_CLOCKS) begin
      assume (!rst_i && scl_i && wb_dat_i >> lcd_regs_pkg::COMMAND_WAIT_SHIFT == 0);
      assume (i2c_push || par_push || {wb_adr_i, 2'b00} == lcd_regs_pkg::REG_CONTROL);
    end

  wishbone_rules wishbone (
      .*,
      .read_data_i(wb_dat_o),
      .wb_ack_i(wb_ack_o),
      .irq_i(irq_o),
      .backlight_i(backlight_o),
      .raised_i(\dut.raised ),
      .latched_i(\dut.latched_q ),
      .events_i(\dut.events ),
      .i2c_status_i(32'({\dut.sda , \dut.scl , \dut.i2c_data })),
      .par_status_i({\dut.par.wait_timer.left_q , 4'h0, \dut.par_data }),
      .irq_enable_i(\dut.irq_enable_q ),
      .control_i(\dut.control_q ),
      .i2c_clock_i(\dut.i2c_clock_q ),
      .i2c_framing_i(\dut.i2c_framing_q ),
      .par_timing_i(\dut.par_timing_q ),
      .i2c_push_o(i2c_push),
      .par_push_o(par_push)
  );

  localparam logic [9:0] I2C_ERRORS =
      lcd_regs_pkg::EVENT_I2C_NACK | lcd_regs_pkg::EVENT_I2C_SCL_STUCK | lcd_regs_pkg::EVENT_I2C_SDA_STUCK;

  queue_rules i2c_queue (
      .clk_i,
      .check_i,
      .clear_i(rst_i || |(\dut.events & I2C_ERRORS)),
      .push_i(i2c_push),
      .pushed_i(wb_dat_i),
      .overflow_i(\dut.i2c_overflow ),
      .room_i(\dut.i2c_room ),
      .available_i(\dut.i2c_available ),
      .take_i(\dut.i2c_take ),
      .command_i(\dut.i2c_command ),
      .busy_i(\dut.i2c.busy_q ),
      .done_i(\dut.i2c.done ),
      .dropped_i(rst_i || scl_stuck || sda_stuck || nack && \dut.i2c.orphan ),
      .write_i(\dut.i2c_queue.write_q ),
      .read_i(\dut.i2c_queue.read_q ),
      .level_i(\dut.i2c_queue.level_q ),
      .slot_i(\dut.i2c_queue.ram.slot ),
      .word_i(\dut.i2c_queue.ram.word )
  );

  queue_rules par_queue (
      .clk_i,
      .check_i,
      .clear_i(rst_i || |(\dut.events & lcd_regs_pkg::EVENT_PAR_TIMEOUT)),
      .push_i(par_push),
      .pushed_i(wb_dat_i),
      .overflow_i(\dut.par_overflow ),
      .room_i(\dut.par_room ),
      .available_i(\dut.par_available ),
      .take_i(\dut.par_take ),
      .command_i(\dut.par_command ),
      .busy_i(\dut.par.busy_q ),
      .done_i(\dut.par.done ),
      .dropped_i(rst_i || par_timeout),
      .write_i(\dut.par_queue.write_q ),
      .read_i(\dut.par_queue.read_q ),
      .level_i(\dut.par_queue.level_q ),
      .slot_i(\dut.par_queue.ram.slot ),
      .word_i(\dut.par_queue.ram.word )
  );

  spike_rule scl (.clk_i, .check_i, .pin_i(scl_i), .pulled_i(scl_low_o), .seen_i(\dut.scl ),
                  .first_i(\dut.scl_filter.sync.first_q ));
  spike_rule sda (.clk_i, .check_i, .pin_i(sda_i), .pulled_i(1'b0), .seen_i(\dut.sda ),
                  .first_i(\dut.sda_filter.sync.first_q ));

  i2c_rules i2c (
      .clk_i,
      .check_i,
      .rst_i,
      .clock_i(\dut.i2c_clock_q ),
      .framing_i(\dut.i2c_framing_q ),
      .command_i(\dut.i2c_command ),
      .scl_low_i(scl_low_o),
      .sda_low_i(sda_low_o),
      .rst_n_i(rst_n_o),
      .scl_seen_i(\dut.scl ),
      .sda_seen_i(\dut.sda ),
      .nack_i(nack),
      .read_data_i(\dut.i2c_data ),
      .scl_stuck_i(scl_stuck),
      .sda_stuck_i(sda_stuck),
      .done_i(\dut.i2c.done ),
      .busy_i(\dut.i2c.busy_q ),
      .refused_i(\dut.i2c.refused_q ),
      .framed_i(\dut.i2c.framed_q ),
      .state_i(\dut.i2c.state_q ),
      .bit_i(\dut.i2c.bit_q ),
      .elapsed_i(\dut.i2c.elapsed_q ),
      .left_i(\dut.i2c.wait_timer.left_q ),
      .stretch_i(\dut.i2c.stretch_q )
  );

  parallel_rules parallel (
      .clk_i,
      .check_i,
      .rst_i,
      .timing_i(\dut.par_timing_q ),
      .reads_i(|(\dut.control_q & lcd_regs_pkg::CONTROL_PAR_READS)),
      .command_i(\dut.par_command ),
      .e_i(e_o),
      .rs_i(rs_o),
      .rw_i(rw_o),
      .data_i(data_o),
      .answer_i(data_i),
      .data_oe_i(data_oe_o),
      .read_dir_i(read_dir_o),
      .timeout_i(par_timeout),
      .read_data_i(\dut.par_data ),
      .first_i(\dut.data_sync.first_q ),
      .second_i(\dut.data_levels ),
      .done_i(\dut.par.done ),
      .busy_i(\dut.par.busy_q ),
      .setup_i(\dut.par.setup_q ),
      .strobed_i(\dut.par.strobed_q ),
      .low_nibble_i(\dut.par.low_nibble_q ),
      .answered_i(\dut.par.answered_q ),
      .phase_left_i(\dut.par.phase_timer.left_q ),
      .cycle_left_i(\dut.par.cycle_timer.left_q ),
      .left_i(\dut.par.wait_timer.left_q )
  );
endmodule
