// The boot ROM and the RAM, shared by the CPU's two buses. An access is acknowledged on the next clock,
// and data goes before instructions.
module soc_memory #(
    parameter ROM_FILE = ""
) (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        guarded_i,      // these two are REG_GUARD
    input  logic [16:8] stack_limit_i,
    input  logic        fetch_i,
    input  logic [31:2] fetch_adr_i,
    output logic        fetch_ack_o,
    input  logic        data_i,
    input  logic [31:2] data_adr_i,
    input  logic        data_we_i,
    input  logic [ 3:0] data_sel_i,
    input  logic [31:0] data_dat_i,
    output logic        data_ack_o,
    output logic [ 1:0] data_miss_o,    // only with data_ack_o: why nothing is there
    output logic [31:0] dat_o           // for whichever is acknowledged; zero on a miss
);
  localparam int ROM_BITS = $clog2(soc_regs_pkg::ROM_BYTES);
  localparam int RAM_BITS = $clog2(soc_regs_pkg::RAM_BYTES);

  logic [31:0] rom[soc_regs_pkg::ROM_BYTES/4];
  (* ram_style = "huge" *) logic [31:0] ram[soc_regs_pkg::RAM_BYTES/4];
  logic [31:0] rom_q, ram_q;
  logic from_rom_q, from_ram_q;

  initial if (ROM_FILE != "") $readmemh(ROM_FILE, rom);

  logic data_turn, write, in_rom, in_stack, in_ram;
  logic [31:2] adr;
  assign data_turn = data_i && !data_ack_o;
  assign write = data_turn && data_we_i;
  assign adr = data_turn ? data_adr_i : fetch_adr_i;
  assign in_rom = adr[31:ROM_BITS] == soc_regs_pkg::ROM_BASE[31:ROM_BITS] && !guarded_i;
  assign in_stack = adr[31:RAM_BITS] == soc_regs_pkg::STACK_BASE[31:RAM_BITS] && adr[16:8] >= stack_limit_i;
  assign in_ram = adr[31:RAM_BITS] == soc_regs_pkg::RAM_BASE[31:RAM_BITS] || in_stack;

  // The core ignores ERR, and interrupts may be off. Illegal instructions make it trap all the same.
  logic miss, missed_q, stopping_q, stopping;
  assign miss = data_ack_o && !from_rom_q && !from_ram_q;
  assign stopping = stopping_q && fetch_adr_i[RAM_BITS-1:2] != soc_regs_pkg::TRAP_VECTOR[RAM_BITS-1:2];

  always_ff @(posedge clk_i) begin
    missed_q   <= (missed_q || miss) && !rst_i;
    stopping_q <= (stopping || miss && guarded_i && !missed_q) && !rst_i;
  end

  always_ff @(posedge clk_i) begin
    data_ack_o  <= data_turn && !rst_i;
    fetch_ack_o <= fetch_i && !fetch_ack_o && !data_turn && !rst_i;
    from_rom_q  <= in_rom && !write;
    from_ram_q  <= in_ram && (data_turn || !stopping);
    rom_q       <= rom[adr[ROM_BITS-1:2]];
  end

  // The RAM has one port, so a write leaves the read data as it was.
  always_ff @(posedge clk_i) begin
    if (write && in_ram) begin
      for (int lane = 0; lane < 4; lane++) begin
        if (data_sel_i[lane]) ram[adr[RAM_BITS-1:2]][8*lane+:8] <= data_dat_i[8*lane+:8];
      end
    end else begin
      ram_q <= ram[adr[RAM_BITS-1:2]];
    end
  end

  always_comb begin
    if (!miss) data_miss_o = soc_regs_pkg::MISS_NONE;
    else if (data_adr_i[31:16] == 0) data_miss_o = soc_regs_pkg::MISS_NULL;
    else if (data_adr_i[31:24] == soc_regs_pkg::STACK_BASE[31:24]) data_miss_o = soc_regs_pkg::MISS_STACK;
    else data_miss_o = soc_regs_pkg::MISS_WILD;
  end

  assign dat_o = (from_rom_q ? rom_q : '0) | (from_ram_q ? ram_q : '0);
endmodule
