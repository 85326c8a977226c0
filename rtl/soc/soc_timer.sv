// Time since reset, and an alarm.
module soc_timer (
    input  logic                                clk_i,
    input  logic                                rst_i,
    input  logic                                set_alarm_i,
    input  logic [soc_regs_pkg::ALARM_BITS-1:0] alarm_i,
    output logic                                ringing_o,
    output logic [                        31:0] clocks_o,
    output logic [                        31:0] milliseconds_o
);
  localparam int CLOCKS_PER_MS = soc_regs_pkg::CLOCK_HZ / 1000;
  localparam int FRACTION_BITS = $clog2(CLOCKS_PER_MS);

  logic [31:0] clocks_q, milliseconds_q;
  logic [FRACTION_BITS-1:0] fraction_q;  // clocks left in this millisecond
  logic [soc_regs_pkg::ALARM_BITS-1:0] alarm_q;

  assign clocks_o = clocks_q;
  assign milliseconds_o = milliseconds_q;
  assign ringing_o = alarm_q == 0;

  always_ff @(posedge clk_i) begin
    clocks_q   <= clocks_q + 1;
    fraction_q <= fraction_q - 1;
    if (fraction_q == 0) milliseconds_q <= milliseconds_q + 1;
    if (fraction_q == 0 || rst_i) fraction_q <= FRACTION_BITS'(CLOCKS_PER_MS - 1);

    if (set_alarm_i) alarm_q <= alarm_i;
    else if (!ringing_o) alarm_q <= alarm_q - 1;

    if (rst_i) begin
      clocks_q <= 0;
      milliseconds_q <= 0;
      alarm_q <= 0;
    end
  end
endmodule
