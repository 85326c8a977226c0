// Prints "Hi" through a PCF8574, from a clock of 400 kHz. It gives up at a NACK. The tops differ in their ports.
`timescale 1ns / 1ps

module master (
    input clk,
    input sda_in,
    output reg scl = 1,
    output reg sda = 1
);
  // RS and a nibble each.
  localparam [9*8-1:0] NIBBLES = 72'h02_02_08_00_0C_14_18_16_19;
  reg [1:0] quarter = 0;
  reg [3:0] place = 0;
  reg [4:0] count = 0;
  reg [1:0] state = 0;
  wire [4:0] index = count - 5'd1;
  wire [7:0] nibble = NIBBLES[8*(8-index/3)+:8];
  wire [7:0] code = count == 0 ? 8'h4e : {nibble[3:0], 1'b1, index % 3 == 1, 1'b0, nibble[4]};

  always @(posedge clk) begin
    quarter <= quarter + 1;
    if (state == 0 && quarter == 2) sda <= 0;
    if (state == 0 && quarter == 3) state <= 1;
    if (state == 1 || state == 2)
      case (quarter)
        0: scl <= 0;
        1: sda <= state == 1 && (place == 8 || code[7-place]);
        2: scl <= 1;
        3: begin
          place <= place == 8 ? 0 : place + 1;
          if (place == 8) count <= count + 1;
          if (state == 2 || (place == 8 && (sda_in !== 0 || count == 27))) state <= state + 1;
        end
      endcase
    if (state == 3) sda <= 1;
  end
endmodule

module with_inouts (input clk, inout scl, inout sda);
  wire scl_high, sda_high;
  master master (clk, sda, scl_high, sda_high);
  assign scl = scl_high ? 1'bz : 1'b0;
  assign sda = sda_high ? 1'bz : 1'b0;
endmodule

module with_enable (input clk, output scl_oen, input sda_i, output sda_o, output sda_oe);
  wire sda_high;
  master master (clk, sda_i, scl_oen, sda_high);
  assign {sda_o, sda_oe} = {1'b0, !sda_high};
endmodule

module with_pairs (input i_clk, output o_scl, input i_sda, output o_sda);
  master master (i_clk, i_sda, o_scl, o_sda);
endmodule

module with_odd_names (input clk, output a, input b, output c);
  master master (clk, b, a, c);
endmodule

module push_pull (input clk, output scl, output sda);
  master master (clk, 1'b0, scl, sda);
endmodule
