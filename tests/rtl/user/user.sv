// Someone else's design: it writes one character, and addresses an I2C device that is not there.
module user;
  logic clk_i = 0, rst_i = 1, wb_cyc_i = 0, wb_stb_i = 0, wb_we_i = 0;
  logic [3:0] wb_adr_i = 0;
  logic [31:0] wb_dat_i = 0;
  wire [31:0] wb_dat_o;
  wire [7:0] data_o;
  wire [7:0] data_i = 8'hff;
  wire wb_ack_o, irq_o, scl_low_o, sda_low_o, rst_n_o, backlight_o, e_o, rs_o, rw_o, data_oe_o, read_dir_o;
  wire scl_i = !scl_low_o, sda_i = !sda_low_o;

  lcd_controller lcd (.*);

  always #1 clk_i = !clk_i;

  always @(negedge e_o) if (!rst_i) $display("strobe: rs %b, data %h", rs_o, data_o);

  always @(posedge clk_i)
    if (!rst_i && ^{wb_dat_o, wb_ack_o, irq_o, scl_low_o, sda_low_o, rst_n_o, backlight_o, e_o, rs_o, rw_o,
                    data_o, data_oe_o, read_dir_o} === 1'bx)
      $display("unknown output at %0t", $time);

  task automatic transfer(input logic write, input logic [5:0] offset, input logic [31:0] value);
    @(negedge clk_i) {wb_cyc_i, wb_stb_i, wb_we_i, wb_adr_i, wb_dat_i} = {2'b11, write, offset[5:2], value};
    @(negedge clk_i) {wb_cyc_i, wb_stb_i} = 0;
  endtask

  initial begin
    repeat (4) @(negedge clk_i);
    rst_i = 0;
    transfer(1, lcd_regs_pkg::REG_I2C_FRAMING, 32'h08040404);
    transfer(1, lcd_regs_pkg::REG_PAR_COMMAND, {lcd_regs_pkg::PAR_WRITE | lcd_regs_pkg::PAR_FLAG_RS, "A"});
    transfer(1, lcd_regs_pkg::REG_I2C_COMMAND, {lcd_regs_pkg::I2C_START, 8'h7c});
    repeat (200) @(negedge clk_i);
    transfer(0, lcd_regs_pkg::REG_EVENTS, 0);
    $display("events %h", wb_dat_o[9:0]);
    $finish;
  end
endmodule
