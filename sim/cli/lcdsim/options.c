#include "cli/lcdsim/options.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "board/board_rules.h"
#include "bus/expander/expander.h"
#include "cli/lcdsim/wiring.h"

enum { MAX_UART_BYTES = 16 << 20 };

enum {
    OPT_FIRMWARE = FIRST_PROGRAM_OPTION,
    OPT_FLASH,
    OPT_FLASH_MODE,
    OPT_STORAGE,
    OPT_DEVICE,
    OPT_RUN,
    OPT_LIVE,
    OPT_BUS,
    OPT_BACKPACK,
    OPT_READS,
    OPT_SHIFTER_DELAY,
    OPT_SHIFTER_SKEW,
    OPT_PULLUP,
    OPT_BUS_CAP,
    OPT_NO_RESET_PIN,
    OPT_FAULT,
    OPT_PRESS,
    OPT_UART_IN,
    OPT_UART_OUT,
    OPT_PTY,
    OPT_VCD,
    OPT_FST,
    OPT_NO_SKIP,
    OPT_NAME,
    OPT_GDB,
    OPT_PROFILE,
};

static const struct option own_options[] = {
    {"firmware", required_argument, NULL, OPT_FIRMWARE},
    {"flash", required_argument, NULL, OPT_FLASH},
    {"flash-mode", required_argument, NULL, OPT_FLASH_MODE},
    {"storage", required_argument, NULL, OPT_STORAGE},
    {"device", required_argument, NULL, OPT_DEVICE},
    {"run", required_argument, NULL, OPT_RUN},
    {"live", no_argument, NULL, OPT_LIVE},
    {"bus", required_argument, NULL, OPT_BUS},
    {"backpack", required_argument, NULL, OPT_BACKPACK},
    {"reads", no_argument, NULL, OPT_READS},
    {"shifter-delay", required_argument, NULL, OPT_SHIFTER_DELAY},
    {"shifter-skew", required_argument, NULL, OPT_SHIFTER_SKEW},
    {"pullup", required_argument, NULL, OPT_PULLUP},
    {"bus-cap", required_argument, NULL, OPT_BUS_CAP},
    {"no-reset-pin", no_argument, NULL, OPT_NO_RESET_PIN},
    {"fault", required_argument, NULL, OPT_FAULT},
    {"press", required_argument, NULL, OPT_PRESS},
    {"uart-in", required_argument, NULL, OPT_UART_IN},
    {"uart-out", required_argument, NULL, OPT_UART_OUT},
    {"pty", required_argument, NULL, OPT_PTY},
    {"vcd", required_argument, NULL, OPT_VCD},
    {"fst", required_argument, NULL, OPT_FST},
    {"no-skip", no_argument, NULL, OPT_NO_SKIP},
    {"name", required_argument, NULL, OPT_NAME},
    {"gdb", required_argument, NULL, OPT_GDB},
    {"profile", required_argument, NULL, OPT_PROFILE},
    {0},
};

