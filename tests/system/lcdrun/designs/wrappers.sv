// The Verilog example's driver behind other ports.
module split_data (
    input logic clk, rst_n, start_n,
    input logic [7:0] data_in, lcd_db_i,
    input logic [1:0][3:0] spare,
    output logic lcd_en, lcd_rs, lcd_rw, lcd_db_oe,
    output logic [7:0] lcd_db_o
);
  wire [7:0] d = lcd_rw ? lcd_db_i : 8'bz;
  lcd_driver #(1) driver (clk, !rst_n || !start_n || data_in != 0 || spare != "A", lcd_en, lcd_rs, lcd_rw, d, );
  assign {lcd_db_o, lcd_db_oe} = {d, !lcd_rw};
  logic late;
  always @(posedge clk) late <= #1 lcd_rw;  // a delay that Verilator counts rightly
endmodule

module odd_ports #(parameter WORDS = "") (
    input \c");$finish;// , \reg ,
    output e, rs, rw,
    inout [11:4] wires
);
  lcd_driver #(1) driver (\c");$finish;// , \reg , e, rs, rw, wires, );
  initial $display("WORDS is %0s", WORDS);
endmodule

module spins (input clk, rst, output e, rs, rw, inout [7:0] d);
  lcd_driver #(1) driver (clk, rst, e, rs, rw, d, );
  reg toggle = 0;
  initial #17_000_000 forever #0 toggle = !toggle;
endmodule

module gives_up (input clk, rst, output e, rs, rw, inout [7:0] d);
  lcd_driver #(1) driver (clk, rst, e, rs, rw, d, );
  initial #17_000_000 $fatal(1, "my own words");
endmodule

module lower_half (input clk, rst, output lcd_e1, lcd_e2, rs, rw, inout [7:0] d);
  lcd_driver #(1) driver (clk, rst, lcd_e2, rs, rw, d, );
  assign lcd_e1 = 0;
endmodule

// Every dot of an SSD1306 on: 8D 14 A5 AF.
module oled (input clk, output sclk, sdin, cs, dc, res);
  localparam [31:0] BYTES = 32'h8d14a5af;
  reg [6:0] count = 0;
  always @(posedge clk) if (count < 90) count <= count + 1;
  wire sends = count >= 20 && count < 84;
  assign {res, cs, dc} = {count >= 10, count < 19 || count > 84, 1'b0};
  assign {sclk, sdin} = sends ? {count[0], BYTES[31-(count-20)/2]} : 2'b00;
endmodule
