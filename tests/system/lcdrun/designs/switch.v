// A switch-level gate, which only Icarus takes.
module with_switch (input clk, rst, output e, rs, rw, inout [7:0] d, inout one, other);
  lcd_driver #(1) driver (clk, rst, e, rs, rw, d, );
  tranif1 switch (one, other, rst);
endmodule