static const char usage[] =
    "Usage: lcdsim --panel NAME [--firmware ELF | --flash IMAGE] [OPTION]...\n"
    "Runs firmware on a simulated iCEBreaker with a panel on its pins, shows the glass, and checks\n"
    "the bus against the datasheet. With no firmware it runs the demo. Times count from power-on.\n"
    "\n"
    "  --firmware ELF        load this program straight into RAM\n"
    "  --flash IMAGE         boot this image through the boot ROM\n"
    "  --flash-mode MODE     how the flash starts: asleep (default), awake, continuous or qpi\n"
    "  --storage FILE        keep the flash's data area here between runs\n"
    "  --device KIND[@ADDRESS][,SETTING[@TIME]]...\n"
    "                        another chip on the I2C bus, ds3231 or lm75, with temperature=21.5,\n"
    "                        time=2030-12-31T23:59:50, absent[=SPAN], stretch=SPAN or stuck\n"
    "  --run TIME            how long, as in 600ms; by default until main() has returned and the\n"
    "                        inputs and faults are over, or else 15 s\n"
    "  --live                draw the panel in the terminal, in real time, until you quit\n"
    "  --bus BUS             4 or 8 data lines, i2c, or a backpack's chip: pcf8574, mcp23008 or\n"
    "                        mcp23017; by default what the firmware was built for\n"
    "  --backpack ORDER      its pin order, as for lcdcheck; by default likewise\n"
    "  --reads               R/W is wired, not grounded; by default likewise\n"
    "  --shifter-delay TIME  the level shifter's delay (10ns)\n"
    "  --shifter-skew TIME   how much later than E its other lines are; may be negative (0ns)\n"
    "  --pullup OHMS         each I2C pull-up (4.7k)\n"
    "  --bus-cap FARADS      each I2C line's capacitance (50pF)\n"
    "  --no-reset-pin        the I2C module has none, like most OLEDs\n"
    "  --fault KIND@TIME[+SPAN]\n"
    "                        unplug, nack, sda-stuck, scl-stuck and spikes last for the span, or to\n"
    "                        the end; brownout, e-glitch, cpu-reset, flash-noise and power-cut are\n"
    "                        brief unless given one\n"
    "  --press BUTTON@TIME[+SPAN]\n"
    "                        press button 0 (the user button), 1, 2 or 3, by default for 100ms\n"
    "  --uart-in FILE[@TIME] send a file to the board; by default once the firmware first sleeps\n"
    "  --uart-out FILE       write what the board sends\n"
    "  --pty LINK            put the UART on a pseudo-terminal at LINK, and run in real time\n"
    "  --vcd FILE            dump the panel's pins\n"
    "  --fst FILE            dump the whole design, for GTKWave or Surfer\n"
    "  --no-skip             simulate every clock of the whole RTL: slower, with the same result\n"
    "  --gdb PORT            wait at the first instruction for gdb, on 127.0.0.1; 0 is any free port\n"
    "  --profile FILE        write the CPU's clocks by function\n"
    "  --name TEXT           what the reports call the firmware; by default its path\n";

static const char examples[] =
    "Examples:\n"
    "  lcdsim --panel bo1602d --live\n"
    "  lcdsim --panel bc2004b --firmware build/firmware.elf --run 600ms --png glass.png\n"
    "  lcdsim --panel hd44780 --bus pcf8574 --live\n"
    "  lcdsim --panel bo2002a --pullup 10k --bus-cap 100pF --json -\n"
    "  lcdsim --panel bo2002a --fault unplug@1s+200ms --run 4s\n";

static bool parse_flash_mode(const char *text, enum flash_mode *mode, struct error *error)
{
    static const char *const names[] = {[FLASH_ASLEEP] = "asleep",
                                        [FLASH_AWAKE] = "awake",
                                        [FLASH_CONTINUOUS] = "continuous",
                                        [FLASH_QPI] = "qpi"};
    for (*mode = 0; *mode < COUNT_OF(names); ++*mode)
        if (strcasecmp(text, names[*mode]) == 0)
            return true;
    return fail(error, "'%s' is not asleep, awake, continuous or qpi", text);
}

static bool parse_press(const char *text, struct press *press, struct error *error)
{
    if (text[0] < '0' || text[0] > '3' || text[1] != '@')
        return fail(error, "'%s' is not a button from 0 to 3 and a time, as in 1@2s", text);
    *press = (struct press){.button = (unsigned)(text[0] - '0'), .span = USUAL_PRESS};
    return parse_period(text + 2, &press->start, &press->span, error);
}

static bool parse_port(const char *text, uint16_t *port, struct error *error)
{
    unsigned long number = strtoul(text, NULL, 10);
    *port = (uint16_t)number;
    return (*text && !text[strspn(text, "0123456789")] && number <= UINT16_MAX) ||
           fail(error, "'%s' is not a port from 0 to 65535; the address is always 127.0.0.1", text);
}

