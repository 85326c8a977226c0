// A pin that is driven only while enabled, with no register in either direction.
module tristate_pad (
    inout  wire  pad_io,
    input  logic enable_i,
    input  logic out_i,
    output logic in_o
);
`ifdef SYNTHESIS
  SB_IO #(
      .PIN_TYPE(6'b1010_01)
  ) io (
      .PACKAGE_PIN  (pad_io),
      .OUTPUT_ENABLE(enable_i),
      .D_OUT_0      (out_i),
      .D_IN_0       (in_o)
  );
`else
  assign pad_io = enable_i ? out_i : 1'bz;
  assign in_o   = pad_io;
`endif
endmodule
