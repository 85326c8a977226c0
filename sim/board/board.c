#include "board/board.h"

#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "board/board_rules.h"
#include "board/firmware/firmware_file.h"
#include "board/firmware/firmware_watch.h"
#include "board/fpga/clock.h"
#include "board/fpga/fpga.h"
#include "board/parts/level_shifter.h"
#include "board/parts/storage_file.h"
#include "board/schedule.h"
#include "board/wires/i2c_wires.h"
#include "board/wires/serial_line.h"
#include "board/wiring.h"

#define CONFIGURATION_TIME    MS(140) /* the longest that Lattice gives for loading from flash */
#define SHORTEST_POWER_CUT    US(100)
#define POWER_ON_RESET_CLOCKS 128 /* as in rtl/board/icebreaker.sv */

/* Until it is configured the FPGA pulls each pin weakly high. E and DIR are held low by their resistors. */
#define UNCONFIGURED_OUTPUTS                                                                                 \
    (FPGA_BIT(OUT_RS) | FPGA_BIT(OUT_RW) | FPGA_BIT(OUT_RST_N) | FPGA_BIT(OUT_BACKLIGHT) |                   \
     FPGA_BIT(OUT_UART) | FPGA_BIT(OUT_FLASH_CS_N))

#define BUS_OUTPUTS (FPGA_BIT(OUT_UART) - 1) /* those of the two ports */

struct board {
    struct board_options options;
    struct firmware firmware;
    struct fpga *fpga;
    struct connector connector;
    struct i2c_wires wires;
    struct level_shifter shifter;
    struct serial_line serial;
    struct flash_chip flash;
    struct firmware_watch watch;
    struct schedule faults, buttons;

    struct crystal crystal;
    ps_t now, next_event, reset_ends;
    ps_t off_until, configured_at; /* after a power cut */
    uint64_t first_clock, clock;   /* the edge that the FPGA starts with, and its next */
    uint64_t awake_clocks;
    uint64_t outputs;
    struct {
        uint32_t inputs;
        uint64_t outputs;
        ps_t next_event;
    } rest; /* as update_rest() left them */
    unsigned leds;
    bool in_reset;
    bool held;            /* by the CPU's observer */
    bool is_off, was_off; /* now, and since the CPU last ran */
};

struct board_options board_defaults(const struct panel *panel)
{
    return (struct board_options){
        .panel = panel,
        .checker.oscillator = OSC_TYP,
        .pullup_ohm = 4700,
        .bus_cap_ff = 50000,
        .shifter_delay = NS(10),
    };
}

static uint32_t update_i2c(struct board *board)
{
    if (!board->wires.has_panel && !board->wires.devices)
        return (uint32_t)!(board->outputs & FPGA_BIT(OUT_SCL_LOW)) << FPGA_IN_SCL |
               (uint32_t)!(board->outputs & FPGA_BIT(OUT_SDA_LOW)) << FPGA_IN_SDA;
    i2c_wires_update(&board->wires, board->now, board->outputs, board->faults.on);
    board->next_event = smaller(board->next_event, i2c_wires_next(&board->wires));
    return i2c_wires_fpga_inputs(&board->wires);
}

static uint32_t update_panel(struct board *board)
{
    ps_t now = board->now;
    unsigned faults = board->faults.on;
    pins_t levels = 0;
    if (!(faults & (1u << FAULT_UNPLUG | 1u << FAULT_BROWNOUT)))
        levels |= PIN_BIT(PIN_POWER);
    if (board->outputs & FPGA_BIT(OUT_BACKLIGHT) && !(faults & 1u << FAULT_UNPLUG))
        levels |= PIN_BIT(PIN_BACKLIGHT);
    connector_set(&board->connector, PIN_BIT(PIN_POWER) | PIN_BIT(PIN_BACKLIGHT), levels, now);

    /* The other port has its pull-ups, and nothing else. */
    uint32_t i2c_inputs = update_i2c(board);
    if (panel_front_bus(board->options.panel) == BUS_I2C)
        return i2c_inputs | 0xffu << FPGA_IN_DATA;
    level_shifter_update(&board->shifter, now, board->outputs, faults);
    board->next_event = smaller(board->next_event, level_shifter_next(&board->shifter, now));
    return level_shifter_fpga_inputs(&board->shifter) | i2c_inputs;
}

