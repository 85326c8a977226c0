// The one source of the register map. The C header and the manual's page are generated from this file:
// lines that start with three slashes are the page's text, and each constant is a row of its tables.
// verilator lint_off UNUSEDPARAM
package lcd_regs_pkg;
  /// ## LCD controller
  ///
  /// A Wishbone B4 classic slave with 32-bit registers, written whole. It has two ports, I2C and parallel,
  /// which run independently. Each has a queue of commands, so the CPU never paces the bus.
  ///
  /// ### Registers
  localparam logic [5:0] REG_EVENTS = 6'h00;  // Read: the events. Write 1 to clear an event that latches.
  localparam logic [5:0] REG_IRQ_ENABLE = 6'h04;  // Write only. The interrupt is high while an event is set here and in `EVENTS`.
  localparam logic [5:0] REG_CONTROL = 6'h08;  // Write only. Zero after reset.
  localparam logic [5:0] REG_I2C_COMMAND = 6'h10;  // Write only. Queues a command.
  localparam logic [5:0] REG_I2C_STATUS = 6'h14;  // Read only.
  localparam logic [5:0] REG_I2C_CLOCK = 6'h18;  // Write only. Bytes 0 to 2: SCL low, SCL high, data hold.
  localparam logic [5:0] REG_I2C_FRAMING = 6'h1c;  // Write only. Bytes 0 to 3: START hold, START set-up, STOP set-up, bus free.
  localparam logic [5:0] REG_PAR_COMMAND = 6'h20;  // Write only. Queues a command.
  localparam logic [5:0] REG_PAR_STATUS = 6'h24;  // Read only.
  localparam logic [5:0] REG_PAR_TIMING = 6'h28;  // Write only. Bytes 0 to 3: set-up, pulse, hold, cycle.
  ///
  /// ### Events
  ///
  /// While one of a port's error events is set, its queue is empty and ignores new commands.
  localparam logic [9:0] EVENT_I2C_IDLE = 10'h001;  // Level: the queue is empty, and the last command and its wait are over.
  localparam logic [9:0] EVENT_I2C_ROOM = 10'h002;  // Level: at least half of the queue is free.
  localparam logic [9:0] EVENT_I2C_NACK = 10'h004;  // Error, latched: a byte was refused. STOP follows.
  localparam logic [9:0] EVENT_I2C_SCL_STUCK = 10'h008;  // Error, latched: SCL stayed low past the stretch timeout. Both lines are released.
  localparam logic [9:0] EVENT_I2C_SDA_STUCK = 10'h010;  // Error, latched: SDA was low where it had been released. Both lines are released.
  localparam logic [9:0] EVENT_PAR_IDLE = 10'h020;  // Level: as for I2C.
  localparam logic [9:0] EVENT_PAR_ROOM = 10'h040;  // Level: as for I2C.
  localparam logic [9:0] EVENT_PAR_TIMEOUT = 10'h080;  // Error, latched: a poll ended with the busy flag still set.
  localparam logic [9:0] EVENT_OVERFLOW = 10'h100;  // Latched: a command was written to a full queue, and ignored.
  localparam logic [9:0] EVENT_TICK = 10'h200;  // Latched, every 2^`TICK_SHIFT` clocks: a time base for drivers.
  ///
  /// ### Control
  localparam logic [1:0] CONTROL_BACKLIGHT = 2'h1;  // Drives the backlight pin high.
  localparam logic [1:0] CONTROL_PAR_READS = 2'h2;  // Allows reads. Without it, R/W never rises and a read or poll is only its wait.
  ///
  /// ### Commands
  ///
  /// A command is a data byte in bits 7:0, an operation, and a wait in clocks. The wait starts when the
  /// operation ends, and holds back the next command's first rising clock edge, START or reset edge.
  localparam int COMMAND_OP_SHIFT = 8;  // The operation is bits 11:8.
  localparam int COMMAND_WAIT_SHIFT = 12;  // The wait is bits 31:12.
  localparam int COMMAND_WAIT_BITS = 20;  // Chain `WAIT` operations for more.
  ///
  /// ### I2C operations
  localparam logic [3:0] I2C_WAIT = 4'h0;  // Only the wait.
  localparam logic [3:0] I2C_RESET = 4'h1;  // Sets the module's reset pin to data bit 0. The pin is low after reset.
  localparam logic [3:0] I2C_STOP = 4'h2;  // STOP, if a transfer is open.
  localparam logic [3:0] I2C_CLEAR = 4'h3;  // Bus clear: clocks until SDA is high, nine times at most, then STOP.
  localparam logic [3:0] I2C_START = 4'h4;  // START, repeated if a transfer is open, then the data as the address byte.
  localparam logic [3:0] I2C_WRITE = 4'h5;  // Sends the data.
  localparam logic [3:0] I2C_READ = 4'h6;  // Reads a byte and acknowledges it.
  localparam logic [3:0] I2C_READ_LAST = 4'h7;  // Reads a byte and does not acknowledge it.
  ///
  /// ### Parallel operations
  ///
  /// A kind of operation, plus any of the two flags.
  localparam logic [3:0] PAR_WAIT = 4'h0;  // Only the wait.
  localparam logic [3:0] PAR_WRITE = 4'h1;  // Writes the data.
  localparam logic [3:0] PAR_READ = 4'h2;  // Reads a byte.
  localparam logic [3:0] PAR_POLL = 4'h3;  // Reads until bit 7 is clear. Its wait runs from the start, as the bound, and stops on success.
  localparam logic [3:0] PAR_FLAG_RS = 4'h4;  // RS is high.
  localparam logic [3:0] PAR_FLAG_NIBBLES = 4'h8;  // Two strobes on D7 to D4, high nibble first. Without it one strobe, which on a 4-bit bus is a single nibble.
  ///
  /// ### Status
  localparam logic [7:0] STATUS_DATA = 8'hff;  // The last byte read, valid while the port is idle.
  localparam logic [9:0] STATUS_SCL = 10'h100;  // I2C: the level on SCL.
  localparam logic [9:0] STATUS_SDA = 10'h200;  // I2C: the level on SDA.
  localparam int STATUS_LEFT_SHIFT = 12;  // Parallel, bits 31:12: the clocks that were left of a poll's bound, valid while idle after it.
  ///
  /// ### Fixed sizes
  localparam int QUEUE_DEPTH = 256;  // Commands in each queue, besides the one being carried out.
  localparam int TICK_SHIFT = 18;  // See `EVENT_TICK`.
  localparam int STRETCH_SHIFT = 20;  // SCL must be high less than 2^this clocks after its release.
  localparam int SYNC_CLOCKS = 2;  // The delay of the input synchronisers.
  localparam int SPIKE_CLOCKS = 1;  // SCL and SDA ignore a level that lasts no more clock edges than this. It is the default of a parameter.
  localparam int I2C_INPUT_CLOCKS = 3;  // The delay of SCL and SDA: `SYNC_CLOCKS` plus `SPIKE_CLOCKS`.
  ///
  /// ### Phase counts
  ///
  /// Every count is in clocks, and the phase lasts exactly that long unless something below extends it.
  ///
  /// | Count | From | To |
  /// |---|---|---|
  /// | SCL low | Pulling SCL low | Releasing it; extended by the previous command's wait |
  /// | SCL high | The first clock edge at which the SCL pin is high | Pulling SCL low |
  /// | Data hold | Pulling SCL low | Changing SDA; less than SCL low |
  /// | START hold | Pulling SDA low | Pulling SCL low |
  /// | START set-up, STOP set-up | The first clock edge at which the SCL pin is high | Changing SDA |
  /// | Bus free | Releasing SDA for STOP | The next START, at the earliest |
  /// | Set-up | Changing RS, R/W or the data | Raising E, at the earliest |
  /// | Pulse | Raising E | Lowering E. Read data is taken from the pins `SYNC_CLOCKS` before that |
  /// | Hold | Lowering E | Changing RS, R/W or the data, at the earliest |
  /// | Cycle | Raising E | Raising it again, at the earliest |
  ///
  /// An I2C byte ends when SCL is pulled low after its ninth clock, and a parallel one when E falls for the
  /// last time. If the queue runs dry inside an I2C transfer, SCL waits high in the ninth clock, so that SDA
  /// always changes one data hold after SCL falls.
  ///
  /// ### Counts that are too small
  ///
  /// A driver that takes its counts from a datasheet meets none of these.
  ///
  /// | Case | What happens |
  /// |---|---|
  /// | After reset | Every register is zero. Write the counts before the first command |
  /// | A count or a wait of 0 | It acts as 1 |
  /// | SCL high, START set-up or STOP set-up below `I2C_INPUT_CLOCKS` | It acts as `I2C_INPUT_CLOCKS` |
  /// | SCL low not above data hold | SCL stays low for at least a clock after SDA changes |
  /// | Bus free not above `I2C_INPUT_CLOCKS` plus SDA's rise | SDA is checked as bus free ends, so every STOP raises `EVENT_I2C_SDA_STUCK` |
  /// | Pulse not above `SYNC_CLOCKS` | Writes work; a read takes its data before E rises |
  ///
  /// ### Changes in mid-transfer
  ///
  /// Wait until the port is idle, and none of these arises.
  ///
  /// | Case | What happens |
  /// |---|---|
  /// | A count is written in mid-transfer | An I2C phase ends once it has lasted the new count. A parallel phase keeps the count that it began with |
  /// | `CONTROL_PAR_READS` is cleared in mid-read | A strobe that was set up finishes; the rest of the command is only its wait |
  /// | Reset in mid-transfer | Both queues are emptied. SCL and SDA are released and E falls at once; RS, R/W and the data hold for at least a clock more. Bus free starts when SCL is high |
  ///
  /// ### Unusual I2C traffic
  ///
  /// What the port does when commands come late or out of order, and when the bus misbehaves.
  ///
  /// | Case | What happens |
  /// |---|---|
  /// | The queue runs dry inside an I2C transfer | The port is idle and a read byte is valid. That byte's wait starts when the next command lets SCL fall |
  /// | `I2C_WAIT` or `I2C_RESET` inside a transfer | It runs with SCL low. SDA changes after it, with its full set-up time but a longer hold |
  /// | `I2C_WRITE` or a read with no transfer open | `EVENT_I2C_NACK`, and nothing on the bus |
  /// | A byte is refused | Its wait still runs, before the STOP |
  /// | I2C operations 8 to 15 | They act as 0 to 7 |
  /// | A spike on SCL or SDA | It is ignored. One that touches an edge moves that edge by its own length, but SCL is never seen high before it is released |
  /// | Something holds SCL low while it is released | The phase starts over when SCL is high again. With no transfer open, only a START or a bus clear times out |
  /// | `I2C_CLEAR` | Each clock ends in an attempt at STOP and then bus free, so the first clock that finds SDA free is the last. If the tenth fails: `EVENT_I2C_SDA_STUCK` |
  ///
  /// ### Parallel reads
  ///
  /// The data lines turn round in steps, so that the two sides never drive them at once.
  ///
  /// | Case | What happens |
  /// |---|---|
  /// | A poll's bound | It runs from the poll's first rise of E to the fall that ends a read, and what is left stops at 1. The first read that ends busy at or past the bound times out |
  /// | A read after a write | After the hold, the data lines are released; R/W and the direction pin rise a clock later, and the set-up starts |
  /// | After a read | After the hold, R/W and the direction pin fall, unless another read is next. The data lines are driven two clocks later, and a write's set-up starts a clock after that |
endpackage
// verilator lint_on UNUSEDPARAM
