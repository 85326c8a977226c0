// The FPGA's pins as two words, so that the harness can tell with one comparison that nothing moved.
// Each constant is a bit number, and reaches C through a generated header.
package fpga_pins_pkg;
  localparam int IN_DATA = 0;  // 8 bits
  localparam int IN_SCL = 8;  // as the FPGA reads it
  localparam int IN_SDA = 9;  // likewise
  localparam int IN_UART = 10;  // to the board
  localparam int IN_MISO = 11;  // from the flash
  localparam int IN_BUTTONS = 12;  // 4 bits, high while pressed
  localparam int IN_RESET = 16;  // not a pin

  localparam int OUT_DATA = 0;  // 8 bits
  localparam int OUT_E = 8;  // to the level shifter
  localparam int OUT_RS = 9;  // likewise
  localparam int OUT_RW = 10;  // likewise
  localparam int OUT_READ_DIR = 11;  // the shifter's direction
  localparam int OUT_DATA_OE = 12;  // the FPGA drives the data
  localparam int OUT_SCL_LOW = 13;  // open drain
  localparam int OUT_SDA_LOW = 14;  // likewise
  localparam int OUT_RST_N = 15;  // the I2C panel's reset
  localparam int OUT_BACKLIGHT = 16;  // high for on
  localparam int OUT_UART = 17;  // from the board
  localparam int OUT_FLASH_CS_N = 18;  // to the flash
  localparam int OUT_FLASH_SCK = 19;  // likewise
  localparam int OUT_FLASH_MOSI = 20;  // likewise
  localparam int OUT_LEDS = 21;  // 7 bits, high while lit
  localparam int OUT_STATE = 28;  // 2 bits; not pins
  localparam int OUT_ASLEEP = 30;  // not a pin: the CPU slept through the last clock
  localparam int OUT_UART_DIVISOR = 32;  // 14 bits; not pins

  // A peripheral alone has its own pins of those, and these.
  localparam int IN_STROBE = 20;  // Wishbone
  localparam int IN_WRITE = 21;  // likewise
  localparam int IN_LCD_IRQ = 22;  // to soc_io
  localparam int IN_MISS = 23;  // 2 bits; likewise
  localparam int IN_ADDRESS = 28;  // 4 bits, in words
  localparam int IN_WORD = 32;  // 32 bits

  localparam int OUT_ACK = 46;  // Wishbone; the first bit that is not the SoC's
  localparam int OUT_UNIQUE = 47;  // the last clock may have read a counter or written a memory
  localparam int OUT_IRQ = 48;  // 4 bits from soc_io, as the CPU has registered them; or the controller's one
  localparam int OUT_GUARDED = 52;  // from soc_io
  localparam int OUT_STACK_LIMIT = 53;  // 9 bits; likewise
endpackage