static uint32_t update_serial(struct board *board)
{
    int byte = serial_line_update(&board->serial, board->now, board->outputs & FPGA_BIT(OUT_UART),
                                  FPGA_FIELD(fpga_outputs(board->fpga), OUT_UART_DIVISOR, 14));
    if (byte >= 0) {
        firmware_watch_byte(&board->watch, (uint8_t)byte);
        if (board->options.on_uart)
            board->options.on_uart(board->options.context, board->now, (uint8_t)byte);
    }
    board->next_event = smaller(board->next_event, serial_line_next(&board->serial));
    return (uint32_t)board->serial.to_board_high << FPGA_IN_UART;
}

static uint32_t update_flash(struct board *board)
{
    struct error ignored;
    board->flash.abandoned |= board->in_reset;
    if (!board->is_off &&
        !flash_chip_update(&board->flash, board->now, board->outputs & FPGA_BIT(OUT_FLASH_CS_N),
                           board->outputs & FPGA_BIT(OUT_FLASH_SCK),
                           board->outputs & FPGA_BIT(OUT_FLASH_MOSI), &ignored))
        checker_report(board->connector.checker, &flash_rule, SEVERITY_ERROR, board->now, "%s",
                       ignored.message);
    bool noisy = board->faults.on & 1u << FAULT_FLASH_NOISE;
    board->watch.read_was_noisy |=
        (noisy || (board->flash.abandoned && board->flash.was_busy)) && board->flash.selected;
    return (uint32_t)(board->flash.miso || noisy) << FPGA_IN_MISO;
}

/* The FPGA is held in reset for as long as it is off or configuring itself. */
static void switch_supply(struct board *board, bool off)
{
    board->is_off = off;
    board->was_off = true;
    board->configured_at = off ? NEVER : board->now + (board->options.flash_path ? CONFIGURATION_TIME : 0);
    board->reset_ends = off ? NEVER : board->configured_at + clock_time(POWER_ON_RESET_CLOCKS);
    flash_chip_lose_power(&board->flash, board->now, board->options.flash_mode);
    connector_set_dark(&board->connector, off, board->now);
    if (board->wires.devices)
        device_bus_set_power(board->wires.devices, !off, board->now);
}

static void update_supply(struct board *board)
{
    /* However short, a cut lasts until the FPGA has let go of its pins. */
    if (board->faults.on & 1u << FAULT_POWER_CUT && !board->is_off)
        board->off_until = board->now + SHORTEST_POWER_CUT;
    bool off = board->faults.on & 1u << FAULT_POWER_CUT || board->now < board->off_until;
    if (off != board->is_off)
        switch_supply(board, off);
    if (board->now < board->off_until)
        board->next_event = smaller(board->next_event, board->off_until);
    if (board->now < board->configured_at)
        board->next_event = smaller(board->next_event, board->configured_at);
}

static uint32_t update_reset(struct board *board)
{
    bool from_elf = board->options.firmware_path, was_in_reset = board->in_reset;
    if (board->faults.on & 1u << FAULT_CPU_RESET) /* however short, it must span a few clocks */
        board->reset_ends = larger(board->reset_ends, board->now + clock_time(4));
    board->in_reset = board->now < board->reset_ends || (board->faults.on & 1u << FAULT_CPU_RESET);
    if (board->now < board->reset_ends && !(board->faults.on & 1u << FAULT_CPU_RESET))
        board->next_event = smaller(board->next_event, board->reset_ends);
    if (board->was_off && !board->in_reset) {
        fpga_lose_power(board->fpga);
        board->was_off = false;
    }
    if (was_in_reset && !board->in_reset && from_elf)
        fpga_load_ram(board->fpga, board->firmware.contents.bytes, board->firmware.contents.size);
    return (uint32_t)board->in_reset << FPGA_IN_RESET;
}

static void update_indicators(struct board *board)
{
    unsigned leds = FPGA_FIELD(board->outputs, OUT_LEDS, 7);
    if (leds != board->leds && board->options.on_leds)
        board->options.on_leds(board->options.context, board->now, leds);
    board->leds = leds;
    const struct cpu *cpu = fpga_cpu(board->fpga);
    firmware_watch_cpu(&board->watch, cpu, board->connector.checker, board->now);
    firmware_watch_state(&board->watch, FPGA_FIELD(board->outputs, OUT_STATE, 2), leds, cpu,
                         board->connector.checker, board->now);
}