/* A file's own name may hold an @ too. */
static bool parse_uart_input(const char *text, struct uart_input *input, struct error *error)
{
    *input = (struct uart_input){.path = strcpy(allocate(strlen(text) + 1, 1), text), .start = NEVER};
    char *at = strrchr(input->path, '@');
    if (at && access(text, F_OK) != 0) {
        *at = '\0';
        if (!parse_quantity(at + 1, UNIT_PS, &input->start, error))
            return false;
    }
    return blob_read(input->path, MAX_UART_BYTES, &input->contents, error);
}

static bool take_wiring(struct lcdsim_options *options, int option, const char *value, struct error *error)
{
    struct board_options *board = &options->board;
    const char *name = own_options[option - FIRST_PROGRAM_OPTION].name;
    *(option >= OPT_PULLUP ? &options->i2c_option : &options->parallel_option) = name;
    switch (option) {
    case OPT_NO_RESET_PIN:
        return board->no_reset_pin = true;
    case OPT_READS:
        return board->reads = true;
    case OPT_SHIFTER_DELAY:
        return parse_quantity(value, UNIT_PS, &board->shifter_delay, error);
    case OPT_SHIFTER_SKEW:
        return parse_signed_time(value, &board->shifter_skew, error);
    case OPT_PULLUP:
        return parse_quantity(value, UNIT_OHM, &board->pullup_ohm, error);
    default:
        return parse_quantity(value, UNIT_FF, &board->bus_cap_ff, error);
    }
}

#define APPEND(array, count) (array = reallocate(array, (count) + 1, sizeof *(array)), &(array)[(count)++])

static bool take_value(struct lcdsim_options *options, int option, const char *value, struct error *error)
{
    switch (option) {
    case OPT_FIRMWARE:
        return (options->board.firmware_path = value);
    case OPT_FLASH:
        return (options->board.flash_path = value);
    case OPT_FLASH_MODE:
        return parse_flash_mode(value, &options->board.flash_mode, error);
    case OPT_STORAGE:
        return (options->board.storage_path = value) &&
               ((*value && strcmp(value, "-") != 0) ||
                fail(error, "it needs a file, which is read and written"));
    case OPT_DEVICE:
        return device_plan_parse(value, APPEND(options->devices, options->board.device_count), error) &&
               (options->board.devices = options->devices);
    case OPT_RUN:
        return parse_quantity(value, UNIT_PS, &options->run, error) &&
               (options->run > 0 || fail(error, "the time must not be zero"));
    case OPT_BUS:
        return (options->bus = value);
    case OPT_BACKPACK:
        return (options->backpack = value);
    case OPT_LIVE:
        return options->live = true;
    case OPT_FAULT:
        return fault_parse(value, APPEND(options->faults, options->fault_count), error);
    case OPT_PRESS:
        return parse_press(value, APPEND(options->presses, options->press_count), error);
    case OPT_UART_IN:
        return parse_uart_input(value, APPEND(options->uart_inputs, options->uart_input_count), error);
    case OPT_UART_OUT:
        return (options->uart_out_path = value);
    case OPT_PTY:
        return (options->pty_link = value);
    case OPT_VCD:
        return (options->vcd_path = value);
    case OPT_FST:
        return (options->board.fst_path = value);
    case OPT_GDB:
        options->gdb = true;
        return parse_port(value, &options->gdb_port, error);
    case OPT_PROFILE:
        return (options->profile_path = value);
    case OPT_NAME:
        return (options->name = value);
    case OPT_NO_SKIP:
        return options->board.no_skip = true;
    default:
        return take_wiring(options, option, value, error);
    }
}

static bool take_option(void *context, int option, const char *value, struct error *error)
{
    return take_value(context, option, value, error) ||
           fail(error, "--%s: %s", own_options[option - FIRST_PROGRAM_OPTION].name, error->message);
}

const struct program lcdsim_program = {"lcdsim",    usage,       examples, own_options,
                                       take_option, board_rules, NULL};

static int panel_address(const struct lcdsim_options *options)
{
    const struct panel *panel = &options->common.panel;
    int address = options->board.checker.address ? options->board.checker.address : panel->address_first;
    return address || !panel->expander ? address : expander_type_of(panel->expander)->usual_address;
}

