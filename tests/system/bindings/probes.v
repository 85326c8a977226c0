// Each kind of panel under a host that prints when and what it is answered. MICROSECOND is in the time unit.
module probes;
  localparam real US = `MICROSECOND;

  reg e = 0, rs = 0, rw = 0, drives = 1, stubborn = 0;
  reg [3:0] nibble = 0;
  wire [3:0] d = drives || stubborn ? nibble : 4'bz;
  icelcd_parallel #(.OPTIONS({"--panel hd44780", " --power-on -1s"}), .WIDTH(4)) text (.e(e), .rs(rs), .rw(rw), .d(d));

  task strobe(input [5:0] levels);
    begin
      {rs, rw, nibble, drives} = {levels, !levels[4]};
      #(US) e = 1;
      if (rw && `IS_FINE) begin
        #(0.158 * US) $display("at 158 ns: %h", d);
        #(0.002 * US) $display("at 160 ns: %h", d);
      end
      #(US) if (rw && !stubborn) $display("read: %h", d);
      e = 0;
      #(US);
    end
  endtask

  task write(input is_data, input [7:0] code);
    begin
      strobe({is_data, 1'b0, code[7:4]});
      strobe({is_data, 1'b0, code[3:0]});
      repeat (60) #(US);
    end
  endtask

  reg scl_low = 0, sda_low = 0;
  wire scl = scl_low ? 1'b0 : 1'bz, sda = sda_low ? 1'b0 : 1'bz;
  icelcd_i2c #(.OPTIONS("--panel bo1602d --power-on -1s --quiet")) chip (.scl(scl), .sda(sda), .rst_n());

  task send(input [7:0] code);
    integer place;
    for (place = 7; place >= -1; place = place - 1) begin
      scl_low = 1;
      sda_low = place >= 0 && !code[place];
      if (place < 0 && `IS_FINE) begin
        #(0.098 * US) $display("at 98 ns: sda %b", sda);
        #(0.002 * US) $display("at 100 ns: sda %b", sda);
      end
      #(5 * US) scl_low = 0;
      #(5 * US) if (place < 0) $display("acknowledge: scl %b, sda %b", scl, sda);
    end
  endtask

  reg sck = 0, mosi = 0, cs_n = 1;
  icelcd_spi #(.OPTIONS("--panel ssd1306 --quiet --decode")) oled (.sck(sck), .mosi(mosi), .cs_n(cs_n), .dc(1'b0), .rst_n(1'b1));

  integer i;
  initial begin
    #(US) strobe(6'h02);
    repeat (60) #(US);
    write(0, 8'h28);
    write(0, 8'h0c);
    write(1, "A");
    write(0, 8'hc5);
    repeat (2) strobe(6'h10);

    sda_low = 1;
    #(5 * US) send(8'h7c);
    send(8'h00);
    send(8'h38);
    {scl_low, sda_low} = 2'b11;
    #(5 * US) scl_low = 0;
    #(5 * US) sda_low = 0;

    cs_n = 0;
    for (i = 7; i >= 0; i = i - 1) begin
      #(US) {sck, mosi} = {1'b0, i != 6 && i != 4 && i != 0};
      #(US) sck = 1;
    end
    #(US) cs_n = 1;

    stubborn = $test$plusargs("stubborn");
    if (stubborn) repeat (2) strobe(6'h10);
    #(US) $display("the bench ends");
    $finish;
  end
endmodule