/* What moves seldom, and at no word of the panel's. */
static void update_rest(struct board *board)
{
    schedule_update(&board->faults, board->now);
    schedule_update(&board->buttons, board->now);
    board->next_event = smaller(board->faults.next, board->buttons.next);
    update_supply(board);
    board->rest.inputs = board->buttons.on << FPGA_IN_BUTTONS | update_reset(board);
    board->rest.inputs |= update_serial(board);
    board->rest.inputs |= update_flash(board);
    update_indicators(board);
    board->rest.outputs = board->outputs;
    board->rest.next_event = board->next_event;
}

/* Brings all that surrounds the FPGA up to the present, and notes when any of it next moves by itself. */
static void update(struct board *board, bool everything)
{
    if (everything || board->now >= board->rest.next_event ||
        (board->outputs ^ board->rest.outputs) & ~BUS_OUTPUTS)
        update_rest(board);
    board->next_event = board->rest.next_event;
    fpga_set_inputs(board->fpga, board->rest.inputs | update_panel(board));
}

/* Runs clock edges up to but not including `end`. True if it stopped at one that changed an output. */
static bool run_clocks(struct board *board, uint64_t end)
{
    bool asleep = board->outputs & FPGA_BIT(OUT_ASLEEP);
    uint64_t most = board->clock == board->first_clock ? 1 : end - board->clock;
    uint64_t ran = fpga_run(board->fpga, board->clock, most);
    board->clock += ran;
    board->held = ran == 0;
    board->awake_clocks += asleep ? 0 : ran;
    uint64_t before = board->outputs;
    board->outputs = fpga_outputs(board->fpga);
    return board->outputs != before;
}

bool board_run_until(struct board *board, ps_t time)
{
    update(board, true);
    board->held = false;
    while (board->now < time && !board->held && !firmware_watch_stopped(&board->watch, board->now)) {
        ps_t stop = smaller(board->next_event, time);
        uint64_t end = crystal_edge_after_from(board->crystal, stop, board->clock);
        if (board->now >= board->off_until && board->now < board->configured_at)
            board->clock = larger(board->clock, end); /* it rests in reset */
        if (board->clock >= end)
            board->now = stop;
        else if (run_clocks(board, end))
            board->now = crystal_time(board->crystal, board->clock - 1);
        else if (board->held)
            board->now = larger(board->now, crystal_time(board->crystal, board->clock - 1));
        else
            continue;
        update(board, board->now == time);
    }
    return !firmware_watch_stopped(&board->watch, board->now);
}

void board_finish(struct board *board, bool cut_short)
{
    if (board->wires.devices)
        device_bus_finish(board->wires.devices);
    firmware_watch_end(&board->watch, fpga_cpu(board->fpga), cut_short, board->connector.checker);
}

static bool connect_panel(struct board *board, struct error *error)
{
    static const struct host_facts host = {
        .idle_advice = "the firmware did not drive it. Call board_lcd(), or run for longer.",
        .e_edges_remark = "set by the level shifter; no digital model can measure it",
    };
    struct board_options *options = &board->options;
    bool i2c = panel_front_bus(options->panel) == BUS_I2C;
    options->checker.wired = wiring_pins(options);
    options->checker.live = options->checker.fine_times = true;
    options->checker.host = &host;
    options->checker.edge_rates = i2c;
    options->checker.pullup_ohm = i2c ? options->pullup_ohm : 0;
    options->checker.bus_cap_ff = i2c ? options->bus_cap_ff : 0;
    board->connector = (struct connector){
        .checker = checker_new(options->panel, &options->checker, error),
        .wired = options->checker.wired,
        .on_pins = options->on_pins,
        .context = options->context,
    };
    if (!board->connector.checker)
        return false;
    i2c_wires_init(&board->wires, &board->connector, options->panel, options->pullup_ohm,
                   options->bus_cap_ff);
    if (options->device_count &&
        !(board->wires.devices =
              device_bus_new(options->devices, options->device_count, board->connector.checker, error)))
        return false;
    level_shifter_init(&board->shifter, &board->connector, options->panel, options->reads,
                       options->shifter_delay, options->shifter_skew);
    pins_t levels = PIN_BIT(PIN_POWER) | PIN_BIT(PIN_SCL) | PIN_BIT(PIN_SDA) | PINS_DATA;
    connector_start(&board->connector,
                    board->outputs & FPGA_BIT(OUT_RST_N) ? levels | PIN_BIT(PIN_RST_N) : levels);
    return true;
}

static struct fpga *new_fpga(const struct board_options *options)
{
    enum fpga_engine engine = options->rtl || options->fst_path ? ENGINE_RTL : ENGINE_MODEL;
    return fpga_new(&(struct fpga_options){
        .engine = options->no_skip ? ENGINE_EVERY_CLOCK : engine,
        .fst_path = options->fst_path,
        .skip_boot = options->firmware_path,
    });
}

