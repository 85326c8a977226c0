// A small HD44780 driver, standing in for yours. It polls the busy flag, so it gets nowhere without a panel.
`timescale 1ns / 1ps

module lcd_driver #(
    parameter CLOCK_MHZ = 4
) (
    input            clk,
    input            rst,
    output reg       lcd_e,
    output reg       lcd_rs,
    output reg       lcd_rw,
    inout      [7:0] lcd_d,
    output           done
);
  // Three times 8-bit mode; then two lines, display off, clear, left to right, display on; then the text.
  localparam STEPS = 24, FIRST_POLLED = 3, FIRST_TEXT = 8;
  localparam [8*STEPS-1:0] SCRIPT = {64'h30_30_30_38_08_01_06_0C, "Hello, busy flag"};
  localparam PAUSE = 0, SET_UP = 1, STROBE = 2, HOLD = 3;
  localparam PHASE = (CLOCK_MHZ + 1) / 2;  // half a microsecond

  reg [ 4:0] step;
  reg [ 1:0] state;
  reg [23:0] clocks_left;
  reg        busy;

  assign lcd_d = lcd_rw ? 8'bz : SCRIPT[8*(STEPS-1-(done ? 0 : step))+:8];
  assign done  = step == STEPS;

  always @(posedge clk)
    if (rst) begin
      {lcd_e, lcd_rs, lcd_rw, step, state, busy} <= 0;
      clocks_left <= 16000 * CLOCK_MHZ;
    end else if (clocks_left != 0) begin
      clocks_left <= clocks_left - 1;
    end else if (!done) begin
      clocks_left <= PHASE - 1;
      state <= state + 1;
      case (state)
        PAUSE:  {lcd_rs, lcd_rw} <= {!busy && step >= FIRST_TEXT, busy};
        SET_UP: lcd_e <= 1;
        STROBE: {lcd_e, busy} <= {1'b0, lcd_rw ? lcd_d[7] : step >= FIRST_POLLED};
        HOLD:
        if (!lcd_rw) begin
          step <= step + 1;
          clocks_left <= (step == 0 ? 4200 : step < FIRST_POLLED ? 110 : 1) * CLOCK_MHZ;
        end
      endcase
    end
endmodule