static bool check_choices(struct lcdsim_options *options, struct error *error)
{
    const struct panel *panel = &options->common.panel;
    bool i2c = panel_front_bus(panel) == BUS_I2C;
    const char *bus = i2c ? "an I2C" : "a parallel";
    const char *misfit = i2c ? options->parallel_option : options->i2c_option;
    if (options->common.operand_count > 0)
        return fail(error, "unexpected argument '%s': name firmware with --firmware or --flash",
                    options->common.operands[0]);
    if (options->board.firmware_path && options->board.flash_path)
        return fail(error, "give --firmware or --flash, not both");
    for (size_t i = 0; i < options->board.device_count; i++)
        if (i2c && options->devices[i].address == panel_address(options))
            return fail(error, "--device: 0x%02X is the panel's address", options->devices[i].address);
    if (misfit && (i2c || !options->board.device_count))
        return fail(error, "--%s does not apply to %s, which is %s panel", misfit, panel->name, bus);
    for (size_t i = 0; i < options->fault_count; i++)
        if (!fault_applies(options->faults[i].kind, panel_front_bus(panel)) &&
            !(options->board.device_count && fault_is_on_i2c_lines(options->faults[i].kind)))
            return fail(error, "--fault %s does not apply to %s, which is %s panel",
                        fault_name(options->faults[i].kind), panel->name, bus);
    if (options->board.fst_path && strcmp(options->board.fst_path, "-") == 0)
        return fail(error, "--fst needs a file: the format cannot be streamed");
    if (options->gdb && (options->board.no_skip || options->board.fst_path))
        return fail(error, "--gdb works on the CPU's model, so it cannot go with %s, which runs the RTL",
                    options->board.no_skip ? "--no-skip" : "--fst");
    if (options->profile_path && options->board.flash_path)
        return fail(error, "--profile needs the functions' names, which an image lacks: use --firmware ELF");
    return options->board.firmware_path || options->board.flash_path || lcdsim_find_demo(options, error);
}

static bool claim_files(struct lcdsim_options *options, struct error *error)
{
    struct session *common = &options->common;
    for (size_t i = 0; i < options->uart_input_count; i++)
        if (!session_claim_input(common, options->uart_inputs[i].path, error))
            return false;
    return session_claim_input(common, options->board.firmware_path, error) &&
           session_claim_input(common, options->board.flash_path, error) &&
           session_claim_output(common, "--storage", options->board.storage_path, error) &&
           session_claim_output(common, "--uart-out", options->uart_out_path, error) &&
           session_claim_output(common, "--profile", options->profile_path, error) &&
           session_claim_output(common, "--vcd", options->vcd_path, error) &&
           session_claim_output(common, "--fst", options->board.fst_path, error) &&
           (!options->live || !common->stdout_owner ||
            fail(error, "--live needs the terminal, so %s needs a file", common->stdout_owner)) &&
           (!options->live || !common->decode ||
            fail(error, "--live needs the terminal, so it cannot go with --decode"));
}

bool lcdsim_parse(struct lcdsim_options *options, int argc, char **argv, struct error *error)
{
    options->board = board_defaults(&options->common.panel);
    if (!common_parse(&options->common, &lcdsim_program, options, argc, argv, error))
        return false;
    options->board.checker = session_run_options(&options->common);
    const char *path = options->board.flash_path ? options->board.flash_path : options->board.firmware_path;
    if (!options->name)
        options->name = path ? path : "the demo";
    return lcdsim_wire_panel(options, error) && check_choices(options, error) && claim_files(options, error);
}

void lcdsim_options_free(struct lcdsim_options *options)
{
    for (size_t i = 0; i < options->uart_input_count; i++) {
        free(options->uart_inputs[i].path);
        free(options->uart_inputs[i].contents.bytes);
    }
    free(options->uart_inputs);
    free(options->devices);
    free(options->presses);
    free(options->faults);
    session_free(&options->common);
}
