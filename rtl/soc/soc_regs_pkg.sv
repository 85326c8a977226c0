// The one source of the SoC's memory and register map, in the form that rtl/lcd/lcd_regs_pkg.sv explains.
package soc_regs_pkg;
  /// ## SoC
  ///
  /// A load or store outside these ranges, or a store to the ROM, is acknowledged and raises `IRQ_BUS_ERROR`.
  /// An instruction fetched from outside the ROM and the RAM reads as zero, which is illegal.
  ///
  /// Once `GUARD` has been written, the ROM is gone, so that a null pointer finds nothing, and so is the stack's window
  /// below the limit. After the first bus error, instructions then read as zero until the CPU reaches `TRAP_VECTOR`, so it
  /// traps even with interrupts off.
  ///
  /// ### Memory map
  localparam int CLOCK_HZ = 12000000;  // The board's oscillator.
  localparam logic [31:0] ROM_BASE = 32'h00000000;  // The boot ROM.
  localparam int ROM_BYTES = 2048;  // Its size.
  localparam logic [31:0] RAM_BASE = 32'h10000000;  // The firmware is loaded and entered here.
  localparam int RAM_BYTES = 131072;  // The RAM's size.
  localparam logic [31:0] TRAP_VECTOR = 32'h10000004;  // Where firmware that writes `GUARD` has its trap handler.
  localparam logic [31:0] STACK_BASE = 32'h18fe0000;  // The same RAM again, as a window for the stack.
  localparam logic [31:0] LCD_BASE = 32'h20000000;  // The LCD controller.
  localparam logic [31:0] IO_BASE = 32'h30000000;  // The registers below, each 32 bits.
  ///
  /// ### Registers
  localparam logic [5:0] REG_IRQ_ENABLE = 6'h00;  // Write only. A bit for each of the first three interrupts.
  localparam logic [5:0] REG_SLEEP = 6'h04;  // A read stalls the CPU until an enabled interrupt is pending.
  localparam logic [5:0] REG_STATE = 6'h08;  // Write only. One of the states below.
  localparam logic [5:0] REG_LEDS = 6'h0c;  // Write only. Bit 0 red, bit 1 green, bits 2 to 6 LED1 to LED5.
  localparam logic [5:0] REG_BUTTONS = 6'h10;  // Read only, not debounced. Bit 0 the user button, bits 1 to 3 BTN1 to BTN3.
  localparam logic [5:0] REG_CLOCKS = 6'h14;  // Read only. Clocks since reset.
  localparam logic [5:0] REG_MILLISECONDS = 6'h18;  // Read only. Milliseconds since reset.
  localparam logic [5:0] REG_ALARM = 6'h1c;  // Write only. Counts down from this many clocks, and stops at zero.
  localparam logic [5:0] REG_UART_DATA = 6'h20;  // A write sends a byte, stalling until the previous one has gone. A read takes one from the FIFO.
  localparam logic [5:0] REG_UART_STATUS = 6'h24;  // Read only. A read clears `UART_OVERRUN`.
  localparam logic [5:0] REG_UART_DIVISOR = 6'h28;  // Write only. Clocks per bit, 14 bits; 115200 baud after reset.
  localparam logic [5:0] REG_FLASH_SELECT = 6'h2c;  // Write only. 1 lowers the flash's chip select.
  localparam logic [5:0] REG_FLASH_DATA = 6'h30;  // A write starts an exchange of one byte at 6 MHz. A read waits for it and gives the answer.
  localparam logic [5:0] REG_GUARD = 6'h34;  // Bits 16 to 8 of a write are those of the stack's lowest address. A read gives the first bus error's kind.
  ///
  /// ### Fields and sizes
  localparam logic [8:0] UART_EMPTY = 9'h100;  // In `UART_DATA`: there was no byte.
  localparam logic [1:0] UART_OVERRUN = 2'h1;  // In `UART_STATUS`: a byte arrived at a full FIFO.
  localparam logic [1:0] UART_SENDING = 2'h2;  // In `UART_STATUS`: a byte is on its way out.
  localparam int UART_FIFO_DEPTH = 512;  // Received bytes that the FIFO holds.
  localparam int ALARM_BITS = 24;  // The width of `ALARM`.
  localparam logic [8:0] FLASH_TWO_CLOCKS = 9'h100;  // In `FLASH_DATA`: stop after two clocks, the length of a QPI command.
  localparam int STACK_LIMIT_STEP = 256;  // The stack's limit is a multiple of this.
  localparam logic [1:0] MISS_NONE = 2'h0;  // From `GUARD`: there was no bus error.
  localparam logic [1:0] MISS_NULL = 2'h1;  // From `GUARD`: it was in the first 64 KiB.
  localparam logic [1:0] MISS_STACK = 2'h2;  // From `GUARD`: it was below the stack's limit, by up to 16 MiB.
  localparam logic [1:0] MISS_WILD = 2'h3;  // From `GUARD`: it was elsewhere.
  ///
  /// ### Interrupts
  ///
  /// Each is a level, and a bit number in the CPU's CSRs 0xBC0 (mask) and 0xFC0 (pending).
  localparam int IRQ_LCD = 0;  // The LCD controller.
  localparam int IRQ_UART = 1;  // The UART's FIFO is not empty.
  localparam int IRQ_TIMER = 2;  // The alarm is at zero.
  localparam int IRQ_BUS_ERROR = 3;  // Always enabled, and cleared only by reset.
  ///
  /// ### States
  ///
  /// `lcdsim` watches the state. On the board the last two light the red LED.
  localparam logic [1:0] STATE_RUNNING = 2'h0;  // After reset.
  localparam logic [1:0] STATE_EXITED = 2'h1;  // `main` returned 0.
  localparam logic [1:0] STATE_GAVE_UP = 2'h2;  // `main` returned something else.
  localparam logic [1:0] STATE_HALTED = 2'h3;  // A trap, or the boot ROM's pause after a refused image. The last line on the UART says which.
endpackage