struct board *board_new(const struct board_options *options, struct error *error)
{
    struct board *board = allocate(1, sizeof *board);
    board->options = *options;
    board->crystal = crystal_off_by(options->crystal_ppm);
    bool loaded = options->firmware_path ? elf_load(options->firmware_path, &board->firmware, error)
                                         : image_load(options->flash_path, &board->firmware, error);
    if (!loaded || !wiring_settle(&board->options, board->firmware.wiring, error) ||
        !((board->fpga = new_fpga(options)) || fail(error, "%s: cannot be created", options->fst_path))) {
        free(board->firmware.contents.bytes);
        free(board);
        return NULL;
    }

    serial_line_init(&board->serial);
    board->watch.symbols = symbols_read(options->firmware_path);
    fpga_cpu(board->fpga)->data_end = board->firmware.data_end;
    if (options->flash_path) {
        flash_chip_init(&board->flash, board->firmware.contents.bytes, board->firmware.contents.size,
                        options->flash_mode);
        board->first_clock = crystal_edge_after(board->crystal, CONFIGURATION_TIME);
        board->outputs = UNCONFIGURED_OUTPUTS;
    } else {
        flash_chip_init(&board->flash, NULL, 0, options->flash_mode);
        board->first_clock = 1;
        board->outputs = fpga_outputs(board->fpga);
    }
    board->clock = board->first_clock;
    /* The reset passes a register. */
    board->reset_ends = crystal_time(board->crystal, board->first_clock + POWER_ON_RESET_CLOCKS - 2);
    if (!connect_panel(board, error) ||
        (options->storage_path && !storage_file_load(options->storage_path, &board->flash.cells, error))) {
        board_free(board);
        return NULL;
    }
    wiring_remark(&board->options, board->firmware.wiring, board->connector.checker);
    if (options->flash_path && !image_has_bitstream(&board->firmware.contents))
        checker_note(board->connector.checker, "flash",
                     "The image holds no bitstream, so a board would not start from it. The simulator's own "
                     "design ran in its place.");
    return board;
}

void board_free(struct board *board)
{
    if (!board)
        return;
    checker_free(board->connector.checker);
    schedule_free(&board->faults);
    schedule_free(&board->buttons);
    device_bus_free(board->wires.devices);
    flash_chip_free(&board->flash);
    serial_line_free(&board->serial);
    symbols_free(board->watch.symbols);
    fpga_free(board->fpga);
    free(board->firmware.contents.bytes);
    free(board);
}

bool board_keep_storage(struct board *board, struct error *error)
{
    const char *path = board->options.storage_path;
    flash_chip_lose_power(&board->flash, board->now, board->options.flash_mode);
    return !path || storage_file_save(path, &board->flash.cells, error);
}

ps_t board_now(const struct board *board)
{
    return board->now;
}

const struct panel *board_panel(const struct board *board)
{
    return board->options.panel;
}

pins_t board_wired_pins(const struct board *board)
{
    return board->connector.wired;
}

struct checker *board_checker(struct board *board)
{
    return board->connector.checker;
}

struct board_counts board_counts(const struct board *board)
{
    uint64_t clocks = board->clock - board->first_clock;
    return (struct board_counts){clocks, board->awake_clocks};
}

struct cpu *board_cpu(struct board *board)
{
    return fpga_cpu(board->fpga);
}

const struct symbols *board_symbols(const struct board *board)
{
    return board->watch.symbols;
}

unsigned board_leds(const struct board *board)
{
    return board->leds;
}

bool board_exited(const struct board *board)
{
    return board->watch.state == SOC_STATE_EXITED || board->watch.state == SOC_STATE_GAVE_UP ||
           board->watch.image_is_bad;
}

void board_inject(struct board *board, struct fault fault)
{
    schedule_add(&board->faults, fault.kind, larger(fault.start, board->now), fault.span);
}

void board_press(struct board *board, unsigned button, ps_t start, ps_t span)
{
    schedule_add(&board->buttons, button, larger(start, board->now), span);
}

void board_uart_send(struct board *board, const void *bytes, size_t size, ps_t not_before)
{
    serial_line_send(&board->serial, bytes, size, larger(not_before, board->now));
}

size_t board_uart_waiting(const struct board *board)
{
    return board->serial.waiting;
}
