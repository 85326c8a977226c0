// A small HD44780 driver, standing in for yours: it starts a 4-bit panel and prints two rows.
`timescale 1ns / 1ps

module lcd_text #(
    parameter CLOCK_MHZ = 4,
    parameter CLEAR_US  = 2500  // the wait after Clear Display
) (
    input            clk,
    input            rst,
    output reg       lcd_e,
    output reg       lcd_rs,
    output reg [7:4] lcd_d,
    output           done
);
  localparam [8*16-1:0] ROW1 = "Hello from      ", ROW2 = "Icarus Verilog  ";
  localparam STEPS = 42;

  reg [ 5:0] step;
  reg        second_half;
  reg [19:0] clocks;

  // Each step is a byte, or only its upper half, and the wait that follows.
  reg [ 7:0] code;
  reg [15:0] wait_us;
  wire       is_half = step < 4;
  wire       is_text = step > 8 && step != 25;

  always @* begin
    wait_us = 60;
    case (step)
      0: {code, wait_us} = {8'h30, 16'd4200};
      1, 2: {code, wait_us} = {8'h30, 16'd150};
      3: code = 8'h20;  // 4-bit bus
      4: code = 8'h28;  // two lines
      5: code = 8'h08;  // display off
      6: {code, wait_us} = {8'h01, CLEAR_US[15:0]};
      7: code = 8'h06;  // left to right
      8: code = 8'h0C;  // display on
      25: code = 8'hC0;  // second row
      default: code = step < 25 ? ROW1[8*(24-step)+:8] : ROW2[8*(41-step)+:8];
    endcase
  end

  // A microsecond each for set-up, the strobe and hold. Power needs 40 ms before the first.
  wire        byte_ends = is_half || second_half;
  wire [19:0] start = step == 0 ? 45000 * CLOCK_MHZ : 0;
  wire [19:0] finish = start + (3 + (byte_ends ? wait_us : 0)) * CLOCK_MHZ;
  assign done = step == STEPS;

  always @(posedge clk)
    if (rst) begin
      {lcd_e, lcd_rs, lcd_d, step, second_half, clocks} <= 0;
    end else if (!done) begin
      lcd_rs <= is_text;
      lcd_d  <= second_half ? code[3:0] : code[7:4];
      lcd_e  <= clocks >= start + CLOCK_MHZ && clocks < start + 2 * CLOCK_MHZ;
      clocks <= clocks + 1;
      if (clocks == finish) begin
        clocks      <= 0;
        second_half <= !byte_ends;
        step        <= step + byte_ends;
      end
    end
endmodule
