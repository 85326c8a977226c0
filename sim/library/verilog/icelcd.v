// LCD panels for a test bench, under Icarus Verilog or Verilator. Each answers on its pins, prints an error
// when it happens, and at the end writes its reports and sets the simulator's exit status. OPTIONS are those
// of the manual's library.md, and time 0 is power-on.
//
// This file has no timescale of its own, since that would change the precision of the whole design.

/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSEDSIGNAL */

// A 4-bit bus is either d[7:4], or all of d with WIDTH 4. The data lines have their pull-ups.
module icelcd_parallel #(
    parameter OPTIONS = "",
    parameter WIDTH   = 8
) (
    input wire e,
    input wire rs,
    input wire rw,
    inout wire [WIDTH-1:0] d
);
  wire [31:0] answer;
  icelcd_data #(.WIDTH(WIDTH)) data (.answer(answer), .d(d));
  icelcd_core #(.OPTIONS(OPTIONS), .WIRED(32'h00800 - (256 >> WIDTH))) core (
      .pins({21'b0, rw, rs, e, 8'b0} | {{32 - WIDTH{1'b0}}, d} << 8 - WIDTH), .answer(answer));
endmodule

// The same for a panel with two controllers, such as a 40x4: e2 strobes the lower half.
module icelcd_parallel_dual #(
    parameter OPTIONS = "",
    parameter WIDTH   = 8
) (
    input wire e,
    input wire e2,
    input wire rs,
    input wire rw,
    inout wire [WIDTH-1:0] d
);
  wire [31:0] answer;
  icelcd_data #(.WIDTH(WIDTH)) data (.answer(answer), .d(d));
  icelcd_core #(.OPTIONS(OPTIONS), .WIRED(32'h10800 - (256 >> WIDTH))) core (
      .pins({15'b0, e2, 5'b0, rw, rs, e, 8'b0} | {{32 - WIDTH{1'b0}}, d} << 8 - WIDTH), .answer(answer));
endmodule

// Pull-ups on inputs. Icarus extends one to the bench's wire, but warns of it, so there an open reset pin is only
// read as high. For the other simulator to extend one, the port must be an inout.
`ifdef VERILATOR
`define ICELCD_SCL_PORT inout tri1
`define ICELCD_RESET_PORT input tri1
`define ICELCD_RESET rst_n
`else
`define ICELCD_SCL_PORT input tri1
`define ICELCD_RESET_PORT input wire
`define ICELCD_RESET rst_n === 1'bz || rst_n
`endif

// An I2C panel, or a parallel one behind a backpack. All three pins have pull-ups.
module icelcd_i2c #(
    parameter OPTIONS = ""
) (
    `ICELCD_SCL_PORT scl,
    inout wire sda,
    `ICELCD_RESET_PORT rst_n
);
  wire [31:0] answer;
  pullup (sda);
  assign sda = answer[12] ? 1'b0 : 1'bz;
  icelcd_core #(.OPTIONS(OPTIONS), .WIRED(32'h03800)) core (
      .pins({18'b0, `ICELCD_RESET, sda, scl, 11'b0}), .answer(answer));
endmodule

module icelcd_spi #(
    parameter OPTIONS = ""
) (
    input wire sck,
    input wire mosi,
    input wire cs_n,
    input wire dc,
    `ICELCD_RESET_PORT rst_n
);
  wire [31:0] answer;
  icelcd_core #(.OPTIONS(OPTIONS), .WIRED(32'h1e2000)) core (
      .pins({11'b0, dc, cs_n, mosi, sck, 3'b0, `ICELCD_RESET, 13'b0}), .answer(answer));
endmodule

`undef ICELCD_SCL_PORT
`undef ICELCD_RESET_PORT
`undef ICELCD_RESET

// ---- The rest is not for a bench to use ----

module icelcd_data #(
    parameter WIDTH = 8
) (
    input wire [31:0] answer,
    inout tri1 [WIDTH-1:0] d
);
  wire [WIDTH-1:0] driven = answer[7-:WIDTH], high = answer[23-:WIDTH];
`ifdef VERILATOR
  // There is no x here, and a 1 wins over a 0. Leaving the ones to the pull-ups shows a host's 0 as well. Here
  // z & 0 is 0 and z & 1 is z, and that costs far less than a driver for each line.
  assign d = {WIDTH{1'bz}} & ~(driven & ~high);
`else
  bufif1 drivers[WIDTH-1:0] (d, high, driven);
`endif
endmodule

// The pins have the bits of icelcd.h. The answer has those that are driven, and from bit 16 up their levels.
module icelcd_core #(
    parameter OPTIONS = "",
    parameter WIRED   = 0
) (
    input wire [31:0] pins,
    output reg [31:0] answer
);
`ifndef VERILATOR
  reg [31:0] given;
  initial begin
    {answer, given} = 0;
    $icelcd_attach(WIRED, OPTIONS, pins, given);
  end
  always @(given) answer <= given;
`else
  // Inlined, its delays would be taken in the parent's time unit.
  /* verilator no_inline_module */
  /* verilator lint_off BLKSEQ */
  import "DPI-C" function int icelcd_hdl_open(string name, string options, int wired, longint ticks_per_second);
  import "DPI-C" function int icelcd_hdl_wires(int panel, longint now, int high, int unknown);
  import "DPI-C" function longint icelcd_hdl_wait(int panel);
  import "DPI-C" function void icelcd_hdl_ends_at(longint now);
  import "DPI-C" function int icelcd_hdl_finish();

  // In ticks, which $time would round to this module's unit.
  `define ICELCD_NOW $c64("vlSymsp->_vm_contextp__->time()")

  int panel;
  initial panel = icelcd_hdl_open($sformatf("%m"), $sformatf("%0s", OPTIONS), WIRED, 64'd10 ** (-$signed($timeprecision)));
  final icelcd_hdl_ends_at(`ICELCD_NOW);

`ifdef VERILATOR_TIMING
  bit [31:0] woken;
  longint wait_ticks;
  always @(woken or pins) begin
    answer <= icelcd_hdl_wires(panel, `ICELCD_NOW, pins, 0);
    wait_ticks = icelcd_hdl_wait(panel);
    if (wait_ticks > 1 << 30) wait_ticks = 1 << 30;  // a delay has 32 bits here, and waking early is harmless
    if (wait_ticks >= 0)
      fork
        #(wait_ticks * 10.0 ** $itor($signed($timeprecision) - $signed($timeunit))) woken = woken + 1;
      join_none
  end
`else
  // Nothing wakes a module under a cycle-based main. But logic that hangs on a public variable runs first in
  // every eval(), so an answer that has fallen due is on the wires before a clock edge samples them.
  bit every_eval  /* verilator public_flat_rw */;
  bit is_due;
  bit [63:0] due = ~64'b0;
  bit [31:0] last_pins, last_answer;
  longint wait_ticks;
  always_comb begin
    is_due = `ICELCD_NOW >= due || every_eval;
    answer = last_answer;
    if (is_due) answer = icelcd_hdl_wires(panel, `ICELCD_NOW, last_pins, 0);
  end
  always @(pins or is_due) begin
    last_answer <= icelcd_hdl_wires(panel, `ICELCD_NOW, pins, 0);
    last_pins   <= pins;
    wait_ticks = icelcd_hdl_wait(panel);
    due <= wait_ticks < 0 ? ~64'b0 : `ICELCD_NOW + (wait_ticks == 0 ? 1 : wait_ticks);
  end
`endif
  `undef ICELCD_NOW
`endif
endmodule
/* verilator lint_restore */
